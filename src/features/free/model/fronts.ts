import { sameTag, sharedTags } from '../../../config/tags.js';
import { fall, rise } from '../../../model/envelope.js';
import { clamp, distance, sortedBy, type Point } from '../../../model/geometry.js';
import type { FieldNode } from '../../../model/node.js';
import type { Simulation } from '../../../model/simulation.js';

const MAX_WORDS = 3;
const WORD_SECONDS = 6;

/** A tag that two projects share, shown where their fronts met. */
export interface FrontWord {
  text: string;
  between: Pair;
  /** How far along the way from the first node to the second. */
  along: number;
  age: number;
  /** Seconds; `Infinity` for a word that stays as long as both nodes do. */
  lifespan: number;
}

type Pair = [FieldNode, FieldNode];

const tagsOf = ([a, b]: Pair): string[] => (a.project === b.project ? [] : sharedTags(a.project, b.project));

export const wordSpot = ({ between: [a, b], along }: Pick<FrontWord, 'between' | 'along'>): Point => ({
  x: a.x + (b.x - a.x) * along,
  y: a.y + (b.y - a.y) * along,
});

export const wordOpacity = ({ age, lifespan }: FrontWord, later = 0): number =>
  rise(age + later) * fall(age + later, lifespan);

/** Tells of fronts that touch, once for each pair, and keeps the words that show there. */
export class Fronts {
  words: FrontWord[] = [];

  #met: (pair: Pair) => void;
  #changed: () => void;
  /** For each node, the older ones whose fronts it has yet to touch. */
  #unmet = new Map<FieldNode, FieldNode[]>();
  /** Those that have met. */
  #pairs: Pair[] = [];
  #isLasting = false;
  #pairsHaveChanged = false;

  /** `changed` is called when words come or go. */
  constructor(met: (pair: Pair) => void, changed: () => void) {
    this.#met = met;
    this.#changed = changed;
  }

  add(node: FieldNode): void {
    this.#unmet.set(node, [...this.#unmet.keys()]);
  }

  remove(node: FieldNode): void {
    this.#unmet.delete(node);
    this.#pairs = this.#pairs.filter((pair) => !pair.includes(node));
    this.#pairsHaveChanged = true;
    this.#keepWords((word) => !word.between.includes(node));
  }

  /** After a change of projects: a word takes its tag's new spelling, or goes if the tag is no longer shared. */
  respell(): void {
    for (const word of this.words) word.text = tagsOf(word.between).find((tag) => sameTag(tag, word.text)) ?? '';
    this.#pairsHaveChanged = true;
    this.#keepWords(({ text }) => text !== '');
  }

  /** Lasting words are not shown as pairs meet, but by `chooseLastingWords`. */
  setLasting(isLasting: boolean): void {
    if (isLasting === this.#isLasting) return;
    this.#isLasting = isLasting;
    this.#pairsHaveChanged = true;
    this.#keepWords(() => false);
  }

  /** Gives words to the closest pairs. One with something between its nodes gets a word only if no other has. */
  chooseLastingWords(isFree: (spot: Point) => boolean, still: boolean): void {
    if (!this.#pairsHaveChanged) return;
    this.#pairsHaveChanged = false;
    const nodes = [...this.#unmet.keys()];
    const areNeighbours = (between: Pair): boolean => {
      const middle = wordSpot({ between, along: 0.5 });
      const reach = 0.4 * distance(...between);
      return isFree(middle) && nodes.every((node) => distance(node, middle) >= reach);
    };
    const wordless = this.#pairs.filter(
      (pair) => tagsOf(pair).length > 0 && !this.words.some((word) => word.between === pair),
    );
    const closest = sortedBy(wordless, (pair) => distance(...pair));
    for (const pair of closest) {
      if (this.words.length < MAX_WORDS && areNeighbours(pair)) this.#show(pair, 0.5, Infinity, still);
    }
    if (this.words.length === 0 && closest.length > 0) this.#show(closest[0], 0.5, Infinity, still);
  }

  ageWords(seconds: number): void {
    for (const word of this.words) word.age += seconds;
    this.#keepWords((word) => word.age < word.lifespan);
  }

  /** Looks for fronts that newly touch. */
  find({ projection, still, hasRings }: Simulation): void {
    // There, another rule says who meets.
    if (hasRings) return this.#keepWords(() => false);
    for (const [node, older] of this.#unmet) {
      const apart: FieldNode[] = [];
      for (const other of older) {
        if (other.leaving) continue;
        if (other.front + node.front < distance(projection.toWater(other), projection.toWater(node))) apart.push(other);
        else this.#meet(other, node, still);
      }
      this.#unmet.set(node, apart);
    }
  }

  #keepWords(stays: (word: FrontWord) => boolean): void {
    if (this.words.every(stays)) return;
    this.words = this.words.filter(stays);
    this.#changed();
  }

  #meet(a: FieldNode, b: FieldNode, still: boolean): void {
    const pair: Pair = [a, b];
    this.#met(pair);
    this.#pairs.push(pair);
    this.#pairsHaveChanged = true;
    const fronts = a.front + b.front;
    // A node placed inside another's rings meets it at its own dot, where the word would crowd the label.
    const along = clamp(fronts > 0 ? a.front / fronts : 0, 0.25, 0.75);
    if (!this.#isLasting) this.#show(pair, along, WORD_SECONDS, still);
  }

  #show(between: Pair, along: number, lifespan: number, still: boolean): void {
    const text = tagsOf(between).find((tag) => !this.words.some((word) => sameTag(word.text, tag)));
    if (!text || this.words.length >= MAX_WORDS) return;
    // On a still field the word would never fade in.
    this.words = [...this.words, { text, between, along, lifespan, age: still ? 1 : 0 }];
    this.#changed();
  }
}
