import { configEntries } from '../../config/config.js';
import { MAX_JSON_BYTES, readJson, readProjects } from '../../config/read-projects.js';
import { readTuningValue, toAttribute } from '../../config/read-tuning.js';
import { plainKey } from '../../config/values.js';
import type { Warn } from '../../config/warning.js';
import { decodeText } from './decode-text.js';
import type { Edits } from '../editing/drafts.js';
import { toRow } from '../editing/rows.js';

export interface Imported {
  /** Missing if the input is refused; `notes` then says why. */
  edits?: Edits;
  notes: string[];
}

/** Reads an exported config, a part of one, a list of projects or a single project. */
export function importJson(text: string): Imported {
  if (!text.trim()) return { notes: ['It is empty.'] };
  const notes: string[] = [];
  const warn: Warn = (_code, message) => notes.push(message);
  // JSON that is copied from a chat or a README often brings its code fence along.
  const data = readJson(text.trim().replace(/^```\w*|```$/g, ''), warn);
  if (!data) return { notes };

  const version = Number(Object.entries(data).find(([key]) => plainKey(key) === 'version')?.[1]);
  if (version > 1)
    return { notes: [`It has format version ${version}, which is newer than this script reads. Update the script.`] };

  const entries = configEntries(data);
  const isProjects = Array.isArray(data) || Object.keys(data).some((key) => /^(name|title|label)$/.test(plainKey(key)));
  const edits: Record<string, unknown> = {};
  for (const [key, value] of isProjects && !entries.some(([name]) => name === 'projects')
    ? [['projects', data] as const]
    : entries) {
    if (key === 'projects') {
      const noted = notes.length;
      const projects = readProjects(value ?? [], warn);
      if (!projects || (!projects.length && notes.length > noted)) return { notes };
      if (projects.length || !isProjects) edits.projects = projects.map(toRow);
    } else if (key !== 'author') {
      edits[key] = readTuningValue(key, toAttribute(key, value), warn);
    }
  }
  return Object.keys(edits).length ? { edits, notes } : { notes: ['It holds neither projects nor tuning values.'] };
}

export async function importFile(file: Blob, language: string): Promise<Imported> {
  // UTF-16 takes two bytes for each character.
  if (file.size > 2 * MAX_JSON_BYTES + 2) return { notes: ['The file is larger than 1 MB.'] };
  try {
    const { text, note } = decodeText(new Uint8Array(await file.arrayBuffer()), language);
    const { edits, notes } = importJson(text);
    return { edits, notes: edits && note ? [note, ...notes] : notes };
  } catch {
    return { notes: ['The file cannot be opened.'] };
  }
}
