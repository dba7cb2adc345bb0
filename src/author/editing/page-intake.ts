// Puts pictures, films and words from the owner's disk on projects' pages.
import { MAX_PROJECTS } from '../../config/read-projects.js';
import type { Editor } from './editor.js';
import { captionOfFile } from './file-caption.js';
import { filmOf, isFilmFile } from './film-file.js';
import { originalsOf, rowsOfFolders } from './folder-rows.js';
import { tagNewPictures } from './keywords.js';
import { itemsOf, withItems, withRow } from './page-edits.js';
import { described, isLost, isRelative, pictureOf, showingPictures, type Picture } from './picture-edits.js';
import { loadMetadataReader } from './picture-metadata.js';
import { loadPictures, type OnProgress } from './picture-store.js';
import { LONGEST_NAME, withWords } from './picture-words.js';
import type { PageItem } from './project-page.js';
import { newKey, picturesOf, type Row } from './rows.js';
import { withTags } from './tag-edits.js';

/** What a folder, or a drop on a page, has for one project. */
export interface PageSource {
  /** The row that it was dropped on. */
  key?: string;
  name: string;
  description?: string;
  tags: string[];
  line: string;
  text: string;
  /** Pictures and films, the cover first. */
  files: File[];
  filmLinks: string[];
}

export interface PagesTaken {
  /** The keys of the new projects. */
  added: string[];
  pictures: number;
  films: number;
  /** The names of files that are here already, and of animations that were stopped. */
  repeated: string[];
  stopped: string[];
  /** How many projects without a page had their picture already, and got words that they lacked. */
  described: number;
  /** The names of the projects that got a text, and of those that kept their own. */
  givenText: string[];
  keptText: string[];
  /** New pictures in folders whose others are projects of their own. They are left to the caller. */
  loose: File[];
  unreadable: File[];
  problems: string[];
}

const ORDINAL = /^\d{1,3}[a-z]?[ .)_–-]+(?=\p{L})/u;
const COVER = /^(cover|hero|thumb(nail)?|featured?)$/i;

const withoutOrdinal = (name: string): string =>
  name.replace(ORDINAL, '').replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());

export const isCoverFile = ({ name }: File): boolean => COVER.test(withoutOrdinal(captionOfFile(name)));

/** A file's name mostly serves to order it, as "02 detail" does. What the picture says of itself comes first. */
function withCaption(item: PageItem, file: File): PageItem {
  const { name, description = '', ...rest } = item;
  if (!name || name !== captionOfFile(file.name)) return item;
  if (description && description.length <= LONGEST_NAME) return { ...rest, name: description };
  return { ...rest, ...(!isCoverFile(file) && { name: withoutOrdinal(name) }), ...(description && { description }) };
}

/** A row that names a file, as a page's front matter does, waits for it. */
const ownItems = (row: Row): PageItem[] => itemsOf(row).filter(({ image }) => !isRelative(image) || row.page);

const isWhole = ({ image, film }: PageItem): boolean => !isLost(image) && !isLost(film);

/** A picture whose words were edited in another program is another file with the same pixels. */
const isSameItem = (a: PageItem, b: PageItem): boolean =>
  a.original === b.original || (!a.film && !b.film && a.image === b.image);

/** It only adds: what the owner has written stays, and so does a picture that they have moved to another project. */
class PageIntake {
  readonly taken: PagesTaken = {
    added: [],
    pictures: 0,
    films: 0,
    repeated: [],
    stopped: [],
    described: 0,
    givenText: [],
    keptText: [],
    loose: [],
    unreadable: [],
    problems: [],
  };

  #editor: Editor;
  #run: string;
  #onFile: () => void;
  #known: Set<string | undefined>;
  /** By key, the pictures that it has read. */
  #pictures = new Map<unknown, Picture & { file: File }>();

  /** `onFile` throws once the import is stopped. */
  constructor(editor: Editor, run: string, onFile: () => void) {
    [this.#editor, this.#run, this.#onFile] = [editor, run, onFile];
    this.#known = new Set(
      this.#rows
        .flatMap(itemsOf)
        .filter(isWhole)
        .map(({ original }) => original),
    );
  }

