import { parseLooseJson } from '../../config/loose-json.js';
import { MAX_JSON_BYTES, readJson } from '../../config/read-projects.js';
import { isObject } from '../../config/values.js';
import { decodeText, type DecodedText } from './decode-text.js';
import { noteIn, refuse, type Answers, type Imported } from './imported.js';
import { readHtml } from './read-html.js';
import { readData } from './read-json.js';
import { readList } from './read-list.js';

const CODE_FENCE = /^```\w*|```$/g;
const LEADING_COMMENTS = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;
const JSON_START = /^(\{|\[\s*([{["'“‘„\]/&]|$)|"\s*[[{])/;
const SCRIPT_START =
  /^(["']use strict|(window|self|globalThis|module)\.\w+\s*=|(var|let|const)\s+\w+\s*=|export\s+(const|default)|[A-Z_]+\s*=\s*[[{])/;
const MARKUP = /^<(?:[!?]|[a-z][\w-]*[\s>])|<resonance-field[\s>]/i;
const TOO_LARGE = 'It is larger than 1 MB.';

/** How files begin that are not text, and what to do instead. */
const NOT_TEXT: [RegExp, string][] = [
  [
    // eslint-disable-next-line no-control-regex -- a file's signature
    /^(PK\x03\x04|\xd0\xcf\x11\xe0)/,
    'This is a workbook, a document or an archive. Save the sheet as CSV, or copy its cells and paste them.',
  ],
  [/^(%PDF|\{\\rtf)/, 'This is a document. Copy the list of projects from it and paste that.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|RIFF)/, 'This is a picture. Put its web address into a project’s Image instead.'],
];

function importJson(text: string, answers: Answers): Imported {
  const lines = text.split('\n').filter((line) => line.trim());
  const isOneObjectALine =
    lines.length > 1 && lines.every((line) => /^\s*\{.*\}\s*$/.test(line) && isObject(parseLooseJson(line)));
  const notes: string[] = [];
  const data = readJson(isOneObjectALine ? `[${lines.join()}]` : text, noteIn(notes));
  return data ? readData(data, answers) : { notes };
}

/** Finds out what a text is, and reads it. The parsers for tables and scripts are loaded only for those. */
export async function importText(typed: string, answers: Answers = {}): Promise<Imported> {
  if (new Blob([typed]).size > MAX_JSON_BYTES) return refuse(TOO_LARGE);
  // Text from a chat often brings its code fence along. Leading tabs are empty cells, and stay.
  const whole = typed.replace(/\r\n?/g, '\n').replaceAll('\ufeff', '');
  const text = whole.trim().replace(CODE_FENCE, '').trim();
  const code = text.replace(LEADING_COMMENTS, '');
  if (!text) return refuse('It is empty.');
  // eslint-disable-next-line no-control-regex -- text has none of these
  if (/[\0-\x08\x0e-\x19]/.test(text)) return refuse('This is not text. Import CSV, JSON, HTML or a plain list.');
  try {
    if (JSON_START.test(code)) return importJson(text, answers);
    if (SCRIPT_START.test(code)) return (await import('./read-script.js')).readScript(text, answers);
    if (MARKUP.test(text)) return readHtml(text, answers);
    const cells = text === whole.trim() ? whole : text;
    return (await import('./read-table.js')).readTable(cells, answers) ?? readList(text, answers);
  } catch (error) {
    return refuse(`It could not be read: ${(error as Error).message}`);
  }
}

/** A file's text and what to say of its encoding, or only the reason why it has none. */
export async function textOfFile(file: Blob, language: string): Promise<Partial<DecodedText>> {
  try {
    const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 8).arrayBuffer()));
    const advice = NOT_TEXT.find(([signature]) => signature.test(start))?.[1];
    if (advice) return { note: advice };
    // UTF-16 takes two bytes for each character.
    if (file.size > 2 * MAX_JSON_BYTES + 2) return { note: TOO_LARGE };
    return decodeText(new Uint8Array(await file.arrayBuffer()), language);
  } catch {
    return { note: 'The file cannot be opened.' };
  }
}
