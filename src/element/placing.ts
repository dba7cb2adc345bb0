import type { Trigger } from '../model/events.js';
import type { Placement } from '../model/field.js';
import { distance, gapTo, type Point } from '../model/geometry.js';
import { contentRectangles, CONTROLS } from './content.js';
import { find, viewportToField } from './shadow.js';
import type { State } from './state.js';
import { whileConnected } from './while-connected.js';

/** Pixels that a pointer may wander in a click. Farther is a drag, such as a selection. */
export const CLICK_SLACK = 6;

/** Turns a visitor's clicks on free space and on the chip into nodes. */
export interface Placing {
  /** What the live region says. */
  announcement?: string;
  /** Whether the last click placed a node, which then lies under the second half of a double click. */
  justPlaced?: boolean;
  /** For the stage. Going by `click` leaves scrolling and zooming to the browser. */
  onClick(event: MouseEvent): void;
  onChipClick(event: MouseEvent): void;
}

export function createPlacing({ element, field, sendEvents }: State): Placing {
  let pressedAt: Point | undefined;

  const place = (trigger: Trigger, placement?: Placement): boolean => {
    const node = field.place(trigger, placement);
    if (node) {
      const words = (find(element, '[name=placed-label]') as HTMLSlotElement).assignedNodes({ flatten: true });
      const text = `${words.map((word) => word.textContent).join('')} ${node.project.name}`;
      // A live region stays silent if its text is the same again.
      placing.announcement = text === placing.announcement ? `${text}\xa0` : text;
    }
    sendEvents();
    return !!node;
  };

  // The browser itself tells a tap from a swipe.
  whileConnected(element, ({ listen }) =>
    listen<PointerEvent>(
      element,
      'pointerdown',
      (event) => (pressedAt = event.pointerType === 'touch' ? undefined : event),
    ),
  );

  const placing: Placing = {
    onChipClick: (event) => place(event.detail ? 'pointer' : 'keyboard'),
    onClick(event): void {
      const path = event.composedPath();
      const isTaken =
        event.defaultPrevented ||
        (pressedAt && distance(pressedAt, event) > CLICK_SLACK) ||
        path
          .slice(0, path.indexOf(event.currentTarget!))
          .some((target) => (target as Partial<Element>).matches?.(`${CONTROLS},.stage,[part=card],[part=list]`)) ||
        // The first click of a double click on a word selects nothing yet, so text as such is left alone.
        contentRectangles(element).some((rectangle) => gapTo(event, rectangle) < 0);
      pressedAt = undefined;
      placing.justPlaced = !isTaken && place('pointer', viewportToField(element, field.size)(event));
    },
  };
  return placing;
}