  get #rows(): Row[] {
    return this.#editor.showsExample ? [] : this.#editor.rows;
  }

  async take(sources: PageSource[], onProgress: OnProgress, signal: AbortSignal): Promise<void> {
    const matches = await rowsOfFolders(sources, this.#rows, onProgress);
    for (const source of sources) {
      const target = source.key ? this.#editor.rows.find(({ key }) => key === source.key) : matches.get(source);
      await this.#takeOne(source, target, signal);
    }
  }

  async #takeOne(source: PageSource, target: Row | undefined, signal: AbortSignal): Promise<void> {
    const originals = await originalsOf(source.files);
    // A new project, or one that the owner aims at, may share a picture with another.
    const isMeant = source.key || (!target && originals.some((original) => !this.#known.has(original)));
    const own = (target ? itemsOf(target) : []).filter(isWhole).map(({ original }) => original);
    const known = new Set(isMeant ? own : this.#known);
    const items: PageItem[] = [];
    for (const [i, file] of source.files.entries()) {
      this.#onFile();
      if (known.has(originals[i])) this.taken.repeated.push(file.name);
      else items.push(...(await this.#read(file, originals[i])));
      known.add(originals[i]);
    }
    this.#editor.followOtherTabs();
    signal.throwIfAborted();
    const projects = target ? [] : this.#projectsAmong(items, source);
    if (projects.length > 0) {
      this.#describe(projects);
      const fresh = items.filter((item) => !projects.includes(item));
      this.taken.loose.push(...fresh.map(({ image }) => this.#pictures.get(image)!.file));
    } else if (target || items.length > 0 || source.files.length === 0) {
      this.#add(source, items, target?.key);
    }
  }

  async #read(file: File, original: string): Promise<PageItem[]> {
    try {
      if (isFilmFile(file)) return [withCaption({ ...(await filmOf(file)), original }, file)];
      const picture = await pictureOf(file, this.#rows, original);
      const { image, words, wasAnimated } = picture;
      this.#pictures.set(image, { ...picture, file });
      if (wasAnimated) this.taken.stopped.push(file.name);
      return [withCaption({ image, original, ...words }, file)];
    } catch (error) {
      if (isFilmFile(file)) this.taken.problems.push((error as Error).message);
      else this.taken.unreadable.push(file);
      return [];
    }
  }

  /**
   * The pictures that are projects of their own, if the folder was taken that way before. An older draft has no fingerprints
   * of the owner's files, so its pictures are known only once they are read.
   */
  #projectsAmong(items: PageItem[], { text }: PageSource): PageItem[] {
    const images = new Set(this.#rows.filter(({ page }) => !page).map(({ image }) => image));
    const projects = items.filter(({ image, film }) => !film && images.has(image));
    const needsPage = !!text || items.some(({ film }) => film);
    return projects.length === items.length || (!needsPage && projects.length > items.length / 2) ? projects : [];
  }

  #describe(items: PageItem[]): void {
    const pictures = new Map([...this.#pictures].filter(([key]) => items.some(({ image }) => image === key)));
    const rows = this.#rows;
    const projects = rows.map((row) => {
      const picture = pictures.get(row.image);
      return picture ? described(row, picture, picture.file.name) : row;
    });
    const count = projects.filter((row, i) => row !== rows[i]).length;
    this.taken.repeated.push(...[...pictures.values()].map(({ file }) => file.name));
    this.taken.described += count;
    if (count > 0) this.#editor.add('add pictures', { projects }, this.#run);
  }

  #add(source: PageSource, read: PageItem[], key?: string): void {
    const [editor, { taken }, rows] = [this.#editor, this, source.key ? this.#editor.rows : this.#rows];
    const old = rows.find((row) => row.key === key);
    if (!old && rows.length >= MAX_PROJECTS)
      return void taken.problems.push(`Left out ${source.name}: there are 2,000 projects already.`);
    const own = old ? ownItems(old) : [];
    // What the browser had lost comes back to its place.
    const before = own.map((item) => {
      const found = read.find((each) => isSameItem(each, item));
      if (!found) return item;
      const { image, film, original, ...words } = found;
      return {
        ...(original === item.original ? item : withWords(item, words)),
        image,
        original,
        ...(film && { film }),
      };
    });
    const links = source.filmLinks.filter((link) => !before.some(({ film }) => film === link));
    const fresh = read.filter((item) => !own.some((each) => isSameItem(each, item)));
    const edited = read.filter((item) => !fresh.includes(item) && !own.some((each) => each.original === item.original));
    taken.repeated.push(...edited.map(({ image }) => this.#pictures.get(image)!.file.name));
    const items = [...before, ...fresh, ...links.map((film) => ({ film }))];
    const { name, description, tags } = source;
    const words = source.key ? {} : { name, ...(description && { description }) };
    const row = withItems(withWords(old ?? withTags({ key: newKey() }, tags), words), items, rows);
    const { line, text } = row.page!;
    const hasNewText = !!source.text && !text.includes(source.text);
    const takesText = hasNewText && (!!source.key || !text.trim());
    if (hasNewText) (takesText ? taken.givenText : taken.keptText).push(`${row.name ?? name}`);
    row.page = {
      ...row.page!,
      line: line || source.line,
      text: takesText ? `${text.trim()}\n\n${source.text}`.trim() : text,
    };
    if (old?.page && read.length + links.length === 0 && !takesText && row.page.line === line) return;
    taken.films += links.length + read.filter(({ film }) => film).length;
    taken.pictures += read.filter(({ film }) => !film).length - edited.length;
    if (!old) taken.added.push(row.key!);
    const projects = old ? withRow(rows, row) : [...rows, row];
    editor.add('add pictures', { projects, ...showingPictures(editor) }, this.#run);
  }
}

/** All of it is one step of undo, with whatever else has this `run`. */
export async function takePages(
  editor: Editor,
  sources: PageSource[],
  onProgress: OnProgress,
  signal: AbortSignal,
  run = newKey(),
): Promise<PagesTaken> {
  await loadMetadataReader();
  await loadPictures(picturesOf(editor.rows));
  const [earlier, total] = [editor.rows, sources.flatMap(({ files }) => files).length];
  let done = 0;
  const intake = new PageIntake(editor, run, () => onProgress(done++, total));
  await intake.take(sources, onProgress, signal);
  tagNewPictures(editor, earlier, run);
  editor.flush();
  return intake.taken;
}
