import { css } from 'lit';

/** Nodes that are pictures, and cards. */
export const picturesStyles = css`
  [part~='picture'] {
    position: absolute;
    inset: 0;
    z-index: 1;
    border-radius: 50%;
    box-shadow:
      0 0 0 2px var(--_backing-color),
      0 0 0 3.5px var(--_tint),
      0 8px 26px #0004;
    touch-action: inherit;
  }

  [draggable] [part~='picture'] {
    touch-action: pinch-zoom;
  }

  /* It holds the picture's place while that loads. */
  .pictured [part~='halo'] {
    inset: 0;
    scale: none !important;
  }

  .pictured :is([part~='halo'], [part~='dot']):has(~ * > .loaded) {
    visibility: hidden;
    transition: visibility 0.5s;
  }

  .pictures .nodes {
    font-size: calc(0.84 * var(--_em, 16px));
  }

  .pictures [part~='label'],
  .pictures [part='meeting'],
  .pictures [part='tagline'] ::slotted(*) {
    --_soft: rgba(var(--_backing-rgb), 74%);
    background: var(--_soft);
    box-shadow: 0 0 14px 8px var(--_soft);
  }

  .pictures [part~='label'] {
    padding: 2px 5px;
    color: var(--_text);
    font-weight: 600;
    line-height: 1.2;
  }

  .pictures[data-small] [part~='label'] {
    max-width: 12.5em;
    font-size: 0.92em;
  }

  [part~='label'] > [part='tags'] {
    margin-top: 2px;
    color: var(--_soft-text);
    font-size: max(0.8em, 11px);
    font-weight: 400;
    -webkit-line-clamp: 1;
  }

  /* On a phone that lies on its side, a long name with its tags would find no place at all. */
  :is([data-low], [data-tight]) [part~='label'] > [part='tags'] {
    display: none;
  }

  .pictures[data-tight] [part~='label'] {
    max-width: calc(100cqw - 90px);
  }

  [data-tight] [part~='label'] > * {
    -webkit-line-clamp: 2;
  }

  /* Among pictures, a dot needs more weight. */
  .pictures .nodes > :not(.pictured) [part~='dot'] {
    inset: 9px;
    z-index: 1;
  }

  .pictures .nodes > :not(.pictured) [part~='halo'] {
    inset: 0;
  }

  [part~='card'] {
    width: min(20.7em, 100% - 8px);
  }

  [part='card-image'] {
    height: min(130px, 0.3 * var(--_height));
  }

  [part='card-image'].logo {
    padding: 6%;
  }

  [part='card-text'] {
    margin: 10px 12px;
  }

  @media (prefers-reduced-motion: no-preference) {
    [part~='picture'] {
      transition:
        opacity 0.5s,
        scale 0.3s;
    }

    :is(:hover, :focus-visible) > * > [part~='picture'] {
      scale: 1.04;
    }

    .playing .pictured [part~='halo'],
    .pictures.playing [part~='label'] {
      animation: fade-in 0.5s;
    }
  }

  /* Rings make way for a label by themselves, and are a dot's halo. */
  .stage.rings [part~='label'] {
    --_soft: transparent;
    --_backing: 0%;
    color: var(--_text);
  }

  .rings.pictures .nodes {
    font-size: calc(0.92 * var(--_em, 16px));
  }

  .rings.pictures .nodes > :not(.pictured) [part~='dot'] {
    inset: 12px;
  }

  .rings .nodes > :not(.pictured) [part~='halo'] {
    opacity: 0;
  }
`;
