// Dragging a page's picture: among the others, onto the cover, or onto another project.
import { EDGE } from './row-drag.js';

/** A new index on its own page, or the key of another project. */
export type ItemDrop = { index: number } | { key: string };

/** Follows a drag that starts with this event. Escape gives it up. */
export function dragItem(start: PointerEvent, onDrop: (drop: ItemDrop) => void): void {
  if (start.button !== 0) return;
  const handle = start.currentTarget as HTMLElement;
  const item = handle.closest<HTMLElement>('.item')!;
  const [own, list] = [item.closest('.project')!, item.closest('.body')!];
  const items = [...own.querySelectorAll('.item')].filter((each) => each !== item);
  const rows = [...list.querySelectorAll<HTMLElement>('.project')].filter((each) => each !== own);
  const [listening, startScroll] = [new AbortController(), list.scrollTop];
  const { signal } = listening;
  let y = start.clientY;

  const mark = (follower?: Element, taker?: Element): void => {
    for (const each of items) each.toggleAttribute('data-follows', each === follower);
    for (const each of rows) each.toggleAttribute('data-takes', each === taker);
  };
  const show = (): ItemDrop => {
    item.style.translate = `0 ${y - start.clientY + list.scrollTop - startScroll}px`;
    const taker = rows.find((row) => {
      const { top, bottom } = row.getBoundingClientRect();
      return top <= y && y <= bottom;
    });
    const middles = items.map((each) => each.getBoundingClientRect()).map(({ top, height }) => top + height / 2);
    const index = middles.filter((middle) => middle < y).length;
    mark(taker ? undefined : items[index], taker);
    return taker ? { key: taker.dataset.key! } : { index };
  };
  const scroll = (): void => {
    if (signal.aborted) return;
    const { top, bottom } = list.getBoundingClientRect();
    if (y !== start.clientY) list.scrollTop += (Math.min(0, y - top - EDGE) + Math.max(0, y - bottom + EDGE)) / 3;
    show();
    requestAnimationFrame(scroll);
  };
  const end = (): void => {
    listening.abort();
    item.removeAttribute('style');
    item.removeAttribute('data-dragged');
    mark();
  };
  const drop = (): void => {
    const place = show();
    end();
    onDrop(place);
  };

  start.preventDefault();
  handle.setPointerCapture(start.pointerId);
  item.toggleAttribute('data-dragged', true);
  handle.addEventListener('pointermove', ({ clientY }) => (y = clientY), { signal });
  handle.addEventListener('pointerup', drop, { signal });
  handle.addEventListener('pointercancel', end, { signal });
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(), { signal });
  scroll();
}
