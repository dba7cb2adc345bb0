import { css } from 'lit';

export const nodeStyles = css`
  [part~='node'],
  [part~='label'],
  [part~='card'] {
    position: absolute;
    top: 0;
    left: 0;
  }

  /* Until they have their places. */
  [part~='node'],
  [part='meeting'] {
    opacity: 0;
  }

  [part~='label'],
  [part='meeting'] {
    width: max-content;
    max-width: min(15 * var(--_em, 16px), 100cqw - 8px);
    text-align: center;
    text-wrap: balance;
    overflow-wrap: anywhere;
  }

  /* Nothing may cover what has the focus. */
  [part~='node']:focus {
    z-index: 2;
  }

  [part~='node'] {
    width: calc(2 * var(--_radius, 18px));
    height: calc(2 * var(--_radius, 18px));
    margin: calc(-1 * var(--_radius, 18px));
    border-radius: 50%;
    color: inherit;
    text-decoration: none;
    -webkit-user-select: none;
    user-select: none;
  }

  .nodes > [inert] {
    opacity: 0;
    transition: opacity 0.3s;
  }

  /* Where there is no clear spot, what would cover the page's content shows only on hover or focus. */
  .cramped:not(:hover, :focus) > :is([part~='label'], [part='leader']),
  :is(.cramped.covering, .pictured > .cramped):not(:focus) {
    scale: 0;
  }

  /* On a layer of its own, a label glides between pixels. */
  .drifting [part~='node'] {
    will-change: translate;
  }

  a[draggable] {
    cursor: grab;
    touch-action: pan-y pinch-zoom;
  }

  /* A finger drags a dot in any direction, but a label only sideways, so that a swipe from it still scrolls. */
  [draggable] > :not([part~='label']) {
    touch-action: pinch-zoom;
  }

  .grip {
    position: absolute;
    inset: 0;
    border-radius: 50%;
  }

  .chosen .grip {
    inset: max(-8px, 18px - var(--_radius));
    border: 2px dashed;
  }

  [part='leader'] {
    position: absolute;
    top: calc(50% - 0.5px);
    left: 50%;
    width: 1px;
    border-top: 1px solid;
    transform-origin: 0 50%;
    pointer-events: none;
  }

  [part~='halo'],
  [part~='dot'] {
    position: absolute;
    inset: calc(50% - 4.5px);
    border-radius: 50%;
    background: var(--_tint);
    forced-color-adjust: none;
  }

  [part~='halo'] {
    inset: 7px;
    opacity: 0.2;
  }

  :is(:hover, :focus) > :is([part~='halo'], [part~='dot']) {
    scale: 1.5;
  }

  [part~='label'] {
    display: grid;
    align-items: center;
    min-width: 24px;
    min-height: 24px;
    font-weight: 500;
  }

  [part~='label'] > * {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
  }

  [href]:hover > [part~='label'] {
    text-decoration: underline;
    text-underline-offset: 2px;
  }

  [part='meeting'] {
    background: radial-gradient(closest-side, var(--_backing-color) 40%, transparent);
    padding: 6px 16px;
  }

  .pictures [part='meeting'] {
    padding: 0 6px;
    font-size: clamp(1.15 * var(--_em, 16px), 2cqw, 1.75 * var(--_em, 16px));
    pointer-events: none;
  }

  @media (prefers-reduced-motion: no-preference) {
    [part~='halo'],
    [part~='dot'] {
      transition: scale 0.2s;
    }

    .playing [part~='halo'] {
      animation: appear 0.6s ease-out;
    }
  }

  @keyframes appear {
    from {
      transform: scale(0);
    }
  }

  /* Firefox and Safari lay the page out for paper without telling a script of the new size. */
  @media print {
    [part~='node'] {
      inset: var(--_printed-at);
      translate: none !important;
    }
  }

  @media (forced-colors: active) {
    [part~='dot'] {
      border: 1px solid CanvasText;
    }
  }
`;
