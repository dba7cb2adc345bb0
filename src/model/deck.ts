/** Deals every card once before any repeats, and never the same one twice running if it has another. */
export interface Deck<Card> {
  /** Takes a new list in mid-round. `successors` maps each old card to the new one it became; without it, all start afresh. */
  setCards(cards: readonly Card[], successors?: Map<Card | undefined, Card>): void;
  /** Counts a card as dealt in this round. */
  markDealt(card: Card): void;
  /** The next card that is `open`, if there is one. */
  deal(isOpen: (card: Card) => boolean): Card | undefined;
}

export function createDeck<Card>(arrange: (cards: readonly Card[]) => readonly Card[]): Deck<Card> {
  let cards: readonly Card[] = [];
  let dealt = new Set<Card | undefined>();
  let last: Card | undefined;
  // Arranged at the first deal, so that a seeded order does not depend on how the list arrived.
  let round: readonly Card[] | undefined;

  const markDealt = (card: Card): void => {
    dealt.add((last = card));
  };

  return {
    markDealt,
    setCards(newCards, successors): void {
      cards = newCards;
      dealt = new Set([...dealt].map((card) => successors?.get(card)));
      last = successors?.get(last);
      round = undefined;
    },
    deal(isOpen): Card | undefined {
      const open = cards.filter(isOpen);
      const isDue = (card: Card): boolean => !dealt.has(card) && isOpen(card) && (card !== last || open.length === 1);
      if (!open.length) return;
      if (!open.some(isDue)) {
        dealt.clear();
        round = undefined;
      }
      markDealt((round ??= arrange(cards)).find(isDue)!);
      return last;
    },
  };
}
