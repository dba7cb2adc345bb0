import { css } from 'lit';

/** Adopted by the page while the panel is open, so that the panel stands beside the field and not over it. */
export const roomForPanel = css`
  @media (width >= 800px) {
    html {
      margin-right: 380px !important;
    }
  }

  @media (width < 800px) {
    html {
      padding-bottom: 55dvh !important;
    }
  }
`;

export const styles = css`
  :host {
    display: contents;
  }

  * {
    box-sizing: border-box;
  }

  [hidden] {
    display: none !important;
  }

  aside {
    --paper: light-dark(#fdfcfa, #1d1e23);
    --well: light-dark(#f3f0eb, #292b32);
    --ink: light-dark(#1f1d1a, #eeebe5);
    --soft: light-dark(#625d55, #b0aca4);
    --rule: light-dark(#e2ddd4, #383a42);
    --edge: light-dark(#8f897e, #7b7d86);
    --accent: light-dark(#ad4a20, #f0956b);
    all: initial;
    color-scheme: inherit;
    box-sizing: border-box;
    position: fixed;
    inset: auto 12px 12px auto;
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid var(--rule);
    border-radius: 12px;
    background: var(--paper);
    box-shadow: 0 4px 32px #0002;
    color: var(--ink);
    font: 13px/1.4 system-ui, sans-serif;
    accent-color: var(--accent);
  }

  .open {
    inset: 0 0 0 auto;
    width: 380px;
    border-width: 0 0 0 1px;
    border-radius: 0;
    box-shadow: none;
  }

  .bar,
  .line,
  .draft {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  .bar {
    justify-content: space-between;
    gap: 16px;
    padding: 10px 16px;
  }

  h2 {
    margin: 0;
    font-size: 15px;
  }

  p {
    margin: 0;
  }

  .body {
    flex: 1;
    overflow: hidden auto;
    overscroll-behavior: contain;
    padding: 0 16px;
    border-block: 1px solid var(--rule);
  }

  .body > details {
    padding-bottom: 4px;
    border-top: 1px solid var(--rule);
  }

  .body > details > summary {
    padding: 12px 0 8px;
    font-size: 14px;
    font-weight: 650;
  }

  .foot {
    padding: 10px 16px;
  }

  button,
  summary,
  [type='range'] {
    cursor: pointer;
  }

  button,
  select,
  textarea,
  [type='text'],
  ::file-selector-button {
    min-width: 0;
    min-height: 30px;
    padding: 5px 9px;
    border: 1px solid var(--edge);
    border-radius: 7px;
    background: var(--paper);
    color: inherit;
    font: inherit;
  }

  button,
  ::file-selector-button {
    border-color: var(--rule);
    background: var(--well);
  }

  button:hover {
    border-color: var(--edge);
  }

  button:is(:disabled, [aria-disabled='true']) {
    opacity: 0.45;
    cursor: default;
  }

  button:is(.primary, [aria-pressed='true']) {
    border-color: transparent;
    background: var(--accent);
    color: var(--paper);
    font-weight: 600;
  }

  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }

  ::placeholder {
    color: var(--soft);
    font-style: italic;
  }

  textarea {
    width: 100%;
    resize: vertical;
  }

  [type='range'] {
    min-width: 0;
    height: 24px;
    margin: 0;
  }

  [type='checkbox'] {
    width: 24px;
    height: 24px;
    margin: 0;
  }

  [type='file'] {
    width: 100%;
    font: inherit;
  }

  [type='color'] {
    flex: none;
    width: 30px;
    height: 30px;
    padding: 0;
    border: 0;
    background: none;
  }

  ::-webkit-color-swatch {
    border: 0;
    border-radius: 50%;
  }

  ::-webkit-color-swatch-wrapper {
    padding: 3px;
  }

  .wide {
    width: 100%;
    margin-bottom: 12px;
  }

  .presets {
    display: grid;
    grid-template-columns: repeat(3, auto);
    gap: 6px;
    margin-bottom: 8px;
  }

  .presets[role] {
    grid-template-columns: repeat(3, 1fr);
  }

  .stack {
    display: grid;
    gap: 4px;
    margin: 10px 0 8px;
  }

  .control {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: center;
    margin-bottom: 12px;
  }

  .control label {
    font-weight: 550;
  }

  .control > :is([type='range'], small) {
    grid-column: 1 / -1;
  }

  .control > :is(select, [type='text']) {
    width: 150px;
  }

  small,
  .draft p,
  .line > span,
  .project summary {
    color: var(--soft);
    font-size: 12px;
  }

  .reading {
    font-variant-numeric: tabular-nums;
  }

  .project {
    display: grid;
    grid-template-columns: 100%;
    margin-bottom: 10px;
    padding: 10px 10px 6px;
    border: 1px solid var(--rule);
    border-radius: 10px;
  }

  .project .line {
    margin-bottom: 6px;
  }

  .line > span {
    flex: 0 0 44px;
  }

  .project details .line > span {
    flex-basis: 70px;
  }

  .line > .lifespan {
    flex-basis: 104px;
    text-align: right;
  }

  .line > :is([type='text'], [type='range'], textarea, .undo) {
    flex: 1;
  }

  .name {
    font-weight: 600;
  }

  .icon {
    flex: 0 0 30px;
    padding: 0;
  }

  .project summary {
    width: calc(100% - 84px);
    margin-bottom: 4px;
    padding: 6px 0;
  }

  .project details,
  .pin {
    grid-area: 4 / 1;
  }

  .pin {
    z-index: 1;
    place-self: start end;
    min-height: 26px;
    padding-block: 2px;
    font-size: 12px;
  }

  .draft {
    justify-content: space-between;
    padding: 10px 0;
  }

  .draft button,
  .primary {
    flex: none;
  }

  .undo {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .notice {
    margin: 0 0 10px;
    padding: 8px 10px;
    border-radius: 7px;
    background: light-dark(#fbeedb, #41331c);
    overflow-wrap: anywhere;
    list-style: none;
  }

  .notice > * + * {
    margin-top: 6px;
  }

  .warnings,
  .outcome {
    max-height: 16dvh;
    overflow: auto;
  }

  .outcome p {
    margin-bottom: 8px;
    overflow-wrap: anywhere;
  }

  @media (width < 800px) {
    .open {
      inset: auto 0 0;
      width: auto;
      height: 55dvh;
      border-width: 1px 0 0;
      border-radius: 14px 14px 0 0;
    }

    /* iOS zooms the page in on any smaller input. */
    select,
    textarea,
    [type='text'] {
      font-size: 16px;
    }
  }
`;
