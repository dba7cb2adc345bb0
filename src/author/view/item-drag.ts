// Dragging a page's picture: among the others, onto the cover, or onto another project.
import { countAbove, followDrag } from './drag.js';

/** A new index on its own page, or the key of another project. */
export type ItemDrop = { index: number } | { key: string };

/** Follows a drag that starts with this event. */
export function dragItem(start: PointerEvent, onDrop: (drop: ItemDrop) => void): void {
  const item = (start.currentTarget as HTMLElement).closest<HTMLElement>('.item')!;
  const own = item.closest('.project')!;
  const items = [...own.querySelectorAll('.item')].filter((each) => each !== item);
  const rows = [...own.closest('.body')!.querySelectorAll<HTMLElement>('.project')].filter((each) => each !== own);

  const markOnly = (follower?: Element, taker?: Element): void => {
    for (const each of items) each.toggleAttribute('data-follows', each === follower);
    for (const each of rows) each.toggleAttribute('data-takes', each === taker);
  };
  const mark = (y: number): ItemDrop => {
    const taker = rows.find((row) => {
      const { top, bottom } = row.getBoundingClientRect();
      return top <= y && y <= bottom;
    });
    const index = countAbove(items, y);
    markOnly(taker ? undefined : items[index], taker);
    return taker ? { key: taker.dataset.key! } : { index };
  };
  followDrag(start, item, { mark, unmark: markOnly, onDrop });
}
