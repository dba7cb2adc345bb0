// A picture from the owner's disk. Drafts and markup hold a short key to it, such as `picture:1x8k2c90f3ab7q-2400x1600`.
import type { Size } from '../../model/geometry.js';

/** A film is stored as a picture with one variant. Its key has its length in bytes, as in `film:1x8k2c90f3ab7q-480113`. */
export const PICTURE_KEYS = /(?:picture|film):([a-z\d]{14})-(\d+)(?:x(\d+))?/g;

/** The picture at one width. */
export interface Variant {
  width: number;
  blob: Blob;
}

/** Pixels. The width that serves where only one file can be named for a picture on the page. */
export const MEDIUM_WIDTH = 800;

/** By key, the narrowest variant first. A picture that the browser has lost has none. */
export const loadedPictures = new Map<string, Variant[]>();
const addresses = new WeakMap<Blob, string>();

export const keysIn = (text: string): string[] => [...new Set(text.match(PICTURE_KEYS))];

export const isStored = (image: unknown): image is string =>
  typeof image === 'string' && image.length < 40 && keysIn(image)[0] === image;

export const isStoredFilm = (film: unknown): film is string => isStored(film) && film.startsWith('film:');

export const isEmbedded = (image: unknown): image is string =>
  typeof image === 'string' && /^\s*data:image\//i.test(image);

/** Whether the draft holds the picture itself, and not only its address. */
export const isInDraft = (image: unknown): image is string => isStored(image) || isEmbedded(image);

export function describeKey(key: string): Size & { id: string } {
  const [[, id, width, height]] = key.matchAll(PICTURE_KEYS);
  return { id, width: Number(width), height: Number(height) };
}

export const variantsOf = (key: string): Variant[] => loadedPictures.get(key) ?? [];

/** The widest that is no wider than `most`, else the narrowest. */
export const variantOf = (key: string, most = Infinity): Variant | undefined =>
  variantsOf(key).findLast(({ width }) => width <= most) ?? variantsOf(key)[0];

export function addressOfBlob(blob: Blob): string {
  if (!addresses.has(blob)) addresses.set(blob, URL.createObjectURL(blob));
  return addresses.get(blob)!;
}

/** An address that holds in this tab. Until the picture is loaded, an empty one keeps its place. */
export function addressOfPicture(key: string, most = MEDIUM_WIDTH): string {
  const [variant, { width, height }] = [variantOf(key, most), describeKey(key)];
  if (variant) return addressOfBlob(variant.blob);
  return `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`)}`;
}
