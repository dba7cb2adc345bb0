import { MAX_STEP, type Field } from '../../model/field.js';
import { ConnectedController, type Host } from '../core/connected-controller.js';
import { outsideZone } from '../core/platform.js';

/** Milliseconds. Lets every frame of a 75 Hz screen through, and every second one at 120 or 144 Hz. */
const SHORTEST_INTERVAL = 12.5;

export interface FrameLoopOptions {
  field: Pick<Field, 'isMoving' | 'advance'>;
  hasArea(): boolean;
  /** Called when the field may have come into sight or left it. */
  onSight(): void;
  /** Gets the seconds since the frame before, or 0 for an exact picture. */
  draw(elapsed: number): void;
}

/** Asks for frames only while the field moves and can be seen. */
export class FrameLoop extends ConnectedController {
  #options: FrameLoopOptions;
  #view?: Window;
  #isInView = true;
  #request?: number;
  /** The time of the last frame of the present run. There is none after a rest, so that nothing jumps. */
  #lastTime?: number;
  #isDue = false;
  #wantsExact = false;

  constructor(host: Host, options: FrameLoopOptions) {
    super(host);
    this.#options = options;
  }

  get isSeen(): boolean {
    // A form or image named "hidden" takes that property's place.
    if (!this.#view || this.#view.document.hidden === true) return false;
    return this.#isInView && this.#options.hasArea();
  }

  override hostConnected(): void {
    this.#view = this.window;
    const onSight = (): void => {
      this.schedule();
      this.#options.onSight();
    };
    this.listen(this.host.ownerDocument, 'visibilitychange', onSight);
    const observer = new this.window.IntersectionObserver((entries) => {
      this.#isInView = entries.at(-1)!.isIntersecting;
      onSight();
    });
    this.own(observer).observe(this.host);
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#rest();
    this.#view = undefined;
  }

  /** Asks for one frame, even of a field that stands. An exact one has no smoothing. */
  requestFrame({ exact = false } = {}): void {
    this.#isDue = true;
    if (exact) this.#wantsExact = true;
    this.schedule();
  }

  /** Starts or stops the loop, as the field now needs it. */
  schedule(): void {
    const needsFrame = this.#isDue || this.#options.field.isMoving;
    if (!needsFrame || !this.isSeen) return this.#rest();
    outsideZone(() => (this.#request ??= this.#view!.requestAnimationFrame(this.#tick)));
  }

  #rest(): void {
    if (this.#request !== undefined) this.#view?.cancelAnimationFrame(this.#request);
    this.#request = undefined;
    this.#lastTime = undefined;
  }

  #tick = (time: number): void => {
    const { field, draw } = this.#options;
    const interval = time - (this.#lastTime ?? time);
    const isTooSoon = interval > 0 && interval < SHORTEST_INTERVAL;
    const isExact = this.#wantsExact;
    this.#request = undefined;
    if (!isTooSoon || isExact || !field.isMoving) {
      this.#lastTime = time;
      this.#isDue = this.#wantsExact = false;
      if (field.isMoving) field.advance(Math.min(interval / 1000, MAX_STEP), true);
      draw(field.isMoving && !isExact ? interval / 1000 : 0);
    }
    this.schedule();
  };
}
