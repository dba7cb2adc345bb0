import type { Project } from '../../config/project.js';

export const slugOf = (text: string): string =>
  text
    .toLowerCase()
    .match(/[\p{L}\p{M}\d]+/gu)
    ?.join('-') ?? '';

export const tagPart = (tag: string): string => `tag-${slugOf(tag)}`;

/** A part's name, with those by which a page styles one project or one tag. */
export const partsFor = (part: string, { id, name, tags }: Project): string =>
  [...new Set([part, `project-${slugOf(name)}`, `project-${slugOf(id ?? name)}`, ...tags.map(tagPart)])].join(' ');
