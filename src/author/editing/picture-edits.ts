import { MAX_PROJECTS } from '../../config/read-projects.js';
import { sameData } from '../../config/values.js';
import { isAnimated } from './animation.js';
import type { Edits } from './drafts.js';
import type { Editor } from './editor.js';
import { captionOfFile } from './file-caption.js';
import { fingerprintOfFile } from './fingerprint.js';
import { noteKeywords, tagNewPictures } from './keywords.js';
import { loadImage } from './picture-file.js';
import { loadMetadataReader, readMetadata } from './picture-metadata.js';
import { loadPictures, storePicture, type OnProgress } from './picture-store.js';
import { withWords, wordsOfPicture, type PictureWords } from './picture-words.js';
import { newKey, picturesOf, type Row } from './rows.js';
import { isInDraft, isStored, variantsOf } from './stored-picture.js';

/** A file with the folders that it lay in, below the one that was dropped. */
export interface FoundFile {
  file: File;
  folders: string[];
}

export interface PicturesTaken {
  added: number;
  /** How many projects that were there already got one. */
  given: number;
  /** The names of files that are projects already. */
  repeated: string[];
  /** How many of those projects got words that they lacked. */
  described: number;
  unreadable: File[];
  /** The names of the animations, of which only the first frame is kept. */
  stopped: string[];
  /** How many found no room among 2,000 projects. */
  surplus: number;
  /** How many were passed over, since others were files that projects name. */
  unnamed: number;
}

export const plainName = (name: unknown): string =>
  `${name ?? ''}`
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\d]/gu, '');

export const pathOf = ({ file, folders }: FoundFile): string => [...folders, file.name].join('/');

/** Whether an address holds only on the site that it comes from. */
export const isRelative = (image: unknown): image is string =>
  typeof image === 'string' && /^(?![a-z][a-z\d+.-]*:|\/\/|www\.)\S/i.test(image.trim());

