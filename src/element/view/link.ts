import { nothing } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import type { Project } from '../../config/project.js';
import { setOrRemove } from '../core/reflection.js';
import type { Links } from '../interaction/links.js';

/** A middle click, a modified click and the context menu go by the field's link, so it takes these from the owner's. */
const FROM_OWN_LINK = ['rel', 'referrerpolicy', 'download', 'ping'];

class ProjectLink extends Directive {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Lit takes the directive's types from here
  render(_project: Project, _links: Links): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [project, links]: [Project, Links]): unknown {
    const ownLink = links.ownLinkOf(project);
    const attributes = {
      href: project.url,
      target: links.targetOf(project),
      role: project.url ? null : 'button',
      ...Object.fromEntries(FROM_OWN_LINK.map((name) => [name, ownLink?.getAttribute(name) ?? null])),
    };
    for (const [name, value] of Object.entries(attributes)) setOrRemove(element, name, value);
    return nothing;
  }
}

/** Makes an `<a>` a project's link, or a button if the project has no address. */
export const projectLink = directive(ProjectLink);
