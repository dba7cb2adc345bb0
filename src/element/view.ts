import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { Display } from './display.js';
import { keepFocus } from './focus.js';
import { createLinks } from './links.js';
import { watchMedia } from './media.js';
import { createPlacing } from './placing.js';
import type { State } from './state.js';

/** Returns the function that renders the shadow tree. Positions and colours are the display's to set. */
export function createView(state: State, display: Display): () => TemplateResult {
  const { element, field } = state;
  const isTouch = watchMedia(state);
  const placing = createPlacing(state);
  const links = createLinks(state, display, placing);
  let showsPause = false;

  element.addController({
    hostUpdated(): void {
      links.renderNodes();
      display.afterRender();
    },
  });
  keepFocus(element);

  return () => {
    const { still, projects } = field;
    showsPause = field.isLively() || (still && showsPause);
    return html`
      <i class="probe"></i>
      <i class="probe"><i class="resolver"></i></i>
      <div
        class="stage ${projects.length ? 'ready' : ''} ${still ? '' : 'playing'} ${field.tuning.drift ? 'drifting' : ''}"
        role="group"
        aria-label=${element.ariaLabel ?? nothing}
        aria-labelledby=${element.ariaLabel ? nothing : 'name'}
        @click=${placing.onClick}
      >
        <div class="picture"><i class="corner"></i><i class="corner"></i><i class="corner"></i></div>
        <div aria-hidden="true">
          ${field.words.map((word) => html`<span part="meeting" dir="auto">${word.text}</span>`)}
        </div>
        <div part="content"><slot></slot></div>
        <button part="chip" ?hidden=${!projects.length} @click=${placing.onChipClick}
          ><slot name="chip">${isTouch() ? 'Tap' : 'Click'} to add a project</slot></button
        >
        <div class="nodes"></div>
        <div class="footer">
          <div part="tagline"><slot name="tagline"></slot></div>
          <div class="controls">
            <button part="pause" ?hidden=${!showsPause} @click=${(): void => (still ? element.play() : element.pause())}>
              <slot name="pause-label" ?hidden=${still}>Pause</slot>
              <slot name="play-label" ?hidden=${!still}>Play</slot>
            </button>
            <button part="reset" ?hidden=${!field.nodes.length} @click=${(): void => element.reset()}>
              <slot name="reset-label">Reset field</slot>
            </button>
          </div>
        </div>
        <div part="list" role="group" aria-labelledby="list" ?hidden=${!projects.length}>
          <div id="list"><slot name="list-label">All projects</slot></div>
          <ul>
            ${projects.map(links.listEntry)}
          </ul>
        </div>
        <div class="status" role="status" aria-live="polite">${placing.announcement}</div>
        <div hidden>
          <span id="name"><slot name="field-label">Project field</slot></span>
          <span id="move"><slot name="move-label">Arrow keys move it.</slot></span>
          <slot name="placed-label">Added</slot>
        </div>
      </div>
    `;
  };
}
