// In milliseconds.
const FIRST_WAIT = 4000;
const LONGEST_WAIT = 120_000;

/** Says when to try again what has failed. Each failure doubles the wait, so that trying never becomes flicker. */
export class Patience {
  #wait = FIRST_WAIT / 2;
  #left = 0;

  get isOver(): boolean {
    return this.#left <= 0;
  }

  fail(): void {
    this.#wait = Math.min(2 * this.#wait, LONGEST_WAIT);
    this.#left = this.#wait;
  }

  pass(milliseconds: number): void {
    this.#left -= milliseconds;
  }
}
