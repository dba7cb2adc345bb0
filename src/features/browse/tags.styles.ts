import { css } from 'lit';

export const tagsStyles = css`
  .tag-row {
    display: flex;
    min-width: 0;
    padding: 4px;
    overflow: auto;
    scrollbar-width: none;
    scroll-padding-inline: 40px;
    pointer-events: auto;
  }

  /* They lie on the row's ends, and take no room. */
  .tag-row i {
    position: sticky;
    inset-inline: -4px;
    z-index: 3;
    flex: none;
    width: 36px;
    margin-inline-end: -36px;
    border-radius: 50%;
    background: var(--_backing-color);
    box-shadow: 0 0 8px 8px var(--_backing-color);
    color: var(--_text);
    font: 24px / 33px system-ui;
    text-align: center;
    visibility: hidden;
    cursor: pointer;
    user-select: none;
  }

  .tag-row i:last-child {
    margin-inline: -36px 0;
  }

  [data-before] i:first-child,
  [data-after] i:last-child {
    visibility: visible;
  }

  .tag-row button {
    flex: none;
    min-height: 36px;
    padding: 0 calc(0.75rem - 4px);
    border: 0;
    background: none;
    box-shadow: none;
    color: var(--_soft-text);
    font-size: calc(0.875 * var(--_em, 16px));
    text-underline-offset: 0.5em;
  }

  .tag-row button:is(:hover, [aria-pressed='true']) {
    color: var(--_text);
    text-decoration: underline 1.5px;
  }
`;
