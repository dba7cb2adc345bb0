// Lines as thin as a pixel, smoothed by how much of each pixel they cover. Pixels are RGBA bytes with straight alpha.
// This runs some hundred thousand times for each picture, so it keeps to whole numbers where it can.
import { RGB_BYTES } from '../frame.js';

/** Lengths across a line are counted in these parts of a pixel. */
const ONE = 256;

/** `alpha` is from 1 to 255. The stronger gives the colour: in a line of one pixel, a mix would not show. */
export function over(under: number, color: number, alpha: number): number {
  const before = under >>> 24;
  return (alpha > before ? color : under & RGB_BYTES) | ((alpha + ((before * (256 - alpha)) >> 8)) << 24);
}

/** Draws rings: circles whose quarters may be moved apart, and joined by straight lines. All lengths are the picture's pixels. */
export abstract class Pen {
  protected color = 0;
  /** From 0 to 255, and the pixels to either side of the line. `dip` sets them. */
  protected opacity = 0;
  protected halfWidth = 0.5;
  protected radius = 0.5;
  /** Only what lies farther than `cut` from the centre, in this direction, is drawn. */
  protected towardsX = 0.5;
  protected towardsY = 0.5;
  protected cut = -Infinity;

  #pixels: Int32Array;
  #width: number;
  #height: number;
  #strokesPerDip: number;

  /** A line's strength changes slowly along it, so one `dip` serves for several of its pixels. */
  constructor(pixels: Int32Array, width: number, height: number, strokesPerDip: number) {
    this.#pixels = pixels;
    this.#width = width;
    this.#height = height;
    this.#strokesPerDip = strokesPerDip;
  }

  /** Takes on the strength that the ring has at a point. */
  protected abstract dip(x: number, y: number): void;

  protected drawRing(x: number, y: number, halfWidth: number, halfHeight: number): void {
    for (let side = -1; side < 2; side += 2) {
      this.#drawSide(false, side, x, y + side * halfHeight, halfWidth);
      this.#drawSide(true, side, y, x + side * halfWidth, halfHeight);
    }
  }

  /** One side of a ring, as far as its diagonals: in short straight pieces, with a stroke across it at each pixel along it. */
  #drawSide(isUpright: boolean, side: number, centre: number, base: number, straight: number): void {
    const { radius, color, cut } = this;
    const pixels = this.#pixels;
    const count = radius < 12 ? 1 : this.#strokesPerDip;
    const length = isUpright ? this.#height : this.#width;
    const breadth = isUpright ? this.#width : this.#height;
    const step = isUpright ? this.#width : 1;
    const stride = isUpright ? 1 : this.#width;
    const towardsAlong = isUpright ? this.towardsY : this.towardsX;
    const towardsAcross = side * (isUpright ? this.towardsX : this.towardsY);
    const span = straight + radius * Math.SQRT1_2;
    const end = Math.min(length, Math.round(centre + span)) | 0;
    if (side * (base - (side < 0 ? 0 : breadth)) > 0 || radius < 1) return;
    for (let first = Math.max(0, Math.round(centre - span)) | 0; first < end; first += count) {
      const last = first + count < end ? first + count : end;
      const middle = (first + last) / 2;
      const offset = middle - centre;
      const out = offset > straight ? offset - straight : offset < -straight ? offset + straight : 0;
      const rise = Math.sqrt(radius * radius - out * out);
      const place = base + side * rise;
      if (!(offset * towardsAlong + rise * towardsAcross >= cut) || place < 0 || place >= breadth) continue;
      this.dip(isUpright ? place : middle, isUpright ? middle : place);
      const { opacity } = this;
      if (opacity < 2) continue;
      // Across a slanting line, a pixel is less than a pixel farther from it.
      const slant = ((ONE * rise) / radius) | 0;
      const slope = ((-side * ONE * out) / rise) | 0;
      const width = (2 * ONE * this.halfWidth) | 0;
      const rim = (width + ONE) >> 1;
      const most = width < ONE ? width : ONE;
      const reach = ((ONE * rim) / slant) | 0;
      // From the middle of the first pixel across.
      let at = (ONE * (place - 0.5) + slope * (first + 0.5 - middle)) | 0;
      for (let along = first; along < last; along++, at += slope) {
        const farthest = (at + reach) >> 8 < breadth ? (at + reach) >> 8 : breadth - 1;
        for (let across = at > reach ? ((at - reach) >> 8) + 1 : 0; across <= farthest; across++) {
          const covered = rim - ((Math.abs((across << 8) - at) * slant) >> 8);
          const alpha = (opacity * (covered < most ? covered : most) + 128) >> 8;
          const index = along * step + across * stride;
          if (alpha > 0) pixels[index] = over(pixels[index], color, alpha);
        }
      }
    }
  }
}
