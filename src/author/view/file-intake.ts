import { studioOf } from '../editable-field.js';
import { SITE_FILE } from '../editing/drafts.js';
import type { Editor } from '../editing/editor.js';
import { isFilmFile } from '../editing/film-file.js';
import { isNamesake, isOnPage } from '../editing/folder-rows.js';
import { fontFrom, isFontFile } from '../editing/hero-font.js';
import { readHero } from '../editing/hero.js';
import { fill } from '../editing/opening.js';
import { takePages, type PageSource } from '../editing/page-intake.js';
import { addressesOf, givePicture, pathOf, takePictures, type FoundFile } from '../editing/picture-edits.js';
import { isPictureFile } from '../editing/picture-file.js';
import type { OnProgress } from '../editing/picture-store.js';
import { rowOf } from '../editing/project-edits.js';
import { nameOf, newKey, type Row } from '../editing/rows.js';
import { listsAmong } from '../import/among-pictures.js';
import { chosenFiles, withoutCommonFolders, withZipsUnpacked, type Unpacked } from '../import/folders.js';
import { isPageFile } from '../import/open-file.js';
import { counted, listed } from '../import/imported.js';
import { readFolder } from '../import/page-source.js';
import { isMedia, isText, projectFoldersIn, type ProjectFolder } from '../import/project-folders.js';
import { isMeant, isSiteList, siteAround, type Site } from '../import/site-files.js';
import type { FolderChoice } from './folder-choice.js';
import { NOT_REPLACED, stoppedAnimations } from './notices.js';
import type { Outcome } from './outcome.js';

/** Beyond these, the entries that a zip could not give are only counted. */
const MOST_NAMED = 100;

/** The files of an input that has just been used. It is emptied, or choosing the same file again would do nothing. */
export function filesOf({ target }: Event): FoundFile[] {
  const input = target as HTMLInputElement;
  const files = [...input.files!];
  input.value = '';
  return chosenFiles(files);
}

/** The project that something was dropped on: its row in the panel, its node on the field, or the preview of its page. */
export function rowAt(editor: Editor, path: EventTarget[]): Row | undefined {
  const elements = path.filter((target) => target instanceof HTMLElement);
  const key = elements.find((element) => element.matches('.project, [data-studio]'))?.dataset.key;
  const label = elements.find((element) => element.part.contains('node'))?.getAttribute('aria-labelledby');
  const node = editor.field.nodes.find(({ id }) => label === `name-${id}`);
  return node ? rowOf(editor, node.project) : editor.rows.find((row) => row.key === key);
}

function problemsWith(files: File[]): string[] {
  const formatOf = ({ name, type }: File): string =>
    (/\.(\w+)$/.exec(name)?.[1] ?? type.replace('image/', '')).toUpperCase();
  return [...new Set(files.map(formatOf))].map((format) => {
    const names = files.filter((file) => formatOf(file) === format).map(({ name }) => name);
    const subject = `${listed(names)} ${names.length > 1 ? 'are' : 'is'}`;
    if (/^(JPE?G|PNG|GIF|WEBP|SVG)$/.test(format)) return `${subject} damaged, or not ${format}.`;
    return `${subject} in the ${format} format, which this browser cannot read. Export as JPEG instead.`;
  });
}

const gaveWords = (count: number): string => `Gave ${counted(count, 'project')} the words in the files.`;

/** One drop or choice of files, on its way into the work. */
interface Intake {
  editor: Editor;
  outcome: Outcome;
  /** Aborted when the import is stopped. */
  signal: AbortSignal;
  /** The project that gets the picture. */
  target?: Row;
  /** All that it adds is one step of undo. */
  run?: string;
}

