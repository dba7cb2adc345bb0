import { ConnectedController } from '../../../element/core/connected-controller.js';
import { CLICK_SLACK, isByPointer } from '../../../element/interaction/clicks.js';
import { contentRectangles, CONTROLS } from '../../../element/markup/content.js';
import { matches } from '../../../element/markup/walk.js';
import { distance, gapTo, type Point } from '../../../model/geometry.js';
import type { Context } from '../context.js';

/** `.stage` is that of a nested field. */
const TAKES_CLICKS = `${CONTROLS},.stage,.popup`;

/** Turns a visitor's clicks on free space and on the chip into nodes. */
export class Placing extends ConnectedController {
  /** Whether the last click placed a node, which then lies under the second half of a double click. */
  justPlaced = false;

  #context: Context;
  #onFreeSpace: (point: Point, event: MouseEvent) => void;
  #pressedAt?: Point;

  constructor(context: Context, onFreeSpace: (point: Point, event: MouseEvent) => void) {
    super(context.host);
    this.#context = context;
    this.#onFreeSpace = onFreeSpace;
  }

  override hostConnected(): void {
    this.listen<PointerEvent>(this.host.shadowRoot!, 'pointerdown', (event) => {
      // The browser itself tells a tap from a swipe.
      this.#pressedAt = event.pointerType === 'touch' ? undefined : event;
    });
    this.listen<MouseEvent>(this.host.shadowRoot!, 'click', (event) => this.#onClick(event));
  }

  onChipClick = (event: MouseEvent): void => {
    this.#place(isByPointer(event) ? 'pointer' : 'keyboard');
  };

  placeAt(point: Point): void {
    this.justPlaced = this.#place('pointer', point);
  }

  /** Going by `click` leaves scrolling and zooming to the browser. */
  #onClick(event: MouseEvent): void {
    const { refs, field } = this.#context;
    const isFree = this.#isOnFreeSpace(event);
    this.#pressedAt = undefined;
    this.justPlaced = false;
    if (isFree) this.#onFreeSpace(refs.viewportToField(field.simulation.size)(event), event);
  }

  #isOnFreeSpace(event: MouseEvent): boolean {
    if (event.defaultPrevented) return false;
    if (this.#pressedAt && distance(this.#pressedAt, event) > CLICK_SLACK) return false;
    const path = event.composedPath() as Node[];
    const depth = path.indexOf(this.#context.refs.stage.value!);
    if (depth < 0 || path.slice(0, depth).some((target) => matches(target, TAKES_CLICKS))) return false;
    // The first click of a double click on a word selects nothing yet, so text as such is left alone.
    return contentRectangles(this.host).every((rectangle) => gapTo(event, rectangle) >= 0);
  }

  #place(trigger: 'pointer' | 'keyboard', point?: Point): boolean {
    const { model, announcer, events } = this.#context;
    const node = model.placer.place(trigger, point && { x: point.x, y: point.y });
    if (node) announcer.say('placed-label', node.project.name, node.project.lang);
    events.flush();
    return node !== undefined;
  }
}
