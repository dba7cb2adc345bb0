import { html, nothing, type TemplateResult } from 'lit';
import { ref, type Ref } from 'lit/directives/ref.js';
import type { Project } from '../../config/project.js';
import type { Attention } from '../interaction/attention.js';

export function cardTemplate(project: Project, card: Ref<HTMLElement>, attention: Attention): TemplateResult {
  const image = attention.imageOf(project);
  return html`
    <div part="card" ${ref(card)}>
      ${image ? html`<img src=${image} alt="" @error=${() => attention.onBrokenImage(image)} />` : nothing}
      <p dir="auto" ?hidden=${!project.description} .textContent=${project.description}></p>
    </div>
  `;
}
