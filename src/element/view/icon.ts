import { html, svg, type SVGTemplateResult, type TemplateResult } from 'lit';

export const CLOSE_ICON = svg`<path d="M2 2l8 8M10 2l-8 8" />`;

export const icon = (path: SVGTemplateResult): TemplateResult =>
  html`<svg viewBox="0 0 12 12" aria-hidden="true">${path}</svg>`;