async function addPictures({ editor, outcome, signal, target, run }: Intake, files: FoundFile[]): Promise<string[]> {
  const taken = await outcome.showProgress(
    'Reading the pictures',
    (onProgress) =>
      target
        ? givePicture(editor, files[0].file, target, signal)
        : takePictures(editor, files, onProgress, signal, run),
    signal,
  );
  if (!taken) return [NOT_REPLACED];
  const { added, given, repeated, described, unreadable, stopped, surplus, unnamed } = taken;
  if (added > 0 && editor.field.nodes.length === 0) fill(editor);
  return [
    added > 0 && `Added ${counted(added, 'project')}.`,
    given > 0 && `Gave ${counted(given, 'project')} a picture.`,
    unnamed > 0 &&
      `Passed over ${counted(unnamed, 'picture')} that no project names. Drop any of them alone to add it.`,
    repeated.length > 0 && `Here already: ${listed(repeated)}.`,
    described > 0 && gaveWords(described),
    surplus > 0 && `Left out ${counted(surplus, 'picture')}: there are 2,000 projects already.`,
    stopped.length > 0 && stoppedAnimations(stopped),
    ...problemsWith(unreadable),
  ].filter((message) => message !== false);
}

/** With a `target`, all goes on that project's page. */
async function addPages(
  { editor, outcome, signal, target, run }: Intake,
  folders: ProjectFolder[],
): Promise<{ messages: string[]; loose: File[] }> {
  const sources: PageSource[] = [];
  const [unread, hidden, mistakes] = [[] as string[], [] as string[], [] as string[]];
  for (const folder of folders) {
    const source = await readFolder(folder, navigator.language);
    if (source.isHidden && !target) hidden.push(source.name);
    else sources.push({ ...source, key: target?.key });
    unread.push(...source.unread);
    mistakes.push(...source.mistakes);
  }
  const take = (onProgress: OnProgress): ReturnType<typeof takePages> =>
    takePages(editor, sources, onProgress, signal, run);
  const taken = await outcome.showProgress('Reading the pictures', take, signal);
  const { added, pictures, films, repeated, described, stopped, givenText, keptText } = taken;
  if (added.length > 0 && editor.field.nodes.length === 0) fill(editor);
  const media = [pictures > 0 && counted(pictures, 'picture'), films > 0 && counted(films, 'film')]
    .filter(Boolean)
    .join(' and ');
  const messages = [
    added.length > 0
      ? `Added ${counted(added.length, 'project')} with ${added.length > 1 ? 'pages' : 'a page'}: ${media}.`
      : media && `Added ${media}.`,
    givenText.length > 0 && `Took the text of ${listed(givenText)} from your files. It will be published.`,
    keptText.length > 0 &&
      `Kept the text that is here for ${listed(keptText)}. To add a file’s, drop it on the project.`,
    repeated.length > 0 && `Here already: ${listed(repeated)}.`,
    described > 0 && gaveWords(described),
    stopped.length > 0 && stoppedAnimations(stopped),
    unread.length > 0 && `Not read, as no plain text of up to 100 KB: ${listed(unread)}.`,
    hidden.length > 0 && `Left out, as drafts or hidden by their front matter: ${listed(hidden)}.`,
    ...mistakes,
    ...problemsWith(taken.unreadable),
    ...taken.problems,
  ].filter((message): message is string => !!message);
  return { messages, loose: taken.loose };
}

async function addToPage(intake: Intake, files: FoundFile[]): Promise<string[]> {
  const folder = { name: nameOf(intake.target!), tags: [], media: files.filter(isMedia), texts: files.filter(isText) };
  const others = files.filter((each) => !isMedia(each) && !isText(each));
  const { messages } = await addPages(intake, [folder]);
  return others.length > 0 ? [...messages, `Not read: ${namesOf(others)}.`] : messages;
}

/** From the input on a project's page. */
export function takeChosenForPage(editor: Editor, outcome: Outcome, event: Event, target: Row): Promise<void> {
  const files = filesOf(event);
  return editor.imports.run(async (signal) => {
    if (files.length > 0) outcome.say(...(await addToPage({ editor, outcome, signal, target }, files)));
  });
}

/** From an input that takes only pictures. */
export function takeChosenPictures(editor: Editor, outcome: Outcome, event: Event, target?: Row): Promise<void> {
  const files = filesOf(event);
  return editor.imports.run(async (signal) => {
    if (files.length > 0) outcome.say(...(await addPictures({ editor, outcome, signal, target }, files)));
  });
}

