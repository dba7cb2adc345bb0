import { findAll } from './shadow.js';
import type { State } from './state.js';
import { whileConnected } from './while-connected.js';

/**
 * Calls `changed` when the field is resized, or when a font or a style resizes a label or a control.
 * Returns a function to call after each render, which may have brought new parts.
 */
export function watchSizes({ element }: State, changed: () => void): () => void {
  let observer: ResizeObserver;
  let watched: HTMLElement[] = [];

  whileConnected(element, ({ ownWindow, own }) => {
    observer = own(new ownWindow.ResizeObserver(changed));
    watched = [];
  });
  return () => {
    const parts = findAll(element, '.stage,.footer,button,[part=label],[part=card]');
    for (const part of watched) if (!parts.includes(part)) observer.unobserve(part);
    for (const part of parts) if (!watched.includes(part)) observer.observe(part);
    watched = parts;
  };
}
