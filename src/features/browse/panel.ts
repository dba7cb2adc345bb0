import { ConnectedController } from '../../element/core/connected-controller.js';
import { elementRef, elementsOf } from '../../element/core/refs.js';
import type { Core } from '../../element/feature.js';
import { matches } from '../../element/markup/walk.js';
import { clamp } from '../../model/geometry.js';
import { recall, remember } from './memory.js';

/** With `browse`: opens and closes the list as a panel. */
export class Panel extends ConnectedController {
  readonly list = elementRef();
  readonly button = elementRef();
  isOpen = false;
  /** Whether the last press closed the panel, which is then all that it does. */
  pressClosedPanel = false;

  #core: Core;
  #hasRecalled = false;
  #whileOpen?: AbortController;

  constructor(core: Core) {
    super(core.host);
    this.#core = core;
  }

  override hostConnected(): void {
    const { shadowRoot } = this.host;
    this.listen(shadowRoot!, 'pointerdown', (event) => (this.pressClosedPanel = this.#closeUnlessInside(event)), {
      capture: true,
    });
    this.listen(shadowRoot!, 'focusin', (event) => this.#onFocus(event));
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#setOpen(false, false);
  }

  beforeRender(): void {
    const { tuning, projects } = this.#core.field;
    if (!tuning.browse || projects.length === 0) return this.#setOpen(false, false);
    if (!this.#hasRecalled && recall(this.host, 'isOpen')) this.#setOpen(true);
    this.#hasRecalled = true;
  }

  /** A layout that shows all the work has no list. */
  afterRender(): void {
    if (!this.list.value) this.#setOpen(false, false);
  }

  toggle(): void {
    if (this.isOpen) return this.close();
    this.#setOpen(true);
    // On a control, since a screen reader that is on the box goes on with what follows it.
    void this.host.updateComplete.then(() => this.list.value?.querySelector('button')?.focus({ preventScroll: true }));
  }

  close(): void {
    this.button.value?.focus({ preventScroll: true });
    this.#setOpen(false);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.isOpen || this.#isCovered) return;
    // Otherwise the same key would close a dialog around the field.
    event.preventDefault();
    this.close();
  }

  #onFocus(event: Event): void {
    // A screen reader can move the focus into the list while it is closed.
    if (event.composedPath().includes(this.list.value!)) this.#setOpen(this.#core.field.tuning.browse);
    else this.#closeUnlessInside(event);
  }

  /** Tells whether it closed the panel. */
  #closeUnlessInside(event: Event): boolean {
    const own = elementsOf([this.list, this.button]);
    const isInside = (node: HTMLElement): boolean =>
      own.includes(node) || (matches(node, 'dialog') && this.host.shadowRoot!.contains(node));
    const closes = this.isOpen && !(event.composedPath() as HTMLElement[]).some(isInside);
    if (closes) this.#setOpen(false);
    return closes;
  }

  /** By a lightbox or a dialog, whose keys and clicks are not the list's. */
  get #isCovered(): boolean {
    const { x, y, width, height } = this.list.value!.getBoundingClientRect();
    const top = (this.host.getRootNode() as Document).elementFromPoint(
      x + width / 2,
      clamp(innerHeight / 2, y + 1, y + height - 1),
    );
    return this.#core.active.addOns.some(({ isCovering }) => isCovering) || (top !== null && !this.host.contains(top));
  }

  #setOpen(isOpen: boolean, isVisitors = true): void {
    if (isOpen === this.isOpen) return;
    this.isOpen = isOpen;
    if (isVisitors) remember(this.host, 'isOpen', isOpen);
    this.host.requestUpdate();
    this.#whileOpen?.abort();
    if (isOpen) this.#listenToPage();
  }

  #listenToPage(): void {
    this.#whileOpen = new this.window.AbortController();
    const { signal } = this.#whileOpen;
    const root = this.host.getRootNode();
    const closeIfOutside = (event: Event): void => {
      if (!event.composedPath().includes(this.host) && !this.#isCovered) this.#setOpen(false);
    };
    // At the field's own root, since a closed one would hide the field from the document's listeners.
    const page = (root as ShadowRoot).mode === 'closed' ? root : this.host.ownerDocument;
    for (const type of ['pointerdown', 'focusin'])
      page.addEventListener(type, closeIfOutside, { signal, capture: true });
    // On the way down, before the same key has closed what covers the list.
    this.host.ownerDocument.addEventListener('keydown', (event) => this.#onKeyDown(event), { signal, capture: true });
  }
}
