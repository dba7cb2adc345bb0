import type { Failure } from '../failure.js';
import type { PainterSetup, Scene } from '../frame.js';
import { giveUpWorker, isWorkerUsable, join, leave, send } from './shared-worker.js';

/** Milliseconds between pings. A worker that is ended from outside tells nobody. */
const PING_INTERVAL = 900;
/** Counted in pings rather than time, so that a long task of the page is not held against the worker. */
const MOST_UNANSWERED = 4;

/** On the page: stands for a painter in the worker. */
export class RemotePainter {
  readonly canvas: HTMLCanvasElement;
  /** None once it has failed. */
  setup?: PainterSetup;
  #id: number;
  #run = 0;
  #shownRun?: number;
  #isPlaying = false;
  #pingedAt = performance.now();
  #unanswered = 0;

  constructor(
    canvas: HTMLCanvasElement,
    setup: PainterSetup,
    group: number,
    onFailure: (failure: Failure, ofWorker: boolean) => void,
    onReady: () => void,
  ) {
    this.canvas = canvas;
    this.setup = setup;
    this.#id = join(canvas, setup, group, ({ shownRun, failure }) => {
      this.#shownRun = shownRun ?? this.#shownRun;
      this.#unanswered = 0;
      if (shownRun === this.#run) onReady();
      if (!failure) return;
      this.setup = undefined;
      onFailure(failure, !isWorkerUsable());
    });
  }

  /** Whether the canvas has a picture of the present run, and can take the place of the page's own. */
  get isReady(): boolean {
    return this.setup !== undefined && this.#shownRun === this.#run;
  }

  play(scene: Scene, time: number, isChanged?: boolean): void {
    const [id, sentAt] = [this.#id, performance.now()];
    send({ id, type: 'scene', scene, time, sentAt, run: this.#run, isChanged });
    this.#isPlaying = true;
    if (sentAt - this.#pingedAt < PING_INTERVAL) return;
    // Fast typing can hold back all other tasks, the answer too. So the wait counts once those run again.
    this.#pingedAt = Infinity;
    setTimeout(() => (this.#pingedAt = sentAt));
    send({ id, type: 'ping' });
    // A worker that has yet to start is given longer, since the page draws meanwhile.
    const most = this.isReady ? MOST_UNANSWERED : 5 * MOST_UNANSWERED;
    if (++this.#unanswered > most) giveUpWorker({ kind: 'fault', message: 'It does not answer' });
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
