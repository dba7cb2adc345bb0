// Pictures that come inside a list: as `data:` addresses, or as the files of a downloaded site.
import { isAnimated } from './animation.js';
import { withoutCameraData } from './camera-data.js';
import { blobOf, dataAddressOf } from './data-address.js';
import { isSameFile } from './fingerprint.js';
import { pictureStateOf, storeFilm, storePicture, type OnProgress } from './picture-store.js';
import type { PageItem } from './project-page.js';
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

/** Gives a downloaded site's file by its path. */
type FileAt = (path: string) => Blob | undefined;

/** A film inside a list that cannot be read may hold anything, so only its poster stays. */
async function withFilmStored(item: PageItem, fileAt?: FileAt): Promise<PageItem> {
  const { film = '' } = item;
  const isInside = /^\s*data:/i.test(film);
  const file = film ? fileAt?.(film) : undefined;
  if (!file && !isInside) return item;
  const store = async (): Promise<string> => storeFilm(file ?? blobOf(film));
  return { ...item, film: await store().catch(() => (isInside ? 'unreadable' : film)) };
}

export async function withPicturesStored(rows: Row[], fileAt?: FileAt, onProgress?: OnProgress): Promise<Row[]> {
  const stored: Row[] = [];
  // A cover is on its page too.
  const images = new Map<unknown, string>();
  const withImageStored = async <Holder extends Row>(holder: Holder): Promise<Holder> => {
    const address = `${holder.image}`;
    const file = holder.image ? fileAt?.(address) : undefined;
    if (!file && !hasUnsettledPicture(holder) && !images.has(address)) return holder;
    onProgress?.(stored.length, rows.length);
    if (!images.has(address))
      images.set(address, file ? await storePicture(file, true).catch(() => address) : await settle(address));
    return images.get(address) === address ? holder : { ...holder, image: images.get(address) };
  };
  for (const given of rows) {
    const [row, items] = [await withImageStored(given), [] as PageItem[]];
    for (const item of row.page?.items ?? []) items.push(await withFilmStored(await withImageStored(item), fileAt));
    stored.push(row.page ? { ...row, page: { ...row.page, items } } : row);
  }
  return stored;
}
