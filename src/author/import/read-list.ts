import type { Answers, Imported } from './imported.js';
import { readRecords, type TextRecord } from './read-records.js';

const BULLET = /^(?:[-*+•·–—◦▪]|\d{1,4}[.)])\s+(?:\[[ x]\]\s+)?/;
const MARKDOWN_LINK = /^\**\[(.+?)\]\(((?:[^()\s]|\(.*?\))+)[^)]*\)\**(.*)$/;
const TRAILING_ADDRESS = /^(?:(.*?)\s+)?[<(]?((?:https?:\/\/|www\.|\/(?=\w))\S*?)[>)]?(?:\s+(.*))?$/;
const SEPARATORS = /^[\s:,|–—-]+|[\s:,|–—-]+$/g;
const HEADING_OR_RULE = /^(#{1,6}\s|[-=*_]{3,}$)/;

const tidied = (text = ''): string => text.replace(SEPARATORS, '');

function recordOf(line: string): TextRecord {
  const [, name = '', url, rest] = MARKDOWN_LINK.exec(line) ?? TRAILING_ADDRESS.exec(line) ?? [];
  return url ? { name: tidied(name), url, description: tidied(rest) } : { name: line };
}

/** Reads one project a line: a name, perhaps with a bullet and an address. */
export function readList(text: string, answers: Answers): Imported {
  const lines = text.split('\n').map((line) => line.trim());
  const records: TextRecord[] = [];
  for (const line of lines.filter((each) => each && !HEADING_OR_RULE.test(each))) {
    const record = recordOf(line.replace(BULLET, ''));
    const before = records.at(-1);
    // An address on a line of its own belongs to the name above it, or else is its own name.
    if (!record.name && before && !before.url) before.url = record.url;
    else records.push({ ...record, name: record.name || record.url.replace(/^https?:\/\//, '') });
  }
  return readRecords(records, false, answers);
}
