// A downloaded site among the files that were dropped or chosen.
import { SITE_FILE } from '../editing/drafts.js';
import { pathOf, type FoundFile } from '../editing/picture-edits.js';
import { isPictureFile } from '../editing/picture-file.js';

export interface Site {
  /** Its `studio.json`. */
  list: FoundFile;
  /** By their paths in the site. Other files may lie in its folder too. */
  files: Map<string, FoundFile>;
}

const PICTURE = /^(pictures\/.*-[a-z\d]{6})-(\d+)\.\w+$/;
/** What the studio puts beside the pictures, and the small pictures that owners add to a site. */
const BESIDE_PICTURES =
  /^(index\.html|LICENSES\.txt|sitemap\.xml|resonance-field(-gallery)?\.(css|min\.js)|font\.\w+|preview\.jpg|(fav|apple-touch-)?icon[\dx-]*\.\w+|logo\.\w+)$/;

const OF_PAGE = /^[^/]+\/(index\.html|preview\.jpg)$/;

export const isSiteList = ({ file }: FoundFile): boolean => file.name === SITE_FILE;

export async function siteAround(list: FoundFile, found: FoundFile[]): Promise<Site> {
  const text = await list.file.text();
  const inside = found
    .filter(({ folders }) => list.folders.every((folder, i) => folders[i] === folder))
    .map((each) => [pathOf({ ...each, folders: each.folders.slice(list.folders.length) }), each] as const);
  // A drawing or an animation stands in the list as text, and beside it as a file for the page.
  const isOwn = (path: string): boolean =>
    path === SITE_FILE ||
    PICTURE.test(path) ||
    BESIDE_PICTURES.test(path) ||
    (OF_PAGE.test(path) && text.includes(`"slug": ${JSON.stringify(path.split('/')[0].normalize())}`)) ||
    text.includes(JSON.stringify(path)) ||
    (/^[a-z\d-]+\.(svg|gif)$/.test(path) && text.includes(`"data:image/${path.slice(-3)}`));
  return { list, files: new Map(inside.filter(([path]) => isOwn(path))) };
}

export const isInZip = ({ list }: Site): boolean => /\.zip$/i.test(list.folders[0] ?? '');

/** Whether it was dropped for its own sake: as a zip, or with no photographs that are not its own. */
export function isMeant(site: Site, others: FoundFile[]): boolean {
  const { list } = site;
  const isItsZip = isInZip(site) && list.folders.length === 1;
  return others.every(({ file, folders }) => !isPictureFile(file) || (isItsZip && folders[0] === list.folders[0]));
}

/** A picture that is missing or damaged is stood in for by its widest other file. */
export function pictureAt({ files }: Site, path: string): File | undefined {
  const stem = PICTURE.exec(path)?.[1];
  const widthOf = (each: string): number => Number(PICTURE.exec(each)![2]);
  const others = (): string[] => [...files.keys()].filter((each) => stem && PICTURE.exec(each)?.[1] === stem);
  return (files.get(path) ?? files.get(others().sort((a, b) => widthOf(b) - widthOf(a))[0]))?.file;
}
