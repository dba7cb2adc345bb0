import { centreOf, grown, type Box, type Size } from '../../model/geometry.js';
import type { Picture } from '../core/hooks.js';

/** An image or a video's present frame, with its size. */
export interface Drawable extends Size {
  source: CanvasImageSource;
}

/** Milliseconds for which a poster waits for an image. */
const LONGEST_WAIT = 4000;

function isReadable(image: Picture): boolean {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  try {
    context.drawImage(image, 0, 0);
    return context.getImageData(0, 0, 1, 1).width > 0;
  } catch {
    return false;
  }
}

async function readableCopyOf(src: string, referrerPolicy = ''): Promise<Drawable | undefined> {
  // The field shows images without CORS, but another server may still allow it.
  for (const crossOrigin of [null, 'anonymous']) {
    const copy = Object.assign(new Image(), { crossOrigin, referrerPolicy, src });
    await copy.decode();
    if (isReadable(copy)) return { source: copy, width: copy.naturalWidth, height: copy.naturalHeight };
  }
}

async function drawableOf(shown: Picture): Promise<Drawable | undefined> {
  if ('poster' in shown) {
    const { poster, played, readyState, videoWidth: width, videoHeight: height } = shown;
    const showsFrame = readyState >= shown.HAVE_CURRENT_DATA && (played.length > 0 || !poster);
    if (showsFrame && isReadable(shown)) return { source: shown, width, height };
    return poster ? readableCopyOf(poster) : undefined;
  }
  // A lazy picture far down may never have been asked for.
  if (shown.loading !== 'lazy') await shown.decode();
  // A copy, because an image with a `srcset` tells its size in other units than it is drawn in.
  return readableCopyOf(shown.currentSrc || shown.src, shown.referrerPolicy);
}

/** What a picture shows, if the browser lets that be drawn into a file. */
export const drawableImage = (shown: Picture): Promise<Drawable | undefined> =>
  Promise.race([
    drawableOf(shown).catch(() => undefined),
    new Promise<undefined>((resolve) => setTimeout(resolve, LONGEST_WAIT)),
  ]);

/** Draws an image into a box, with the corners, backing and fit that the page gives `shown`. */
export function drawPicture(context: CanvasRenderingContext2D, image: Drawable, shown: Element, box: Box): void {
  const { borderTopLeftRadius: corner, backgroundColor, objectFit, paddingTop } = getComputedStyle(shown);
  const [width, height] = [image.width || box.width, image.height || box.height];
  const inner = grown(box, -parseFloat(paddingTop) || 0);
  const scale = Math[objectFit === 'contain' ? 'min' : 'max'](inner.width / width, inner.height / height);
  const { x, y } = centreOf(box);
  context.save();
  context.beginPath();
  context.roundRect(
    box.x,
    box.y,
    box.width,
    box.height,
    (parseFloat(corner) || 0) * (corner.endsWith('%') ? box.width / 100 : 1),
  );
  context.stroke();
  context.clip();
  context.fillStyle = backgroundColor || 'transparent';
  context.fill();
  context.drawImage(image.source, x - (scale * width) / 2, y - (scale * height) / 2, scale * width, scale * height);
  context.restore();
}
