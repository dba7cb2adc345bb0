// What lies under the rings and changes slowly, in cells: the lenses' tint, and how far the projects' own rings give way.
import { mix } from '../../model/contrast.js';
import { toPixel, type Frame } from '../frame.js';
import { over } from './ink.js';
import type { Lens } from './lens.js';

const TINT_OPACITY = 0.06;
/** Own rings are gone where a lens has this share of its strength. */
const GIVES_WAY_AT = 0.6;

export interface Ground {
  tints: Int32Array;
  /** From 0 to 255: what is left of a project's own rings, and of a lens's. */
  own: Uint8Array;
  mask: Uint8Array;
  /** From 0 to 255: the strongest lens there, to which the others give way. */
  strongest: Uint8Array;
}

export function groundOf({ grid, size, mask: text, tuning }: Frame, lenses: Lens[]): Ground {
  const mask = text ?? new Uint8Array(grid.width * grid.height).fill(255);
  const [tints, own, strongest] = [new Int32Array(mask.length), mask.slice(), new Uint8Array(mask.length)];
  const [cellWidth, cellHeight] = [size.width / grid.width, size.height / grid.height];
  for (const lens of lenses) {
    const { x, y, width, height } = lens.bounds;
    const [a, b] = lens.sources;
    const color = toPixel(mix(lens.tints[0], lens.tints[1], 0.5));
    const opacity = TINT_OPACITY * tuning.intensity * lens.strength;
    const [lastColumn, lastRow] = [
      Math.min(grid.width - 1, (x + width) / cellWidth),
      Math.min(grid.height - 1, (y + height) / cellHeight),
    ];
    for (let row = Math.max(0, Math.floor(y / cellHeight)); row <= lastRow; row++) {
      const [firstDown, secondDown] = [a, b].map((source) => ((row + 0.5) * cellHeight - source.y) ** 2);
      for (let column = Math.max(0, Math.floor(x / cellWidth)); column <= lastColumn; column++) {
        const across = (column + 0.5) * cellWidth;
        const value = lens.at(Math.sqrt((across - a.x) ** 2 + firstDown), Math.sqrt((across - b.x) ** 2 + secondDown));
        const cell = row * grid.width + column;
        if (value === 0) continue;
        const alpha = Math.round(value * mask[cell] * opacity);
        if (alpha > 0) tints[cell] = over(tints[cell], color, alpha);
        const present = value * Math.min(1, lens.strength);
        own[cell] *= Math.max(0, 1 - present / GIVES_WAY_AT);
        strongest[cell] = Math.max(strongest[cell], 255 * present);
      }
    }
  }
  return { tints, own, mask, strongest };
}

/** Begins a picture: each cell's tint fills its pixels. */
export function layGround({ grid, picture: { width, height } }: Frame, { tints }: Ground, pixels: Int32Array): void {
  const across = width / grid.width;
  for (let y = 0, before = -1; y < height; y++) {
    const [row, start] = [(((y + 0.5) * grid.height) / height) | 0, y * width];
    if (row === before) pixels.copyWithin(start, start - width, start);
    else {
      pixels.fill(0, start, start + width);
      for (let column = 0, cell = row * grid.width; column < grid.width; column++, cell++) {
        if (tints[cell] === 0) continue;
        const end = start + (((column + 1) * across + 0.5) | 0);
        for (let at = start + ((column * across + 0.5) | 0); at < end; at++) pixels[at] = tints[cell];
      }
    }
    before = row;
  }
}
