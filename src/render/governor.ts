import { Patience } from './patience.js';
import { COARSENESS } from './resolution.js';

/** Milliseconds over which costs are gathered. */
const WINDOW = 400;
/** A finer step is tried only if it should stay under this share of the budget. */
const HEADROOM = 0.8;

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Chooses the coarseness for `quality="auto"` on the CPU. It goes by the time that drawing itself takes, which neither
 * a slow screen nor a busy page changes.
 */
export class Governor {
  /** An index into `COARSENESS`. */
  step = 0;

  #costs: number[] = [];
  #time = 0;
  #patience = new Patience();
  /** Whether the last change was a step back up. */
  #isOnTrial = false;

  /** All in milliseconds: what a picture took, what it may take, and the time since the one before. */
  note(cost: number, budget: number, interval: number): void {
    this.#costs.push(cost);
    this.#time += interval;
    this.#patience.pass(interval);
    if (this.#time < WINDOW || this.#costs.length < 3) return;
    const usual = median(this.#costs.splice(0));
    this.#time = 0;

    if (usual > budget && this.step < COARSENESS.length - 1) {
      if (this.#isOnTrial) this.#patience.fail();
      this.#isOnTrial = false;
      this.step++;
    } else if (this.step > 0 && this.#patience.isOver) {
      const growth = (COARSENESS[this.step].cell / COARSENESS[this.step - 1].cell) ** 2;
      // Part of the cost does not grow with the cells, so the full growth would never be dared.
      if ((usual * (1 + growth)) / 2 >= HEADROOM * budget) return;
      this.#isOnTrial = true;
      this.step--;
    }
  }
}
