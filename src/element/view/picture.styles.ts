import { css } from 'lit';

/** For `pictureTemplate`. */
export const pictureStyles = css`
  .stage picture {
    display: contents;
  }

  .stage source,
  .playing picture canvas,
  .stage:not(.playing) img:has(+ canvas) {
    display: none;
  }

  :where(.stage picture) > :where(img, canvas) {
    display: block;
    width: 100%;
    height: 100%;
    background: #f6f4f0;
    object-fit: cover;
    opacity: 0;
    transition: opacity 0.5s;
  }

  .loaded {
    opacity: 1;
  }

  .logo {
    padding: 15%;
    object-fit: contain;
  }

  /* A light and a dark mark both show on it. */
  .unread {
    background: #8a8a8a;
  }

  .light {
    background: #1d1e23;
  }

  @media print {
    img {
      transition: none !important;
    }
  }
`;
