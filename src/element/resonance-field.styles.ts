import { css } from './base.js';

// Properties that start with --_ are private. theme.ts sets ground, text, color and tint.
export const styles = css`
  :host {
    --_ink: var(--resonance-ink, light-dark(#1a1a1a, #ece8e1));
    --_accent: var(--resonance-accent, light-dark(#c45a2d, #e8875c));
    --_trough: var(--resonance-trough, light-dark(#1a1a1a, #000));
    display: block;
    position: relative;
    box-sizing: border-box;
    width: 100%;
    overflow: hidden;
    background: var(--resonance-background, light-dark(#f5f2ed, #15161a));
    color: var(--_ink);
  }

  /* The default height comes from content, so that aspect-ratio, inset and stretching override it as height does. */
  :host::before {
    content: '';
    display: block;
    height: 480px;
  }

  :host([hidden]),
  [hidden],
  ::slotted(br) {
    display: none !important;
  }

  * {
    box-sizing: border-box;
  }

  .stage,
  .picture,
  canvas,
  [part='content'] {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }

  .stage {
    contain: strict;
    container-type: size;
    outline: 0;
    touch-action: manipulation;
    -webkit-tap-highlight-color: transparent;
  }

  .ready {
    cursor: crosshair;
  }

  ::slotted(:not(div, a)) {
    cursor: auto;
  }

  .probe,
  .corner,
  [part='node'],
  [part='label'],
  [part='meeting'],
  [part='card'] {
    position: absolute;
    top: 0;
    left: 0;
  }

  .corner + .corner {
    left: 100%;
  }

  .corner + .corner + .corner {
    top: 100%;
    left: 0;
  }

  /* No event tells of a new theme, but the start of a colour transition does. */
  .probe {
    color: var(--_accent);
    forced-color-adjust: none;
  }

  /* Only here: an explicit inherit inside a node would restyle all of it whenever it moves. */
  :host > .probe {
    background-color: inherit;
  }

  .probe:empty {
    border-color: var(--_color, var(--_ink)) var(--_trough);
    transition: 1ms;
    transition-property: color, background-color, border-top-color, border-left-color;
  }

  [part='content'] {
    z-index: 0;
    align-content: safe center;
    padding: min(56px, 15cqh) 24px;
    overflow: auto;
    text-align: center;
  }

  button,
  .footer,
  .nodes,
  [part='meeting'],
  [part='card'],
  [part='list'] {
    color: var(--_text);
    font: 12px/1.25 var(--resonance-font, ui-monospace, Menlo, Consolas, monospace);
    letter-spacing: normal;
    text-transform: none;
  }

  button,
  [part='label'],
  [part='meeting'],
  [part='tagline'] ::slotted(*) {
    padding: 3px 8px;
    border-radius: 12px;
    background: color-mix(in srgb, var(--_ground) 88%, transparent);
  }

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

  a,
  button {
    cursor: pointer;
  }

  :is(a, button):focus-visible,
  :focus-visible > [part='label'] {
    outline: 2px solid var(--_text);
    outline-offset: 1px;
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

  @container (width < 720px) {
    .footer {
      grid-template-columns: 100%;
    }

    [part='tagline'] {
      grid-column: 1;
    }
  }

  [part='node'] {
    width: 36px;
    height: 36px;
    margin: -18px;
    border-radius: 50%;
    color: inherit;
    text-decoration: none;
    -webkit-user-select: none;
    user-select: none;
  }

  /* On a layer of its own, a label glides between pixels. */
  .drifting [part='node'] {
    will-change: translate;
  }

  [draggable] {
    cursor: grab;
    touch-action: pinch-zoom;
  }

  [part='halo'],
  [part='dot'] {
    position: absolute;
    inset: 13.5px;
    border-radius: 50%;
    background: var(--_tint);
    forced-color-adjust: none;
  }

  [part='halo'] {
    inset: 7px;
    opacity: 0.2;
  }

  :is(:hover, :focus) > :is([part='halo'], [part='dot']) {
    scale: 1.5;
  }

  [part='label'],
  [part='meeting'] {
    width: max-content;
    max-width: min(240px, 100cqw - 8px);
    text-align: center;
    overflow-wrap: anywhere;
  }

  [part='label'] {
    display: grid;
    align-items: center;
    min-width: 24px;
    min-height: 24px;
    font-weight: 500;
  }

  [part='label'] > * {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
  }

  [href]:hover > [part='label'] {
    text-decoration: underline;
    text-underline-offset: 2px;
  }

  [part='meeting'] {
    background: radial-gradient(closest-side, var(--_ground) 40%, transparent);
    padding: 6px 16px;
    font-style: italic;
  }

  [part='card'],
  [part='list'] {
    z-index: 1;
    max-height: calc(100% - 8px);
    overflow: auto;
    border: 1px solid color-mix(in srgb, currentcolor 16%, transparent);
    border-radius: 10px;
    background: var(--_ground);
    box-shadow: 0 6px 24px #0002;
    line-height: 1.5;
    overflow-wrap: anywhere;
    cursor: auto;
  }

  [part='card'] {
    width: min(248px, 100% - 8px);
  }

  img {
    display: block;
    width: 100%;
    height: min(130px, 30cqh);
    object-fit: cover;
  }

  p {
    margin: 10px 12px;
  }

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

  .status,
  [part='list']:not(:focus-within) {
    position: absolute;
    width: 1px;
    height: 1px;
    padding: 0;
    border: 0;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  @media (prefers-reduced-motion: no-preference) {
    [part='halo'],
    [part='dot'] {
      transition: scale 0.2s;
    }

    .playing [part='halo'] {
      animation: appear 0.6s ease-out;
    }
  }

  @keyframes appear {
    from {
      transform: scale(0);
    }
  }

  @media (forced-colors: active) {
    [part='dot'] {
      border: 1px solid CanvasText;
    }
  }
`;
