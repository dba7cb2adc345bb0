import { css } from 'lit';

export const panelStyles = css`
  .bar {
    position: absolute;
    top: var(--_inset);
    inset-inline-start: var(--_inset);
    display: flex;
    gap: 4px;
    max-width: calc(100% - 2 * var(--_inset));
  }

  .bar button {
    flex: none;
    max-width: 100%;
    overflow: hidden;
    font-size: calc(0.8125 * var(--_em, 16px));
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .bar [part='browse'] {
    border-color: rgba(var(--_text-rgb), 40%);
    font-weight: 600;
  }

  .count {
    display: inline-block;
    margin-inline-start: 0.45em;
    color: var(--_soft-text);
    font-weight: 400;
  }

  .bar button:where([part~='discipline']) {
    flex: 0 1 auto;
    border-color: transparent;
  }

  :where(.bar, .panel) button[part~='discipline']:where(:hover) {
    border-color: currentcolor;
  }

  :is(.bar, .panel) [part~='discipline'][aria-pressed='true'] {
    background: var(--_text);
    box-shadow: none;
    color: var(--_backing-color);
  }

  /* Out of the row, but still measurable. */
  .bar .spare {
    position: absolute;
    visibility: hidden;
  }

  .bar:has([aria-expanded='true']) [part~='discipline'] {
    visibility: hidden;
  }

  .stage [part='list'].panel {
    --_top: calc(var(--_inset) + max(30px, 1.02 * var(--_em, 16px) + 10px) + 6px);
    top: var(--_top);
    inset-inline-start: var(--_inset);
    z-index: 3;
    width: min(58em, 100% - 2 * var(--_inset) - var(--_covered-inline, 0px));
    max-height: calc(min(100%, 100dvh) - var(--_top) - var(--_inset) - var(--_covered-block, 0px));
    padding: 18px 20px 20px;
    border-radius: 16px;
    outline: 0;
    box-shadow: 0 12px 48px #0004;
    line-height: 1.35;
    text-align: start;
  }

  .stage[data-small] [part='list'].panel {
    padding: 12px;
  }

  /* On a low field it covers the bar, and keeps the tags to one row. */
  .stage[data-low] [part='list'].panel {
    --_top: var(--_inset);
  }

  [data-low] .tag-buttons {
    clear: none;
    flex-wrap: nowrap;
    margin: -36px 0 0;
    margin-inline: 8px 40px;
    white-space: nowrap;
  }

  .panel #list {
    float: inline-start;
    max-width: calc(100% - 40px);
    font-size: 1.3em;
    line-height: 32px;
  }

  .panel [part='close'] {
    position: sticky;
    top: 0;
    z-index: 2;
    display: block;
    width: 32px;
    height: 32px;
    margin-inline-start: auto;
    padding: 0;
    border-radius: 50%;
  }

  .tag-buttons {
    clear: both;
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    max-height: 9em;
    margin: 6px -4px 0;
    padding: 4px;
    overflow: auto;
  }

  .panel ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(12em, 46%), 1fr));
    gap: 14px 8px;
    margin: 10px -4px 0;
  }

  .panel li {
    position: relative;
    padding: 4px;
    content-visibility: auto;
    contain-intrinsic-height: auto 15em;
  }

  .panel li a {
    display: block;
    margin: 0;
    padding: 0;
    outline: 0;
    font-weight: 600;
    text-decoration: none;
  }

  /* The whole entry is the link. */
  .panel a::after {
    content: '';
    position: absolute;
    inset: 0;
    border-radius: 12px;
  }

  .panel a:focus-visible::after {
    border: 2px solid;
  }

  .panel [href]:hover > [id] {
    text-decoration: underline;
    text-underline-offset: 2px;
  }

  .panel small {
    margin: 3px 0 0;
    font-size: 0.9em;
  }

  .panel .tags {
    color: var(--_soft-text);
    font-size: 0.82em;
  }

  .thumbnail {
    display: block;
    margin-bottom: 8px;
    aspect-ratio: 4 / 3;
    overflow: hidden;
    border-radius: 9px;
    background:
      radial-gradient(circle, currentcolor 7px, transparent 8px),
      repeating-radial-gradient(circle, rgba(var(--_backing-rgb), 90%) 0, rgba(var(--_backing-rgb), 60%) 11px, rgba(var(--_backing-rgb), 90%) 22px),
      currentcolor;
  }

  .thumbnail picture > * {
    height: auto;
    aspect-ratio: inherit;
  }

  .thumbnail picture {
    aspect-ratio: inherit;
  }

  /* Without any picture, a dot stands for each project. */
  .plain .thumbnail {
    display: inline-block;
    width: 0.7em;
    margin: 0 0.4em 0 0;
    aspect-ratio: 1;
    background: currentcolor;
  }

  .panel.plain li {
    contain-intrinsic-height: auto 5em;
  }

  @media print {
    .bar {
      visibility: hidden;
    }
  }
`;
