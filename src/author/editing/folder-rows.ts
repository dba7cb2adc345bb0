// Which project a dropped folder has become before.
import { fingerprintOfFile } from './fingerprint.js';
import { plainName } from './picture-edits.js';
import { toSlug } from './project-page.js';
import { newKey, type Row } from './rows.js';

export interface Folder {
  name: string;
  /** Pictures and films. */
  files: File[];
}

const fingerprints = new WeakMap<File, string>();

/** The files' fingerprints. One that cannot be read is like no other. */
export async function originalsOf(files: File[]): Promise<string[]> {
  for (const file of files)
    if (!fingerprints.has(file)) fingerprints.set(file, await fingerprintOfFile(file).catch(newKey));
  return files.map((file) => fingerprints.get(file)!);
}

/** From 0 to 1, how alike a row's page and a folder's files are. */
function shareOf({ page }: Row, originals: string[]): number {
  const shared = page?.items.filter(({ original }) => originals.includes(original!)).length ?? 0;
  return shared && shared / Math.max(originals.length, page!.items.length);
}

export const isNamesake = (row: Row, name: string): boolean =>
  !!plainName(name) && (plainName(row.name) === plainName(name) || row.page?.slug === toSlug(name));

/** Whether some of the files are on one of these rows' pages. */
export async function isOnPage(files: File[], rows: Row[]): Promise<boolean> {
  const originals = rows.some(({ page }) => page) ? await originalsOf(files) : [];
  return rows.some((row) => shareOf(row, originals) > 0);
}

/**
 * The project that each folder became before, whatever was renamed since, else one of its name. The closest pairs come
 * first, so that a new folder cannot take the project of another with its name.
 */
export async function rowsOfFolders(
  folders: Folder[],
  rows: Row[],
  onFolder: (done: number, total: number) => void,
): Promise<Map<Folder, Row>> {
  const pairs: { folder: Folder; row: Row; likeness: number }[] = [];
  for (const [i, folder] of folders.entries()) {
    onFolder(i, folders.length);
    const originals = rows.some(({ page }) => page) ? await originalsOf(folder.files) : [];
    for (const row of rows) {
      const likeness = shareOf(row, originals) + (isNamesake(row, folder.name) ? 0.5 : 0);
      if (likeness >= 0.5) pairs.push({ folder, row, likeness });
    }
  }
  const [matches, claimed] = [new Map<Folder, Row>(), new Set<Row>()];
  for (const { folder, row } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (matches.has(folder) || claimed.has(row)) continue;
    matches.set(folder, row);
    claimed.add(row);
  }
  return matches;
}
