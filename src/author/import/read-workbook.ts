import { readChosen } from './choices.js';
import { filledIn } from './find-header.js';
import { listed, quoted, refuse, type Answers, type Imported } from './imported.js';
import { readGrid } from './read-grid.js';
import { isBesideWork, isWork, topicOf } from './topics.js';
import { sheetsOf, type Sheet } from './workbook.js';

const INSTEAD = 'Save the sheet as CSV, or copy its cells and paste them.';

/** How much a sheet looks like the list of projects, where a workbook also has a cover or notes. */
function likenessOf({ name, rows }: Sheet): number {
  const { edits, table } = readGrid(rows, {});
  const hasLinks = edits?.projects?.some(({ url }) => url);
  return edits
    ? 1 +
        Number(table?.hasHeader) +
        2 * Number(hasLinks) +
        2 * Number(isWork(topicOf(name))) -
        Number(isBesideWork(topicOf(name))) / 2
    : 0;
}

export function readWorkbook(bytes: Uint8Array, answers: Answers): Imported {
  let sheets: Sheet[] | undefined;
  try {
    sheets = sheetsOf(bytes)?.filter(({ rows }) => rows.some((row) => filledIn(row) > 0));
  } catch (error) {
    const problem = error instanceof RangeError ? 'unpacks to more than 1 MB' : 'is cut off or damaged';
    return refuse(`This workbook ${problem}. ${INSTEAD}`);
  }
  if (!sheets) return refuse(`This is an archive or a document, and no .xlsx workbook. ${INSTEAD}`);
  if (sheets.length === 0) return refuse('This workbook is empty.');
  const likeness = sheets.map(likenessOf);
  const likely = sheets.filter((_sheet, i) => likeness[i] === Math.max(...likeness));
  const chosen = sheets.find(({ name }) => name === answers.sheet);
  if (chosen || likely.length === 1) return readSheet(chosen ?? likely[0], sheets, answers);
  // The question has the sheets, so the panel needs no list of them.
  const candidates = [...new Set([...likely, ...sheets])].map((sheet) => ({
    label: sheet.name,
    read: (given: Answers) => ({ ...readSheet(sheet, sheets, given), sheets: undefined }),
  }));
  return readChosen(candidates, answers);
}

function readSheet(sheet: Sheet, sheets: Sheet[], answers: Answers): Imported {
  const others = sheets.filter((other) => other !== sheet).map(({ name }) => quoted(name));
  const imported = readGrid(
    sheet.rows,
    answers,
    others.length > 0 ? [`Read the sheet ${quoted(sheet.name)}, and not ${listed(others)}.`] : [],
  );
  return others.length > 0
    ? { ...imported, sheets: { names: sheets.map(({ name }) => name), chosen: sheet.name } }
    : imported;
}
