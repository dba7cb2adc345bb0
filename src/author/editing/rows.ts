import { PROJECT_KEYS, WEIGHT, type Project, type ProjectData } from '../../config/project.js';
import { readProject } from '../../config/read-project.js';
import { originOf } from '../../config/read-projects.js';
import { attributesOf, readTuning } from '../../config/read-tuning.js';
import { isObject, toText } from '../../config/values.js';
import { ignore, type Warn } from '../../config/warning.js';
import { findProjectElements, ownLinkIn, rowOfElement } from '../../element/markup/project-elements.js';
import { hasVisibleText } from '../../element/markup/project-name.js';
import { isAutoColor, mutedColor } from '../../model/palette.js';
import { toProjectPage, type ProjectPage } from './project-page.js';
import { addressOfPicture, isStored } from './stored-picture.js';
import { isHandle } from './typed-link.js';

/** A project as it is typed in the panel, mistakes and all. */
export type Row = { [Key in Exclude<keyof Project, 'data'>]?: string | number } & {
  data?: ProjectData;
  /** Words for those who cannot see the picture. */
  alt?: string;
  /** The fingerprint of the file that its stored picture was made from. Each browser makes another picture of it. */
  original?: string;
  /** Tells the row from all others, whatever is typed into it. */
  key?: string;
  /** What the owner's link had besides its address and target, such as `rel` and `data-*`. */
  linkAttributes?: Record<string, string>;
  page?: ProjectPage;
};

export const newKey = (): string => Math.random().toString(36).slice(2, 10);

/** Rows from the page and from older drafts have no key, and are known by their place until they are edited. */
export const withKeys = (rows: Row[]): Row[] =>
  rows.every(({ key }) => key) ? rows : rows.map((row, index) => (row.key ? row : { ...row, key: `#${index}` }));

/** The keys of the stored pictures and films that some rows use, those of the front page first. */
export const picturesOf = (rows: Row[] = []): string[] =>
  [
    ...rows.map(({ image }) => image),
    ...rows.flatMap(({ page }) => page?.items.flatMap(({ image, film }) => [image, film]) ?? []),
  ].filter(isStored);

/** A project's keys that differ from the defaults. `getConfig` writes out the colours that the field chose, too. */
export function toRow(project: Project): Row {
  const defaults: Row = { weight: WEIGHT.default, shape: 'circle', color: mutedColor(project) };
  const values = { ...project, tags: project.tags.join(', ') };
  const given = PROJECT_KEYS.filter((key) => values[key] && values[key] !== defaults[key]).filter(
    (key) => key !== 'color' || !isAutoColor(project.color),
  );
  return Object.fromEntries(given.map((key) => [key, values[key]]));
}

/** The name of a picture that has neither a caption nor words for it. */
const UNTITLED = 'Untitled';

export const lacksCaption = ({ name, image }: Row): boolean => !!image && !`${name ?? ''}`.trim();

/** A row as the field takes it. */
export function valuesOf(row: Row): Row {
  const values = { ...row };
  for (const name of ['key', 'alt', 'original', 'linkAttributes', 'page'] as const) delete values[name];
  if (lacksCaption(row)) values.name = row.alt?.trim() || UNTITLED;
  if (isStored(row.image)) values.image = addressOfPicture(row.image);
  if (isHandle(row.url)) delete values.url;
  return values;
}

/** The row of a picture whose name only stands in for a caption. */
const withoutCaption = ({ name, ...row }: Row): Row => (name === UNTITLED ? row : { ...row, alt: `${name}` });

/** What the field makes of a row. The field itself gives the warnings. */
export const toProject = (row: Row): Project | null => readProject(valuesOf(row), 0, ignore);

export const nameOf = (row: Row): string => toProject(row)?.name ?? 'unnamed project';

/** Whether an imported link may keep an attribute. A handler would run on the page that it is published to. */
export const isHarmless = (attribute: string): boolean =>
  /^(data-[\w-]+|aria-\w+|rel|class|id|title|download|hreflang|referrerpolicy)$/.test(attribute);

/** A project from JSON, with what our own export adds to it. */
export function rowOfJson(project: Project): Row {
  const { hasCaption, alt, original, linkAttributes, page } = (originOf(project) ?? {}) as Record<string, unknown>;
  const kept = Object.entries(isObject(linkAttributes) ? linkAttributes : {}).filter(([name]) => isHarmless(name));
  const row: Row = {
    ...toRow(project),
    ...(typeof alt === 'string' && { alt }),
    ...(typeof original === 'string' && { original }),
    ...(isObject(page) && { page: toProjectPage(page, project.name) }),
    ...(kept.length > 0 && { linkAttributes: Object.fromEntries(kept.map(([name, value]) => [name, toText(value)])) }),
  };
  return hasCaption === false && row.image ? withoutCaption(row) : row;
}

/** The rows of a field's child tags, with the attributes of their links for which `keeps` is true. */
export function rowsOfElements(field: Element, warn: Warn, keeps: (attribute: string) => boolean): Row[] {
  const tuning = readTuning(attributesOf(field), ignore);
  return findProjectElements(field, warn).flatMap((tag, index) => {
    const project = readProject(rowOfElement(tag, field, tuning), index, warn);
    if (!project) return [];
    const attributes = [...(ownLinkIn(tag, project.url)?.attributes ?? [])]
      .filter(({ name }) => !['href', 'target', 'lang'].includes(name) && keeps(name))
      .map(({ name, value }) => [name, value]);
    const row = { ...toRow(project), ...(attributes.length > 0 && { linkAttributes: Object.fromEntries(attributes) }) };
    const alt = tag.querySelector('img:not(.emoji)')?.getAttribute('alt')?.trim();
    if (!alt || !row.image) return row;
    const isBare = tuning.layout !== 'free' && !tag.matches('[name],[label]') && !hasVisibleText(tag);
    return isBare ? withoutCaption(row) : { ...row, alt };
  });
}
