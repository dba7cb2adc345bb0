import { isAnimated } from '../editing/animation.js';
import type { Editor } from '../editing/editor.js';
import { isUnreadable, withPicturesStored } from '../editing/embedded-pictures.js';
import { isRelative } from '../editing/picture-edits.js';
import { loadPictures, storePicture, type OnProgress } from '../editing/picture-store.js';
import { nameOf, picturesOf, type Row } from '../editing/rows.js';
import { isEmbedded, isStored, variantsOf } from '../editing/stored-picture.js';

export interface Gathered {
  rows: Row[];
  /** The names of the projects whose pictures could not be had, and of those whose pictures stay on other sites. */
  missing: string[];
  remote: string[];
  /** The addresses of the animations that came along as still pictures. */
  stopped: string[];
}

async function fetchPicture(address: string, { stopped }: Gathered): Promise<string> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
  const file = await response.blob();
  if (await isAnimated(file)) stopped.push(address);
  return storePicture(file);
}

/** The rows for a page that is to stand alone. Pictures that lie on this site come along. */
export async function gatherPictures(editor: Editor, onProgress: OnProgress): Promise<Gathered> {
  await loadPictures(picturesOf(editor.rows));
  const [given, result]: [Row[], Gathered] = [
    await withPicturesStored(editor.rows),
    { rows: [], missing: [], remote: [], stopped: [] },
  ];
  for (const [i, row] of given.entries()) {
    if (isRelative(row.image)) onProgress(i, given.length);
    const image = isRelative(row.image) ? await fetchPicture(row.image, result).catch(() => undefined) : row.image;
    const isLost =
      !!row.image && (!image || isUnreadable(image) || (isStored(image) && variantsOf(image).length === 0));
    if (isLost) result.missing.push(nameOf(row));
    else if (image && !isStored(image) && !isEmbedded(image)) result.remote.push(nameOf(row));
    result.rows.push(isLost ? { ...row, name: nameOf(row), image: undefined } : { ...row, image });
  }
  return result;
}
