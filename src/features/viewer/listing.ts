// Which projects the viewer goes through, and their addresses.
import type { Project } from '../../config/project.js';
import { sharedTags } from '../../config/tags.js';
import { decoded } from '../../element/markup/project-image.js';
import type { Core } from '../../element/feature.js';
import { FILTERED_OUT } from '../../element/markup/walk.js';
import { slugOf } from '../../element/view/part-names.js';
import { sortedBy } from '../../model/geometry.js';

/** What Slick, Owl, Splide, Glide and Swiper before version 9 call the copies with which they loop. */
const COPY = '[class*=clone],.swiper-slide-duplicate';
const MOST_RELATED = 3;

export const fragmentOf = ({ location }: Window): string => decoded(location.hash.slice(1));

/** Whether the page still shows a project, or would but for the filter. What is only transparent may be about to fade in. */
export function isDisplayed(project: Project, { active: { layout }, input }: Core): boolean {
  const element = layout.followsPage && (layout.pictureOf?.(project) ?? input.elementOf(project)?.firstElementChild);
  if (!element || input.elementOf(project)?.closest(`[${FILTERED_OUT}]`)) return true;
  return element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';
}

const identityOf = ({ id, name, url, image }: Project): string => [id, name, url, image].join();

export const areSame = (a: Project, b: Project): boolean => identityOf(a) === identityOf(b);

/** Each work once, without a carousel's copies of it. */
export function originalsOf(projects: readonly Project[], { input }: Core): Project[] {
  const copiesFirst = sortedBy([...projects].reverse(), (project) => (input.elementOf(project)?.closest(COPY) ? 0 : 1));
  const originals = new Set(new Map(copiesFirst.map((project) => [identityOf(project), project])).values());
  return projects.filter((project) => originals.has(project));
}

/** For each of the field's projects its `id`, else its name's slug, with a number if that is taken. */
export function addressesOf(core: Core): Map<Project, string> {
  const taken = new Set<string>();
  const idsFirst = sortedBy(originalsOf(core.field.projects, core), ({ id }) => (id ? 0 : 1));
  return new Map(
    idsFirst.map((project) => {
      const stem = project.id ?? (slugOf(project.name) || 'picture');
      let address = stem;
      for (let count = 2; taken.has(address); count++) address = `${stem}-${count}`;
      taken.add(address);
      return [project, address];
    }),
  );
}

/** Those that share the most tags with one project. Of equals, those that come next. */
export function relatedTo(index: number, projects: Project[]): Project[] {
  const shared = (other: Project): number => sharedTags(projects[index], other).length;
  const others = [...projects.slice(index + 1), ...projects.slice(0, index)].filter(shared);
  return sortedBy(others, (other) => -shared(other)).slice(0, MOST_RELATED);
}