/** The parts of an address, the file's name first. */
export function stepsOf(address: string): string[] {
  const path = address.replace(/[?#].*/, '');
  try {
    return decodeURIComponent(path).normalize().toLowerCase().split('/').reverse();
  } catch {
    return path.toLowerCase().split('/').reverse();
  }
}

export const isLost = (image: unknown): boolean => isStored(image) && variantsOf(image).length === 0;

const hasNoPicture = ({ image }: Row): boolean => !`${image ?? ''}`.trim() || isLost(image);

/** The relative addresses that each file answers. A file goes to those that end most like its path, unless they show a picture here. */
export async function addressesOf(files: FoundFile[], rows: Row[]): Promise<Map<FoundFile, string[]>> {
  const paths = files.map((found) => ({ found, steps: stepsOf(encodeURI(pathOf(found))) }));
  const claims = new Map<FoundFile, { address: string; likeness: number }[]>();
  for (const address of new Set(rows.map(({ image }) => image).filter(isRelative))) {
    const wanted = stepsOf(address);
    const [best] = paths
      .filter(({ steps }) => steps[0] === wanted[0])
      .map(({ found, steps }) => ({ found, likeness: [...steps, ''].findIndex((step, i) => step !== wanted[i]) }))
      .sort((a, b) => b.likeness - a.likeness);
    if (!best || (await loadImage(address).catch(() => undefined))) continue;
    claims.set(best.found, [...(claims.get(best.found) ?? []), { address, likeness: best.likeness }]);
  }
  const closest = (all: { address: string; likeness: number }[]): string[] =>
    all.filter(({ likeness }) => all.every((other) => other.likeness <= likeness)).map(({ address }) => address);
  return new Map([...claims].map(([found, all]) => [found, closest(all)]));
}

/** A stored picture, what it was made from, and what that says of itself. */
export interface Picture {
  image: string;
  original: string;
  words: PictureWords;
  wasAnimated: boolean;
}

const withPageItems = (rows: Row[]): Row[] => rows.flatMap((row) => [row, ...(row.page?.items ?? [])]);

/** The keys of the files that this tab has read, for a drop that is taken a second time. */
const keysOfFiles = new WeakMap<File, string>();

/** A file that the rows have already is not encoded again. */
export async function pictureOf(file: File, rows: Row[], fingerprint?: string): Promise<Picture> {
  const original = fingerprint ?? (await fingerprintOfFile(file));
  const known = withPageItems(rows).find(
    (row) => row.original === original && isStored(row.image) && !isLost(row.image),
  );
  const image = `${known?.image ?? keysOfFiles.get(file) ?? (await storePicture(file))}`;
  keysOfFiles.set(file, image);
  const metadata = await readMetadata(file);
  noteKeywords(image, metadata.keywords);
  return { image, original, words: wordsOfPicture(file.name, metadata), wasAnimated: await isAnimated(file) };
}

const isSamePicture = (row: Row, { image, original }: Picture): boolean =>
  row.image === image || (isStored(row.image) && row.original === original);

/** Without what a file manager adds to the name of a copy. */
const ownName = (name: unknown): string =>
  plainName(`${name ?? ''}`.replace(/^copy of |[ -]+(copy|kopie|copie|copia)( \d+)?$| ?\(\d+\)$/gi, ''));

const given = (rows: Row[], takers: Row[], { image, original, words }: Picture): Row[] =>
  rows.map((row) =>
    takers.includes(row) ? withWords({ ...row, image, original, ...(row.page && { alt: undefined }) }, words) : row,
  );

/** A row that has a picture already, with the words that it lacks. A name that was only the file's gives way to a title. */
export function described(row: Row, { original, words }: Picture, fileName: string): Row {
  const isFileName = !!words.name && plainName(row.name) === plainName(captionOfFile(fileName));
  const hasTitle = plainName(words.name) !== plainName(row.name);
  const result = withWords(isFileName && hasTitle ? { ...row, name: '' } : row, words);
  return row.page || sameData(result, row) ? row : { ...result, original };
}

export const showingPictures = ({ field }: Editor): { pictures?: true } =>
  field.layout === 'free' && !field.pictures ? { pictures: true } : {};

const nothingTaken = (): PicturesTaken => ({
  added: 0,
  given: 0,
  repeated: [],
  described: 0,
  unreadable: [],
  stopped: [],
  surplus: 0,
  unnamed: 0,
});

/** The one way in which a picture takes the place of another. `undefined` if that was refused. */
export async function givePicture(
  editor: Editor,
  file: File,
  { key }: Row,
  signal: AbortSignal,
): Promise<PicturesTaken | undefined> {
  const picture = await pictureOf(file, editor.rows).catch(() => undefined);
  signal.throwIfAborted();
  if (!picture) return { ...nothingTaken(), unreadable: [file] };
  const takers = (): Row[] => editor.rows.filter((row) => row.key === key);
  const change = (): Edits => ({ projects: given(editor.rows, takers(), picture), ...showingPictures(editor) });
  // A drop can miss its aim, and the picture from before may be nowhere else.
  if (!takers().some(({ image }) => isInDraft(image))) editor.edit('add a picture', change());
  else if (!(await editor.replace('change a picture', (present) => ({ ...present, ...change() })))) return undefined;
  return { ...nothingTaken(), given: takers().length, stopped: picture.wasAnimated ? [file.name] : [] };
}

/**
 * If projects name some of the files by their addresses, they get those. Else each picture that is new goes to a project
 * of its name that has none, or becomes a project. All of it is one step of undo.
 */
export async function takePictures(
  editor: Editor,
  files: FoundFile[],
  onProgress: OnProgress,
  signal: AbortSignal,
  run = newKey(),
): Promise<PicturesTaken> {
  const ownRows = (): Row[] => (editor.showsExample ? [] : editor.rows);
  // Here its failure is told as what it is, and not as files that are damaged.
  await loadMetadataReader();
  await loadPictures(picturesOf(ownRows()));
  const addresses = await addressesOf(files, ownRows());
  const wanted = addresses.size > 0 ? files.filter((found) => addresses.has(found)) : files;
  const result = { ...nothingTaken(), unnamed: files.length - wanted.length };
  const [addedKeys, earlier] = [new Set<Row['key']>(), ownRows()];

  // One by one, since a dozen photographs at once would take a gigabyte.
  for (const [i, found] of wanted.entries()) {
    onProgress(i, wanted.length);
    const lost = ownRows().filter(({ image }) => isLost(image));
    const picture = await pictureOf(found.file, ownRows()).catch(() => void result.unreadable.push(found.file));
    editor.followOtherTabs();
    signal.throwIfAborted();
    if (!picture) continue;
    const [rows, { image, original, words }] = [ownRows(), picture];
    const { name } = words;
    // One picture under two captions in one drop is meant for two projects.
    const isOtherProject = (row: Row): boolean =>
      addedKeys.has(row.key) && !!name && ownName(row.name) !== ownName(name);
    const same = rows.filter((row) => isSamePicture(row, picture) && !isOtherProject(row));
    const names = [name, captionOfFile(found.file.name)].map(plainName).filter(Boolean);
    const isNamesake = (row: Row): boolean => hasNoPicture(row) && names.includes(plainName(row.name));
    const takers = addresses.has(found)
      ? rows.filter((row) => addresses.get(found)!.includes(`${row.image}`))
      : same.length > 0
        ? same.filter((row) => lost.some(({ key }) => key === row.key))
        : rows.filter(isNamesake).slice(0, 1);

    let projects: Row[];
    if (takers.length > 0) {
      projects = given(rows, takers, picture);
      result.given += takers.length;
    } else if (same.length > 0 || rows.some(({ page }) => page?.items.some((item) => isSamePicture(item, picture)))) {
      result.repeated.push(found.file.name);
      projects = rows.map((row) => (same.includes(row) ? described(row, picture, found.file.name) : row));
      if (projects.every((row, index) => row === rows[index])) continue;
      result.described++;
      editor.add('add pictures', { projects }, run);
      continue;
    } else if (rows.length >= MAX_PROJECTS) {
      result.surplus++;
      continue;
    } else {
      const tags = found.folders.map((folder) => folder.normalize().replaceAll(',', ' ')).join(', ');
      projects = [...rows, { key: newKey(), image, original, ...words, ...(tags && { tags }) }];
      result.added = addedKeys.add(projects.at(-1)!.key).size;
    }
    if (picture.wasAnimated) result.stopped.push(found.file.name);
    editor.add('add pictures', { projects, ...showingPictures(editor) }, run);
  }
  tagNewPictures(editor, earlier, run);
  editor.flush();
  return result;
}
