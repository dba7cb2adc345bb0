// A project's own page in a downloaded site.
import { isObject, toText } from '../../config/values.js';

/** A picture or a film on a page. */
export interface PageItem {
  /** As a row's. For a film, its poster. */
  image?: string;
  original?: string;
  /** The key of a stored film, or a link to YouTube or Vimeo. */
  film?: string;
  /** The caption. */
  name?: string;
  description?: string;
  alt?: string;
}

export interface ProjectPage {
  /** Its folder in the site. It does not follow the project's name, since links to it have been sent. */
  slug: string;
  /** Such as "2023 · Lead architect". */
  line: string;
  /** Each line is a paragraph. */
  text: string;
  /** The first picture is the cover. */
  items: PageItem[];
}

type PageHolder = { page?: ProjectPage };

const ITEM_KEYS = ['image', 'original', 'film', 'name', 'description', 'alt'] as const;
/** The site's own folders, and what Windows refuses as a folder's name. */
const RESERVED = /^(pictures|films|con|prn|aux|nul|(com|lpt)\d)$/;
const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', þ: 'th', ı: 'i' };
const LONGEST_SLUG = 60;

/** Latin letters lose their accents, and other scripts stay as they are. */
export function toSlug(name: string): string {
  const plain = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?<=\p{sc=Latin})\p{M}+|['’]/gu, '')
    .replace(/[ßæœøłđþı]/g, (letter) => PLAIN_LETTERS[letter])
    .normalize()
    .replace(/[^\p{L}\p{M}\d]+/gu, '-');
  return [...plain].slice(0, LONGEST_SLUG).join('').replace(/^-|-$/g, '') || 'project';
}

const slugsOf = (rows: PageHolder[]): Set<string> => new Set(rows.flatMap(({ page }) => page?.slug ?? []));

function slugBeside(name: string, taken: Set<string>): string {
  const stem = toSlug(name);
  let slug = stem;
  for (let count = 2; taken.has(slug) || RESERVED.test(slug); count++)
    slug = `${stem.slice(0, LONGEST_SLUG - 5).replace(/-$/, '')}-${count}`;
  return slug;
}

export const freeSlug = (name: string, others: PageHolder[]): string => slugBeside(name, slugsOf(others));

export const newPage = (name: string, others: PageHolder[]): ProjectPage => ({
  slug: freeSlug(name, others),
  line: '',
  text: '',
  items: [],
});

/** Of two pages with one slug, the first keeps it. */
export function withOwnSlugs<Holder extends PageHolder>(rows: Holder[]): Holder[] {
  const [taken, seen] = [slugsOf(rows), new Set<string>()];
  return rows.map((row) => {
    if (!row.page) return row;
    const own = row.page.slug;
    const slug = seen.has(own) || RESERVED.test(own) || own !== toSlug(own) ? slugBeside(own, taken) : own;
    for (const slugs of [taken, seen]) slugs.add(slug);
    return slug === own ? row : { ...row, page: { ...row.page, slug } };
  });
}

/** From JSON, which may have been edited. */
export function toProjectPage(data: unknown, name: string): ProjectPage | undefined {
  if (!isObject(data)) return undefined;
  const toItem = (item: Record<string, unknown>): PageItem =>
    Object.fromEntries(ITEM_KEYS.flatMap((key) => (typeof item[key] === 'string' ? [[key, item[key]]] : [])));
  const items = (Array.isArray(data.items) ? data.items : []).filter(isObject).map(toItem);
  return {
    slug: toSlug(toText(data.slug) || name),
    line: toText(data.line),
    text: typeof data.text === 'string' ? data.text : '',
    items: items.filter(({ image, film }) => image || film),
  };
}

/** Whether a stored row's page can be shown. */
export const isProjectPage = (data: unknown): boolean =>
  isObject(data) &&
  [data.slug, data.line, data.text].every((text) => typeof text === 'string') &&
  Array.isArray(data.items) &&
  data.items.every(isObject);

export const paragraphsOf = ({ text }: ProjectPage): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
