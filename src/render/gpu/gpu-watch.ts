import { median } from '../governor.js';

// In milliseconds.
const WINDOW = 1000;
/** Frames this far apart are neither a screen's rate, which is 24 a second at the least, nor the mark of long tasks. */
const UNEXPLAINED = { from: 44, to: 70 };

const FEWEST_FRAMES = 6;
const PROBE_FRAMES = 5;
/** How much later than wanted frames may come. */
const TOLERANCE = 1.45;

/**
 * A GPU does not tell what a picture cost; only late frames do. But a screen that saves power and a busy page make them
 * late too. So when they are late, this asks for a few without any drawing, and sees whether those come sooner.
 */
export class GpuWatch {
  #intervals: number[] = [];
  /** The interval of the late frames, while the ones without drawing are gathered. */
  #late?: number;
  /** What the screen and the page were last found to allow. */
  #floor = 0;
  /** A page that calms down during a probe gives quicker frames too, so it takes two probes running to be sure. */
  #isSuspect = false;
  #longTasks?: PerformanceObserver;
  #sawLongTask = false;

  /** Whether to leave the next frame undrawn. */
  get isProbing(): boolean {
    return this.#late !== undefined;
  }

  /** Takes the time since the frame before and the time that was wanted. Tells whether drawing has proved slow. */
  note(interval: number, wanted: number): boolean {
    this.#intervals.push(interval);
    if (this.#late !== undefined) return this.#intervals.length === PROBE_FRAMES && this.#judge(this.#late);
    const time = this.#intervals.reduce((sum, each) => sum + each, 0);
    if (time < WINDOW || this.#intervals.length < FEWEST_FRAMES) return false;
    const usual = median(this.#intervals.splice(0));
    this.#floor = Math.min(this.#floor, usual);
    if (usual > TOLERANCE * Math.max(wanted, this.#floor)) this.#startProbe(usual);
    else this.#isSuspect = false;
    return false;
  }

  reset(): void {
    this.#intervals = [];
    this.#late = undefined;
    this.#longTasks?.disconnect();
  }

  #startProbe(late: number): void {
    this.#late = late;
    this.#sawLongTask = false;
    if (!PerformanceObserver.supportedEntryTypes.includes('longtask')) return;
    this.#longTasks = new PerformanceObserver(() => (this.#sawLongTask = true));
    this.#longTasks.observe({ type: 'longtask' });
  }

  #judge(late: number): boolean {
    // The first frames may still wait for what was drawn before.
    const idle = median(this.#intervals.slice(2));
    this.reset();
    const isUnexplained = idle > UNEXPLAINED.from && idle < UNEXPLAINED.to && !this.#sawLongTask;
    if (isUnexplained) return true;
    const wasSuspect = this.#isSuspect;
    this.#isSuspect = idle * TOLERANCE < late;
    if (!this.#isSuspect) this.#floor = idle;
    return this.#isSuspect && wasSuspect;
  }
}
