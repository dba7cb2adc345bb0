import { ConnectedController, type Host } from '../core/connected-controller.js';

/** Knows whether a visitor can see the field. */
export class Visibility extends ConnectedController {
  #changed: () => void;
  #box: Element = this.host;
  #observer?: IntersectionObserver;
  #isConnected = false;
  #isInView = true;
  #isHiddenByStyle = false;

  constructor(host: Host, changed: () => void) {
    super(host);
    this.#changed = changed;
  }

  get isOnScreen(): boolean {
    // A form or image named "hidden" takes that property's place.
    return this.#isConnected && this.#isInView && this.host.ownerDocument.hidden !== true;
  }

  /** As of the last `check`. */
  get isHiddenByStyle(): boolean {
    return this.#isHiddenByStyle;
  }

  override hostConnected(): void {
    this.#isConnected = true;
    this.listen(this.host.ownerDocument, 'visibilitychange', this.#changed);
    const onEntries = (entries: IntersectionObserverEntry[]): void => {
      // A field that only touches the screen's edge counts as intersecting.
      this.#isInView = entries.at(-1)!.intersectionRatio > 0;
      this.#changed();
    };
    this.#observer = this.own(new this.window.IntersectionObserver(onEntries, { threshold: [0, 1e-6] }));
    this.#observer.observe(this.#box);
  }

  /** For the element that has the field's box. */
  follow(box: Element): void {
    if (box === this.#box || !this.#isConnected) return;
    this.#observer!.disconnect();
    this.#observer!.observe((this.#box = box));
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#isConnected = false;
  }

  /** No observer tells of `visibility` and `opacity`. */
  check(): void {
    const isHidden = this.#box.checkVisibility?.({ visibilityProperty: true, opacityProperty: true }) === false;
    if (isHidden === this.#isHiddenByStyle) return;
    this.#isHiddenByStyle = isHidden;
    this.#changed();
  }
}
