import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { Parts } from '../core/parts.js';
import { replaceableText } from './link.js';

export interface Playback {
  play(): void;
  pause(): void;
  reset(): void;
}

interface ChipProps {
  parts: Parts;
  isReady: boolean;
  hasTouch: boolean;
  onClick(event: MouseEvent): void;
}

interface FooterProps {
  parts: Parts;
  playback: Playback;
  still: boolean;
  showsPause: boolean;
  showsReset: boolean;
}

export const chipTemplate = ({ parts, isReady, hasTouch, onClick }: ChipProps): TemplateResult => html`
  <button part="chip" ${ref(parts.chip)} ?hidden=${!isReady} @click=${onClick}
    ><slot name="chip">${replaceableText(`${hasTouch ? 'Tap' : 'Click'} to add a project`)}</slot></button
  >
`;

export function footerTemplate({ parts, playback, still, showsPause, showsReset }: FooterProps): TemplateResult {
  const toggle = (): void => (still ? playback.play() : playback.pause());
  return html`
    <div class="footer" ${ref(parts.footer)}>
      <div part="tagline" ${ref(parts.tagline)}><slot name="tagline"></slot></div>
      <div class="controls">
        <button part="pause" ${ref(parts.pause)} ?hidden=${!showsPause} @click=${toggle}>
          <slot name="pause-label" ?hidden=${still}>Pause</slot>
          <slot name="play-label" ?hidden=${!still}>Play</slot>
        </button>
        <button part="reset" ${ref(parts.reset)} ?hidden=${!showsReset} @click=${() => playback.reset()}>
          <slot name="reset-label">Reset field</slot>
        </button>
      </div>
    </div>
  `;
}
