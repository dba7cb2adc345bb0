import { css } from 'lit';

export const listStyles = css`
  [part='list'] {
    position: absolute;
    top: 4px;
    inset-inline-start: 4px;
    width: min(320px, 100% - 8px);
    padding: 14px;
    font-size: 14px;
  }

  #list {
    font-weight: 700;
  }

  ul {
    margin: 6px 0 0;
    padding: 0;
    list-style: '';
  }

  li a {
    display: inline-block;
    min-width: 24px;
    padding-block: 4px;
    color: inherit;
  }
`;
