import { ConnectedController, type Host } from '../core/connected-controller.js';

/** Tells when any of a changing set of elements is resized. */
export class SizeWatcher extends ConnectedController {
  #changed: () => void;
  #observer?: ResizeObserver;
  #watched = new Set<Element>();

  constructor(host: Host, changed: () => void) {
    super(host);
    this.#changed = changed;
  }

  override hostConnected(): void {
    this.#observer = this.own(new this.window.ResizeObserver(this.#changed));
    this.#watched = new Set();
  }

  watch(elements: Element[]): void {
    const wanted = new Set(elements);
    for (const element of this.#watched) if (!wanted.has(element)) this.#observer?.unobserve(element);
    for (const element of wanted) if (!this.#watched.has(element)) this.#observer?.observe(element);
    this.#watched = wanted;
  }
}
