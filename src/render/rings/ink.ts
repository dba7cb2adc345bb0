// Lines as thin as a pixel, smoothed by how much of each pixel they cover. Pixels are RGBA bytes with straight alpha.

/** `over` has no alpha of its own; `alpha` is from 0 to 1. */
export function blend(under: number, over: number, alpha: number): number {
  const total = alpha + ((under >>> 24) / 255) * (1 - alpha);
  const share = ((256 * alpha) / total) | 0;
  const redAndBlue = (Math.imul(over & 0xff00ff, share) + Math.imul(under & 0xff00ff, 256 - share)) >>> 8;
  const green = ((over & 0xff00) * share + (under & 0xff00) * (256 - share)) >>> 8;
  return (redAndBlue & 0xff00ff) | (green & 0xff00) | ((255 * total + 0.5) << 24);
}

/** What a ring is drawn with. `at` sets the rest for a point of the ring, in the picture's pixels. */
export interface Pen {
  color: number;
  opacity: number;
  halfWidth: number;
  at(x: number, y: number): void;
}

/** A circle whose quarters are moved apart by twice the half sides, and joined by straight lines. */
export interface Ring {
  x: number;
  y: number;
  radius: number;
  halfWidth: number;
  halfHeight: number;
}

/** Less than half a step of a byte. */
const UNSEEN = 0.002;

/**
 * Draws the two parts of a ring that run along one axis, as far as its diagonals, with a short stroke across it at each pixel.
 * Only the pixels from `from` to `to` along that axis are looked at.
 */
function drawAlong(
  image: ImageData,
  pixels: Int32Array,
  ring: Ring,
  pen: Pen,
  isUpright: boolean,
  from: number,
  to: number,
): void {
  const { radius } = ring;
  const { width, height } = image;
  const [centre, middle, straight, offset] = isUpright
    ? [ring.y, ring.x, ring.halfHeight, ring.halfWidth]
    : [ring.x, ring.y, ring.halfWidth, ring.halfHeight];
  const [length, breadth, step, stride] = isUpright ? [height, width, width, 1] : [width, height, 1, width];
  // A little past the diagonal, since a stroke has a width.
  const span = straight + radius * Math.SQRT1_2 + 3;
  const last = Math.min(length - 1, to, centre + span);
  for (let along = Math.max(0, Math.ceil(Math.max(from, centre - span - 1))); along <= last; along++) {
    const out = Math.max(0, Math.abs(along + 0.5 - centre) - straight);
    if (out >= radius) continue;
    const rise = Math.sqrt(radius * radius - out * out);
    const slant = rise / radius;
    for (let side = -1; side < 2; side += 2) {
      const place = middle + side * (offset + rise);
      if (place < -8 || place > breadth + 8) continue;
      if (isUpright) pen.at(place, along + 0.5);
      else pen.at(along + 0.5, place);
      const { opacity, halfWidth, color } = pen;
      if (opacity < UNSEEN) continue;
      const reach = (halfWidth + 0.5) / slant;
      const end = Math.min(breadth - 1, place + reach - 0.5);
      for (let across = Math.max(0, Math.ceil(place - reach - 0.5)); across <= end; across++) {
        const outward = side * (across + 0.5 - place);
        // Past the diagonal, the other direction draws.
        if (out > 0 && (isUpright ? rise + outward < out : rise + outward <= out)) continue;
        const away = Math.abs(outward) * slant;
        const alpha = opacity * (Math.min(away + 0.5, halfWidth) - Math.max(away - 0.5, -halfWidth));
        if (alpha < UNSEEN) continue;
        const at = along * step + across * stride;
        pixels[at] = pixels[at] === 0 ? color | ((255 * alpha + 0.5) << 24) : blend(pixels[at], color, alpha);
      }
    }
  }
}

/** `within` is in pixels of the picture; what lies well outside it is passed over. */
export function drawRing(
  image: ImageData,
  pixels: Int32Array,
  ring: Ring,
  pen: Pen,
  within = [0, 0, Infinity, Infinity],
): void {
  drawAlong(image, pixels, ring, pen, false, within[0], within[2]);
  drawAlong(image, pixels, ring, pen, true, within[1], within[3]);
}
