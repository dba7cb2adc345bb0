import type { Simulation } from '../../model/simulation.js';
import { RIPPLE_INTERVAL } from '../../model/wake.js';
import type { Host } from '../core/connected-controller.js';
import type { Refs } from '../core/refs.js';
import { outsideZone } from '../core/platform.js';

export interface WakeInputOptions {
  simulation: Simulation;
  refs: Refs;
  catchUp(): void;
  redraw(): void;
}

/** Turns the moves of a mouse or pen into ripples. It listens only while the field is reactive. */
export class WakeInput {
  #host: Host;
  #options: WakeInputOptions;
  #timer?: ReturnType<typeof setTimeout>;
  /** The last move that came too soon after a ripple. It gets the next one. */
  #waiting?: PointerEvent;

  constructor(host: Host, options: WakeInputOptions) {
    this.#host = host;
    this.#options = options;
  }

  beforeRender(): void {
    const method = this.#options.simulation.isReactive ? 'addEventListener' : 'removeEventListener';
    outsideZone(() => this.#host[method]('pointermove', this.#onMove as EventListener));
  }

  #onMove = (event: PointerEvent): void => {
    if (event.pointerType === 'touch') return;
    // Most moves end here, before anything is measured.
    if (this.#timer !== undefined && this.#options.simulation.wake.isMoving) this.#waiting = event;
    else this.rippleAt(event);
  };

  rippleAt(event: MouseEvent, isLarge = false): void {
    const { simulation, refs, catchUp, redraw } = this.#options;
    if (!simulation.isReactive || !this.#host.isConnected) return;
    catchUp();
    simulation.ripple(refs.viewportToField(simulation.size)(event), isLarge);
    redraw();
    clearTimeout(this.#timer);
    this.#waiting = undefined;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (this.#waiting && simulation.wake.isMoving) this.rippleAt(this.#waiting);
    }, RIPPLE_INTERVAL);
  }
}
