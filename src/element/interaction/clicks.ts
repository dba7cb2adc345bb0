/** Pixels that a pointer may wander in a click. Farther is a drag, such as a selection. */
export const CLICK_SLACK = 6;

/** A click by key or by script has no count. */
export const isByPointer = (click: MouseEvent): boolean => click.detail > 0;

export const isRepeated = (click: MouseEvent): boolean => click.detail > 1;

/** With such a key, a click asks the browser for a new tab, a window or a download. */
export const isModified = (click: MouseEvent): boolean =>
  click.ctrlKey || click.metaKey || click.altKey || click.shiftKey;

/** Gives a button's keys to an element that is none. */
export function clickByKey(event: KeyboardEvent, element: HTMLElement): void {
  if (event.key !== 'Enter' && event.key !== ' ') return;
  event.preventDefault();
  element.click();
}
