import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Project } from '../../config/project.js';
import type { Interaction } from '../interaction/interaction.js';
import type { Opening } from '../interaction/opening.js';
import { projectLink } from './link.js';
import { english } from './text.js';

/** A screen reader says the name and the description with the link, in one piece, and so passes over them as text. */
const entryTemplate = (project: Project, index: number, opening: Opening): TemplateResult => html`
  <li lang=${project.lang ?? nothing} dir="auto">
    <a
      ${projectLink(project, opening)}
      tabindex="0"
      aria-describedby="listed-${index}"
      aria-labelledby="entry-${index}"
      @keydown=${(event: KeyboardEvent) => opening.onKeyDown(event)}
      @click=${(event: MouseEvent) => opening.onClick(event, project)}
      ><span id="entry-${index}" aria-hidden="true" .textContent=${project.name}></span
    ></a>
    <small id="listed-${index}" aria-hidden="true" .textContent=${project.description}></small>
  </li>
`;

/** All projects as links. They are rendered again only when one of `causes` changes, not whenever a node comes or goes. */
export const listTemplate = (
  projects: readonly Project[],
  interaction: Interaction,
  causes: unknown[],
): TemplateResult => html`
  <div
    part="list"
    role="group"
    aria-labelledby="list"
    ?hidden=${projects.length === 0}
    @keydown=${(event: KeyboardEvent) => interaction.onListKeyDown(event)}
  >
    <div id="list"><slot name="list-label">${english('All projects')}</slot></div>
    <ul>
      ${guard([projects, ...causes], () => projects.map((project, i) => entryTemplate(project, i, interaction.opening)))}
    </ul>
  </div>
`;
