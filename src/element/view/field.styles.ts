import { css } from 'lit';
import { pageThemeStyles, UNSEEN } from './declarations.js';

// Properties that start with --_ are private. The theme sets those for the backing, the text and the em.
export const styles = css`
  :host {
    --_ink: var(--resonance-ink, light-dark(#1a1a1a, #ece8e1));
    --_accent: var(--resonance-accent, light-dark(#c45a2d, #e8875c));
    --_trough: var(--resonance-trough, light-dark(#1a1a1a, #000));
    display: block;
    position: relative;
    box-sizing: border-box;
    /* Unlike 100%, these allow for margins, so that negative ones widen the field. */
    width: -moz-available;
    width: -webkit-fill-available;
    width: stretch;
    background: var(--resonance-background, light-dark(#f5f2ed, #15161a));
    color: var(--_ink);
  }

  @supports not (color: light-dark(red, red)) {
    :host {
      --_ink: var(--resonance-ink, #1a1a1a);
      --_accent: var(--resonance-accent, #c45a2d);
      --_trough: var(--resonance-trough, #1a1a1a);
      background: var(--resonance-background, #f5f2ed);
    }
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  * {
    box-sizing: border-box;
  }

  .flow {
    display: contents;
  }

  .stage,
  .waves,
  [part='canvas'],
  .waves canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }

  /* What a page gives the part reaches the canvas inside it. */
  .waves canvas {
    border-radius: inherit;
  }

  /* Colours are thinned with rgba(), since html2canvas throws at the computed value of a color-mix(). */
  .stage {
    --_backing-color: rgb(var(--_backing-rgb));
    --_text: rgb(var(--_text-rgb));
    outline: 0;
    pointer-events: none;
    touch-action: manipulation;
    -webkit-tap-highlight-color: transparent;
  }

  /* A field that starts gently may be painted between its steps. */
  .stage:not([data-measured]) {
    opacity: 0;
  }

  /* A glint or an ink line would show through a thinner backing. */
  .bold {
    --_backing: 96%;
  }

  .text-unit {
    width: 1rem;
    height: 1em;
    font: medium serif;
    visibility: hidden;
  }

  .probe,
  .text-unit,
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

  button,
  [part='meeting'],
  .own-type {
    color: var(--_text);
    font: calc(0.75 * var(--_em, 16px)) / 1.25 serif;
    font-family: var(--resonance-font, var(--_font));
    letter-spacing: normal;
    text-transform: none;
  }

  [part='meeting'] {
    position: absolute;
    top: 0;
    left: 0;
    font-style: italic;
    text-align: center;
  }

  .words {
    position: absolute;
    inset: 0;
    z-index: 1;
    contain: strict;
    pointer-events: none;
  }

  .stage .words > [part] {
    max-width: none;
    padding: 0;
    background: none;
    box-shadow: none;
    color: var(--_soft-text);
    font-size: 15px;
    line-height: 20px;
    white-space: nowrap;
    opacity: 1;
  }

  .stage .in-rings > [part] {
    color: var(--_text);
    font-family: var(--resonance-font, ui-serif, Georgia, serif);
    font-size: 16px;
  }

  .stage .filters > [part] {
    cursor: pointer;
    pointer-events: auto;
  }

  .filters > :hover {
    text-decoration: underline;
    text-underline-offset: 3px;
  }

  /* It waits for its meeting to reach it. */
  .playing .in-rings > .new {
    animation: fade-in 0.6s 0.5s backwards;
  }

  @keyframes fade-in {
    from {
      opacity: 0;
    }
  }

  button {
    position: relative;
    min-height: 30px;
    padding: 4px 12px;
    border: 1px solid rgba(var(--_text-rgb), 22%);
    border-radius: 15px;
    background: rgba(var(--_backing-rgb), var(--_backing, 88%));
    cursor: pointer;
    pointer-events: auto;
  }

  button:is(:hover, [aria-pressed='true']) {
    border-color: var(--_accent);
  }

  [aria-pressed='true'] {
    box-shadow: inset 0 0 0 1px var(--_accent);
  }

  svg {
    display: none;
    width: 1em;
    margin: auto;
    fill: none;
    stroke: currentcolor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  [aria-labelledby] > svg {
    display: block;
  }

  button:focus-visible {
    outline: 2px solid var(--_text);
    outline-offset: 1px;
  }

  /* Nothing may cover what has the focus. */
  button:focus {
    z-index: 2;
  }

  @media (forced-colors: active) {
    [aria-pressed='true'] {
      border: 3px solid Highlight !important;
    }
  }

  @media print {
    button {
      visibility: hidden;
    }
  }

  .unseen {
    ${UNSEEN};
  }

  ${pageThemeStyles}
`;
