// What each column holds: by its cells first, and by its heading where they leave a choice.
import { commonKindOf, isAddress, kindOf, mayBeAddress, type Kind } from './cells.js';
import { smallnessOf } from './find-picture.js';
import { isAboutPictures, isBookkeeping, isOtherPicture, keyOf, meaningOf } from './headings.js';
import type { Role } from './imported.js';

/** Ends the name of a column that holds another's hyperlinks. */
export const LINK_OF = ' (link)';

export interface Column {
  name: string;
  /** Those that are not empty, of `count`. */
  values: string[];
  count: number;
  kind: Kind;
  role: Role | null;
  /** Of two columns with one role, the lower rank is the surer. */
  rank: number;
}

/** Ranks of what only the cells tell. */
const BY_LINKED_NAME = 200;
const BY_CELLS = 300;
const SLUG = /^[a-z\d]+(-[a-z\d]+)*$/;
const POSITION = /^[\d.,]+\s*%?[\s,;]+[\d.,]+\s*%$/;
const NO_PICTURE =
  /\/\/(www\.)?(git(hub|lab)\.com|youtu|(player\.)?vimeo|codepen)|\.(mp[34]|mov|webm|pdf|html?|m?js)([?#]|$)/i;

const shareOf = (values: string[], test: (value: string) => boolean): number =>
  values.filter(test).length / values.length;

const wordsIn = ({ values }: Column): number => values.join(' ').split(/\s+/).length / values.length;

/** The heading's role if the cells bear it out, and else the one that they suggest. */
function roleOf({ values, kind }: Pick<Column, 'values' | 'kind'>, headed: Role | undefined): Role | null {
  if (headed === 'url' || headed === 'image') {
    if (headed === 'image' && values.some((value) => /\.\w{3,4}$/.test(value))) return 'image';
    if (values.some((value) => kindOf(value) === 'address') || shareOf(values, mayBeAddress) >= 0.5) return headed;
    return headed === 'url' && kind === 'words' && shareOf(values, (value) => SLUG.test(value)) === 1 ? 'slug' : null;
  }
  if (kind === 'address' && headed !== 'slug') return 'url';
  if (kind === 'image' || kind === 'color') return kind;
  if (headed === 'weight' && kind !== 'number') return null;
  if (headed === 'name' && shareOf(values, (value) => POSITION.test(value)) === 1) return 'at';
  return headed ?? null;
}

function columnOf(name: string, all: string[], isTable: boolean): Column {
  const values = all.filter(Boolean);
  const kind = commonKindOf(values);
  const meaning = name.endsWith(LINK_OF) ? undefined : meaningOf(name, isTable);
  // An API has many addresses and few of them are links, so there an unknown key gets no role.
  const mayGuess = values.length > 0 && (meaning !== undefined || (isTable && !name.endsWith(LINK_OF)));
  const role = mayGuess ? roleOf({ values, kind }, meaning?.role) : null;
  return {
    name,
    values,
    count: all.length,
    kind,
    role,
    rank: meaning && role === meaning.role ? meaning.rank : BY_CELLS,
  };
}

/** Without a heading for it, the name is the first column of words that tell the rows apart, or the one with the links. */
function guessName(columns: Column[]): Column | undefined {
  const free = columns.filter(({ role, name, values }) => !role && values.length > 0 && !name.endsWith(LINK_OF));
  const words = free.filter(({ kind }) => kind === 'words' || kind === 'empty');
  const longest = Math.max(...words.map(({ values }) => values.length));
  const isDistinct = ({ values }: Column): boolean => new Set(values).size > 0.6 * longest;
  const isLinked = ({ name }: Column): boolean => columns.some((other) => other.name === name + LINK_OF);
  return words.find(isLinked) ?? words.find(isDistinct) ?? words[0] ?? free.find(({ name }) => !isBookkeeping(name));
}

/** Pictures that have no title go by their words. */
const captionsOf = (columns: Column[]): Column | undefined =>
  columns.some(({ role }) => role === 'image')
    ? columns.find(({ name, values }) => /^(caption|alt|alttext)$/.test(keyOf(name)) && values.length > 0)
    : undefined;

/** Without a usual key for it, the picture is what looks like one, or is an address under a key such as `src`. */
function guessPictures(columns: Column[]): Column[] {
  const [link] = columns.filter(({ role }) => role === 'url').sort((a, b) => a.rank - b.rank);
  const isPicture = (value: string): boolean => kindOf(value.replaceAll(' ', '_')) === 'image';
  const mayBePicture = (value: string): boolean => isPicture(value) || (isAddress(value) && !NO_PICTURE.test(value));
  const found = columns.filter((column) => {
    const { name, role, values } = column;
    const isFree = !role || (role === 'url' && (column !== link || !/url|link|href/i.test(name)));
    const isCalledSo = isAboutPictures(name) && !/^(uri|files?|previews?|assets?)$/.test(keyOf(name));
    return isFree && !isOtherPicture(name) && shareOf(values, isCalledSo ? mayBePicture : isPicture) > 0.5;
  });
  return found.sort((a, b) => smallnessOf(a.name) - smallnessOf(b.name));
}

/** The columns of some records, each with the role that it seems to have. */
export function columnsOf(records: Record<string, string>[], isTable: boolean): Column[] {
  const names = [...new Set(records.flatMap(Object.keys))];
  const columns = names.map((name) =>
    columnOf(
      name,
      records.map((record) => record[name] ?? ''),
      isTable,
    ),
  );
  const withRole = (role: Role): Column[] =>
    columns.filter((column) => column.role === role).sort((a, b) => a.rank - b.rank);

  if (!isTable)
    for (const [i, column] of guessPictures(columns).entries())
      Object.assign(column, { role: 'image', rank: BY_CELLS + i });

  // A project may be called "example.com". Then its heading says so, or another column has the link.
  const links = withRole('url');
  const named = links.find(({ name }) => meaningOf(name, isTable)?.role === 'name');
  const nameColumn =
    withRole('name')[0] ??
    (links.length > 1 || !isTable ? named : undefined) ??
    (isTable ? guessName(columns) : captionsOf(columns)) ??
    (links.length > 1 ? columns.find(({ role }) => role === 'url') : undefined);
  if (nameColumn) nameColumn.role = 'name';
  if (!isTable) return columns;

  const ownLinks = columns.find(({ name }) => name === nameColumn?.name + LINK_OF);
  if (ownLinks) Object.assign(ownLinks, { role: 'url', rank: BY_LINKED_NAME });
  const sentences = columns.find(
    (column) => !column.role && column.kind === 'words' && /^Column \d+$/.test(column.name) && wordsIn(column) >= 3,
  );
  if (sentences && withRole('description').length === 0) sentences.role = 'description';
  // In a table the second best is another thing, such as the client's name or site, and no stand-in for the best.
  for (const column of columns) if (column.role && column !== withRole(column.role)[0]) column.role = null;
  return columns;
}
