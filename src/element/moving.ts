import { distance, type Point } from '../model/geometry.js';
import type { FieldNode } from '../model/node.js';
import { CLICK_SLACK } from './placing.js';
import { viewportToField } from './shadow.js';
import type { State } from './state.js';

const KEY_STEP = 10;
const SHIFT_KEY_STEP = 50;

/** Lets a visitor drag the nodes of a `movable` field, or move them with the arrow keys. */
export interface Moving {
  onPointer(event: PointerEvent, node: FieldNode): void;
  onKeyDown(event: KeyboardEvent, node: FieldNode): void;
  /** Whether the last press became a drag. The click that ends one opens nothing. */
  wasDragged(): boolean;
}

export function createMoving({ element, field, queueEvent, sendEvents }: State, moved: () => void): Moving {
  let press: PointerEvent | undefined;
  // From the pointer to the dot, so that a node taken by its label does not jump.
  let grip: Point;
  let isDrag = false;

  const move = (node: FieldNode, x: number, y: number): void => {
    field.moveNode(node, { x, y });
    moved();
  };

  const finish = (node: FieldNode): void => {
    queueEvent('node-moved', { node: node.snapshot() });
    field.meet();
    sendEvents();
  };

  return {
    wasDragged: () => isDrag,

    onPointer(event, node): void {
      const { type, pointerId } = event;
      const pointer = (): Point => viewportToField(element, field.size)(event);
      if (type === 'pointerdown' && event.isPrimary) {
        isDrag = false;
        if (!field.tuning.movable || event.button) return;
        const { x, y } = pointer();
        press = event;
        grip = { x: node.x - x, y: node.y - y };
        // A script's made-up event has no pointer to capture.
        if (event.isTrusted) (event.currentTarget as Element).setPointerCapture(pointerId);
      } else if (pointerId !== press?.pointerId) {
        return;
      } else if (type !== 'pointermove' || !event.buttons) {
        press = undefined;
        if (isDrag) finish(node);
      } else if ((isDrag ||= distance(press, event) > CLICK_SLACK)) {
        const { x, y } = pointer();
        move(node, x + grip.x, y + grip.y);
      }
    },

    onKeyDown(event, node): void {
      const step = (key: string): number =>
        event.key !== `Arrow${key}` ? 0 : event.shiftKey ? SHIFT_KEY_STEP : KEY_STEP;
      const across = step('Right') - step('Left');
      const down = step('Down') - step('Up');
      if (!field.tuning.movable || !(across || down) || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      move(node, node.x + across, node.y + down);
      finish(node);
    },
  };
}
