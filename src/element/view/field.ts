import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { Field } from '../../model/field.js';
import type { Active } from '../core/hooks.js';
import type { Refs } from '../core/refs.js';
import type { Announcer } from '../interaction/announcer.js';
import { classNames, english, text } from './text.js';

interface FieldProps {
  host: Element;
  field: Field;
  refs: Refs;
  active: Active;
  announcer: Announcer;
}

/** The shadow tree that every layout has. Positions and colours are the stage's to set. */
export function fieldTemplate({ host, field, refs, active, announcer }: FieldProps): TemplateResult {
  const name = host.getAttribute('aria-label');
  const said = announcer.announcement;
  const { still, tuning } = field.simulation;
  const classes = { stage: true, playing: !still, bold: tuning.look !== 'wash', ...active.layout.classes };
  return html`
    <i class="probe"></i>
    <i class="probe"><i ${ref(refs.resolver)}></i></i>
    <i class="text-unit" ${ref(refs.textUnit)}></i>
    <div
      ${ref(refs.stage)}
      class=${classNames(classes)}
      role="group"
      aria-label=${name ?? nothing}
      aria-labelledby=${name ? nothing : 'name'}
    >
      <div class="waves" ${ref(refs.waves)}>
        <i class="corner" ${ref(refs.topLeft)}></i>
        <i class="corner right" ${ref(refs.topRight)}></i>
        <i class="corner bottom" ${ref(refs.bottomLeft)}></i>
      </div>
      ${active.layout.render?.()}
      <div class="unseen" role="status" aria-live="polite">${said && [text(said.words, said.lang), text(said.subject, said.subjectLang)]}</div>
      <div hidden>
        <span id="name"><slot name="field-label">${english('Project field')}</slot></span>
        <span id="close"><slot name="close-label">${english('Close')}</slot></span>
      </div>
    </div>
    ${active.addOns.map((addOn) => addOn.dialog?.())}
  `;
}

/** Where the platform lacks what the field needs, its children show as they would without script. */
export const plainTemplate = (): TemplateResult => html`
  <style>
    :host(:not([hidden])) {
      display: block;
      overflow: auto;
    }
  </style>
  <slot></slot>
  <slot name="tagline"></slot>
`;
