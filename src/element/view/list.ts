import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Project } from '../../config/project.js';
import type { Opening } from '../interaction/opening.js';
import { linkAttributes } from './link.js';

function entryTemplate(project: Project, fieldTarget: string | null, opening: Opening): TemplateResult {
  const { href, target, role } = linkAttributes(project, fieldTarget);
  return html`
    <li>
      <a
        href=${href}
        target=${target}
        role=${role}
        tabindex="0"
        dir="auto"
        @keydown=${(event: KeyboardEvent) => opening.onKeyDown(event)}
        @click=${(event: MouseEvent) => opening.onClick(event, project)}
        >${project.name}</a
      >
    </li>
  `;
}

/** All projects as links. Guarded, so that a node that comes or goes does not render 2,000 entries again. */
export const listTemplate = (
  projects: readonly Project[],
  target: string | null,
  opening: Opening,
): TemplateResult => html`
  <div part="list" role="group" aria-labelledby="list" ?hidden=${projects.length === 0}>
    <div id="list"><slot name="list-label">All projects</slot></div>
    <ul>
      ${guard([projects, target], () => projects.map((project) => entryTemplate(project, target, opening)))}
    </ul>
  </div>
`;
