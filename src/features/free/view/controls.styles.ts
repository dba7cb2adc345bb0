import { css } from 'lit';
import { UNSEEN } from '../../../element/view/declarations.js';

export const controlsStyles = css`
  [part='chip'] {
    position: absolute;
    top: var(--_inset);
    inset-inline-start: var(--_inset);
    max-width: calc(100% - 28px);
  }

  /* It keeps its room until it is known whether any project has to wait. */
  .undecided {
    visibility: hidden;
  }

  [part='chip']::before {
    content: '';
    display: inline-block;
    margin-inline-end: 8px;
    border: 4px solid var(--_accent);
    border-radius: 50%;
  }

  .footer {
    position: absolute;
    inset: auto 14px 14px;
    display: grid;
    grid-template-columns: minmax(20em, 1fr) auto minmax(20em, 1fr);
    place-items: center;
    gap: 6px;
    min-height: 30px;
    pointer-events: none;
  }

  [part='tagline'] {
    grid-column: 2;
    text-align: center;
    text-wrap: balance;
    pointer-events: auto;
  }

  [part='content'] > [part='tagline'] {
    margin-top: 12px;
  }

  [part='tagline'] ::slotted(*) {
    display: inline-block;
    margin: 0;
  }

  /* It keeps room for the buttons that come with the first node. */
  .buttons {
    grid-column: -2;
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    justify-self: end;
    gap: 6px;
    min-width: 14.5em;
    min-height: 30px;
  }

  .three {
    min-width: 19.6em;
  }

  @container (width < 720px) {
    .footer {
      grid-template-columns: 100%;
    }

    [part='tagline'] {
      grid-column: 1;
    }
  }

  /* On a small field the buttons become icons, in one row with the chip. */
  [data-small] [part='chip'] {
    max-width: calc(100% - 88px);
    padding-inline: 8px;
  }

  [data-small]:has(.three) [part='chip'] {
    max-width: calc(100% - 124px);
  }

  [data-small] .footer {
    inset: 8px;
    grid-template-columns: 100%;
    align-items: end;
  }

  [data-small] [part='tagline'] {
    grid-column: 1;
  }

  [data-small] .buttons {
    grid-column: auto;
    position: absolute;
    top: 0;
    inset-inline-end: 0;
    min-width: 66px;
  }

  [data-small] .three {
    min-width: 102px;
  }

  [data-small] .buttons button {
    width: 30px;
    padding: 0;
  }

  [data-small] svg {
    display: block;
  }

  [data-small] .buttons slot,
  .browse[data-small] .short slot {
    ${UNSEEN};
  }

  /* The bar takes the top, so the chip and the buttons share the bottom. */
  .stage.browse [part='chip'] {
    top: auto;
    bottom: var(--_inset);
  }

  .browse[data-small] .buttons {
    top: auto;
    bottom: 0;
  }

  .browse[data-small] .footer [part='tagline'] {
    margin-inline: 36px 72px;
  }

  .browse[data-small]:has(.three) .footer [part='tagline'] {
    margin-inline-end: 108px;
  }

  .browse[data-small] [part='chip'].short {
    width: 30px;
    padding: 0;
  }

  .browse[data-small] .short::before {
    margin: 0;
  }
`;
