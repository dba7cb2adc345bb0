// An ink line wherever the height is zero. Between the centres of four cells the height is taken as a bilinear patch.
import { RGB_BYTES, type Look, type Paint } from '../frame.js';
import { LINE_OPACITY, LINE_PRESENCE, LINE_SWELL, LINE_THINNEST } from './constants.js';

/** The first pixel of each patch along one side, and then the side's end. The outer patches reach to the edge. */
function patchStarts(cells: number, pixels: number): Int32Array {
  const starts = Int32Array.from({ length: cells }, (_, i) => Math.ceil(((i + 0.5) * pixels) / cells - 0.5));
  starts[0] = 0;
  starts[cells - 1] = pixels;
  return starts;
}

const paint: Paint = (
  { grid, picture, size, projection, tuning, pen: fullPen },
  { stride, heights, tints },
  pixels,
) => {
  const columnStarts = patchStarts(grid.width, picture.width);
  const rowStarts = patchStarts(grid.height, picture.height);
  // Cells for each pixel. Lengths from here on are in the picture's pixels.
  const [across, down] = [grid.width / picture.width, grid.height / picture.height];
  const { intensity } = tuning;
  pixels.fill(0);

  for (let row = 0; row < grid.height - 1; row++) {
    const nearness = projection.nearnessAt(((row + 1) * size.height) / grid.height);
    const pen = (fullPen * nearness * picture.width) / size.width;
    const farthest = (LINE_THINNEST + LINE_SWELL) * pen + 0.5;
    for (let column = 0, cell = row * stride; column < grid.width - 1; column++, cell++) {
      const corner = heights[cell];
      const rightward = heights[cell + 1] - corner;
      const downward = heights[cell + stride] - corner;
      const twist = heights[cell + stride + 1] - corner - rightward - downward;
      // Most patches lie too far from any line, by the height and slope at their middle.
      const spanX = Math.abs(rightward + twist / 2);
      const spanY = Math.abs(downward + twist / 2);
      const middle = Math.abs(corner + (rightward + downward + twist / 2) / 2);
      if (middle >= spanX * (0.5 + farthest * across) + spanY * (0.5 + farthest * down)) continue;

      for (let y = rowStarts[row]; y < rowStarts[row + 1]; y++) {
        const v = (y + 0.5) * down - 0.5 - row;
        const leftHeight = corner + downward * v;
        const rise = rightward + twist * v;
        for (let x = columnStarts[column]; x < columnStarts[column + 1]; x++) {
          const u = (x + 0.5) * across - 0.5 - column;
          const slopeX = rise * across;
          const slopeY = (downward + twist * u) * down;
          const distance = Math.abs(leftHeight + rise * u) / Math.sqrt(slopeX * slopeX + slopeY * slopeY);
          if (!(distance < farthest)) continue;
          const tint = tints[cell + (u < 0.5 ? 0 : 1) + (v < 0.5 ? 0 : stride)];
          const presence = (tint >>> 24) / 255;
          const halfWidth = (LINE_THINNEST + LINE_SWELL * presence) * pen;
          const covered = Math.min(distance + 0.5, halfWidth) - Math.max(distance - 0.5, -halfWidth);
          const opacity = Math.min(1, LINE_OPACITY * Math.min(1, LINE_PRESENCE * presence) * intensity);
          if (covered > 0) pixels[y * picture.width + x] = (tint & RGB_BYTES) | ((255 * covered * opacity + 0.5) << 24);
        }
      }
    }
  }
};

export const linesShader = /* glsl */ `
vec4 look(vec2 point) {
  vec4 tint = tintOf(cellAt(point));
  vec3 surface = surfaceAt(point);
  float pixel = size.x / picture.x;
  float away = abs(surface.z) / (length(surface.xy) * pixel + 1e-12);
  float halfWidth = (${LINE_THINNEST} + ${LINE_SWELL} * tint.a) * pen * nearnessAt(point.y) / pixel;
  float covered = max(0., min(away + .5, halfWidth) - max(away - .5, -halfWidth));
  return covered * layer(tint.rgb, ${LINE_OPACITY} * min(1., float(${LINE_PRESENCE}) * tint.a) * intensity);
}`;

export const lines: Look = {
  frontFade: 0.5,
  keepsColors: true,
  masksText: true,
  isCrisp: true,
  fineCell: 1.5,
  paint,
};
