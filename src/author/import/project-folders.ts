// Which of the dropped folders are projects.
import { isFilmFile } from '../editing/film-file.js';
import type { FoundFile } from '../editing/picture-edits.js';
import { isPictureFile } from '../editing/picture-file.js';

export interface ProjectFolder {
  name: string;
  /** The folders around it that tell it from others. */
  tags: string[];
  /** Pictures and films. */
  media: FoundFile[];
  texts: FoundFile[];
}

/** Folders that sort one project's files. */
const PART =
  /^(\d+\W*)?(images?|img|pictures?|pics|photos?|photographs|fotos?|bilder|media|assets|drawings?|plans?|renders?|renderings|sketches|process|details|videos?|films?|texts?|web|exports?|finals?|selects|jpe?gs?|png|(hi|high|lo|low)\W?res)$/i;
const NUMBERED = /^\d{1,3}[ .)_–-]+(?=\S)/;

export const isMedia = ({ file }: FoundFile): boolean => isPictureFile(file) || isFilmFile(file);

export const isText = ({ file }: FoundFile): boolean =>
  /\.(txt|text|mdx?|markdown)$/i.test(file.name) && !/^(licen[cs]es?|robots)\./i.test(file.name);

const stemOf = (name: string): string => name.toLowerCase().replace(/\.[^.]*$/, '');

/** `12 Harbour Street` keeps its number, unless all folders have one. */
function nameOfFolder(folder: string, areAllNumbered: boolean): string {
  const name = (areAllNumbered || folder.startsWith('0') ? folder.replace(NUMBERED, '') : folder).normalize();
  const words = name.replace(/[ \p{Lu}]/u.test(name) ? /_+/g : /[-_]+/g, ' ').trim() || folder;
  return words.replace(/^\p{Ll}(?!\p{Lu})/u, (letter) => letter.toUpperCase());
}

/** How many folders lie around the projects: a zip, and the one folder that was dropped. */
function depthOf(media: FoundFile[], hasPages: boolean): number {
  const first = media[0].folders;
  const isCommon = (depth: number): boolean =>
    depth < first.length && media.every(({ folders }) => folders[depth] === first[depth]);
  const start = /\.zip$/i.test(first[0] ?? '') && isCommon(0) && isCommon(1) ? 1 : 0;
  if (!isCommon(start)) return start;
  // Beside projects with pages, one more folder of pictures is one more of those.
  const isOneProject = media.every(({ folders }) => folders.slice(start + 1).every((name) => PART.test(name)));
  return hasPages && isOneProject ? start : start + 1;
}

/**
 * A project is the outermost folder that has pictures of its own, or folders such as `drawings`, or the only text. Files that
 * are in none are left to the caller.
 */
export function projectFoldersIn(files: FoundFile[], hasPages: boolean): ProjectFolder[] {
  const media = files.filter(isMedia);
  if (media.length === 0) return [];
  const depth = depthOf(media, hasPages);
  const pathOf = ({ folders }: FoundFile, length?: number): string => folders.slice(0, length).join('/');
  const stems = new Set(
    media.flatMap((each) =>
      [stemOf(each.file.name), each.file.name.toLowerCase()].map((stem) => `${pathOf(each)}/${stem}`),
    ),
  );
  const isSidecar = (text: FoundFile): boolean =>
    /\.txt$/i.test(text.file.name) &&
    stems.has(`${pathOf(text)}/${stemOf(text.file.name)}`) &&
    stemOf(text.file.name) !== text.folders.at(-1)?.toLowerCase();
  const texts = files.filter((each) => isText(each) && !isSidecar(each));
  const [withMedia, withText] = [media, texts].map((list) => new Set(list.map((each) => pathOf(each))));
  const aroundText = new Set(texts.flatMap((text) => text.folders.map((_name, length) => pathOf(text, length))));

  const found = new Map<string, { path: string[] } & Pick<ProjectFolder, 'media' | 'texts'>>();
  for (const each of [...media, ...texts]) {
    const isProject = (_name: string, i: number): boolean => {
      const path = pathOf(each, i + 1);
      const hasOnlyText = withText.has(path) && !aroundText.has(path);
      return i >= depth && (withMedia.has(path) || hasOnlyText || PART.test(each.folders[i + 1] ?? ''));
    };
    const length = each.folders.findIndex(isProject) + 1;
    if (length === 0) continue;
    const folder = found.get(pathOf(each, length)) ?? { path: each.folders.slice(depth, length), media: [], texts: [] };
    folder[isMedia(each) ? 'media' : 'texts'].push(each);
    found.set(pathOf(each, length), folder);
  }
  // A folder of notes is no project.
  const folders = [...found.values()].filter((folder) => folder.media.length > 0);
  const areAllNumbered = folders.length > 2 && folders.every(({ path }) => NUMBERED.test(path.at(-1)!));
  const isTelling = (name: string): boolean => !folders.every(({ path }) => path.includes(name));
  return folders.map(({ path, ...contents }) => ({
    ...contents,
    name: nameOfFolder(path.at(-1)!.replace(/\.zip$/i, ''), areAllNumbered),
    tags: path
      .slice(0, -1)
      .filter(isTelling)
      .map((name) => nameOfFolder(name, false).replaceAll(',', ' ')),
  }));
}
