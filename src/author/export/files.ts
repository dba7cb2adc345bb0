// Pictures and a font from the owner's disk go inside an export, or beside it as files.
import { textWithoutCameraData, withoutCameraData } from '../editing/camera-data.js';
import { blobOf, dataAddressOf } from '../editing/data-address.js';
import { loadPictures, type OnProgress } from '../editing/picture-store.js';
import { describeKey, isStored, keysIn, PICTURE_KEYS, variantOf } from '../editing/stored-picture.js';
import { completedLink } from '../editing/typed-link.js';

const EMBEDDED = /data:(?:image|font)\/[\w+.-]+;base64,[\w+/=]+/;
/** Pixels. The width of a picture that has one file for the page and for the viewer. */
export const SINGLE_WIDTH = 1400;
/** The format's places have 32 bits, and the directory needs some room too. */
const MOST_ZIP_BYTES = 4e9;

export interface WithFiles {
  embed: HTMLElement;
  /** By file name. */
  files: Map<string, Blob>;
  /** The address that each key or `data:` address has become. */
  addresses: Map<string, string>;
  /** The names of the files for which the owner has given no address. */
  unplaced: string[];
}

const slugOf = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '') || 'picture';

export const endingOf = ({ type }: Blob): string => /\/(\w+)/.exec(type)![1].replace('jpeg', 'jpg');

const shortIdOf = (key: string): string => describeKey(key).id.slice(-6);

/** The id tells pictures with one caption apart, and finds an uploaded one again after its caption has changed. */
export const stemOf = (key: string, caption: string): string => `${slugOf(caption)}-${shortIdOf(key)}`;

/** Text as it may be published, with each stored picture in it no wider than `most`. One that the browser has lost is left out. */
export async function withPicturesInside(given: string, most?: number): Promise<string> {
  const text = await textWithoutCameraData(given);
  await loadPictures(keysIn(text));
  const addresses = new Map<string, string>();
  for (const key of keysIn(text)) {
    const variant = variantOf(key, most);
    addresses.set(key, variant ? await dataAddressOf(variant.blob) : '');
  }
  return text.replace(PICTURE_KEYS, (key) => addresses.get(key)!);
}

/** How many characters `withPicturesInside` adds. */
export const lengthOfPictures = (text: string, most: number): number =>
  (text.match(PICTURE_KEYS) ?? []).reduce(
    (sum, key) => sum + Math.ceil((4 / 3) * (variantOf(key, most)?.blob.size ?? 0)),
    0,
  );

/** `typed` is the address of a folder, or any text with the address of each file. A builder may add to a file's name. */
function addressFinder(typed: string): (name: string, mark: string) => string | undefined {
  const safe = (address: string): string =>
    address.replace(/[\s"'()<>\\]/g, (sign) => `%${sign.charCodeAt(0).toString(16).padStart(2, '0')}`);
  const given = (typed.match(/https?:\/\/(?:(?!https?:\/\/)[^\s"'<>])+|^\/\S+/gm) ?? []).map((each) =>
    each.replace(/[,;]$/, ''),
  );
  const fileOf = (address: string): string =>
    address
      .replace(/[?#].*/, '')
      .split('/')
      .at(-1)!;
  const isFolder = given.length <= 1 && !/\.(webp|jpe?g|png|avif|gif|svg|woff2?|[ot]tf)$/i.test(fileOf(typed.trim()));
  const folder = safe(completedLink(typed).trim().replace(/[^/]$/, '$&/'));
  return (name, mark) => {
    const own = isFolder ? undefined : given.find((address) => fileOf(address).includes(mark));
    return own ? safe(own) : isFolder && folder ? folder + name : undefined;
  };
}

/** A copy of the hero that names its files instead of holding them. */
export function withFilesApart(original: HTMLElement, typedAddresses = ''): WithFiles {
  const result: WithFiles = {
    embed: original.cloneNode(true) as HTMLElement,
    files: new Map(),
    addresses: new Map(),
    unplaced: [],
  };
  const { embed, files, addresses, unplaced } = result;
  const findAddress = addressFinder(typedAddresses);
  const takeOut = (source: string, blob: Blob, stem: string): string => {
    if (addresses.has(source)) return addresses.get(source)!;
    let name = `${stem}.${endingOf(blob)}`;
    for (let count = 2; files.has(name); count++) name = `${stem}-${count}.${endingOf(blob)}`;
    const address = findAddress(name, isStored(source) ? shortIdOf(source) : name);
    files.set(name, blob);
    addresses.set(source, address ?? name);
    if (!address) unplaced.push(name);
    return address ?? name;
  };
  const withoutFile = (text: string, subject: string): string => {
    const variant = isStored(text) && variantOf(text, SINGLE_WIDTH);
    if (variant) return takeOut(text, variant.blob, stemOf(text, subject));
    return text.replace(EMBEDDED, (whole) => takeOut(whole, blobOf(whole), slugOf(subject)));
  };
  for (const element of embed.querySelectorAll('resonance-project[image], resonance-project img[src]')) {
    const name = element.localName === 'img' ? 'src' : 'image';
    element.setAttribute(
      name,
      withoutFile(element.getAttribute(name)!, element.closest('resonance-project')!.textContent),
    );
  }
  for (const style of embed.querySelectorAll('style')) style.textContent = withoutFile(style.textContent, 'font');
  return result;
}

/** A file as it may be published. `undefined` for a picture that cannot be read. */
async function publishable(name: string, file: Blob): Promise<Blob | undefined> {
  if (/^image\//i.test(file.type)) return withoutCameraData(file).catch(() => undefined);
  return /\.(html|json)$/.test(name) ? new Blob([await textWithoutCameraData(await file.text())]) : file;
}

/** Pictures are compressed already, so nothing is deflated. The page gets a turn after each file. */
export async function zipOf(files: Map<string, Blob>, onProgress?: OnProgress): Promise<Blob> {
  if ([...files.values()].reduce((sum, { size }) => sum + size, 0) > MOST_ZIP_BYTES)
    throw new Error('It would be larger than 4 GB.');
  const { Zip, ZipPassThrough } = await import('fflate');
  const chunks: BlobPart[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(new Blob([chunk as Uint8Array<ArrayBuffer>]));
  });
  for (const [i, [name, file]] of [...files].entries()) {
    onProgress?.(i, files.size);
    const blob = await publishable(name, file);
    if (!blob) continue;
    const [entry, bytes] = [new ZipPassThrough(name), new Uint8Array(await blob.arrayBuffer())];
    zip.add(entry);
    entry.push(bytes, true);
  }
  zip.end();
  return new Blob(chunks, { type: 'application/zip' });
}
