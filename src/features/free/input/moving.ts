import { ConnectedController } from '../../../element/core/connected-controller.js';
import { CLICK_SLACK } from '../../../element/interaction/clicks.js';
import { distance, type Point } from '../../../model/geometry.js';
import type { FieldNode } from '../../../model/node.js';
import type { Context } from '../context.js';

const KEY_STEP = 10;
const SHIFT_KEY_STEP = 50;
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const isVertical = (from: Point, to: Point): boolean => Math.abs(to.y - from.y) > Math.abs(to.x - from.x);

export interface MovingOptions extends Context {
  onMove(): void;
  /** Called when `activeNode` changes. */
  onTake(): void;
}

/** Lets a visitor move the nodes of a `movable` field: by dragging, with the arrow keys, or by two taps. */
export class Moving extends ConnectedController {
  /** Whether the last press became a drag. The click that ends one opens nothing. */
  wasDragged = false;

  /** The move button is down: a tap chooses a node, and the next one its new spot. */
  isChoosing = false;

  #options: MovingOptions;
  #chosen?: FieldNode;
  /** `grip` goes from the pointer to the dot, so that a node taken by its label does not jump. */
  #press?: { event: PointerEvent; node: FieldNode; grip: Point; mayScroll: boolean };

  constructor(options: MovingOptions) {
    super(options.host);
    this.#options = options;
  }

  override hostConnected(): void {
    // A carousel or a sortable list around the field would take the same drag for its own.
    const keepInside = (event: Event): void => {
      if (this.#press?.node.leaving === false) event.stopPropagation();
    };
    for (const type of ['pointerdown', 'mousedown', 'touchstart']) {
      this.listen(this.host.shadowRoot!, type, keepInside, { passive: true });
    }
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#press = undefined;
  }

  /** The node that is being dragged, or is chosen to be moved. */
  get activeNode(): FieldNode | undefined {
    return this.#press?.node ?? this.#chosen;
  }

  /** On a `movable` field, and for the owner while the panel is open. */
  get isAllowed(): boolean {
    const { field, active } = this.#options;
    return field.tuning.movable || active.addOns.some(({ isEditing }) => isEditing);
  }

  get chosen(): FieldNode | undefined {
    return this.#chosen;
  }

  beforeRender(): void {
    const { tuning, nodes } = this.#options.field.simulation;
    if (this.#chosen?.leaving) this.#chosen = undefined;
    // A node that has left sends no event to end its drag.
    if (this.#press?.node.leaving) this.#press = undefined;
    if (this.isChoosing && (!tuning.movable || nodes.length === 0)) this.toggleChoosing();
  }

  /** The newest node is chosen until a tap chooses another. */
  toggleChoosing(): void {
    this.isChoosing = !this.isChoosing;
    this.choose(this.isChoosing ? this.#options.field.simulation.nodes.at(-1) : undefined);
  }

  choose(node: FieldNode | undefined): void {
    this.#chosen = node;
    this.#options.onTake();
    this.host.requestUpdate();
  }

  moveChosenTo(point: Point): void {
    const node = this.#chosen;
    this.toggleChoosing();
    if (node) this.moveTo(node, point);
  }

  /** A move in one step. One that changes nothing sends no event, so a listener can snap a node to a grid. */
  moveTo(node: FieldNode, point: Point): void {
    const from = { x: node.x, y: node.y };
    this.#move(node, point);
    if (distance(from, node) > 0) this.#finish(node);
  }

  onPointerDown(event: PointerEvent, node: FieldNode): void {
    if (!event.isPrimary) return;
    this.wasDragged = false;
    this.#press = undefined;
    if (!this.isAllowed || event.button !== 0) return;
    const { x, y } = this.#pointOf(event);
    // A finger that goes up or down from a label scrolls the page.
    const mayScroll = event.pointerType === 'touch' && (event.target as Element).closest('[part~=label]') !== null;
    this.#press = { event, node, mayScroll, grip: { x: node.x - x, y: node.y - y } };
    this.#options.onTake();
    // A script's made-up event has no pointer to capture.
    if (event.isTrusted) (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }

  onPointerMove(event: PointerEvent, node: FieldNode): void {
    const press = this.#press;
    if (event.pointerId !== press?.event.pointerId) return;
    if (event.buttons === 0) return this.onPointerEnd(event, node);
    if (!this.wasDragged && press.mayScroll && isVertical(press.event, event)) return;
    if (distance(press.event, event) > CLICK_SLACK) this.wasDragged = true;
    if (!this.wasDragged) return;
    const { x, y } = this.#pointOf(event);
    this.#move(node, { x: x + press.grip.x, y: y + press.grip.y });
  }

  onPointerEnd(event: PointerEvent, node: FieldNode): void {
    if (event.pointerId !== this.#press?.event.pointerId) return;
    this.#press = undefined;
    this.#options.onTake();
    if (this.wasDragged) this.#finish(node);
  }

  onKeyDown(event: KeyboardEvent, node: FieldNode): void {
    const direction = ARROWS[event.key];
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    if (!direction || isShortcut || !this.isAllowed) return;
    event.preventDefault();
    event.stopPropagation();
    const step = event.shiftKey ? SHIFT_KEY_STEP : KEY_STEP;
    this.#move(node, { x: node.x + step * direction.x, y: node.y + step * direction.y });
    this.#finish(node);
  }

  #pointOf(event: PointerEvent): Point {
    const { refs, field } = this.#options;
    return refs.viewportToField(field.simulation.size)(event);
  }

  #move(node: FieldNode, to: Point): void {
    this.#options.model.move(node, to);
    this.#options.onMove();
  }

  #finish(node: FieldNode): void {
    const { events, field, model } = this.#options;
    events.add('node-moved', { node: field.snapshot(node) });
    model.settle();
    events.flush();
  }
}
