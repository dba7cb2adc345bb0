import { html, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { ref } from 'lit/directives/ref.js';
import type { Field } from '../../model/field.js';
import type { Parts } from '../core/parts.js';
import type { Interaction } from '../interaction/interaction.js';
import { chipTemplate, footerTemplate, type Playback } from './controls.js';
import { listTemplate } from './list.js';
import { meetingsTemplate } from './meeting.js';
import { nodesTemplate } from './node.js';

export interface FieldViewOptions {
  field: Field;
  parts: Parts;
  interaction: Interaction;
  playback: Playback;
}

export interface Circumstances {
  /** The host's `aria-label`. */
  name: string | null;
  hasTouch: boolean;
  /** Changes with the project tags. */
  revision: number;
}

/** The door of this room: the shadow tree. Positions and colours are the stage's to set. */
export class FieldView {
  #options: FieldViewOptions;
  #showsPause = false;

  constructor(options: FieldViewOptions) {
    this.#options = options;
  }

  render({ name, hasTouch, revision }: Circumstances): TemplateResult {
    const { field, parts, interaction, playback } = this.#options;
    const { placing, opening } = interaction;
    const { still, projects, tuning } = field;
    const isReady = projects.length > 0;
    // The button that stopped the field stays, to resume it.
    if (field.isLively || !still) this.#showsPause = field.isLively;
    return html`
      <i class="probe"></i>
      <i class="probe"><i ${ref(parts.resolver)}></i></i>
      <div
        ${ref(parts.stage)}
        class=${classMap({ stage: true, ready: isReady, playing: !still, drifting: tuning.drift > 0 })}
        role="group"
        aria-label=${name ?? nothing}
        aria-labelledby=${name ? nothing : 'name'}
        @click=${placing.onStageClick}
      >
        <div class="picture" ${ref(parts.picture)}>
          <i class="corner" ${ref(parts.topLeft)}></i>
          <i class="corner right" ${ref(parts.topRight)}></i>
          <i class="corner bottom" ${ref(parts.bottomLeft)}></i>
        </div>
        ${meetingsTemplate(field.words, parts)}
        <div part="content"><slot></slot></div>
        ${chipTemplate({ parts, isReady, hasTouch, onClick: placing.onChipClick })}
        ${nodesTemplate(field.shownNodes, { tuning, parts, interaction })}
        ${footerTemplate({ parts, playback, still, showsPause: this.#showsPause, showsReset: field.nodes.length > 0 })}
        ${listTemplate(projects, opening, [tuning.target, revision])}
        <div class="unseen" role="status" aria-live="polite" .textContent=${placing.announcement}></div>
        <div hidden>
          <span id="name"><slot name="field-label">Project field</slot></span>
          <span id="move"><slot name="move-label">Arrow keys move it.</slot></span>
          <slot name="placed-label" ${ref(parts.placedLabel)}>Added</slot>
        </div>
      </div>
    `;
  }
}
