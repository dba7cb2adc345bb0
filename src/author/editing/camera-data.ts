// A picture that has not been through the studio's own encoding may tell where, when and with what it was taken.
import { blobOf, dataAddressOf } from './data-address.js';
import { isSameFile } from './fingerprint.js';
import { asItIs, wholePicture } from './picture-file.js';

/** With base64, or else of a bitmap. Exports write a line break as an entity or an escape. A shorter one holds no picture. */
const ADDRESS =
  /data:image\/(?:[^,"'<>]{0,100};\s*base64,[\w+/=%]{60}[\w+/=%]*(?:(?:&#1[03];|\\[rn])+[\w+/=%]+)*|(?!svg)[\w.+-]+,[^"\s]{60}[^"\s]*)/gi;
const LINE_BREAKS = /&#1[03];|\\[rn]/g;

/** A copy in memory, with the very pixels where its format allows that, and else encoded anew. It throws if it cannot be read. */
export const withoutCameraData = async (file: Blob): Promise<Blob> =>
  (await asItIs(file)) ?? (await wholePicture(file, false)).blob;

export const hasPicturesInside = (text: string): boolean => text.search(ADDRESS) >= 0;

async function cleanAddress(address: string): Promise<string> {
  const file = blobOf(address.replace(LINE_BREAKS, ''));
  const clean = await asItIs(file);
  return clean && (await isSameFile(clean, file)) ? address : dataAddressOf(clean ?? (await withoutCameraData(file)));
}

/** Wherever a picture stands in it: a project, a background, the page's own markup. One that cannot be read is left out. */
export async function textWithoutCameraData(text: string): Promise<string> {
  const addresses = new Map<string, string>();
  for (const address of new Set(text.match(ADDRESS)))
    addresses.set(address, await cleanAddress(address).catch(() => ''));
  return text.replace(ADDRESS, (address) => addresses.get(address)!);
}
