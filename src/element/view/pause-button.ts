import { html, svg, type TemplateResult } from 'lit';
import type { Field } from '../../model/field.js';
import { icon } from './icon.js';
import { english } from './text.js';

export interface Playback {
  play(): void;
  pause(): void;
  reset(): void;
}

/** Each layout renders it where it suits. */
export class PauseButton {
  #playback: Playback;
  #field: Field;
  #isShown = false;

  constructor(playback: Playback, field: Field) {
    this.#playback = playback;
    this.#field = field;
  }

  beforeRender(): void {
    const { isAnimated, simulation } = this.#field;
    // The button that stopped the field stays, to resume it.
    if (isAnimated || !simulation.still) this.#isShown = isAnimated;
  }

  render(): TemplateResult {
    const { still } = this.#field.simulation;
    return html`
      <button part="pause" ?hidden=${!this.#isShown} @click=${() => (still ? this.#playback.play() : this.#playback.pause())}>
        ${icon(still ? svg`<path d="M4 2v8l6-4z" />` : svg`<path d="M4 2v8M8 2v8" />`)}
        <slot name="pause-label" ?hidden=${still}>${english('Pause')}</slot>
        <slot name="play-label" ?hidden=${!still}>${english('Play')}</slot>
      </button>
    `;
  }
}
