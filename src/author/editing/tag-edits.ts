import { readProject } from '../../config/read-project.js';
import { sameTag } from '../../config/tags.js';
import { ignore } from '../../config/warning.js';
import type { Row } from './rows.js';

const known = new WeakMap<Row, readonly string[]>();

/** A row's tags as the field reads them, also where it has no name yet. */
export function tagsOf(row: Row): readonly string[] {
  if (!known.has(row)) known.set(row, readProject({ name: '-', tags: row.tags }, 0, ignore)!.tags);
  return known.get(row)!;
}

export function withTags(row: Row, tags: string[]): Row {
  const all = tagsOf({ tags: [...tagsOf(row), ...tags].join() });
  return all.length > tagsOf(row).length ? { ...row, tags: all.join(', ') } : row;
}

export function withoutTag(row: Row, tag: string): Row {
  const others = tagsOf(row).filter((own) => !sameTag(own, tag));
  return others.length < tagsOf(row).length ? { ...row, tags: others.join(', ') } : row;
}
