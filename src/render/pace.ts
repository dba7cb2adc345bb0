import { Projection } from '../model/projection.js';
import { FULL_DRIFT, FULL_SPEED, ringFrequency } from '../model/weight.js';
import type { Scene } from './frame.js';

// Intervals between pictures, in milliseconds.
export const FULL_RATE = 1000 / 60;
export const HALF_RATE = 1000 / 30;
const SCROLLING_FAST = 200;
const OUT_OF_SIGHT = 1000;
/** Lets every frame of a 75 Hz screen through, and every second one at 120 or 144 Hz. */
const SHORTEST_INTERVAL = 12.5;

/** At the half rate, the eye sees no step under this many pixels, nor under this share of a wavelength. */
const UNSEEN_STEP = 1.2;
const UNSEEN_CYCLES = 0.05;

type Paced = Pick<Scene, 'size' | 'tuning' | 'isOutOfSight' | 'isScrollingFast'>;

/** The longest time between pictures that the motion allows. */
export function intervalFor({ size, tuning, isOutOfSight, isScrollingFast }: Paced): number {
  if (isOutOfSight) return OUT_OF_SIGHT;
  if (tuning.quality !== 'auto') return FULL_RATE;
  const pixelsASecond = (FULL_SPEED * tuning.speed + FULL_DRIFT * tuning.drift) * new Projection(size, tuning).scale;
  const isGentle = pixelsASecond / 30 <= UNSEEN_STEP && ringFrequency(tuning) / 30 <= UNSEEN_CYCLES;
  if (!isGentle) return FULL_RATE;
  return isScrollingFast ? SCROLLING_FAST : HALF_RATE;
}

/** Chooses every so many of a screen's frames, so that pictures come evenly whatever its rate. */
export class Pace {
  #lastFrame?: number;
  #lastPicture?: number;
  #period = FULL_RATE;

  /** Takes note of a frame, and tells whether a picture is due in it. */
  isDue(time: number, interval: number): boolean {
    const period = time - (this.#lastFrame ?? time);
    this.#lastFrame = time;
    // Smoothed, because some browsers round their times, and one dropped frame is no new rate.
    if (period > 0) this.#period += (Math.min(period, 1.2 * this.#period) - this.#period) / 8;
    if (this.#lastPicture === undefined) return true;
    const since = time - this.#lastPicture;
    if (since < SHORTEST_INTERVAL) return false;
    return interval <= FULL_RATE || since + this.#period > interval + 0.1 * this.#period;
  }

  /** Takes note of a picture, and tells the seconds since the one before, or 0 if it is the first of a run. */
  mark(time: number): number {
    const elapsed = Math.max(0, time - (this.#lastPicture ?? time)) / 1000;
    this.#lastPicture = time;
    return elapsed;
  }

  rest(): void {
    this.#lastFrame = this.#lastPicture = undefined;
  }
}
