// Pictures that come inside a list: as `data:` addresses, or as the files of a downloaded site.
import { isAnimated } from './animation.js';
import { withoutCameraData } from './camera-data.js';
import { blobOf, dataAddressOf } from './data-address.js';
import { isSameFile } from './fingerprint.js';
import { pictureStateOf, storePicture, type OnProgress } from './picture-store.js';
import type { Row } from './rows.js';
import { isEmbedded } from './stored-picture.js';

/** Addresses that stay as they are, so that they are not read again after every edit. */
const settled = new Set<string>();
const unreadable = new Set<unknown>();

/** Such a picture may hold anything, and is not published. */
export const isUnreadable = (image: unknown): boolean => unreadable.has(image);

export const hasUnsettledPicture = ({ image }: Row): boolean => isEmbedded(image) && !settled.has(image);

/** A drawing stays sharp and an animation moving as text. So does a picture that the storage refuses, or that cannot be read. */
async function settle(address: string): Promise<string> {
  const read = async (): Promise<Blob> => withoutCameraData(blobOf(address));
  const file = await read().catch(() => undefined);
  if (!file) unreadable.add(address);
  const isBitmap = file && !/svg|gif/.test(file.type) && !(await isAnimated(file));
  const key = isBitmap && (await storePicture(file, true).catch(() => undefined));
  if (key && pictureStateOf([key]) === 'saved') return key;
  const text = file && !(await isSameFile(file, blobOf(address))) ? await dataAddressOf(file) : address;
  settled.add(text);
  return text;
}

/** `fileAt` gives a downloaded site's file by its path. */
export async function withPicturesStored(
  rows: Row[],
  fileAt?: (path: string) => Blob | undefined,
  onProgress?: OnProgress,
): Promise<Row[]> {
  const stored: Row[] = [];
  for (const row of rows) {
    const file = row.image ? fileAt?.(`${row.image}`) : undefined;
    let { image } = row;
    if (file || hasUnsettledPicture(row)) {
      onProgress?.(stored.length, rows.length);
      image = file ? await storePicture(file, true).catch(() => image) : await settle(`${image}`);
    }
    stored.push(image === row.image ? row : { ...row, image });
  }
  return stored;
}
