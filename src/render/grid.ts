import type { Size } from '../model/geometry.js';

export const MEDIUM_CELL = 3;
/** At 12 bytes a cell, a field at medium quality stays under 8 MB. */
const MEDIUM_BUDGET = 500_000;
/** A full HD screen in cells of one pixel. */
const BUDGET = 2_100_000;
/** Every GPU with WebGL 2 in use takes a canvas this long. */
const LONGEST_SIDE = 4096;

/** Columns and rows for cells of at most `cell` pixels, or as near as the budgets allow. */
export function gridFor({ width, height }: Size, cell: number): Size {
  const area = width * height;
  const stretch = Math.max(1, Math.sqrt(area / MEDIUM_BUDGET) / MEDIUM_CELL);
  const side = Math.max(cell * stretch, Math.sqrt(area / BUDGET));
  const count = (length: number): number => Math.min(LONGEST_SIDE, Math.ceil(length / side));
  return { width: count(width), height: count(height) };
}

export const cellSizeOf = (quality: 'low' | 'medium' | 'high'): number =>
  quality === 'high' ? Math.min(1, 1 / devicePixelRatio) : quality === 'low' ? 2 * MEDIUM_CELL : MEDIUM_CELL;
