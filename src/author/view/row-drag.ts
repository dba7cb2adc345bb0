// Reordering by a row's handle.
import { countAbove, followDrag } from './drag.js';

/** Follows a drag that starts with this event, and gives the row's new index at its end. */
export function dragRow(start: PointerEvent, onDrop: (index: number) => void): void {
  const row = (start.currentTarget as HTMLElement).closest<HTMLElement>('.project')!;
  const others = [...row.closest('.body')!.querySelectorAll('.project')].filter((each) => each !== row);
  const markAt = (index: number): number => {
    others.forEach((each, i) => each.toggleAttribute('data-follows', i === index));
    return index;
  };
  followDrag(start, row, {
    mark: (y) => markAt(countAbove(others, y)),
    unmark: () => markAt(-1),
    isLast: (index, isUpwards) => index === (isUpwards ? 0 : others.length),
    onDrop,
  });
}
