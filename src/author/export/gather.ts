import { isAnimated } from '../editing/animation.js';
import type { Editor } from '../editing/editor.js';
import { isUnreadable, withPicturesStored } from '../editing/embedded-pictures.js';
import { toFilmLink } from '../editing/film-link.js';
import { itemsOf, withItems } from '../editing/page-edits.js';
import { isLost, isRelative } from '../editing/picture-edits.js';
import { loadPictures, storePicture, type OnProgress } from '../editing/picture-store.js';
import { withOwnSlugs, type PageItem } from '../editing/project-page.js';
import { nameOf, picturesOf, type Row } from '../editing/rows.js';
import { isEmbedded, isStored, isStoredFilm } from '../editing/stored-picture.js';

export interface Gathered {
  rows: Row[];
  /** The names of the projects whose pictures could not be had, and of those whose pictures stay on other sites. */
  missing: string[];
  remote: string[];
  /** The addresses of the animations that came along as still pictures. */
  stopped: string[];
}

const isRemote = (image?: string): boolean => !!image && !isStored(image) && !isEmbedded(image);

async function fetchPicture(address: string, { stopped }: Gathered): Promise<string> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
  const file = await response.blob();
  if (await isAnimated(file)) stopped.push(address);
  return storePicture(file);
}

/** `undefined` if it cannot be had. */
async function gatherImage({ image }: Row, result: Gathered): Promise<string | undefined> {
  const found = isRelative(image) ? await fetchPicture(image, result).catch(() => undefined) : image;
  return !found || isUnreadable(found) || isLost(found) ? undefined : `${found}`;
}

/** Without the items that cannot be had. A film that is lost leaves its poster. */
async function gatherPage(row: Row, result: Gathered): Promise<Row> {
  const items: PageItem[] = [];
  let isWhole = true;
  for (const { film, ...item } of itemsOf(row)) {
    const image = await gatherImage(item, result);
    const hasFilm = !!toFilmLink(film) || (isStoredFilm(film) && !isLost(film) && !!image);
    isWhole &&= (!!image || !item.image) && (hasFilm || !film);
    if (image || hasFilm) items.push({ ...item, image, ...(hasFilm && { film }) });
  }
  if (!isWhole) result.missing.push(nameOf(row));
  if (items.some(({ image }) => isRemote(image))) result.remote.push(nameOf(row));
  return withItems(row, items, []);
}

/** The rows for a page that is to stand alone. Pictures that lie on this site come along. */
export async function gatherPictures(editor: Editor, onProgress: OnProgress): Promise<Gathered> {
  await loadPictures(picturesOf(editor.rows));
  const [given, result]: [Row[], Gathered] = [
    await withPicturesStored(withOwnSlugs(editor.rows)),
    { rows: [], missing: [], remote: [], stopped: [] },
  ];
  for (const [i, row] of given.entries()) {
    if (isRelative(row.image)) onProgress(i, given.length);
    if (row.page) {
      result.rows.push(await gatherPage(row, result));
      continue;
    }
    const image = await gatherImage(row, result);
    const isMissing = !!row.image && !image;
    if (isMissing) result.missing.push(nameOf(row));
    else if (isRemote(image)) result.remote.push(nameOf(row));
    result.rows.push({ ...row, ...(isMissing && { name: nameOf(row) }), image });
  }
  return result;
}
