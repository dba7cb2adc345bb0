// A halftone: dots on a hexagonal lattice on the water, which swell on a crest. Under tilt they also rise and sink.
import { clamp } from '../../model/geometry.js';
import { levelOf, RGB_BYTES, type Look, type Paint } from '../frame.js';
import {
  DOT_LEAST_AREA,
  DOT_LEAST_RADIUS,
  DOT_LIFT,
  DOT_OPACITY,
  DOT_PITCH,
  DOT_PRESENCE,
  DOT_RADIUS,
  DOT_ROW_PITCH,
} from './constants.js';

/** Where dots overlap, the more opaque one shows. */
function stamp(
  pixels: Int32Array,
  columns: number,
  x: number,
  y: number,
  radius: number,
  color: number,
  opacity: number,
): void {
  const drawn = Math.max(radius, DOT_LEAST_RADIUS);
  const alpha = 255 * opacity * (radius / drawn) ** 2;
  const edge = drawn + 0.5;
  const lastColumn = Math.min(columns - 1, x + drawn);
  const lastRow = Math.min(pixels.length / columns - 1, y + drawn);
  for (let row = Math.max(0, Math.floor(y - drawn)); row <= lastRow; row++) {
    const dy = row + 0.5 - y;
    for (let column = Math.max(0, Math.floor(x - drawn)); column <= lastColumn; column++) {
      const dx = column + 0.5 - x;
      const byte = (alpha * Math.min(1, edge - Math.sqrt(dx * dx + dy * dy)) + 0.5) | 0;
      const pixel = row * columns + column;
      if (byte > pixels[pixel] >>> 24) pixels[pixel] = color | (byte << 24);
    }
  }
}

const paint: Paint = ({ grid, picture, size, projection, tuning }, { stride, heights, tints }, pixels) => {
  const { scale, squash } = projection;
  const opacity = Math.min(1, DOT_OPACITY * tuning.intensity);
  const [across, down] = [picture.width / size.width, picture.height / size.height];
  const latticeRowAt = (y: number): number => Math.round(projection.toWater({ x: 0, y }).y / DOT_ROW_PITCH);
  pixels.fill(0);

  for (let row = latticeRowAt(0) - 2, lastRow = latticeRowAt(size.height) + 2; row <= lastRow; row++) {
    const y = projection.screenY(row * DOT_ROW_PITCH);
    const pitch = DOT_PITCH * scale * projection.nearnessAt(y);
    const lift = DOT_LIFT * pitch * Math.sqrt(1 - squash * squash);
    const gridY = clamp((y * grid.height) / size.height - 0.5, 0, grid.height - 1.001);
    const v = gridY % 1;
    const eachSide = Math.ceil(size.width / 2 / pitch) + 1;
    for (let column = -eachSide; column < eachSide; column++) {
      const x = size.width / 2 + (column + (row & 1) / 2) * pitch;
      const gridX = clamp((x * grid.width) / size.width - 0.5, 0, grid.width - 1.001);
      const u = gridX - Math.floor(gridX);
      const cell = Math.floor(gridY) * stride + Math.floor(gridX);
      const tint = tints[cell + (u < 0.5 ? 0 : 1) + (v < 0.5 ? 0 : stride)];
      if (tint >>> 24 === 0) continue;
      const upper = heights[cell] + (heights[cell + 1] - heights[cell]) * u;
      const lower = heights[cell + stride] + (heights[cell + stride + 1] - heights[cell + stride]) * u;
      const level = levelOf(upper + (lower - upper) * v);
      const presence = Math.min(1, (DOT_PRESENCE * (tint >>> 24)) / 255);
      const area = DOT_LEAST_AREA * presence + Math.max(0, level);
      const radius = DOT_RADIUS * pitch * Math.sqrt(squash * area);
      stamp(
        pixels,
        picture.width,
        x * across,
        (y - lift * level) * down,
        radius * across,
        tint & RGB_BYTES,
        opacity * presence,
      );
    }
  }
};

// A dot may have risen or sunk by more than a row, so five rows are tried.
export const dotsShader = /* glsl */ `
vec4 look(vec2 point) {
  vec4 color = vec4(0);
  float pixel = size.x / picture.x, nearestRow = round(toWater(point).y / ${DOT_ROW_PITCH});
  for (float row = nearestRow - 2.; row <= nearestRow + 2.; row++) {
    float y = screenY(row * ${DOT_ROW_PITCH}), pitch = float(${DOT_PITCH}) * scale * nearnessAt(y);
    float start = size.x / 2. + mod(row, 2.) / 2. * pitch;
    vec2 centre = vec2(start + round((point.x - start) / pitch) * pitch, y);
    vec4 tint = tintOf(cellAt(centre));
    float level = levelOf(surfaceAt(clamp(centre, size / grid / 2., size - size / grid / 2.)).z);
    float presence = min(1., float(${DOT_PRESENCE}) * tint.a);
    float radius = ${DOT_RADIUS} * pitch * sqrt(squash * (${DOT_LEAST_AREA} * presence + max(0., level))) / pixel;
    float drawn = max(radius, ${DOT_LEAST_RADIUS});
    centre.y -= ${DOT_LIFT} * pitch * sqrt(1. - squash * squash) * level;
    float covered = clamp(drawn + .5 - distance(point, centre) / pixel, 0., 1.) * radius * radius / (drawn * drawn);
    vec4 spot = covered * presence * layer(tint.rgb, ${DOT_OPACITY} * intensity);
    if (spot.a > color.a) color = spot;
  }
  return color;
}`;

export const dots: Look = {
  frontFade: 0.5,
  keepsColors: true,
  masksText: true,
  isCrisp: true,
  fineCell: 2,
  paint,
};
