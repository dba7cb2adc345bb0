import type { Config, ConfigKey } from '../../config/config.js';
import type { Project } from '../../config/project.js';
import { isObject } from '../../config/values.js';

/** A project as it is typed in the panel, mistakes and all. */
export type Row = { [Key in keyof Project]?: string | number };

/** The values that the author has changed. The others stay the page's own. */
export type Edits = { [Key in ConfigKey]?: Config[Key] } & { projects?: Row[] };

export interface Draft {
  version: 1;
  /** The page's own values when the draft was saved. */
  published: Config;
  edits: Edits;
}

export type DraftProblem = 'corrupt' | 'newer' | 'no-storage';

/** One key for each page and field. The query counts, because some CMSes tell pages apart by it alone. */
export function draftKey({ pathname, search }: Location, fieldName: string): string {
  const query = new URLSearchParams(search);
  query.delete('edit');
  query.sort();
  return `resonance-field:draft:${pathname}${`?${query}`.replace(/^\?$/, '')}#${fieldName}`;
}

function parseDraft(text: string): Draft | DraftProblem {
  try {
    const { version, published, edits } = JSON.parse(text) as Record<string, unknown>;
    if (typeof version === 'number' && version > 1) return 'newer';
    if (version !== 1 || !isObject(published) || !isObject(edits)) return 'corrupt';
    const { projects = [] } = edits;
    return Array.isArray(projects) && projects.every(isObject)
      ? ({ version, published, edits } as unknown as Draft)
      : 'corrupt';
  } catch {
    return 'corrupt';
  }
}

export function loadDraft(key: string): Draft | DraftProblem | undefined {
  try {
    const text = localStorage.getItem(key);
    return text === null ? undefined : parseDraft(text);
  } catch {
    return 'no-storage';
  }
}

/** Saves a draft, or removes one without edits. Tells whether the storage took it. */
export function saveDraft(key: string, draft: Draft): boolean {
  try {
    if (Object.keys(draft.edits).length) localStorage.setItem(key, JSON.stringify(draft));
    else localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}
