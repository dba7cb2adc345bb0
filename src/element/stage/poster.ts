import { toCss } from '../../config/css-color.js';
import type { Size } from '../../model/geometry.js';
import type { Rgb } from '../../model/wave.js';
import type { Kit, Scene } from '../../render/frame.js';
import { Painter } from '../../render/painter.js';
import type { PosterSubject } from '../core/hooks.js';

export interface PosterOptions {
  /** An image type that the browser can write. The default is `image/png`. */
  type?: string;
  /** In pixels. The default is the field's width on this screen. The height follows from the field's shape. */
  width?: number;
}

/** Browsers refuse, or silently leave blank, canvases that are much larger. */
const MAX_SIDE = 8192;

const createCanvas = (): HTMLCanvasElement => document.createElement('canvas');

function posterSize(field: Size, wanted: number | undefined): Size {
  const widest = Math.floor(MAX_SIDE * Math.min(1, field.width / field.height));
  const width = Math.round(wanted ?? Math.min(widest, field.width * devicePixelRatio));
  if (!(width >= 1 && width <= widest)) {
    throw new RangeError(`toBlob: the width must be from 1 to ${widest} pixels, not ${wanted}.`);
  }
  return { width, height: Math.max(1, Math.round((field.height * width) / field.width)) };
}

/** The field as an image file, drawn anew at the poster's own resolution. */
export async function drawPoster(
  { scene, drawOver }: PosterSubject,
  background: Rgb,
  kit?: Kit,
  options?: PosterOptions,
): Promise<Blob> {
  const { width, height } = posterSize(scene.size, options?.width);
  const scale = width / scene.size.width;
  const kernel = scene.tuning.renderer === 'js' ? null : kit?.kernel?.();
  const waves = createCanvas();
  // The page's text is not in a poster, so the waves do not make way for it.
  const sharpest: Scene = { ...scene, clearings: [], pixelRatio: scale, tuning: { ...scene.tuning, quality: 'high' } };
  // On the CPU: the picture is the same, and it takes no WebGL context.
  if (kit) new Painter(waves, kit, { renderer: kernel ? 'simd' : 'js', kernel }).draw(sharpest);

  const canvas = Object.assign(createCanvas(), { width, height });
  const context = canvas.getContext('2d')!;
  context.fillStyle = toCss(background);
  context.fillRect(0, 0, width, height);
  // eslint-disable-next-line browsers/browser-floor -- a browser without it only scales less smoothly
  context.imageSmoothingQuality = 'high';
  context.drawImage(waves, 0, 0, width, height);
  context.scale(scale, scale);
  await drawOver?.(context);

  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, options?.type));
  if (!blob) throw new RangeError('toBlob: the width is too large here.');
  return blob;
}
