import type { Project } from './project.js';

/** A tag, in the spelling that came first, and how many projects have it. */
export interface TagCount {
  tag: string;
  count: number;
}

export const sameTag = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export const hasTag = ({ tags }: Pick<Project, 'tags'>, tag: string): boolean => tags.some((own) => sameTag(own, tag));

export const sharedTags = (a: Project, b: Project): string[] => a.tags.filter((tag) => hasTag(b, tag));

/** A tag as the projects spell it, or `null` if none has it. */
export const spellingOf = (tag: string | null, projects: readonly Project[]): string | null =>
  tag && (projects.flatMap(({ tags }) => tags).find((own) => sameTag(own, tag)) ?? null);

/** The commonest first; equals stay in the order in which they appear. */
export function countTags(projects: readonly Pick<Project, 'tags'>[]): TagCount[] {
  const found = new Map<string, TagCount>();
  for (const tag of projects.flatMap(({ tags }) => tags)) {
    const counted = found.get(tag.toLowerCase()) ?? { tag, count: 0 };
    counted.count++;
    found.set(tag.toLowerCase(), counted);
  }
  return [...found.values()].sort((a, b) => b.count - a.count);
}

/** A tag that this share of the projects has tells them apart no better than none. */
export const NEARLY_ALL = 0.8;

/** The tags that say how projects are related. In a list of under five, all do. */
export const tellingTags = (projects: readonly Pick<Project, 'tags'>[]): TagCount[] =>
  countTags(projects).filter(({ count }) => projects.length < 5 || count < NEARLY_ALL * projects.length);
