// Turns a picture file into the widths that a page needs.
import type { Size } from '../../model/geometry.js';
import { adobeRgbProfile, colorSpaceFor } from './color-space.js';
import { creditPacket, isCreditPacket } from './credit.js';
import { fileOf, withProfile } from './picture-additions.js';
import { partsOfPicture, type PictureParts } from './picture-formats.js';
import { readMetadata } from './picture-metadata.js';
import { MEDIUM_WIDTH, type Variant } from './stored-picture.js';

export interface WholePicture extends Size {
  blob: Blob;
  /** The XMP packet that each of its widths carries. */
  credit: string;
}

/** Pixels. */
const LONGER_SIDE = 2400;
const WIDTHS = [400, MEDIUM_WIDTH, 1400];
/** A variant that is nearly as wide as the whole picture saves too little. */
const WIDEST_SHARE = 0.85;
const QUALITY = 0.8;
const PICTURE_NAME =
  /\.(jpe?g|jfif|png|gif|webp|avif|svg|bmp|heic|heif|tiff?|jxl|psd|raw|dng|cr[23]|nef|arw|raf|orf)$/i;

export const isPictureFile = ({ type, name }: File): boolean => type.startsWith('image/') || PICTURE_NAME.test(name);

export const canvasOf = ({ width, height }: Size, colorSpace?: PredefinedColorSpace): CanvasRenderingContext2D =>
  Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
    colorSpace,
    willReadFrequently: true,
  })!;

export const encodeCanvas = ({ canvas }: CanvasRenderingContext2D, type: string): Promise<Blob> =>
  new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('No room.'))), type, QUALITY),
  );

export async function loadImage(src: string): Promise<HTMLImageElement> {
  const image = new Image();
  await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src }));
  return image;
}

/** An `<img>` tells a photograph's upright size without decoding it, and reads SVG. */
async function imageOf(file: Blob): Promise<HTMLImageElement> {
  const src = URL.createObjectURL(file);
  try {
    return await loadImage(src);
  } finally {
    URL.revokeObjectURL(src);
  }
}

const scaled = ({ width, height }: Size, scale: number): Size => ({
  width: Math.max(1, Math.round(width * scale)),
  height: Math.max(1, Math.round(height * scale)),
});

/**
 * A browser decodes and scales a file on another thread, but an `<img>` that is drawn on the page's own. `spaceFor` chooses
 * the canvas's colour space, which is else sRGB.
 */
export async function drawFile(
  file: Blob,
  size: Size,
  spaceFor?: typeof colorSpaceFor,
): Promise<CanvasRenderingContext2D> {
  const options = { resizeWidth: size.width, resizeHeight: size.height, resizeQuality: 'high' } as const;
  const source = await (file.type.includes('svg') ? imageOf(file) : createImageBitmap(file, options));
  const context = canvasOf(size, spaceFor?.(source));
  context.drawImage(source, 0, 0, size.width, size.height);
  if (source instanceof ImageBitmap) source.close();
  return context;
}

const partsOfFile = async (file: Blob): Promise<PictureParts | undefined> =>
  partsOfPicture(new Uint8Array(await file.arrayBuffer()));

/** What a canvas has made, with the credit of the picture that it shows. */
export async function withCredit(encoded: Blob, credit: string): Promise<Blob> {
  // Safari adds a few tags of its own. Without them the picture keeps its key on the way through a site's zip.
  const picture = await partsOfFile(encoded);
  return picture ? fileOf(picture, credit) : encoded;
}

async function encode(file: Blob, size: Size, credit: string): Promise<Blob> {
  const context = await drawFile(file, size, colorSpaceFor);
  const webp = await encodeCanvas(context, 'image/webp');
  const isTransparent = (): boolean =>
    file.type !== 'image/jpeg' &&
    context.getImageData(0, 0, size.width, size.height).data.some((value, i) => i % 4 === 3 && value < 255);
  // Safari gives a PNG instead, which is right only for a picture with transparency.
  const encoded = webp.type === 'image/webp' || isTransparent() ? webp : await encodeCanvas(context, 'image/jpeg');
  return withCredit(encoded, credit);
}

interface Examined {
  /** With the profile that its camera only named. */
  file: Blob;
  picture?: PictureParts;
  /** The XMP packet that names its creator and copyright. */
  credit: string;
}

async function examine(given: Blob): Promise<Examined> {
  const picture = await partsOfFile(given);
  const credit = picture?.xmp && isCreditPacket(picture.xmp) ? picture.xmp : '';
  // The studio's own pictures hold nothing else, and need no reader.
  if (picture && fileOf(picture, credit).size === given.size) return { file: given, picture, credit };
  const metadata = await readMetadata(given);
  const file = metadata.isBareAdobeRgb ? await withProfile(given, adobeRgbProfile()) : given;
  return { file, picture: file === given ? picture : await partsOfFile(file), credit: creditPacket(metadata) };
}

export const creditOf = async (file: Blob): Promise<string> => (await examine(file)).credit;

const cleaned = ({ picture, credit }: Examined): Blob | undefined =>
  picture && !picture.isTurned ? fileOf(picture, credit) : undefined;

/** The file's own pixels and credit without the camera's data, where it can be dropped and they are upright without it. */
export const asItIs = async (file: Blob): Promise<Blob | undefined> => cleaned(await examine(file));

/** Upright, scaled down and without the camera's data. One that `isOurs` is from an export, and loses nothing if it is all that. */
export async function wholePicture(given: Blob, isOurs: boolean): Promise<WholePicture> {
  const examined = await examine(given);
  const clean = isOurs ? cleaned(examined) : undefined;
  const [file, { credit }] = [clean ?? examined.file, examined];
  const [image, isDrawing] = [await imageOf(file), file.type.includes('svg')];
  const own = { width: image.naturalWidth || LONGER_SIDE, height: image.naturalHeight || LONGER_SIDE };
  const scale = Math.min(isDrawing ? Infinity : 1, LONGER_SIDE / Math.max(own.width, own.height));
  const size = scaled(own, scale);
  return { ...size, credit, blob: clean && scale === 1 && !isDrawing ? clean : await encode(file, size, credit) };
}

/** The narrowest first. */
export async function encodePicture(whole: WholePicture): Promise<Variant[]> {
  const narrower = WIDTHS.filter((width) => width < WIDEST_SHARE * whole.width).map(async (width) => ({
    width,
    blob: await encode(whole.blob, scaled(whole, width / whole.width), whole.credit),
  }));
  return [...(await Promise.all(narrower)), { width: whole.width, blob: whole.blob }];
}
