/** Chromium tells screen readers nothing while it goes back, so the closing is given this many milliseconds to reach them. */
const BACK_DELAY = 100;

/**
 * Adds a step to the history for as long as something is open, so that Back closes it. Meanwhile the entry before it has
 * no state, as after a jump to an anchor: routers leave such a step alone. They patch `history`, which this goes around.
 */
export class BackStep {
  #close: () => void;
  #view?: Window;
  #href = '';
  #isWanted = false;
  #isGoingBack = false;

  constructor(close: () => void) {
    this.#close = close;
  }

  add(view: Window): void {
    this.#isWanted = true;
    if (this.#view) return;
    const { history, location } = view;
    const state: unknown = history.state;
    const { pushState, replaceState } = History.prototype;
    replaceState.call(history, null, '');
    pushState.call(history, state, '');
    this.#view = view;
    this.#href = location.href;
    const onBack = (): void => {
      const wasAsked = this.#isGoingBack;
      [this.#view, this.#isGoingBack] = [undefined, false];
      if (location.href === this.#href) replaceState.call(history, state, '');
      if (!wasAsked) this.#close();
      else if (this.#isWanted) this.add(view);
    };
    view.addEventListener('popstate', onBack, { once: true });
  }

  remove(): void {
    this.#isWanted = false;
    setTimeout(() => {
      // If a router has moved on, going back would undo that.
      if (this.#isWanted || this.#isGoingBack || this.#view?.location.href !== this.#href) return;
      this.#isGoingBack = true;
      this.#view.history.back();
    }, BACK_DELAY);
  }
}
