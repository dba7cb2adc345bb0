import { ConnectedController, type Host } from '../../element/core/connected-controller.js';
import { outsideZone } from '../../element/core/platform.js';

/** The share of the window's height after which the strips are looked at again. They reach at least half of it ahead. */
const STEP = 0.45;
/** Milliseconds after its last step at which a page counts as at rest. */
const END = 400;

/** Tells when the page starts to scroll, has gone a step farther, or has come to rest, and when the window has a new size. */
export class Scrolling extends ConnectedController {
  isActive = false;
  /** It has gone a whole step without coming to rest. */
  isFast = false;

  #changed: () => void;
  #offset = 0;
  #step = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: Host, changed: () => void) {
    super(host);
    this.#changed = changed;
  }

  override hostConnected(): void {
    outsideZone(() => {
      this.listen(this.window, 'scroll', this.#onScroll, { capture: true });
      // A window that only gets higher resizes nothing of the field.
      this.listen(this.window, 'resize', this.#changed);
    });
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    clearTimeout(this.#timer);
    this.isActive = this.isFast = false;
  }

  /** This comes before the paint, so even after a jump no strip is seen blank. */
  #onScroll = ({ target }: Event): void => {
    const offset = (target as Element).scrollTop ?? this.window.scrollY;
    if (this.isActive && Math.abs(offset - this.#offset) < this.#step) return;
    this.#offset = offset;
    this.#step = STEP * this.window.innerHeight;
    this.isFast = this.isActive;
    this.isActive = true;
    this.#changed();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.isActive = this.isFast = false;
      this.#changed();
    }, END);
  };
}
