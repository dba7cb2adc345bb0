import { css } from 'lit';

export const tagsStyles = css`
  .tag-row {
    display: flex;
    min-width: 0;
    padding: 4px;
    overflow: auto;
    scrollbar-width: none;
    pointer-events: auto;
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