export async function addFont(editor: Editor, file: File): Promise<string> {
  try {
    const typed = editor.edits.fontFile ? '' : (editor.edits.font ?? readHero(editor.field).font);
    editor.edit('add a font', await fontFrom(file, typed));
    return 'The font now travels with your work. Check that its licence allows that.';
  } catch (error) {
    return (error as Error).message;
  }
}

/** One list, or several pages. */
export interface Lists {
  files: File[];
  /** The downloaded site whose list it is. */
  site?: Site;
  /** Whether it came with photographs, and so is to remove no project. */
  onlyAdds?: boolean;
}

/** Gives what to tell the owner. */
export type ImportLists = (lists: Lists, signal: AbortSignal) => Promise<string[]>;

const namesOf = (files: FoundFile[]): string => listed(files.map(({ file }) => file.name));

function leftOutOfZip({ leftOut }: Unpacked): string[] {
  return [...new Set(leftOut.map(({ fault }) => fault))].map((fault) => {
    const paths = leftOut.filter((each) => each.fault === fault).map(({ path }) => path);
    const more = paths.length > MOST_NAMED ? ` and ${paths.length - MOST_NAMED} more` : '';
    return `Left out of the zip as ${fault}: ${paths.slice(0, MOST_NAMED).join(', ')}${more}.`;
  });
}

/** A drop on the studio as a whole. */
interface Drop extends Intake {
  folders: FolderChoice;
}

const mediaOf = ({ media }: ProjectFolder): File[] => media.map(({ file }) => file);

/** Subfolders such as `Photos` and `Drawings` that have become projects are not taken for the parts of one the next time. */
async function foldersBeside(rows: Row[], found: FoundFile[]): Promise<ProjectFolder[]> {
  const folders = projectFoldersIn(found, false);
  for (const folder of folders) {
    const namesakes = rows.filter((row) => isNamesake(row, folder.name));
    if (await isOnPage(mediaOf(folder), namesakes)) return folders;
  }
  return rows.some(({ page }) => page) ? projectFoldersIn(found, true) : folders;
}

/** Folders whose files a list names are no projects, unless that list is the pages in those very folders. */
async function foldersToTake(
  { editor, folders }: Drop,
  found: FoundFile[],
  lists: FoundFile[],
): Promise<ProjectFolder[]> {
  if (!folders.makesPages(editor)) return [];
  const rows = editor.showsExample ? [] : editor.rows;
  const all = await foldersBeside(rows, found);
  if (lists.length > 0) return lists.every((list) => all.some(({ texts }) => texts.includes(list))) ? all : [];
  return all.length > 0 && (await addressesOf(withoutCommonFolders(found.filter(isMedia)), rows)).size === 0 ? all : [];
}

/** Pictures, films, a font and lists that are no part of a downloaded site. */
async function takeOthers(drop: Drop, found: FoundFile[], importLists: ImportLists): Promise<string[]> {
  const { editor, signal } = drop;
  const media = found.filter(isMedia);
  const font = found.find(({ file, folders }) => isFontFile(file) && folders.length === 0);
  const texts = found.filter((each) => !isMedia(each) && !isFontFile(each.file));
  const pages = texts.filter(({ file }) => isPageFile(file));
  const onlyAdds = media.length > 0;
  const lists = onlyAdds
    ? await listsAmong(media, texts, navigator.language)
    : pages.length > 1
      ? pages
      : texts.slice(0, 1);
  const folders = await foldersToTake(drop, found, lists);
  const inFolders = new Set(folders.flatMap((folder) => [...folder.media, ...folder.texts]));
  const loose = media.filter((each) => !inFolders.has(each));
  const films = loose.filter(({ file }) => isFilmFile(file));
  const taken = new Set([font, ...media, ...lists, ...inFolders]);
  const others = found.filter((each) => !taken.has(each));
  // The list comes first, so that the pictures find their projects. The next time, it would undo the owner's edits.
  const readsLists = lists.length > 0 && !(await isOnPage(folders.flatMap(mediaOf), editor.rows));
  const messages = readsLists ? await importLists({ files: lists.map(({ file }) => file), onlyAdds }, signal) : [];
  const [before, intake] = [editor.edits, { ...drop, run: newKey() }];
  const ofPages = folders.length > 0 ? await addPages({ ...intake, target: undefined }, folders) : undefined;
  messages.push(...(ofPages?.messages ?? []));
  const looseFiles = new Set([...loose.map(({ file }) => file), ...(ofPages?.loose ?? [])]);
  const pictures = withoutCommonFolders(media.filter(({ file }) => isPictureFile(file))).filter(({ file }) =>
    looseFiles.has(file),
  );
  if (pictures.length > 0) messages.push(...(await addPictures(intake, pictures)));
  signal.throwIfAborted();
  if (lists.length === 0 && !font && editor.edits !== before && projectFoldersIn(found, true).length > 0)
    drop.folders.noteDrop(editor, () => takeFiles(drop, found, importLists));
  if (font) messages.push(await addFont(editor, font.file));
  if (films.length > 0)
    messages.push(`Not read: ${namesOf(films)}. A film belongs on a project’s page, so drop it on a project.`);
  if (others.length > 0)
    messages.push(`Not read: ${namesOf(others)}. One list is imported at a time, dropped by itself.`);
  return messages;
}

