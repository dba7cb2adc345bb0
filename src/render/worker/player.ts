import { clamp } from '../../model/geometry.js';
import { Governor } from '../governor.js';
import { intervalFor, Pace } from '../pace.js';
import type { Painter } from '../painter.js';
import { HORIZON, type Score } from './messages.js';

/** The share of the time between pictures that the worker may spend drawing. */
const BUDGET = 0.7;

/** In the worker: keeps one canvas moving by the latest score. Only that one is kept, so frames never queue up. */
export class Player {
  shownRun?: number;

  #painter: Painter;
  #pace = new Pace();
  #governor = new Governor();
  #score?: Score;
  #drawnRun?: number;
  #isDue = false;
  /** From the page's clock to the worker's. The quickest message of a run tells it best. */
  #clockOffset = Infinity;

  constructor(painter: Painter) {
    this.#painter = painter;
  }

  get isPlaying(): boolean {
    return this.#score !== undefined;
  }

  play(score: Score): void {
    if (score.run !== this.#score?.run) this.halt();
    this.#clockOffset = Math.min(this.#clockOffset, performance.now() - score.sentAt);
    this.#score = score;
    if (score.isDue) this.#isDue = true;
  }

  halt(): void {
    this.#score = undefined;
    this.#clockOffset = Infinity;
    this.#pace.rest();
  }

  /** `players` is how many share the worker's time. */
  onFrame(time: number, players: number): void {
    // A picture goes to the screen at the end of the frame that drew it.
    this.shownRun = this.#drawnRun;
    if (!this.#score) return;
    const { scene, run } = this.#score;
    const interval = intervalFor(scene);
    if (!this.#pace.isDue(time, this.#isDue ? 0 : interval)) return;
    const elapsed = this.#pace.mark(time);
    const ahead = clamp((time - this.#clockOffset - this.#score.time) / 1000, 0, HORIZON);
    const cost = this.#painter.draw(scene, { elapsed, ahead, isMoving: true, onGpu: false, step: this.#governor.step });
    if (cost !== undefined) this.#governor.note(cost, (BUDGET * interval) / players, 1000 * elapsed);
    this.#drawnRun = run;
    this.#isDue = false;
  }
}
