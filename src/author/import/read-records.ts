import { readProject } from '../../config/read-project.js';
import { MAX_PROJECTS } from '../../config/read-projects.js';
import { toRow, type Row } from '../editing/rows.js';
import { kindOf, mayBeAddress } from './cells.js';
import { NAME_QUESTION, withChoice } from './choices.js';
import { nameColumnsOf } from './choose-name.js';
import { columnsOf, type Column } from './columns.js';
import { isBookkeeping } from './headings.js';
import {
  listed,
  noteIn,
  quoted,
  refuse,
  type Answers,
  type Choice,
  type Imported,
  type Role,
  type Table,
  type TextRecord,
} from './imported.js';
import { plainParagraphs } from './markup.js';
import { isAboutPublishing, unpublishedBy, unsureFlagOf } from './unpublished.js';

type TextRow = Partial<Record<Role, string>>;

const API_ADDRESS = /^https?:\/\/api\.|\/(api\/v\d|wp-json)\//i;
const BARE_HOST = /^[\w-]+(\.[\w-]+)*\.(?!(html?|php|pdf|md)$)[a-z]{2,}(\/|$)/i;
const SHOWN_ROWS = 4;
/** An API's items may have a hundred keys. */
const MOST_UNUSED_SHOWN = 12;

const asLink = (text: string): string => (BARE_HOST.test(text) ? `https://${text}` : text);

