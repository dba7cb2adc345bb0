import { css } from 'lit';

/** For the boxes that open over the field: a card, and the list that browsing adds. */
export const popupStyles = css`
  .popup {
    z-index: 1;
    max-height: calc(100% - 8px);
    overflow: auto;
    border: 1px solid rgba(var(--_text-rgb), 16%);
    border-radius: 10px;
    background: var(--_backing-color);
    box-shadow: 0 6px 24px #0002;
    line-height: 1.5;
    overflow-wrap: anywhere;
    cursor: auto;
  }

  @media print {
    .popup {
      display: none !important;
    }
  }
`;
