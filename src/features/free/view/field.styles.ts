import { css } from 'lit';

// The layout sets the private properties for the height and for what the controls take, and each node's for its colour.
export const fieldStyles = css`
  /* The page's own overflow is for the plain links, before the script has loaded. */
  :host {
    overflow: hidden !important;
    print-color-adjust: exact;
    break-inside: avoid;
  }

  /*
   * The default size comes from content, so that aspect-ratio, inset and stretching override it as height does. The
   * column asks a wrapper that shrinks to its content for the whole window, but makes do with any width.
   */
  :host::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 100vw);
    writing-mode: horizontal-tb;
    height: 480px;
  }

  .stage ::slotted(:is(br, p:empty)) {
    display: none !important;
  }

  /* Containing its layout or paint would trap the page's fixed content. */
  .stage {
    --_font: ui-monospace, Menlo, Consolas, monospace;
    --_inset: 14px;
    /* With a length in cqh inside a size container, Chromium prints the whole page blank. So there is --_height. */
    container-type: inline-size;
    isolation: isolate;
    overflow: clip;
    pointer-events: inherit;
  }

  .stage[data-small] {
    --_inset: 8px;
  }

  .stage:is(.pictures, .browse) {
    --_font: system-ui, sans-serif;
  }

  .stage.page-theme {
    --_font: initial;
  }

  /* Paper has none of the page's background, on which light text was to be read. */
  @media print {
    .page-theme .waves {
      background: var(--_backing-color);
    }
  }

  .ready {
    cursor: crosshair;
  }

  .stage ::slotted(:not(div, a)) {
    cursor: auto;
  }

  [part~='label'],
  [part='meeting'],
  [part='tagline'] ::slotted(*) {
    padding: 3px 8px;
    border-radius: 12px;
    background: rgba(var(--_backing-rgb), var(--_backing, 88%));
  }

  /* Clear of the field's padding, and of what the page lays over its edge. */
  .stage > :is([part='bar'], .footer, [part='chip'], [part='list']) {
    margin: var(--_clear);
  }

  a {
    cursor: pointer;
  }

  a:focus-visible,
  :focus-visible > [part~='label'] {
    outline: 2px solid var(--_text);
    outline-offset: 1px;
  }

  [part='content'] {
    position: absolute;
    inset: 0;
    z-index: 0;
    width: 100%;
    height: 100%;
    align-content: safe center;
    --_margin: min(56px, 0.15 * var(--_height, 480px));
    /* Scrolled to either end, content is clear of the controls. */
    padding: max(var(--_margin), var(--_top, 0px)) 24px max(var(--_margin), var(--_bottom, 0px));
    scroll-padding: var(--_top) 0 var(--_bottom);
    overflow: auto;
    text-align: center;
  }

  /* Content that is too high scrolls between the controls, and never under them. */
  .overflowing [part='content'] {
    padding-block: 0 6px;
    border: solid transparent;
    border-width: var(--_top) 0 var(--_bottom);
    scroll-padding: 0;
  }
`;
