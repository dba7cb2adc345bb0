import { COARSENESS } from './resolution.js';

// In milliseconds.
const WINDOW = 400;
const FIRST_WAIT = 2000;
const LONGEST_WAIT = 120_000;
/** A finer step is tried only if it should stay under this share of the budget. */
const HEADROOM = 0.8;

/**
 * Chooses the coarseness for `quality="auto"`. It goes by the time that drawing itself takes, which neither a slow screen
 * nor a busy page changes.
 */
export class Governor {
  /** An index into `COARSENESS`. */
  step = 0;
  /** Whether even the coarsest step costs too much. */
  isOverloaded = false;

  #costs: number[] = [];
  #time = 0;
  #sinceChange = 0;
  /** Before a step back up. It doubles whenever one fails, so that trying never becomes flicker. */
  #wait = FIRST_WAIT;
  #isOnTrial = false;
  /** What the canvases have cost so far in the frame at hand. */
  #frame = { time: NaN, cost: 0, budget: 0, interval: 0 };

  /** The step changes only between frames, so that all canvases have the same. */
  stepAt(time: number): number {
    const { time: before, cost, budget, interval } = this.#frame;
    if (time === before) return this.step;
    if (interval > 0) this.note(cost, budget, interval);
    this.#frame = { time, cost: 0, budget: 0, interval: 0 };
    return this.step;
  }

  /** Counts one canvas's picture towards the frame at hand. */
  add(cost: number, budget: number, interval: number): void {
    this.#frame = { ...this.#frame, cost: this.#frame.cost + cost, budget, interval };
  }

  /** All in milliseconds: what a frame took, what it may take, and the time since the last that was noted. */
  note(cost: number, budget: number, interval: number): void {
    this.#costs.push(cost);
    this.#time += interval;
    this.#sinceChange += interval;
    if (this.#time < WINDOW || this.#costs.length < 3) return;
    const costs = this.#costs.splice(0).sort((a, b) => a - b);
    const median = costs[costs.length >> 1];
    this.#time = 0;

    this.isOverloaded = median > budget && this.step === COARSENESS.length - 1;
    if (median > budget && !this.isOverloaded) {
      if (this.#isOnTrial) this.#wait = Math.min(2 * this.#wait, LONGEST_WAIT);
      this.#change(1);
    } else if (this.step > 0 && this.#sinceChange >= this.#wait) {
      const growth = (COARSENESS[this.step].cell / COARSENESS[this.step - 1].cell) ** 2;
      // Part of the cost does not grow with the cells, so the full growth would never be dared.
      if ((median * (1 + growth)) / 2 < HEADROOM * budget) this.#change(-1);
    }
  }

  #change(by: number): void {
    this.step += by;
    this.#isOnTrial = by < 0;
    this.#sinceChange = 0;
  }
}
