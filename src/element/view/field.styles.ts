import { css } from 'lit';

// Properties that start with --_ are private. The theme sets ground, text, color and tint.
export const fieldStyles = css`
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
  .corner {
    position: absolute;
    top: 0;
    left: 0;
  }

  .corner.right {
    left: 100%;
  }

  .corner.bottom {
    top: 100%;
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
`;
