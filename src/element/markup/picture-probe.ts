// Looks at a tiny copy of a picture, once for each file.
import { isDark } from '../../model/contrast.js';

const SIDE = 24;
/** Up to this many pixels, decoding on the page's thread is too short to matter. */
const SMALL_PICTURE = 250_000;
/** Milliseconds for which one picture may keep the next waiting. */
const LONGEST_TURN = 1000;
const OPAQUE = /\.jpe?g([?#]|$)|^data:image\/jpeg/i;

type Pixels = Uint8ClampedArray | undefined;

const known = new Map<string, Promise<Pixels>>();
const refusingOrigins = new Set(['file://']);
/** One at a time, so that a dozen photographs are never in memory together, and an origin that refuses is asked once. */
let queue: Promise<unknown> = Promise.resolve();

const wait = (milliseconds = 0): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, milliseconds));

function sample(source: CanvasImageSource): Pixels {
  try {
    const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d', { willReadFrequently: true })!;
    context.drawImage(source, 0, 0, SIDE, SIDE);
    return context.getImageData(0, 0, SIDE, SIDE).data;
  } catch {
    return undefined;
  }
}

/** A browser decodes a file on another thread, but an `<img>` that is drawn on the page's own. */
async function sampleFile({ href, origin }: URL, { referrerPolicy }: HTMLImageElement): Promise<Pixels> {
  const cache = origin === location.origin ? 'force-cache' : 'default';
  const file = fetch(href, { cache, referrerPolicy: referrerPolicy as ReferrerPolicy });
  file.catch(() => refusingOrigins.add(origin));
  const bitmap = await createImageBitmap(await (await file).blob());
  const pixels = sample(bitmap);
  bitmap.close();
  return pixels;
}

async function read(image: HTMLImageElement): Promise<Pixels> {
  const url = new URL(image.currentSrc);
  // With a `srcset`, the natural size is not that of the file.
  const isSmall = image.currentSrc === image.src && image.naturalWidth * image.naturalHeight <= SMALL_PICTURE;
  const direct = isSmall || /^data:|\.svg\b/i.test(url.href) ? sample(image) : undefined;
  const mayFetch = !refusingOrigins.has(url.origin);
  return direct ?? (mayFetch ? await sampleFile(url, image).catch(() => undefined) : undefined) ?? sample(image);
}

/** Of a loaded image, if they may be read. */
export function pixelsOf(image: HTMLImageElement): Promise<Pixels> {
  if (!known.has(image.currentSrc)) {
    const turn = queue.then(() => wait());
    const pixels = turn.then(() => read(image)).catch(() => undefined);
    known.set(image.currentSrc, pixels);
    queue = turn.then(() => Promise.race([pixels, wait(LONGEST_TURN)]));
  }
  return known.get(image.currentSrc)!;
}

/** Class names for an image with a transparent background, which must not be cropped and needs a backing that it shows on. */
export async function logoKindOf(image: HTMLImageElement): Promise<string> {
  if (OPAQUE.test(image.currentSrc)) return '';
  const pixels = await pixelsOf(image);
  if (!pixels) return /\.svg\b/i.test(image.currentSrc) ? 'logo unread' : 'unread';
  const sums = [0, 0, 0, 0];
  pixels.forEach((value, i) => (sums[i % 4] += i % 4 === 3 ? value : value * pixels[i | 3]));
  if (sums[3] > 0.9 * 255 * SIDE * SIDE) return '';
  // Darkened, since only a very light mark is lost on a light backing.
  return isDark(sums.map((sum) => (0.6 * sum) / sums[3])) ? 'logo' : 'logo light';
}
