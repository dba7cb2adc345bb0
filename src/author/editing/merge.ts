// A second import of the owner's list, over the work that was done on the first.
import { sameData } from '../../config/values.js';
import { isRelative } from './picture-edits.js';
import { withOwnSlugs } from './project-page.js';
import { nameOf, newKey, type Row } from './rows.js';
import { isInDraft, isStored } from './stored-picture.js';

export interface Merge {
  rows: Row[];
  /** The earlier rows that the import has too. */
  matched: Row[];
  /** Names. */
  added: string[];
  changed: string[];
  removed: string[];
}

const plain = (value: unknown): string => `${value ?? ''}`.trim().toLowerCase();

const linkOf = ({ url }: Row): string => plain(url).replace(/^(https?:)?\/\/(www\.)?|\/$/g, '');

const isSameValue = (a: unknown, b: unknown): boolean => (typeof a === 'object' ? sameData(a, b) : `${a}` === `${b}`);

/** From the surest to the weakest. Several projects may share a link, so the name comes first where the link is not unique. */
function cluesFor(earlier: Row[]): ((row: Row) => string)[] {
  const counts = new Map<string, number>();
  for (const link of earlier.map(linkOf)) counts.set(link, (counts.get(link) ?? 0) + 1);
  return [
    (row) => `${linkOf(row)}\n${plain(row.name) || row.image}`,
    (row) => (counts.get(linkOf(row)) === 1 ? linkOf(row) : ''),
    (row) => (isStored(row.image) ? row.image : ''),
    (row) => (isStored(row.image) ? (row.original ?? '') : ''),
    (row) => plain(row.name),
  ];
}

/** The name of a file, such as `cover.jpg`, only asks for a picture. It does not take away one that is here. */
function updated(old: Row | undefined, row: Row): Row {
  if (isInDraft(old?.image) && isRelative(row.image)) return { ...old, ...row, image: old.image };
  const { original, ...rest } = old ?? {};
  const keepsPicture = original && (row.image ?? old?.image) === old?.image;
  return { key: newKey(), ...rest, ...(keepsPicture && { original }), ...row };
}

/** Projects that are there already keep what the import does not give. With `keepsOthers`, those that it lacks stay too. */
export function mergeRows(earlier: Row[], imported: Row[], keepsOthers: boolean): Merge {
  const matches = new Map<Row, Row>();
  const unmatched = new Set(earlier);
  for (const clueOf of cluesFor(earlier)) {
    const waiting = new Map<string, Row[]>();
    for (const row of unmatched) waiting.set(clueOf(row), [...(waiting.get(clueOf(row)) ?? []), row]);
    for (const row of imported.filter((each) => !matches.has(each) && clueOf(each))) {
      const match = waiting.get(clueOf(row))?.shift();
      if (match && unmatched.delete(match)) matches.set(row, match);
    }
  }
  const merged = imported.map((row) => updated(matches.get(row), row));
  const byKey = new Map(merged.map((row) => [row.key, row]));
  const fresh = merged.filter((_row, i) => !matches.has(imported[i]));
  const differs = ([row, old]: [Row, Row]): boolean =>
    Object.entries(updated(old, row)).some(
      ([key, value]) => key !== 'key' && !isSameValue(value, old[key as keyof Row]),
    );
  const namesOf = (rows: Row[]): string[] => rows.map(nameOf);
  return {
    rows: withOwnSlugs(keepsOthers ? [...earlier.map((row) => byKey.get(row.key!) ?? row), ...fresh] : merged),
    matched: [...matches.values()],
    added: namesOf(fresh),
    changed: namesOf([...matches].filter(differs).map(([row]) => row)),
    removed: keepsOthers ? [] : namesOf([...unmatched]),
  };
}
