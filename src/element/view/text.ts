import { html, nothing, type TemplateResult } from 'lit';
import type { Point } from '../../model/geometry.js';

/** A browser that translates the page replaces text nodes, so a binding to one would go on writing to the old node. */
export const text = (words: string | null, lang: string | null): TemplateResult =>
  html`<span lang=${lang ?? nothing} .textContent=${words}></span>`;

/** The field's own words, marked so that a screen reader says them rightly on a page in another language. */
export const english = (words: string): TemplateResult => text(words, 'en');

/** The names whose values are true. Nothing else writes these elements' classes, so Lit's `classMap` is not needed. */
export const classNames = (classes: Record<string, boolean>): string =>
  Object.keys(classes)
    .filter((name) => classes[name])
    .join(' ');

export const fillsSlot = (host: Element, slot: string): boolean =>
  host.querySelector(`:scope > [slot=${slot}]`) !== null;

export const tagLine = (tags: readonly string[]): string => tags.join(' · ');

/** Rounded, so that what keeps its place is not restyled. */
export const translation = ({ x, y }: Point): string => `${x.toFixed(2)}px ${y.toFixed(2)}px`;
