import { css } from 'lit';

export const viewerStyles = css`
  dialog[open] {
    display: grid;
    grid-template: minmax(0, 1fr) auto / 1fr auto auto;
    align-items: end;
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    padding: 0;
    border: 0;
    overscroll-behavior: contain;
    background: #111;
    color: #eee;
    line-height: 1.35;
    text-align: start;
  }

  ::backdrop {
    background: none;
  }

  .slides {
    grid-area: 1 / 1 / 2 / 4;
    display: grid;
    grid-auto-flow: column;
    grid-auto-columns: 100%;
    grid-template-rows: 100%;
    height: 100%;
    overflow: auto hidden;
    outline: 0;
    overscroll-behavior: contain;
    scroll-snap-type: x mandatory;
    scrollbar-width: none;
  }

  .slides > * {
    scroll-snap-align: center;
    scroll-snap-stop: always;
  }

  .slides picture {
    display: contents;
  }

  .slides source {
    display: none;
  }

  .slides img {
    display: block;
    width: 100%;
    height: 100%;
    background: center / contain no-repeat;
    object-fit: contain;
  }

  [part='viewer-caption'] {
    align-self: center;
    max-height: 30vh;
    padding: 12px 16px;
    overflow: auto;
    overflow-wrap: anywhere;
  }

  [part='viewer-caption'] span:not(:empty) {
    margin-inline-end: 0.6em;
  }

  dialog small {
    display: block;
    opacity: 0.75;
  }

  dialog button {
    width: 44px;
    height: 44px;
    margin: 12px;
    margin-inline-start: 0;
    padding: 0;
    border: 1px solid #fff4;
    border-radius: 50%;
    background: #111b;
    color: inherit;
    font-size: 16px;
    --_text: #fff;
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
`;
