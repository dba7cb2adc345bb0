import { toLinear } from './contrast.js';
import { clamp, sortedBy, type Point } from './geometry.js';
import type { PictureColor } from './palette.js';

const HUE_BINS = 24;
/** With less chroma a pixel is grey, and a picture is with fewer than this share of others. */
const GREY = { chroma: 0.025, share: 0.04 };

/** A linear colour's `a` and `b` in Oklab. */
function toOklab(red: number, green: number, blue: number): Point {
  const long = Math.cbrt(0.4122 * red + 0.5363 * green + 0.0515 * blue);
  const medium = Math.cbrt(0.2119 * red + 0.6807 * green + 0.1074 * blue);
  const short = Math.cbrt(0.0883 * red + 0.2817 * green + 0.63 * blue);
  return { x: 1.978 * long - 2.4286 * medium + 0.4506 * short, y: 0.0259 * long + 0.7828 * medium - 0.8087 * short };
}

/** The commonest hue among RGBA pixels, weighted by chroma. Their mean would be mud. */
export function colorOfPixels(pixels: Uint8ClampedArray): PictureColor {
  const bins = Array.from({ length: HUE_BINS }, () => ({ x: 0, y: 0, count: 0 }));
  let [opaque, colored] = [0, 0];
  for (let i = 0; i < pixels.length; i += 4) {
    if (pixels[i + 3] < 128) continue;
    opaque++;
    const { x, y } = toOklab(toLinear(pixels[i]), toLinear(pixels[i + 1]), toLinear(pixels[i + 2]));
    if (Math.hypot(x, y) < GREY.chroma) continue;
    colored++;
    // In its neighbours too, so that a hue on the border of two bins is not split.
    for (const step of [-1, 0, 1]) {
      const bin = bins.at(Math.round((HUE_BINS * Math.atan2(y, x)) / (2 * Math.PI)) + step)!;
      bin.x += x;
      bin.y += y;
      bin.count++;
    }
  }
  if (colored <= GREY.share * opaque) return 'grey';
  const [{ x, y, count }] = sortedBy(bins, (bin) => -Math.hypot(bin.x, bin.y));
  const chroma = clamp(Math.hypot(x, y) / count, 0.08, 0.16);
  return [Math.round((180 * Math.atan2(y, x)) / Math.PI + 360) % 360, Math.round(100 * chroma) / 100];
}
