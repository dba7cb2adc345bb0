import { css } from 'lit';
import { UNSEEN } from '../../element/view/declarations.js';

export const listStyles = css`
  [part='list'] {
    position: absolute;
    top: 4px;
    inset-inline-start: 4px;
    width: min(23em, 100% - 8px);
    padding: 14px;
    font-size: calc(0.875 * var(--_em, 16px));
  }

  [part='list']:not(:focus-within, .panel) {
    ${UNSEEN};
  }

  #list {
    font-weight: 700;
  }

  ul {
    margin: 6px 0 0;
    padding: 0;
    list-style: '';
  }

  li small {
    display: block;
    margin-bottom: 4px;
    font-size: 0.85em;
  }

  li a {
    display: inline-block;
    min-width: 24px;
    margin-inline: -5px;
    padding: 4px 5px;
    outline-offset: -2px !important;
    color: inherit;
  }
`;
