import { clamp } from '../../model/geometry.js';
import type { Governor } from '../governor.js';
import { HALF_RATE, intervalFor, Pace } from '../pace.js';
import type { Painter } from '../painter.js';
import { LONGEST_LOOK_AHEAD, type SceneMessage } from './messages.js';

/** The share of the time between pictures that the worker may spend drawing. */
const BUDGET = 0.7;

/** In the worker: keeps one canvas moving by the latest scene. Only that one is kept, so frames never queue up. */
export class Animation {
  readonly painter: Painter;
  readonly group: number;
  readonly governor: Governor;
  /** The run that was last drawn. */
  drawnRun?: number;

  #pace = new Pace();
  #latest?: SceneMessage;
  #isChanged = false;
  /** From the page's clock to the worker's. The quickest message of a run tells it best. */
  #clockOffset = Infinity;

  constructor(painter: Painter, group: number, governor: Governor) {
    this.painter = painter;
    this.group = group;
    this.governor = governor;
  }

  get isPlaying(): boolean {
    return this.#latest !== undefined;
  }

  get isInSight(): boolean {
    return !this.#latest?.scene.isOutOfSight;
  }

  play(message: SceneMessage): void {
    if (message.run !== this.#latest?.run) this.halt();
    this.#clockOffset = Math.min(this.#clockOffset, performance.now() - message.sentAt);
    this.#latest = message;
    if (message.isChanged) this.#isChanged = true;
  }

  halt(): void {
    this.#latest = undefined;
    this.#clockOffset = Infinity;
    this.#pace.rest();
  }

  /** `sharers` is how many fields share the worker's time. */
  onFrame(now: number, sharers: number, isBeat: boolean): void {
    const { scene, run, time } = this.#latest!;
    const interval = intervalFor(scene);
    const isDue = this.#pace.isDue(now, this.#isChanged || interval === HALF_RATE ? 0 : interval);
    if (!isDue || !(isBeat || this.#isChanged || interval < HALF_RATE)) return;
    const ahead = clamp((now - this.#clockOffset - time) / 1000, 0, LONGEST_LOOK_AHEAD);
    const budget = (BUDGET * interval) / sharers;
    this.painter.draw(scene, { elapsed: this.#pace.mark(now), ahead, governor: this.governor, budget, time: now });
    this.drawnRun = run;
    this.#isChanged = false;
  }
}
