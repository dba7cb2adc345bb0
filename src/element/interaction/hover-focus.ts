import type { Field } from '../../model/field.js';
import type { FieldNode } from '../../model/node.js';
import { ConnectedController, type Host } from '../core/connected-controller.js';
import type { EventQueue } from '../core/event-queue.js';

export interface HoverFocusOptions {
  field: Field;
  events: EventQueue;
  stage: { catchUp(): void; redraw(): void };
  nodeAt(target: EventTarget | null): FieldNode | undefined;
  /** Those that a visitor attends to in other ways. */
  alsoHeld?(): (FieldNode | undefined)[];
  /** Each is called before the page is told. */
  onPress?(node: FieldNode | undefined, isTouch: boolean): void;
  onLeave?(): void;
  onFocus?(node: FieldNode | undefined, target: EventTarget | null): void;
}

/** Follows the pointer and the focus: holds their nodes, and tells the page. */
export class HoverFocus extends ConnectedController {
  hovered?: FieldNode;

  #options: HoverFocusOptions;
  #focused?: FieldNode;
  #touched?: FieldNode;
  /** The nodes of which the page has been told `node-enter`, and not yet `node-leave`. */
  #entered = new Set<FieldNode>();

  constructor(host: Host, options: HoverFocusOptions) {
    super(host);
    this.#options = options;
  }

  override hostConnected(): void {
    const root = this.host.shadowRoot!;
    this.listen<PointerEvent>(root, 'pointerdown', (event) => this.#onPress(event));
    this.listen<PointerEvent>(root, 'pointerover', (event) => this.onHover(event, event.target));
    this.listen<PointerEvent>(root, 'pointerout', (event) => this.onHover(event, event.relatedTarget));
    this.listen<FocusEvent>(root, 'focusin', (event) => this.#onFocus(event.target));
    this.listen<FocusEvent>(root, 'focusout', (event) => this.#onFocus(event.relatedTarget));
    // Not at the pointer's end, which comes as soon as the finger starts to scroll.
    for (const type of ['touchend', 'touchcancel']) this.listen(root, type, () => this.#touch(), { passive: true });
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.hovered = this.#focused = this.#touched = undefined;
    this.hold();
    this.queueEvents();
    // In the middle of an update, the events wait for its end.
    if (!this.host.isConnected) this.#options.events.flush();
  }

  /** Keeps the nodes that a visitor attends to from drifting, fading and being evicted. */
  hold(): void {
    const { field, stage, alsoHeld } = this.#options;
    const { simulation } = field;
    const attended = [this.hovered, this.#focused, this.#touched, ...(alsoHeld?.() ?? [])];
    const changed = simulation.nodes.filter((node) => node.held !== attended.includes(node));
    for (const node of changed) node.held = !node.held;
    if (changed.length === 0 || !simulation.isReactive) return;
    stage.catchUp();
    if (simulation.followHeld()) stage.redraw();
  }

  queueEvents(): void {
    const { events, field } = this.#options;
    const present = new Set([this.hovered, this.#focused].filter((node) => node?.leaving === false) as FieldNode[]);
    for (const node of this.#entered) if (!present.has(node)) events.add('node-leave', { node: field.snapshot(node) });
    for (const node of present) if (!this.#entered.has(node)) events.add('node-enter', { node: field.snapshot(node) });
    this.#entered = present;
  }

  onHover(event: PointerEvent, target: EventTarget | null): void {
    if (event.pointerType === 'touch') return;
    const left = this.hovered;
    this.hovered = this.#options.nodeAt(target);
    if (left && !this.hovered) this.#options.onLeave?.();
    this.#holdAndTell();
  }

  #holdAndTell(): void {
    this.hold();
    this.queueEvents();
    this.#options.events.flush();
  }

  #onPress(event: PointerEvent): void {
    const node = this.#options.nodeAt(event.target);
    const isTouch = event.pointerType === 'touch';
    this.#options.onPress?.(node, isTouch);
    this.#touch(isTouch ? node : undefined);
  }

  #touch(node?: FieldNode): void {
    this.#touched = node;
    this.hold();
  }

  #onFocus(target: EventTarget | null): void {
    this.#focused = this.#options.nodeAt(target);
    this.#options.onFocus?.(this.#focused, target);
    this.#holdAndTell();
  }
}
