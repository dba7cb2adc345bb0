import { countTags, hasTag } from '../../config/tags.js';
import type { Row } from './rows.js';
import { tagsOf } from './tag-edits.js';

/** A tag in use, and what a row's box holds once it is taken. */
export interface TagSuggestion {
  tag: string;
  text: string;
}

const MOST_SUGGESTED = 8;

const known = new WeakMap<Row[], string[]>();

/** The commonest first. */
function tagsInUse(rows: Row[]): string[] {
  if (!known.has(rows)) {
    const counted = countTags(rows.map((row) => ({ tags: tagsOf(row) })));
    known.set(
      rows,
      counted.map(({ tag }) => tag),
    );
  }
  return known.get(rows)!;
}

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The tags that complete the row's last one. Where none does, the commonest that it lacks. */
export function suggestTags(rows: Row[], row: Row): TagSuggestion[] {
  const own = tagsOf(row);
  const lacking = tagsInUse(rows).filter((tag) => !hasTag({ tags: own }, tag));
  const last = /[,،、，]\s*$/.test(`${row.tags}`) ? undefined : own.at(-1);
  const start = last && ` ${plain(last)}`;
  const completing = start ? lacking.filter((tag) => ` ${plain(tag)}`.includes(start)) : [];
  // "art" is not the start of "art history" if other projects have it as a tag.
  const isStart =
    completing.length > 0 && !rows.some((other) => other !== row && hasTag({ tags: tagsOf(other) }, last!));
  return (isStart ? completing : lacking)
    .slice(0, MOST_SUGGESTED)
    .map((tag) => ({ tag, text: [...(isStart ? own.slice(0, -1) : own), tag].join(', ') }));
}
