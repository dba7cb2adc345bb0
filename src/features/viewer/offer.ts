import { isByPointer } from '../../element/interaction/clicks.js';

/** Milliseconds in which an overlay that the page opens in its next frame has begun to show. */
const OVERLAY_TIME = 50;

const overlaysIn = ({ document, innerWidth, innerHeight }: Window): Element[] =>
  document
    .elementsFromPoint(innerWidth / 2, innerHeight / 2)
    .filter((each) => getComputedStyle(each).position === 'fixed');

/** Calls `open` once a click that is on its way has passed all of the page that it reaches, unless the page takes it. */
export function afterClick(view: Window, path: EventTarget[], open: () => void): void {
  const before = overlaysIn(view);
  // Not every lightbox cancels the click that it takes.
  const openUnlessCovered = (): unknown => overlaysIn(view).every((each) => before.includes(each)) && open();
  const listening = new AbortController();
  const { signal } = listening;
  const onPassed = (event: Event): void => {
    if (!event.cancelBubble && event.currentTarget !== view) return;
    listening.abort();
    if (event.defaultPrevented) return;
    event.preventDefault();
    if (isByPointer(event as MouseEvent)) setTimeout(openUnlessCovered, OVERLAY_TIME);
    else openUnlessCovered();
  };
  // Any element on its path may stop it. Listeners that are added now come after the page's.
  for (const each of path) each.addEventListener('click', onPassed, { signal });
  setTimeout(() => listening.abort());
}
