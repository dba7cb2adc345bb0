// Rows of cells, from whichever kind of table.
import { kindOf, onlyPoints, type Cell } from './cells.js';
import { LINK_OF } from './columns.js';
import { filledIn, findHeader } from './find-header.js';
import { meaningOf } from './headings.js';
import { counted, listed, quoted, refuse, type Answers, type Imported, type TextRecord } from './imported.js';
import { readRecords } from './read-records.js';

const lineOf = (row: Cell[]): string =>
  row
    .map(({ text }) => text)
    .filter(Boolean)
    .join(', ');

/** Each column's heading, or its number. None is there twice. */
function columnNames(header: Cell[], width: number): string[] {
  const headings = header.map(({ text }) => text.replace(/\s+/g, ' '));
  return Array.from({ length: width }, (_, i) => {
    if (!headings[i]) return `Column ${i + 1}`;
    return headings.indexOf(headings[i]) < i ? `${headings[i]} (column ${i + 1})` : headings[i];
  });
}

/** A hyperlink whose words say something becomes two values, and any other is its address. */
function recordsOf(rows: Cell[][], names: string[]): TextRecord[] {
  const keepsWords = names.map((name, i) => {
    const linked = rows.map((row) => row[i]).filter((cell) => cell?.link);
    const role = meaningOf(name, true)?.role;
    const saysSomething = ({ text }: Cell): boolean =>
      !onlyPoints(text) && !['address', 'image'].includes(kindOf(text));
    return role === 'name' ? linked.length > 0 : role !== 'url' && role !== 'image' && linked.some(saysSomething);
  });
  return rows.map((row) => {
    const entries = names.flatMap((name, i) => {
      const { text = '', link } = row[i] ?? {};
      if (keepsWords[i])
        return [
          [name, text],
          [name + LINK_OF, link ?? ''],
        ];
      // An attachment's address need not end as its file's name does.
      return [
        [
          name,
          link && kindOf(text) === 'image' && kindOf(link) !== 'image' && !meaningOf(name, true)
            ? `${link}#${text}`
            : (link ?? text),
        ],
      ];
    });
    return Object.fromEntries(entries) as TextRecord;
  });
}

/** `notes` are those gathered so far. */
export function readGrid(grid: Cell[][], answers: Answers, notes: string[] = []): Imported {
  const rows = grid.filter((row) => filledIn(row) > 0);
  if (rows.length === 0) return refuse('The table is empty.');
  const found = findHeader(rows);
  const hasHeader = answers.hasHeader ?? found >= 0;
  const isComment = (row: Cell[]): boolean => filledIn(row) === 1 && row[0].text.startsWith('# ');
  const start =
    found >= 0
      ? found
      : Math.max(
          0,
          rows.findIndex((row) => !isComment(row)),
        );
  const header = hasHeader ? rows[start] : [];
  const under = rows.slice(hasHeader ? start + 1 : start);
  const isTotal = (row: Cell[]): boolean =>
    row === under.at(-1) && /^(grand )?(total|sum|summe):?, [\d.,\s]+$/i.test(lineOf(row)) && under.length > 2;
  const body = under.filter((row) => lineOf(row) !== lineOf(header) || !hasHeader).filter((row) => !isTotal(row));

  if (start > 0) notes.push(`Left out above the table: ${listed(rows.slice(0, start).map(lineOf).map(quoted))}.`);
  if (body.length < under.length)
    notes.push(`Left out as a repeated header or a total: ${counted(under.length - body.length, 'row')}.`);
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const names = columnNames(header, width);
  if (body.length === 0) {
    const table = { hasHeader, columns: names.map((name) => ({ name, role: null })), rows: [], count: 0 };
    return { notes: ['The table has a header, but no rows under it.'], table };
  }
  if (!hasHeader && filledIn(body[0]) === 1 && body.length > 1 && filledIn(body.at(-1)!) > 1) {
    notes.push(`Check ${quoted(lineOf(body[0]))}: it has only a name. If it is a title, delete that project.`);
  }
  const overlong = hasHeader ? body.filter((row) => filledIn(row.slice(header.length)) > 0) : [];
  if (overlong.length > 0) {
    notes.push(
      `Check ${listed(overlong.map(lineOf).map(quoted))}: it has more cells than the header, perhaps by a comma without quotes.`,
    );
  }
  const imported = readRecords(recordsOf(body, names), true, answers, notes);
  return { ...imported, table: imported.table && { ...imported.table, hasHeader } };
}
