// Which column holds the names, where several may.
import { kindOf, onlyPoints } from './cells.js';
import { LINK_OF, type Column } from './columns.js';
import { isAboutOthers, isBookkeeping, meaningOf, wordsOf } from './headings.js';

/** Headings that give the name only where there is no better. */
const STAND_IN = /^(label|headline|position)$/;
const OUTRIGHT = /^proje[ck]t ?(name|title|titel)$/;
const UNTITLED = /^(untitled|ohne titel|sans titre|sin titulo|senza titolo|sem titulo|без названия|無題)\b/;
const SLUG = /^[a-z\d]+([-_][a-z\d]+)*$/;
/** With more words than this, a title is a tagline. */
const LONGEST_NAME = 7;

/** The share of names that differ. Many works may be called "Untitled". */
export function varietyOf(names: string[]): number {
  const titled = names.filter((name) => !UNTITLED.test(`${wordsOf(name)} `));
  return titled.length > 0 ? new Set(titled).size / titled.length : 1;
}

export const repeats = (names: string[]): boolean => varietyOf(names) <= 0.75;

export const mayBeNames = (texts: string[]): boolean =>
  2 * texts.filter((text) => kindOf(text) === 'words' && !onlyPoints(text)).length > texts.length &&
  !repeats(texts) &&
  texts.join(' ').split(/\s+/).length <= LONGEST_NAME * texts.length;

const hasSlugs = ({ values }: Column): boolean => values.every((each) => SLUG.test(each));

const surestName = (columns: Column[]): Column | undefined =>
  columns.filter(({ role }) => role === 'name').sort((a, b) => a.rank - b.rank)[0];

/** The columns that may hold the names, the likeliest first. With only one, it is plainly right. */
export function nameColumnsOf(columns: Column[], isTable: boolean): Column[] {
  const guess = surestName(columns);
  if (!guess) return [];
  const heading = ({ name }: Column): string => wordsOf(name);
  const isHeaded = ({ name }: Column, byWords: boolean): boolean => meaningOf(name, byWords)?.role === 'name';
  const isOutright = (column: Column): boolean => isHeaded(column, false) && !STAND_IN.test(heading(column));
  const free = columns.filter(
    (column) =>
      column !== guess &&
      (!column.role || column.role === 'name') &&
      !column.name.endsWith(LINK_OF) &&
      !isBookkeeping(column.name) &&
      column.values.length >= 0.8 * guess.values.length &&
      // Where some items have a `name` and the others a `title`, both are read.
      column.values.length + guess.values.length > column.count &&
      `${column.values}` !== `${guess.values}` &&
      mayBeNames(column.values),
  );
  const headed = free.filter((column) => isHeaded(column, true));
  const isDistinct = ({ values }: Column): boolean => varietyOf(values) === 1;
  if (varietyOf(guess.values) <= 0.5 && headed.length === 1 && isOutright(headed[0]) && isDistinct(headed[0]))
    return headed;
  if (repeats(guess.values) || (isAboutOthers(guess.name) && isTable))
    return [...(headed.length > 0 ? headed : free.filter((column) => !hasSlugs(column))), guess];
  if (OUTRIGHT.test(heading(guess))) return [guess];
  const outright = headed.find((column) => OUTRIGHT.test(heading(column)));
  if (outright) return [outright];

  const rivals = headed.filter((column) => isOutright(column) || !(isOutright(guess) || isAboutOthers(column.name)));
  // `name` may be the title as it stands in an address.
  const spelledOut = rivals.find(({ values }) => wordsOf(`${values}`) === wordsOf(`${guess.values}`));
  if (spelledOut) return [hasSlugs(guess) ? spelledOut : guess];
  return [guess, ...rivals];
}
