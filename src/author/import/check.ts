// Whether what a reader has found looks like a list of projects.
import { nameOf, type Row } from '../editing/rows.js';
import { NAME_QUESTION } from './choices.js';
import { varietyOf } from './choose-name.js';
import { isBookkeeping } from './headings.js';
import { isOpen, quoted, refuse, type Imported } from './imported.js';
import { areFields, isProse, otherKindOfText, TEMPLATE, UNKNOWN } from './other-kinds.js';
import { isAboutPublishing } from './unpublished.js';

/** A piece of a program, of data or of markup. */
const CODE =
  /[;{([,=]$|^[})\]]|=>|[=!]==|^[\w.$[\]"'-]+ ?[-+]?= ?\S|^[\w.$]+\(.*\)$|^(\/\/|\/\*|<\/?\w+[ >]|\\\w+\{|@\w+\{)|^(import|export|const|let|def|return|function) |^["']?[a-z_][\w-]*["']?:( |$)|^[^\p{L}\d\p{Extended_Pictographic}]+$/u;
/** A name from a program or a file system. Repositories have such names too, but they have links. */
const IDENTIFIER = /^(?!.*\s)([.*@$_/]|[a-z]+[A-Z]|.*[_*=]|.*\/$|[a-z][\w.-]*\/|.*\.(m?[jt]sx?|json|css|py|txt)$)/;

function shareOf(rows: Row[], test: (row: Row) => unknown): number {
  return rows.filter(test).length / rows.length;
}

/** Why the rows may be something else, and whether that is beyond doubt. */
function faultOf(rows: Row[], { table, choices }: Imported): { reason: string; isClear?: boolean } | undefined {
  const like = (pattern: RegExp) => (row: Row) => pattern.test(nameOf(row));
  const example = (pattern: RegExp): string => quoted(nameOf(rows.find(like(pattern))!));
  const [code, shown] = [shareOf(rows, like(CODE)), shareOf(rows, ({ url, image }) => url ?? image)];
  if (shareOf(rows, like(/^\{[{%].*[%}]\}/)) > 0.5) return { reason: TEMPLATE, isClear: true };
  const nameColumn = table?.columns.find(({ role }) => role === 'name')?.name;
  if (nameColumn && (isBookkeeping(nameColumn) || isAboutPublishing(nameColumn)))
    return { reason: `The names come from the column ${quoted(nameColumn)}.` };
  if (
    rows.length > 2 &&
    varietyOf(rows.map(nameOf)) <= 0.5 &&
    !choices?.some(({ question }) => question === NAME_QUESTION)
  )
    return { reason: 'Most names occur more than once.' };
  if (areFields(rows.map(nameOf)))
    return { reason: `The lines look like the fields of records, such as ${quoted(nameOf(rows[0]))}.` };
  // With a link or a picture for nearly each, odd names are the owner's business.
  if (shown > 0.8 && code <= 0.5) return undefined;
  if (code > 0.1)
    return { reason: `Some names look like code, such as ${example(CODE)}.`, isClear: code > 0.5 && shown < 0.5 };
  if (shown > 0.3) return undefined;
  if (isProse(rows.map(nameOf))) return { reason: 'The names are whole sentences.', isClear: !table?.hasHeader };
  if (shareOf(rows, like(IDENTIFIER)) > 0.3)
    return { reason: `The names look like those of files or in a program, such as ${example(IDENTIFIER)}.` };
  const unused = table?.columns.filter(({ role }) => !role).length ?? 0;
  const isData = table && table.hasHeader === undefined;
  return isData && unused > 3
    ? { reason: 'Nothing has a link or a picture, and most of what it holds has no use here.' }
    : undefined;
}

/** Leaves a result as it is, gives it a doubt, or refuses it by the name of what its `text` is. */
export function checked(imported: Imported, text = ''): Imported {
  const rows = imported.edits?.projects;
  if (!rows?.length || imported.isWhole || imported.choices?.some(isOpen)) return imported;
  const fault = faultOf(rows, imported);
  if (fault?.isClear) {
    const reason = fault.reason === TEMPLATE ? TEMPLATE : (otherKindOfText(text) ?? UNKNOWN);
    return { ...refuse(reason), choices: imported.choices };
  }
  return fault ? { ...imported, doubt: fault.reason } : imported;
}
