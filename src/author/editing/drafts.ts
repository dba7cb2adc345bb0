import { CONFIG_KEYS, type Config, type ConfigKey } from '../../config/config.js';
import { defaultsUnder } from '../../config/presets.js';
import { presetNamed } from '../../config/read-tuning.js';
import { readProjects } from '../../config/read-projects.js';
import { DEFAULT_TUNING } from '../../config/tuning.js';
import { isObject, sameData } from '../../config/values.js';
import { ignore } from '../../config/warning.js';
import type { About } from './about.js';
import { EMPTY_HERO, HERO_KEYS, type Hero } from './hero.js';
import { isProjectPage } from './project-page.js';
import { toRow, type Row } from './rows.js';

/** The values that the author has changed. The others stay the page's own. `null` is the default, or the preset's value. */
export type Edits = { [Key in ConfigKey]?: Config[Key] | null } & Partial<Hero & About> & {
    projects?: Row[];
    /** Where the owner has uploaded the files for which pasted code has no room: their folder, or the address of each. */
    filesAddress?: string;
    /** Where the downloaded site is published. */
    siteAddress?: string;
  };

/** Version 1 held its pictures as text, and version 2 holds keys to the picture store. In version 3 a row may have a page. */
export const DRAFT_VERSION = 3;

export interface Draft {
  version: 1 | 2 | typeof DRAFT_VERSION;
  /** The page's own values when the draft was saved. */
  published: Config & { hero?: Hero };
  edits: Edits;
  /** The ids of the saves that led to it, the latest first. */
  saves?: string[];
  /** When it was stored as a version, as `Date.now()` gives it. */
  savedAt?: number;
}

export const hasEdits = (edits: Edits): boolean => Object.keys(edits).length > 0;

/** The file in a downloaded site from which the studio reads it again. */
export const SITE_FILE = 'studio.json';

export type DraftProblem = 'corrupt' | 'newer' | 'no-storage';

/** One key for each page and field. The query counts, because some CMSes tell pages apart by it alone. */
export function draftKey({ pathname, search }: Location, fieldName: string): string {
  const query = new URLSearchParams(search);
  query.delete('edit');
  query.sort();
  return `resonance-field:draft:${pathname}${query.size > 0 ? `?${query}` : ''}#${fieldName}`;
}

/** The key of something else that is stored for the same field. */
export const keyBeside = (key: string, kind: string): string => key.replace(':draft:', `:${kind}:`);

export function toDraft(data: unknown): Draft | DraftProblem {
  const { version, published, edits, saves, savedAt } = isObject(data) ? data : ({} as Record<string, unknown>);
  if (typeof version === 'number' && version > DRAFT_VERSION) return 'newer';
  if (![1, 2, DRAFT_VERSION].includes(version as number) || !isObject(published) || !isObject(edits)) return 'corrupt';
  const { projects = [], links = [] } = edits;
  const hasRows = [projects, links].every((list) => Array.isArray(list) && list.every(isObject));
  const hasTexts = [...HERO_KEYS, 'about', 'language', 'filesAddress', 'siteAddress'].every(
    (key) => typeof (edits[key] ?? '') === 'string',
  );
  const draft = { version, published, edits, saves: Array.isArray(saves) ? saves : [], savedAt: Number(savedAt) || 0 };
  const hasPages = hasRows && (projects as Row[]).every(({ page }) => !page || isProjectPage(page));
  return hasPages && hasTexts ? (draft as unknown as Draft) : 'corrupt';
}

export function parseDraft(text: string): Draft | DraftProblem {
  try {
    return toDraft(JSON.parse(text));
  } catch {
    return 'corrupt';
  }
}

/** Whether the page had these values. An older draft lacks the newer ones, which then had their defaults. */
export function isSamePage(then: Draft['published'], now: Draft['published']): boolean {
  const projects = readProjects(then.projects ?? [], ignore);
  const hero = then.hero ? { ...EMPTY_HERO, ...then.hero } : now.hero;
  const completed: Record<string, unknown> = { ...DEFAULT_TUNING, ...then, hero, projects };
  return Object.entries(now).every(([key, value]) => sameData(value, completed[key]));
}

/** A draft's edits with all that it left to the page of its day, so that it looks the same over another. */
export function withItsPage({ published, edits }: Draft): Edits {
  const { hero, projects = [], ...values } = { ...DEFAULT_TUNING, ...published };
  // What the page left to its preset is left to the draft's.
  const defaults = defaultsUnder(presetNamed(values.preset));
  const tuning = Object.fromEntries(
    CONFIG_KEYS.map((key) => [key, values[key] === defaults[key] ? null : values[key]]),
  );
  const rows = (readProjects(projects, ignore) ?? []).map(toRow);
  return { ...tuning, ...(hero && { ...EMPTY_HERO, ...hero }), projects: rows, ...edits };
}
