import { css } from 'lit';

export const cardStyles = css`
  [part='card'] {
    width: min(20.7em, 100% - 8px);
  }

  img {
    display: block;
    width: 100%;
    height: min(130px, 0.3 * var(--_height));
    object-fit: cover;
  }

  p {
    margin: 10px 12px;
  }
`;
