// The files in what was dropped or chosen: in folders, and in a zip.
import { pathOf, type FoundFile } from '../editing/picture-edits.js';
import type { OnProgress } from '../editing/picture-store.js';
import { entriesOf, type ZipFault } from './zip.js';

const MOST_FILES = 10_000;
const MOST_UNPACKED = 2 ** 30;
const TYPES: Record<string, string | undefined> = {
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  png: 'image/png',
  webp: 'image/webp',
  svg: 'image/svg+xml',
};
/** What systems and tools leave in a folder. */
const HIDDEN = /^(\.|__MACOSX$|node_modules$|@eaDir$|thumbs\.db$|desktop\.ini$)/i;

const byPath = new Intl.Collator(undefined, { numeric: true }).compare;

/** So that `house.jpg` comes before `house 2.jpg`. */
const withoutEnding = (found: FoundFile): string => pathOf(found).replace(/\.\w+$/, '');

/** Without hidden files, and in the order that a file manager shows. What was picked alone is meant, whatever its name. */
function tidied(files: FoundFile[]): FoundFile[] {
  const isHidden = ({ file, folders }: FoundFile): boolean =>
    files.length + folders.length > 1 && [...folders.slice(1), file.name].some((name) => HIDDEN.test(name));
  return files.filter((found) => !isHidden(found)).sort((a, b) => byPath(withoutEnding(a), withoutEnding(b)));
}

async function filesInEntry(entry: FileSystemEntry, folders: string[]): Promise<FoundFile[]> {
  if (entry.isFile)
    return [{ file: await new Promise((...ends) => (entry as FileSystemFileEntry).file(...ends)), folders }];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: FoundFile[] = [];
  // A browser gives a hundred at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (entries.length === 0) return found;
    for (const each of entries.filter(({ name }) => !HIDDEN.test(name)))
      found.push(...(await filesInEntry(each, [...folders, entry.name])));
    if (found.length > MOST_FILES)
      throw new Error(`The folder ${entry.name} has more than 10,000 files. Drop a part of it.`);
  }
}

/** It must be called during the drop, after which the browser forgets the entries. */
export async function droppedFiles({ items }: DataTransfer): Promise<FoundFile[]> {
  const found = [...items]
    .filter(({ kind }) => kind === 'file')
    .map(async (item) => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? filesInEntry(entry, []) : [{ file: item.getAsFile()!, folders: [] }];
    });
  return tidied((await Promise.all(found)).flat());
}

export const chosenFiles = (files: File[]): FoundFile[] =>
  tidied(files.map((file) => ({ file, folders: file.webkitRelativePath.split('/').slice(0, -1) })));

export interface Unpacked {
  files: FoundFile[];
  /** The entries that could not be had, by their paths in the zip. */
  leftOut: { path: string; fault: ZipFault }[];
}

/** A zip is a folder. It throws with the reason before it unpacks too much. */
async function unzip(zip: File, into: Unpacked, onProgress: OnProgress): Promise<void> {
  const all = await entriesOf(zip).catch(() => {
    throw new Error(`${zip.name} is cut off or damaged.`);
  });
  const namesIn = (path: string): string[] => path.split(/[/\\]/).filter((name) => !/^\.{0,2}$/.test(name));
  const entries = all.filter(({ path }) => /[^/\\.]$/.test(path) && !namesIn(path).some((name) => HIDDEN.test(name)));
  // A site's pictures are not packed, so it may be as large as it likes.
  if (entries.length > MOST_FILES || entries.reduce((sum, { size }) => sum + size, 0) > zip.size + MOST_UNPACKED)
    throw new Error(`${zip.name} unpacks to more than 1 GB beyond its own size, or to more than 10,000 files.`);
  for (const [i, { path, read }] of entries.entries()) {
    onProgress(i, entries.length);
    const folders = [zip.name, ...namesIn(path)];
    const [name, content] = [folders.pop()!, await read()];
    const type = TYPES[name.split('.').at(-1)!.toLowerCase()];
    if (typeof content === 'string') into.leftOut.push({ path, fault: content });
    else into.files.push({ file: new File([content], name, { type }), folders });
  }
}

export async function withZipsUnpacked(files: FoundFile[], onProgress: OnProgress): Promise<Unpacked> {
  const unpacked: Unpacked = { files: [], leftOut: [] };
  for (const found of files) {
    if (found.folders.length === 0 && /\.zip$/i.test(found.file.name)) await unzip(found.file, unpacked, onProgress);
    else unpacked.files.push(found);
  }
  return { ...unpacked, files: tidied(unpacked.files) };
}

/** A folder that holds all the files tells none of them apart. */
export function withoutCommonFolders(files: FoundFile[]): FoundFile[] {
  const first = files[0]?.folders ?? [];
  const common = [...first, ''].findIndex((folder, i) => files.some(({ folders }) => folders[i] !== folder));
  return files.map(({ file, folders }) => ({ file, folders: folders.slice(common) }));
}
