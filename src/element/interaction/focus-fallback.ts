import type { Host } from '../core/connected-controller.js';
import type { Refs } from '../core/refs.js';

/** A lightbox that has not taken the focus after so many polls never will. */
const MOST_POLLS = 15;
const POLL_INTERVAL = 200;

/** When the link or button in focus goes away, gives the focus to the main button, so that it is never lost to the page. */
export class FocusFallback {
  #host: Host;
  #refs: Refs;
  #timer?: ReturnType<typeof setInterval>;
  #focused?: Element | null;

  constructor(host: Host, refs: Refs) {
    this.#host = host;
    this.#refs = refs;
  }

  beforeRender(): void {
    this.#focused = this.#host.shadowRoot?.activeElement;
  }

  afterRender(): void {
    const focused = this.#focused;
    if (!focused) return;
    // A dialog gives the focus back by itself.
    if (focused.closest('dialog')) return;
    const isGone = !focused.isConnected || focused.closest('[inert],[hidden]') !== null;
    if (isGone) this.focusMainButton();
  }

  /** A page's lightbox gives the focus back to the owner's link, which is not displayed, and so drops it. No event tells of that. */
  lend(): void {
    const { shadowRoot, ownerDocument } = this.#host;
    const lender = shadowRoot!.activeElement as HTMLElement | null;
    let polls = 0;
    this.stopLending();
    this.#timer = setInterval(() => {
      const isDropped = ownerDocument.activeElement === ownerDocument.body;
      if (isDropped) lender?.focus({ preventScroll: true });
      if (isDropped || !lender?.isConnected || (shadowRoot!.activeElement && ++polls > MOST_POLLS)) this.stopLending();
    }, POLL_INTERVAL);
  }

  stopLending(): void {
    clearInterval(this.#timer);
  }

  focusMainButton(): void {
    this.#fallback().focus({ preventScroll: true });
  }

  #fallback(): HTMLElement {
    const button = this.#refs.mainButton.value;
    if (button && !button.hidden) return button;
    // The stage takes focus only for this, so that a click on the field does not.
    const stage = this.#refs.stage.value!;
    stage.tabIndex = -1;
    stage.addEventListener('blur', () => stage.removeAttribute('tabindex'), { once: true });
    return stage;
  }
}
