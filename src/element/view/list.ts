import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Project } from '../../config/project.js';
import type { Opening } from '../interaction/opening.js';
import { projectLink } from './link.js';

const entryTemplate = (project: Project, opening: Opening): TemplateResult => html`
  <li>
    <a
      ${projectLink(project, opening)}
      tabindex="0"
      dir="auto"
      .textContent=${project.name}
      @keydown=${(event: KeyboardEvent) => opening.onKeyDown(event)}
      @click=${(event: MouseEvent) => opening.onClick(event, project)}
    ></a>
  </li>
`;

/** All projects as links. They are rendered again only when one of `causes` changes, not whenever a node comes or goes. */
export const listTemplate = (projects: readonly Project[], opening: Opening, causes: unknown[]): TemplateResult => html`
  <div part="list" role="group" aria-labelledby="list" ?hidden=${projects.length === 0}>
    <div id="list"><slot name="list-label">All projects</slot></div>
    <ul>
      ${guard([projects, ...causes], () => projects.map((project) => entryTemplate(project, opening)))}
    </ul>
  </div>
`;