async function sortFiles(intake: Drop, { files, leftOut }: Unpacked, importLists: ImportLists): Promise<string[]> {
  // Without its list, a site is each of its pictures in four widths.
  if (leftOut.some(({ path }) => path.split('/').at(-1) === SITE_FILE) || (files.length === 0 && leftOut.length > 0))
    return ['Nothing was imported.'];
  if (files.length === 0) return ['The folder is empty.'];
  const lists = files.filter(isSiteList).sort((a, b) => a.folders.length - b.folders.length);
  const sites = await Promise.all(lists.map((list) => siteAround(list, files)));
  const ofSites = new Set(sites.flatMap((site) => [...site.files.values()]));
  const others = files.filter((each) => !ofSites.has(each));
  const site = sites[0] && isMeant(sites[0], others) ? sites.shift() : undefined;
  const messages = site
    ? await importLists({ files: [site.list.file], site }, intake.signal)
    : await takeOthers(intake, others, importLists);
  if (site && others.length > 0) messages.push(`Not read, as no part of the studio’s site: ${namesOf(others)}.`);
  const unread = sites.map(({ list }) => pathOf(list));
  if (unread.length > 0)
    messages.push(`Not read: the downloaded site around ${listed(unread)}. To open a site, drop it by itself.`);
  return messages;
}

/** Sorts chosen or dropped files into a downloaded site, lists, pictures and a font. Only a single file goes to `row`, unless that has a page. */
export function takeFiles(
  { editor, outcome, folders }: Pick<Drop, 'editor' | 'outcome' | 'folders'>,
  files: FoundFile[] | Promise<FoundFile[]>,
  importLists: ImportLists,
  row?: Row,
): Promise<void> {
  // A folder that cannot be read is reported when its turn comes.
  Promise.resolve(files).catch(() => undefined);
  return editor.imports.run(async (signal) => {
    try {
      const open = async (onProgress: OnProgress): Promise<Unpacked> => withZipsUnpacked(await files, onProgress);
      const unpacked = await outcome.showProgress('Opening the files', open, signal);
      const isSingle = unpacked.files.length === 1 && unpacked.files[0].folders.length === 0;
      const intake = { editor, outcome, folders, signal, target: isSingle ? row : undefined };
      const isLoose = unpacked.files.every((each) => each.folders.length === 0);
      const isForPage = row?.page
        ? isLoose && unpacked.files.some((each) => isMedia(each) || isText(each))
        : row && isSingle && studioOf(editor.field) && isFilmFile(unpacked.files[0].file);
      const messages = isForPage
        ? await addToPage({ ...intake, target: row }, unpacked.files)
        : await sortFiles(intake, unpacked, importLists);
      if (!signal.aborted) outcome.say(...messages, ...leftOutOfZip(unpacked));
    } catch (error) {
      if (!signal.aborted) outcome.say('Nothing was imported.', (error as Error).message);
    }
  });
}
