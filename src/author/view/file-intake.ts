import { SITE_FILE } from '../editing/drafts.js';
import type { Editor } from '../editing/editor.js';
import { fontFrom, isFontFile } from '../editing/hero-font.js';
import { readHero } from '../editing/hero.js';
import { fill } from '../editing/opening.js';
import { givePicture, pathOf, takePictures, type FoundFile } from '../editing/picture-edits.js';
import { isPictureFile } from '../editing/picture-file.js';
import type { OnProgress } from '../editing/picture-store.js';
import { rowOf } from '../editing/project-edits.js';
import type { Row } from '../editing/rows.js';
import { listsAmong } from '../import/among-pictures.js';
import { chosenFiles, withoutCommonFolders, withZipsUnpacked, type Unpacked } from '../import/folders.js';
import { isPageFile } from '../import/open-file.js';
import { counted, listed } from '../import/imported.js';
import { isMeant, isSiteList, siteAround, type Site } from '../import/site-files.js';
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

/** The project that something was dropped on: its row in the panel, or its node on the field. */
export function rowAt(editor: Editor, path: EventTarget[]): Row | undefined {
  const elements = path.filter((target) => target instanceof HTMLElement);
  const key = elements.find((element) => element.matches('.project'))?.dataset.key;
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

/** One drop or choice of files, on its way into the work. */
interface Intake {
  editor: Editor;
  outcome: Outcome;
  /** Aborted when the import is stopped. */
  signal: AbortSignal;
  /** The project that gets the picture. */
  target?: Row;
}

async function addPictures({ editor, outcome, signal, target }: Intake, files: FoundFile[]): Promise<string[]> {
  const taken = await outcome.showProgress(
    'Reading the pictures',
    (onProgress) =>
      target
        ? givePicture(editor, files[0].file, target, signal)
        : takePictures(editor, withoutCommonFolders(files), onProgress, signal),
    signal,
  );
  if (!taken) return [NOT_REPLACED];
  const { added, given, repeated, unreadable, stopped, surplus, unnamed } = taken;
  if (added > 0 && editor.field.nodes.length === 0) fill(editor);
  return [
    added > 0 && `Added ${counted(added, 'project')}.`,
    given > 0 && `Gave ${counted(given, 'project')} a picture.`,
    unnamed > 0 &&
      `Passed over ${counted(unnamed, 'picture')} that no project names. Drop any of them alone to add it.`,
    repeated.length > 0 && `Here already: ${listed(repeated)}.`,
    surplus > 0 && `Left out ${counted(surplus, 'picture')}: there are 2,000 projects already.`,
    stopped.length > 0 && stoppedAnimations(stopped),
    ...problemsWith(unreadable),
  ].filter((message) => message !== false);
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
    return 'The font now travels with the hero. Check that its licence allows that.';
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

/** Pictures, a font and lists that are no part of a downloaded site. */
async function takeOthers(intake: Intake, found: FoundFile[], importLists: ImportLists): Promise<string[]> {
  const { editor, signal } = intake;
  const pictures = found.filter(({ file }) => isPictureFile(file));
  const font = found.find(({ file, folders }) => isFontFile(file) && folders.length === 0);
  const texts = found.filter(({ file }) => !isPictureFile(file) && !isFontFile(file));
  const pages = texts.filter(({ file }) => isPageFile(file));
  const onlyAdds = pictures.length > 0;
  const lists = onlyAdds
    ? await listsAmong(pictures, texts, navigator.language)
    : pages.length > 1
      ? pages
      : texts.slice(0, 1);
  const taken = new Set([font, ...pictures, ...lists]);
  const others = found.filter((each) => !taken.has(each));
  // The list comes first, so that the pictures find their projects.
  const messages =
    lists.length > 0 ? await importLists({ files: lists.map(({ file }) => file), onlyAdds }, signal) : [];
  if (pictures.length > 0) messages.push(...(await addPictures(intake, pictures)));
  signal.throwIfAborted();
  if (font) messages.push(await addFont(editor, font.file));
  if (others.length > 0)
    messages.push(`Not read: ${namesOf(others)}. One list is imported at a time, dropped by itself.`);
  return messages;
}

async function sortFiles(intake: Intake, { files, leftOut }: Unpacked, importLists: ImportLists): Promise<string[]> {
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

/** Sorts chosen or dropped files into a downloaded site, lists, pictures and a font. Only a single file goes to `row`. */
export function takeFiles(
  editor: Editor,
  outcome: Outcome,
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
      const intake = { editor, outcome, signal, target: isSingle ? row : undefined };
      const messages = await sortFiles(intake, unpacked, importLists);
      if (!signal.aborted) outcome.say(...messages, ...leftOutOfZip(unpacked));
    } catch (error) {
      if (!signal.aborted) outcome.say('Nothing was imported.', (error as Error).message);
    }
  });
}
