import { isObject } from '../../config/values.js';
import { hashText } from '../../model/random.js';
import type { Edits } from './drafts.js';

/** Fourteen signs that follow from the content. Stored keys hold them, so the formula must stay. */
function fingerprintOf(text: string): string {
  const halves = [text.slice(0, text.length / 2), text.slice(text.length / 2)];
  return halves.map((half) => hashText(half).toString(36).padStart(7, '0')).join('');
}

export const fingerprintOfFile = async (file: Blob): Promise<string> =>
  fingerprintOf(new TextDecoder('latin1').decode(await file.arrayBuffer()));

export const isSameFile = async (a: Blob, b: Blob): Promise<boolean> =>
  a.size === b.size && (await fingerprintOfFile(a)) === (await fingerprintOfFile(b));

const withSortedKeys = (_key: string, value: unknown): unknown =>
  isObject(value) && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

const known = new WeakMap<Edits, string>();

/** The same for equal work, in whatever order it was done. A row's key is random, and does not count. */
export function fingerprintOfEdits(edits: Edits): string {
  if (!known.has(edits)) {
    const projects = edits.projects?.map((row) => ({ ...row, key: undefined }));
    const text = JSON.stringify({ ...edits, projects }, withSortedKeys);
    known.set(edits, fingerprintOf(text) + text.length.toString(36));
  }
  return known.get(edits)!;
}
