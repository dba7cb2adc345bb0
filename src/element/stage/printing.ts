import { ConnectedController, type Host } from '../core/connected-controller.js';

/** Asks for a picture whenever the page goes to paper or comes back. Printing runs no frames and no observers. */
export class Printing extends ConnectedController {
  #drawNow: () => void;

  constructor(host: Host, drawNow: () => void) {
    super(host);
    this.#drawNow = drawNow;
  }

  override hostConnected(): void {
    this.listen(this.window, 'beforeprint', this.#drawNow);
    // In Chromium this comes once the page has the paper's layout.
    this.listen(this.window.matchMedia('print'), 'change', this.#drawNow);
  }
}
