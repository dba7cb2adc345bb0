import type { Score } from './messages.js';
import { giveUpWorker, isWorkerUsable, join, leave, send } from './shared-worker.js';

/** Milliseconds between signs of life. A worker that is ended from outside tells nobody. */
const ASK_EVERY = 500;
/** Counted in questions rather than time, so that a long task of the page is not held against the worker. */
const MOST_UNANSWERED = 5;

/** On the page: a canvas that the worker draws on. */
export class RemoteCanvas {
  readonly canvas: HTMLCanvasElement;
  #id: number;
  #run = 0;
  #shownRun?: number;
  #isPlaying = false;
  #askedAt = 0;
  #unanswered = 0;

  constructor(canvas: HTMLCanvasElement, kernel: WebAssembly.Module | null) {
    this.canvas = canvas;
    this.#id = join(canvas, kernel, ({ shownRun }) => {
      this.#shownRun = shownRun;
      this.#unanswered = 0;
    });
  }

  /** Whether the canvas has a picture of the present run, and can take the place of the page's own. */
  get isReady(): boolean {
    return isWorkerUsable() && this.#shownRun === this.#run;
  }

  play(score: Omit<Score, 'run' | 'wantsReply'>): void {
    const isTimeToAsk = score.sentAt - this.#askedAt >= ASK_EVERY;
    if (isTimeToAsk) {
      this.#askedAt = score.sentAt;
      if (this.isReady && ++this.#unanswered > MOST_UNANSWERED) giveUpWorker();
    }
    // A worker that has yet to answer is sent nothing more, or scores would queue up before it.
    const isBacklogged = !this.isReady && this.#unanswered > 0;
    if (isBacklogged) return;
    if (!this.isReady) this.#unanswered++;
    this.#isPlaying = true;
    send({ id: this.#id, type: 'play', score: { ...score, run: this.#run, wantsReply: isTimeToAsk || !this.isReady } });
  }

  /** Stops the drawing. The picture stays, and is good to go on from. */
  halt(): void {
    if (this.#isPlaying) send({ id: this.#id, type: 'halt' });
    this.#isPlaying = false;
  }

  /** Stops the drawing, because the picture is out of date. */
  withdraw(): void {
    this.halt();
    this.#run++;
  }

  close(): void {
    leave(this.#id);
  }
}
