import { css } from 'lit';

export const viewerStyles = css`
  dialog[open] {
    --_text: #eee;
    --_backing-color: #111b;
    display: grid;
    grid-template: minmax(0, 1fr) auto auto / minmax(0, 1fr) auto auto;
    align-items: end;
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    padding: 0;
    border: 0;
    overflow: hidden auto;
    background: var(--resonance-viewer-background, #111);
    color: var(--_text);
    line-height: 1.35;
    text-align: start;
    pointer-events: auto;
    visibility: visible;
  }

  dialog.on-light {
    --_text: #111;
    --_backing-color: #fffb;
  }

  /* Firefox and Safari keep a finger from the page only in a box that can scroll. */
  dialog::after {
    content: '';
    position: absolute;
    top: 100%;
    width: 1px;
    height: 1px;
  }

  ::backdrop {
    background: none;
  }

  dialog,
  .slides {
    overscroll-behavior: contain;
    scrollbar-width: none;
  }

  .slides {
    grid-area: 1 / 1 / 2 / -1;
    display: grid;
    grid-auto-flow: column;
    grid-auto-columns: 100%;
    grid-template-rows: 100%;
    height: 100%;
    overflow: auto hidden;
    outline: 0;
    scroll-snap-type: x mandatory;
    user-select: none;
  }

  .slides > * {
    container-type: size;
    display: flex;
    outline: 0;
    scroll-snap-align: center;
    scroll-snap-stop: always;
    scrollbar-width: none;
    touch-action: manipulation;
  }

  dialog picture {
    display: contents;
  }

  dialog :is(source, canvas) {
    display: none;
  }

  .slides :is(img, video, span) {
    flex: none;
    margin: auto;
  }

  .slides :is(img, video) {
    width: 100%;
    height: 100%;
    background: var(--_small) center / contain no-repeat;
    object-fit: contain;
  }

  /* Clipped to what is painted, so that a click beside that misses it, and a backing ends with it. */
  .slides [style*='ratio'] {
    --_width: calc(var(--_zoom, 1) * min(100cqw, 100cqh * var(--_ratio)));
    --_height: calc(var(--_width) / var(--_ratio));
    width: var(--_width);
    height: var(--_height);
    clip-path: inset(calc(50% - var(--_height) / 2) calc(50% - var(--_width) / 2));
  }

  .slides img {
    min-width: 100%;
    min-height: 100%;
  }

  dialog img.logo {
    padding: 0;
    background-color: #f6f4f0;
  }

  /* A light and a dark mark both show on it. */
  dialog img:is(.light, .unread) {
    background-color: #777;
  }

  [part='viewer-caption'] {
    align-self: center;
    max-width: 36em;
    max-height: 30vh;
    padding: 12px 16px;
    overflow: auto;
    overflow-wrap: anywhere;
    overscroll-behavior: contain;
  }

  dialog p {
    margin: 0.6em 0;
    white-space: pre-line;
  }

  /* The name runs in. */
  #viewed + p {
    display: inline;
    margin: 0;
  }

  dialog small {
    display: block;
    opacity: 0.8;
  }

  [part='viewer-caption'] span:not(:empty) {
    margin-inline-end: 0.6em;
  }

  dialog button[aria-labelledby] {
    width: 44px;
    height: 44px;
    margin: 12px;
    margin-inline-start: 0;
    padding: 0;
    border: 1px solid #8888;
    border-radius: 50%;
    background: var(--_backing-color);
    color: inherit;
    font-size: 16px;
  }

  dialog button[part='close'] {
    position: absolute;
    top: 0;
    z-index: 2;
    inset-inline-end: 0;
  }

  dialog:dir(rtl) svg {
    scale: -1 1;
  }

  [aria-disabled='true'] {
    opacity: 0.35;
  }

  .related {
    grid-area: 2 / 1 / 3 / -1;
    display: flex;
    gap: 12px;
    padding-inline: 16px;
  }

  .related button {
    display: flex;
    flex: 0 1 13em;
    align-items: center;
    gap: 8px;
    min-width: 0;
    margin-top: 12px;
    padding: 0;
    border: 0;
    border-radius: 6px;
    background: none;
    color: inherit;
    font: inherit;
    font-size: 0.8125em;
    text-align: start;
  }

  .related img {
    flex: none;
    width: 44px;
    height: 44px;
    border-radius: 6px;
    object-fit: cover;
  }

  .related :is(span, small) {
    overflow: hidden;
    font-size: inherit;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  /* Where there is room, they share the caption's row. */
  @media (width > 720px) {
    dialog[open] {
      grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) fit-content(50%) auto auto;
    }

    .related {
      grid-area: 2 / 2;
      margin-bottom: 12px;
    }
  }
`;
