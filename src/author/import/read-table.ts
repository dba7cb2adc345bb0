import Papa from 'papaparse';
import { meaningOf } from './columns.js';
import { refuse, type Answers, type Imported } from './imported.js';
import { readRecords } from './read-records.js';

const DELIMITERS = ['\t', ',', ';', '|'];
/** A title and a note may stand above the header. */
const ROWS_ABOVE = 10;
/** Excel's hint on the first line, comments, and the rule under a Markdown table's header. */
const NOT_A_ROW = /^(sep=.?|# .*|[-:|\s]*-{3}[-:|\s]*)$/i;
const LONGEST_HEADING = 40;

interface Table {
  rows: string[][];
  /** The header's index, or −1. */
  header: number;
  /** How many of its headings are understood. */
  known: number;
  delimiter: string;
  brokenRow?: number;
}

const filled = (row: string[]): number => row.filter(Boolean).length;

function parse(text: string, delimiter: string): Papa.ParseResult<string[]> {
  const strict = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  // Typed by hand, a quoted cell often has a space before it.
  const hasSpacedQuote = strict.data.some((row) => row.slice(1).some((cell) => cell.startsWith(' "')));
  return hasSpacedQuote
    ? Papa.parse(text.replaceAll(`${delimiter} "`, `${delimiter}"`), { delimiter, newline: '\n' })
    : strict;
}

function tableOf(text: string, delimiter: string): Table {
  const { data, errors } = parse(text, delimiter);
  const rows = data
    .map((row) => row.map((cell) => cell.trim()))
    .filter((row) => filled(row) > 0 && !NOT_A_ROW.test(row.filter(Boolean).join('')));
  const knownIn = (row: string[]): number =>
    row.filter(
      (cell) => cell.length < LONGEST_HEADING && !/[/:]\S|[\t;]/.test(cell) && meaningOf(cell, filled(row) > 1),
    ).length;
  const counts = rows.slice(0, ROWS_ABOVE).map(knownIn);
  const known = Math.max(0, ...counts);
  const header = known > 0 ? counts.indexOf(known) : -1;
  // One known word further down is a project's name, not a header, unless only titles stand above it.
  const isHeader =
    header >= 0 && (known > 1 || rows.slice(0, header).every((row) => filled(row) < filled(rows[header])));
  const brokenRow = errors.find(({ code }) => code === 'MissingQuotes')?.row;
  return { rows, header: isHeader ? header : -1, known: isHeader ? known : 0, delimiter, brokenRow };
}

/** Without a header, commas may just be part of a list's lines. It takes tabs, or the same cells in every row. */
function isTable({ rows, header, delimiter }: Table): boolean {
  if (header >= 0) return true;
  if (delimiter === '\t') return rows.some((row) => filled(row) > 1);
  const hasAddresses = rows.some((row) => row.slice(1).some((cell) => /^(https?:\/)?\/\S*$/.test(cell)));
  return hasAddresses && rows.every((row) => row.length === rows[0].length);
}

/** Reads spreadsheet cells or CSV. `undefined` if the text is no table. */
export function readTable(text: string, answers: Answers): Imported | undefined {
  const tables = DELIMITERS.map((delimiter) => tableOf(text, delimiter)).filter(isTable);
  const widthOf = ({ rows, header }: Table): number => filled(rows[Math.max(0, header)]);
  const [table] = tables.sort((a, b) => b.known - a.known || widthOf(b) - widthOf(a));
  if (!table) return undefined;
  const { rows, header, brokenRow } = table;
  if (brokenRow !== undefined)
    return refuse(`A quotation mark in row ${brokenRow + 1} is never closed, so the table may be cut off.`);

  const headings = rows[header] ?? [];
  const nameOf = (i: number): string => {
    const isRepeated = headings.indexOf(headings[i]) < i;
    if (!headings[i]) return `Column ${i + 1}`;
    return isRepeated ? `${headings[i]} (column ${i + 1})` : headings[i];
  };
  const body = rows.slice(header + 1).filter((row) => row.join() !== headings.join());
  if (body.length === 0) return refuse('The table has a header, but no rows under it.');
  const notes = header > 0 ? [`Passed over above the header: “${rows[0].find(Boolean)}”.`] : [];
  const records = body.map((row) => Object.fromEntries(row.map((cell, i) => [nameOf(i), cell])));
  return readRecords(records, true, answers, notes);
}
