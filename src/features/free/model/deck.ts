import type { Project } from '../../../config/project.js';
import type { Tuning } from '../../../config/tuning.js';
import { shuffled, type Random } from '../../../model/random.js';
import type { Relations } from '../../../model/relations.js';
import { inGroups } from './related.js';

/** Deals every item once before any repeats, and never the same one twice running if it has another. */
export interface Deck<Item> {
  /** Takes a new list in mid-round. `successors` maps each old item to the new one it became; without it, all start afresh. */
  setItems(items: readonly Item[], successors?: Map<Item, Item>): void;
  /** Counts an item as dealt in this round. */
  markDealt(item: Item): void;
  /** Gives an item that was dealt in vain its turn again. */
  putBack(item: Item): void;
  /** The item that `deal` would give. */
  peek(isOpen: (item: Item) => boolean): Item | undefined;
  /** The next item that is `open`, if there is one. */
  deal(isOpen: (item: Item) => boolean): Item | undefined;
}

export function createDeck<Item>(arrange: (items: readonly Item[]) => readonly Item[]): Deck<Item> {
  let items: readonly Item[] = [];
  let dealt = new Set<Item>();
  let last: Item | undefined;
  // Arranged at the first deal, so that a seeded order does not depend on how the list arrived.
  let round: readonly Item[] | undefined;
  let nextRound: readonly Item[] | undefined;

  const markDealt = (item: Item): void => {
    dealt.add(item);
    last = item;
  };

  const peek = (isOpen: (item: Item) => boolean): Item | undefined => {
    const open = items.filter(isOpen);
    if (open.length === 0) return undefined;
    const mayCome = (item: Item): boolean => isOpen(item) && (open.length === 1 || item !== last);
    const isDue = (item: Item): boolean => !dealt.has(item) && mayCome(item);
    return open.some(isDue) ? (round ??= arrange(items)).find(isDue) : (nextRound ??= arrange(items)).find(mayCome);
  };

  return {
    markDealt,
    peek,
    putBack(item): void {
      dealt.delete(item);
      if (last === item) last = undefined;
    },
    setItems(newItems, successors = new Map()): void {
      items = newItems;
      dealt = new Set([...dealt].flatMap((item) => successors.get(item) ?? []));
      if (last !== undefined) last = successors.get(last);
      round = nextRound = undefined;
    },
    deal(isOpen): Item | undefined {
      const item = peek(isOpen);
      if (item === undefined) return undefined;
      if (dealt.has(item)) {
        dealt.clear();
        [round, nextRound] = [nextRound, undefined];
      }
      markDealt(item);
      return item;
    },
  };
}

/** A deck of projects in the order that the tuning asks for. */
export function deckFor(
  { seed, order }: Tuning,
  randomFor: (seed: string | null) => Random,
  relations: () => Relations,
): Deck<Project> {
  let random = randomFor(seed);
  let hasDealt = false;
  const deck = createDeck<Project>((items) =>
    order === 'listed'
      ? items
      : order === 'related'
        ? inGroups(shuffled(items, random), relations())
        : shuffled(items, random),
  );
  return {
    ...deck,
    setItems(items, successors): void {
      // A peek at an earlier list must not use up the seed.
      if (!hasDealt) random = randomFor(seed);
      deck.setItems(items, successors);
    },
    deal(isOpen): Project | undefined {
      const item = deck.deal(isOpen);
      hasDealt ||= item !== undefined;
      return item;
    },
  };
}
