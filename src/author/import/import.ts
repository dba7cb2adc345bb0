// Hands what an owner has brought to its reader, and the result to the check.
import { MAX_JSON_BYTES } from '../../config/read-projects.js';
import { checked } from './check.js';
import { withoutFiles } from './embedded-files.js';
import { refuse, TOO_DEEP, TOO_LARGE, type Answers, type Imported } from './imported.js';
import { guessReader, readerOfName } from './kinds.js';
import { parseInert } from './markup.js';
import { otherKindOfName, otherKindOfText, otherRecordsIn, UNKNOWN } from './other-kinds.js';
import { readLargeExport } from './read-large-export.js';
import { readCopied } from './read-page.js';

/** Text, with its file's name or with the HTML that was copied along with it. */
export interface TextSource {
  text: string;
  name?: string;
  html?: string;
}

/** Each of several `pages` is one project. */
export type Source = TextSource | { workbook: Uint8Array } | { pages: TextSource[] };

/** Text from a chat often brings its code fence along. */
const FENCED = /^\s*```\w*\n((?:(?!```)[^])*)(?:```)?\s*$/;
const MARKDOWN = /\]\(|\]: |([*_`]|~~)\S[^\n]{0,500}\1|\*\*\S|<https?:|^ *(#{1,6}|>|[-*+] .*\n *[-*+]) |^```/m;
const OUT_OF_STACK = /call stack|too much recursion|stack space|nested structures/i;

const tidied = (text: string): string => text.replace(/\r\n?/g, '\n').replaceAll('\ufeff', '').replace(FENCED, '$1');

async function readText({ text, name = '', html }: TextSource, answers: Answers): Promise<Imported> {
  const other = otherKindOfName(name) ?? otherRecordsIn(text);
  if (other) return refuse(other);
  if (!text.trim()) return refuse('It is empty.');
  // eslint-disable-next-line no-control-regex -- text has none of these
  if (/[\0-\x08\x0e-\x19]/.test(text)) return refuse('This is not text. Import a spreadsheet, a list or a page.');
  const named = readerOfName(name);
  if (named) return checked(await named(text, answers), text);

  // Source code that is copied from a page is still source code.
  const copied = html && !/^\s*[<[{]/.test(text) ? readCopied(parseInert(html), answers) : undefined;
  const imported = copied?.edits ? copied : await (await guessReader(text))?.(text, answers);
  return imported ? checked(imported, text) : refuse(otherKindOfText(text) ?? UNKNOWN);
}

async function read(source: Source, answers: Answers): Promise<Imported> {
  if ('workbook' in source) return checked((await import('./read-workbook.js')).readWorkbook(source.workbook, answers));
  if ('pages' in source) {
    const pages = source.pages.map((page) => ({ ...page, text: tidied(page.text) }));
    return checked(await (await import('./read-markdown.js')).readPages(pages, answers));
  }
  const [lean, restoreFiles] = withoutFiles(source.text);
  if (new Blob([lean]).size > MAX_JSON_BYTES) return readLargeExport(source.text, answers) ?? refuse(TOO_LARGE);
  const imported = await readText({ ...source, text: tidied(lean) }, answers);
  return lean === source.text ? imported : { ...imported, edits: restoreFiles(imported.edits) };
}

/** Our own exports hold text, which stays as it is. The parser is loaded only if it is needed. */
async function withoutMarkdown(imported: Imported): Promise<Imported> {
  if (imported.isWhole || imported.isRendered) return imported;
  for (const row of imported.edits?.projects ?? []) {
    if (!MARKDOWN.test(`${row.description}`)) continue;
    row.description = (await import('./markdown-text.js')).textOfMarkdown(`${row.description}`);
    if (!row.description) delete row.description;
  }
  return imported;
}

export async function importSource(source: Source, answers: Answers = {}): Promise<Imported> {
  const imported = await read(source, answers)
    .then(withoutMarkdown)
    .catch((error: Error) => refuse(`It could not be read: ${error.message}`));
  return !imported.edits && imported.notes.some((note) => OUT_OF_STACK.test(note)) ? refuse(TOO_DEEP) : imported;
}

export const importText = (text: string, answers: Answers = {}, html?: string): Promise<Imported> =>
  importSource({ text, html }, answers);
