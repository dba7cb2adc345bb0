import { css } from 'lit';

export const controlsStyles = css`
  button {
    min-height: 30px;
    padding: 4px 12px;
    border: 1px solid color-mix(in srgb, currentcolor 22%, transparent);
    border-radius: 15px;
    pointer-events: auto;
  }

  button:hover {
    border-color: var(--_accent);
  }

  [part='chip'] {
    position: absolute;
    top: 14px;
    inset-inline-start: 14px;
    max-width: calc(100% - 28px);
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
    grid-template-columns: minmax(200px, 1fr) auto minmax(200px, 1fr);
    place-items: center;
    gap: 6px;
    min-height: 30px;
    pointer-events: none;
  }

  [part='tagline'] {
    grid-column: 2;
    text-align: center;
    pointer-events: auto;
  }

  [part='tagline'] ::slotted(*) {
    display: inline-block;
    margin: 0;
  }

  .controls {
    display: flex;
    flex-wrap: wrap;
    justify-self: end;
    gap: 6px;
    min-height: 30px;
  }

  @media print {
    button {
      visibility: hidden;
    }
  }

  @container (width < 720px) {
    .footer {
      grid-template-columns: 100%;
    }

    [part='tagline'] {
      grid-column: 1;
    }
  }
`;