/** `columns` come the surest first, and the first that has a value gives it. */
function rowOf(record: TextRecord, columns: Column[], isTable: boolean, slugPrefix = ''): TextRow {
  const row: TextRow = {};
  for (const { name, role } of columns) {
    const value = record[name];
    if (!role || !value || (role !== 'name' && kindOf(value) === 'empty')) continue;
    const isNoLink = role === 'url' && (!mayBeAddress(value) || (!isTable && API_ADDRESS.test(value)));
    if (!isNoLink) row[role] ??= role === 'url' ? asLink(value) : value;
  }
  if (row.description) row.description = plainParagraphs(row.description);
  if (row.weight) row.weight = row.weight.normalize('NFKC');
  if (row.tags) row.tags = row.tags.replace(/[;|\n]/g, ',');
  const prefix = slugPrefix.trim().replace(/[^/=#-]$/, '$&/');
  if (!row.url && row.slug && prefix) row.url = prefix + row.slug.replace(/^\//, '');
  return row;
}

function tableOf(records: TextRecord[], columns: Column[], isTable: boolean): Table {
  const unused = columns
    .filter(({ role, values }) => !role && values.length > 0)
    .slice(0, isTable ? Infinity : MOST_UNUSED_SHOWN);
  const shown = columns.filter((column) => column.role || unused.includes(column));
  const rows = records.slice(0, SHOWN_ROWS).map((record) => shown.map(({ name }) => record[name] ?? ''));
  return { columns: shown.map(({ name, role }) => ({ name, role })), rows, count: records.length };
}

function withAnswers(columns: Column[], { roles = {} }: Answers): Column[] {
  const taken = Object.values(roles);
  return columns.map((column) => {
    if (Object.hasOwn(roles, column.name)) return { ...column, role: roles[column.name], rank: -1 };
    return taken.includes(column.role) ? { ...column, role: null } : column;
  });
}

function readColumns(
  records: TextRecord[],
  columns: Column[],
  isTable: boolean,
  isHidden: (record: TextRecord) => boolean,
  { slugPrefix }: Answers,
  notes: string[],
): Imported {
  const table = tableOf(records, columns, isTable);
  const has = (role: Role): boolean => columns.some((column) => column.role === role);
  const isNamedByLink = !has('name') && isTable && columns.every(({ role, values }) => role || values.length === 0);
  if (!has('name') && !(isNamedByLink && has('url'))) {
    return {
      notes: ['No column seems to hold the projects’ names. If one does, choose “Name” for it in the table.'],
      table,
    };
  }

  const bySureness = columns.toSorted((a, b) => a.rank - b.rank);
  const leftOut = { hidden: [] as string[], nameless: [] as string[], links: [] as string[] };
  const rows = records.flatMap((record) => {
    const row = rowOf(record, bySureness, isTable, slugPrefix);
    if (isNamedByLink) row.name = row.url?.replace(/^https?:\/\/(www\.)?|\/$/g, '');
    const line = row.name ?? Object.values(record).filter(Boolean).join(', ');
    const typedLink = bySureness.map(({ name, role }) => (role === 'url' ? record[name] : '')).find(Boolean);
    if (isHidden(record)) leftOut.hidden.push(line);
    else if (!row.name) leftOut.nameless.push(quoted(line));
    else if (!row.url && typedLink && !mayBeAddress(typedLink) && kindOf(typedLink) !== 'empty')
      leftOut.links.push(quoted(typedLink));
    return isHidden(record) || !row.name ? [] : [row];
  });
  const unused = columns.filter(
    ({ role, name, values }) => !role && values.length > 0 && !isBookkeeping(name) && !isAboutPublishing(name),
  );
  for (const [what, items] of Object.entries({
    'Left out as draft, archived or private': leftOut.hidden,
    'Left out with no name': leftOut.nameless,
    'Not taken as a link, since it is no address': leftOut.links,
    'Not used': unused.map(({ name }) => name),
  })) {
    if (items.length > 0) notes.push(`${what}: ${listed(items)}.`);
  }

  if (rows.length > MAX_PROJECTS) return refuse('It has more than 2,000 projects. Import fewer.');
  const projects = rows.flatMap((row, index): Row[] => {
    const project = readProject(row, index, noteIn(notes));
    // A weight that is given stays given, even the default one, so that it replaces an earlier one.
    return project ? [{ ...toRow(project), ...(row.weight && { weight: project.weight }) }] : [];
  });
  if (projects.length === 0) return { notes: [...notes, 'It holds no projects to show.'], table };
  const slug = records.map((record) => rowOf(record, bySureness, isTable)).find((row) => row.slug && !row.url)?.slug;
  return { edits: { projects }, notes, table, ...(slug && { slug }) };
}

function nameChoiceOf(candidates: Column[], shown: TextRecord[], { roles = {} }: Answers): Choice {
  const others = Object.fromEntries(Object.entries(roles).filter(([, role]) => role !== 'name'));
  const chosen = Object.keys(roles).filter((name) => roles[name] === 'name');
  const options = [...new Set([...candidates.map(({ name }) => name), ...chosen])].map((label) => ({
    label,
    names: shown.map((record) => record[label]).filter(Boolean),
    answers: { roles: { ...others, [label]: 'name' as const } },
    isChosen: chosen.includes(label),
  }));
  return { question: NAME_QUESTION, options };
}

/** Reads projects from records whose columns may go by any name. `notes` are those gathered so far. */
export function readRecords(records: TextRecord[], isTable: boolean, answers: Answers, notes: string[] = []): Imported {
  if (records.length === 0) return { notes: [...notes, 'It holds no projects.'] };
  const guessed = columnsOf(records, isTable);
  const candidates = nameColumnsOf(guessed, isTable);
  const named = guessed.map((column): Column => {
    if (column === candidates[0]) return { ...column, role: 'name', rank: -1 };
    return isTable && column.role === 'name' ? { ...column, role: null } : column;
  });
  const columns = withAnswers(named, answers);

  const headings = columns.map(({ name }) => name);
  const isUnpublished = unpublishedBy(headings);
  const published = records.filter((record) => !isUnpublished(record));
  const flag = unsureFlagOf(headings, published, isTable);
  const isHidden = (record: TextRecord): boolean =>
    isUnpublished(record) || (answers.keepsInactive === false && !!flag?.isOff(record));
  let imported = readColumns(records, columns, isTable, isHidden, answers, notes);
  if (!imported.edits) return imported;

  if (flag) {
    const options = [false, true].map((keepsInactive) => ({
      label: keepsInactive ? 'Yes, all of them' : 'No, leave those out',
      names: published.flatMap((record) =>
        keepsInactive || !flag.isOff(record) ? (rowOf(record, columns, isTable).name ?? []) : [],
      ),
      answers: { keepsInactive },
      isChosen: answers.keepsInactive === keepsInactive,
    }));
    imported = withChoice(imported, {
      question: `Some are not marked ${quoted(flag.heading)}. Do they come along?`,
      options,
    });
  }
  return candidates.length > 1 ? withChoice(imported, nameChoiceOf(candidates, published, answers)) : imported;
}
