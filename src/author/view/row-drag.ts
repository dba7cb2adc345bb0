// Reordering by a row's handle. Pointer events serve a finger too, which the browser's own drag and drop does not.

/** Pixels from the list's edge at which it starts to scroll. */
export const EDGE = 70;

/** Follows a drag that starts with this event, and gives the row's new index at its end. Escape gives it up. */
export function dragRow(start: PointerEvent, onDrop: (index: number) => void): void {
  if (start.button !== 0) return;
  const handle = start.currentTarget as HTMLElement;
  const row = handle.closest<HTMLElement>('.project')!;
  const list = row.closest('.body')!;
  const others = [...list.querySelectorAll('.project')].filter((each) => each !== row);
  const [listening, startScroll] = [new AbortController(), list.scrollTop];
  const { signal } = listening;
  let [y, index] = [start.clientY, -1];

  const show = (): void => {
    row.style.translate = `0 ${y - start.clientY + list.scrollTop - startScroll}px`;
    const middles = others.map((each) => each.getBoundingClientRect()).map(({ top, height }) => top + height / 2);
    index = middles.filter((middle) => middle < y).length;
    others.forEach((each, i) => each.toggleAttribute('data-follows', i === index));
  };
  const scroll = (): void => {
    if (signal.aborted) return;
    const { top, bottom } = list.getBoundingClientRect();
    const push = Math.min(0, y - top - EDGE) + Math.max(0, y - bottom + EDGE);
    const isPastRows = index === (push < 0 ? 0 : others.length);
    if (y !== start.clientY && !isPastRows) list.scrollTop += push / 3;
    show();
    requestAnimationFrame(scroll);
  };
  const end = (): void => {
    listening.abort();
    row.removeAttribute('style');
    row.removeAttribute('data-dragged');
    for (const each of others) each.removeAttribute('data-follows');
  };
  const drop = (): void => {
    show();
    end();
    onDrop(index);
  };

  start.preventDefault();
  handle.setPointerCapture(start.pointerId);
  row.toggleAttribute('data-dragged', true);
  handle.addEventListener('pointermove', ({ clientY }) => (y = clientY), { signal });
  handle.addEventListener('pointerup', drop, { signal });
  handle.addEventListener('pointercancel', end, { signal });
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(), { signal });
  scroll();
}
