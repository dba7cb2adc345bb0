import { listed, quoted, type Answers, type Imported, type TextRecord } from './imported.js';
import { isProse, linesOf } from './other-kinds.js';
import { readRecords } from './read-records.js';

const BULLET = /^(?:[-*+•·–—◦▪]|\d{1,4}[.)])\s+(?:\[[ x]\]\s+)?/;
const MARKDOWN_LINK = /^\**\[(.+?)\]\(((?:[^()\s]|\(.*?\))+)[^)]*\)\**(.*)$/;
const TRAILING_ADDRESS = /^(?:(.*?)\s+)?[<(]?((?:https?:\/\/|www\.|\/(?=\w))\S*?)[>)]?(?:\s+(.*))?$/;
const SEPARATORS = /^[\s:,|–—-]+|[\s:,|–—-]+$/g;
const RULE = /^[-=*_]{3,}$/;

export const withoutSeparators = (text = ''): string => text.replace(SEPARATORS, '');

/** A name, perhaps with an address and a description. */
export function recordOfLine(line: string): TextRecord {
  const [, name = '', url, rest] = MARKDOWN_LINK.exec(line) ?? TRAILING_ADDRESS.exec(line) ?? [];
  if (!url) return { name: line };
  // With the address first, what follows is the name.
  return name
    ? { name: withoutSeparators(name), url, description: withoutSeparators(rest) }
    : { name: withoutSeparators(rest), url };
}

/** One project a line, perhaps with a bullet. */
export function recordsOfLines(lines: string[]): TextRecord[] {
  const records: TextRecord[] = [];
  for (const line of lines) {
    const record = recordOfLine(line.replace(BULLET, ''));
    const before = records.at(-1);
    // An address on a line of its own belongs to the name above it, or else is its own name.
    if (!record.name && before && !before.url) before.url = record.url;
    else records.push({ ...record, name: record.name || (record.url ?? '').replace(/^https?:\/\//, '') });
  }
  return records;
}

/** A list's lines are names, which start as words do and are no sentences, or they have addresses. */
export function isList(text: string): boolean {
  const lines = linesOf(text).filter((line) => !RULE.test(line));
  const isItem = ({ name, url }: TextRecord): boolean => !!url || /^[^{}<>=]*[\p{L}\d][^{};=]*$/u.test(name);
  const records = recordsOfLines(lines);
  return records.filter(isItem).length > 0.7 * records.length && !isProse(lines);
}

export function readList(text: string, answers: Answers): Imported {
  const lines = linesOf(text).filter((line) => !RULE.test(line));
  const isCaption = (line: string, i: number): boolean =>
    line.endsWith(':') && !BULLET.test(line) && i + 1 < lines.length && recordOfLine(lines[i + 1]).name !== '';
  const captions = lines.filter(isCaption);
  const notes = captions.length > 0 ? [`Left out as headings: ${listed(captions.map(quoted))}.`] : [];
  return readRecords(recordsOfLines(lines.filter((line, i) => !isCaption(line, i))), false, answers, notes);
}
