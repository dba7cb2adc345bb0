import { css } from 'lit';
import { PAGE_THEME, UNSEEN } from '../../element/view/declarations.js';

/** The water and the controls. The pictures are in `gallery.css`. */
export const galleryStyles = css`
  :host {
    isolation: isolate;
  }

  :host([layout~='page' i]) {
    ${PAGE_THEME};
  }

  .resonance-gallery {
    display: contents;
  }

  .stage {
    display: flex;
    flex-direction: column;
    padding-inline: inherit;
  }

  .waves {
    z-index: -1;
    contain: strict;
  }

  /* Without a box the host is no stacking context. So the water stays over the page's ground, and the cards rise over it. */
  [data-boxless] .waves {
    z-index: 0;
  }

  [data-boxless] ~ * ::slotted(*) {
    isolation: isolate;
  }

  .stage > [part='bar'] {
    z-index: 9;
    flex: none;
    margin: var(--_above, 0.75rem) -0.75rem 0;
  }

  .dock-track {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    justify-content: end;
  }

  /* It stays at the window's lower edge while the field is there, and leaves the other corner to chat and back-to-top buttons. */
  .dock {
    position: sticky;
    bottom: 0;
    z-index: 9;
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 12px;
  }

  .dock [part='bar'] {
    padding-inline: 10px;
    border-radius: 22px;
    background: var(--_backing-color);
  }

  .dock > * {
    box-shadow: 0 1px 8px #0003;
  }

  .dock > button {
    flex: none;
    width: 3em;
    height: 3em;
    padding: 0;
    border-radius: 50%;
  }

  .dock svg {
    display: block;
  }

  .dock > button slot {
    ${UNSEEN};
  }

  /* On a phone there is no margin for Pause. It stands beside the tags above a gallery, or else where captions end. */
  @media (width < 600px) {
    .dock {
      flex-direction: row-reverse;
    }

    .on-top .dock {
      position: absolute;
      top: var(--_above);
      bottom: auto;
      inset-inline-end: 0;
      padding-block: 4px;
    }

    .stage > [part='bar'] {
      margin-inline-end: 2.25rem;
    }
  }

  @media print, (forced-colors: active) {
    .waves,
    .words {
      visibility: hidden;
    }
  }

  @media print {
    .dock,
    .stage > [part='bar'] {
      display: none;
    }
  }
`;
