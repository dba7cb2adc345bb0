import { nothing } from 'lit';
import type { Project } from '../../config/project.js';

type Attribute = string | typeof nothing;

/** What makes an `<a>` a project's link, or a button if the project has no address. */
export function linkAttributes(
  project: Project,
  fieldTarget: string | null,
): Record<'href' | 'target' | 'role', Attribute> {
  if (!project.url) return { href: nothing, target: nothing, role: 'button' };
  return { href: project.url, target: project.target ?? fieldTarget ?? nothing, role: nothing };
}
