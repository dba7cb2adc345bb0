import { readProjects } from '../../config/read-projects.js';
import { toRow } from '../editing/rows.js';
import { isBookkeeping, isGuess, meaningOf, roleByValues, saysUnpublished } from './columns.js';
import { counted, listed, noteIn, refuse, type Answers, type Imported, type Role } from './imported.js';
import { plainText } from './markup.js';

/** A row of a table or an item of a feed, by column. */
export type TextRecord = Record<string, string>;

type TextRow = Partial<Record<Role, string>>;

interface Column {
  name: string;
  example: string;
  role: Role | null;
  rank: number;
  isUnclear: boolean;
}

const API_ADDRESS = /^https?:\/\/api\.|\/(api\/v\d|wp-json)\//i;
const HOST_ONLY = /^[\w-]+(\.[\w-]+)*\.[a-z]{2,}(\/|$)/i;
const MAX_DESCRIPTION = 300;

function columnsOf(records: TextRecord[], isTable: boolean): Column[] {
  const names = [...new Set(records.flatMap(Object.keys))];
  const columns = names.flatMap((name): Column[] => {
    const values = records.map((record) => record[name]).filter(Boolean);
    if (values.length === 0 || isBookkeeping(name)) return [];
    const meaning = meaningOf(name, isTable);
    const role = meaning?.role ?? (isTable ? roleByValues(values) : undefined) ?? null;
    return [{ name, example: values[0], role, rank: meaning?.rank ?? Infinity, isUnclear: isTable && !meaning }];
  });
  for (const column of columns) {
    const hasRival = columns.some((other) => other !== column && other.role === column.role);
    if (column.role && hasRival && isGuess(column)) column.isUnclear = true;
  }
  // Without a name there is no project, so a table's first column of words is tried.
  const firstText = columns.find(({ role, example }) => !role && /\p{L}/u.test(example));
  if (isTable && firstText && !columns.some(({ role }) => role === 'name')) firstText.role = 'name';
  return columns;
}

function shortened(text: string): string {
  return text.length > MAX_DESCRIPTION ? `${text.slice(0, MAX_DESCRIPTION).replace(/\s+\S*$/, '')}…` : text;
}

/** `columns` come the surest first, and the first that has a value gives it. */
function rowOf(record: TextRecord, columns: Column[]): TextRow {
  const row: TextRow = {};
  for (const { name, role } of columns) {
    const value = record[name];
    const isApi = role === 'url' && API_ADDRESS.test(value);
    // GitHub lets a homepage be typed without its scheme.
    const isBareHost = name === 'homepage' && HOST_ONLY.test(value);
    if (role && value && !isApi) row[role] ??= isBareHost ? `https://${value}` : value;
  }
  if (row.description) row.description = shortened(plainText(row.description));
  if (row.tags) row.tags = row.tags.replace(/[;|\n]/g, ',');
  return row;
}

function withSlugLink(row: TextRow, slugPrefix = ''): TextRow {
  const prefix = slugPrefix.trim().replace(/[^/=#-]$/, '$&/');
  return !row.url && row.slug && prefix ? { ...row, url: prefix + row.slug.replace(/^\//, '') } : row;
}

/** Reads projects from records whose columns may go by any name. `notes` are those gathered so far. */
export function readRecords(records: TextRecord[], isTable: boolean, answers: Answers, notes: string[] = []): Imported {
  const columns = columnsOf(records, isTable);
  for (const column of columns) {
    const answer = answers.roles?.[column.name];
    if (answer !== undefined) Object.assign(column, { role: answer, rank: -1 });
  }
  const hasName = columns.some(({ role }) => role === 'name');
  const asks = !hasName || answers.roles !== undefined || columns.some(({ isUnclear }) => isUnclear);
  const questions = asks && columns.length > 0 ? { columns } : {};
  if (!hasName) return { ...refuse('The projects have no name: no column is called name or title.'), ...questions };

  const bySureness = columns.toSorted((a, b) => a.rank - b.rank || 0);
  const read = records.map((record) => ({
    row: rowOf(record, bySureness),
    isPublic: !Object.entries(record).some(([column, value]) => saysUnpublished(column, value)),
  }));
  const hidden = read.filter(({ isPublic }) => !isPublic).map(({ row }) => row.name ?? 'no name');
  const rows = read.filter(({ isPublic }) => isPublic).map(({ row }) => withSlugLink(row, answers.slugPrefix));
  const named = rows.filter(({ name }) => name);
  const unused = columns.filter(({ role }) => !role).map(({ name }) => name);
  if (hidden.length > 0) notes.push(`Left out as draft, archived or private: ${listed(hidden)}.`);
  if (named.length < rows.length) notes.push(`Left out with no name: ${counted(rows.length - named.length, 'row')}.`);
  if (unused.length > 0) notes.push(`Not used: ${listed(unused)}.`);

  const projects = readProjects(named, noteIn(notes));
  if (!projects?.length) return { notes: notes.length > 0 ? notes : ['It holds no projects.'], ...questions };
  const slug = read.find(({ row }) => row.slug && !row.url)?.row.slug;
  return { edits: { projects: projects.map(toRow) }, notes, ...questions, ...(slug && { slug }) };
}
