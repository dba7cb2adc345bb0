// Dragging up and down in the panel. Pointer events serve a finger too, which the browser's own drag and drop does not.

/** Pixels from the list's edge at which it starts to scroll. */
const EDGE = 70;

export interface Drag<Place> {
  /** Marks the place for a drop at this height, and gives it. */
  mark(y: number): Place;
  unmark(): void;
  /** Whether scrolling on from this place would lead to no other. */
  isLast?(place: Place, isUpwards: boolean): boolean;
  onDrop(place: Place): void;
}

/** How many of the elements have their middle above this height. */
export const countAbove = (elements: Element[], y: number): number =>
  elements.map((each) => each.getBoundingClientRect()).filter(({ top, height }) => top + height / 2 < y).length;

/** Moves `dragged` with the pointer that went down on its handle. Escape gives it up. */
export function followDrag<Place>(start: PointerEvent, dragged: HTMLElement, drag: Drag<Place>): void {
  if (start.button !== 0) return;
  const [handle, list] = [start.currentTarget as HTMLElement, dragged.closest('.body')!];
  const [listening, startScroll] = [new AbortController(), list.scrollTop];
  const { signal } = listening;
  let y = start.clientY;

  const show = (): Place => {
    dragged.style.translate = `0 ${y - start.clientY + list.scrollTop - startScroll}px`;
    return drag.mark(y);
  };
  const scroll = (before?: Place): void => {
    if (signal.aborted) return;
    const { top, bottom } = list.getBoundingClientRect();
    const push = Math.min(0, y - top - EDGE) + Math.max(0, y - bottom + EDGE);
    if (y !== start.clientY && !drag.isLast?.(before!, push < 0)) list.scrollTop += push / 3;
    const place = show();
    requestAnimationFrame(() => scroll(place));
  };
  const end = (): void => {
    listening.abort();
    dragged.removeAttribute('style');
    dragged.removeAttribute('data-dragged');
    drag.unmark();
  };
  const drop = (): void => {
    const place = show();
    end();
    drag.onDrop(place);
  };

  start.preventDefault();
  handle.setPointerCapture(start.pointerId);
  dragged.toggleAttribute('data-dragged', true);
  handle.addEventListener('pointermove', ({ clientY }) => (y = clientY), { signal });
  handle.addEventListener('pointerup', drop, { signal });
  handle.addEventListener('pointercancel', end, { signal });
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(), { signal });
  scroll();
}
