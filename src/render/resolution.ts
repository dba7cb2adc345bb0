import { clamp, type Size } from '../model/geometry.js';
import { Projection } from '../model/projection.js';
import { shapeOf } from '../model/weight.js';
import type { Frame, Look, Scene } from './frame.js';

const MEDIUM_CELL = 3;
/** At 17 bytes a cell with its canvas, a field at medium quality stays near 8 MB. */
const MEDIUM_BUDGET = 500_000;
/** As many cells as a desktop's field has at medium quality. */
const MOVING_BUDGET = 125_000;
/** A full HD screen in cells of one pixel. */
const CELL_BUDGET = 2_100_000;
/** A 4K screen. */
const PIXEL_BUDGET = 8_400_000;
/** Every GPU with WebGL 2 in use takes a canvas this long. */
const LONGEST_SIDE = 4096;
/** With fewer, stretched rings look blocky; with more, no better. */
const CELLS_PER_WAVELENGTH = 8;

/** The steps by which `quality="auto"` gets coarser: how much larger the cells are, and the pixels of a crisp look. */
export const COARSENESS = [
  { cell: 1, pixel: 1 },
  { cell: 4 / 3, pixel: 1 },
  { cell: 2, pixel: 1.5 },
  { cell: 3, pixel: 2 },
];

export interface Conditions {
  isMoving: boolean;
  onGpu: boolean;
  /** An index into `COARSENESS`. */
  step: number;
}

/** Columns and rows for cells of at most `cell` pixels, or as near as the budgets allow. */
export function gridFor({ width, height }: Size, cell: number): Size {
  const area = width * height;
  const stretch = Math.max(1, Math.sqrt(area / MEDIUM_BUDGET) / MEDIUM_CELL);
  const side = Math.max(cell * stretch, Math.sqrt(area / CELL_BUDGET));
  const count = (length: number): number => clamp(Math.ceil(length / side), 2, LONGEST_SIDE);
  return { width: count(width), height: count(height) };
}

function pictureFor({ width, height }: Size, pixel: number): Size {
  const side = Math.max(pixel, Math.sqrt((width * height) / PIXEL_BUDGET), Math.max(width, height) / LONGEST_SIDE);
  return { width: Math.ceil(width / side), height: Math.ceil(height / side) };
}

export const cellSizeOf = (quality: 'low' | 'medium' | 'high', pixelRatio: number): number =>
  ({ low: 2 * MEDIUM_CELL, medium: MEDIUM_CELL, high: Math.min(1, 1 / pixelRatio) })[quality];

/** The cells that a look needs to seem in focus. In motion on the CPU, only a small field can afford them. */
function sharpCell({ size, needs, pixelRatio }: Scene, { fineCell, isCrisp }: Look, isFine: boolean): number {
  if (pixelRatio < 1.5 || (needs?.isOneOfMany && !isFine) || isCrisp || fineCell === MEDIUM_CELL)
    return isFine ? fineCell : MEDIUM_CELL;
  return isFine ? fineCell / 2 : clamp(Math.sqrt((size.width * size.height) / MOVING_BUDGET), 1, MEDIUM_CELL);
}

/** Medium, unless finer cells would show: for tight rings, for a waveform with jumps, or for a look's fine detail. */
function cellThatShows(scene: Scene, look: Look, isFine: boolean): number {
  const { size, tuning, needs } = scene;
  const { scale, squash } = new Projection(size, tuning);
  const wavelength = needs?.tightest ?? shapeOf(10, tuning).wavelength;
  const tightest = wavelength * scale * squash;
  const hasJumps = tuning.waveform === 'square' || tuning.waveform === 'sawtooth';
  // Fine lines are interpolated between the cells, and so keep their shape with fewer.
  if (needs?.isOneOfMany && tuning.look === 'lines' && !isFine && !hasJumps)
    return [4, 3, 2].find((each) => each <= tightest / 6) ?? 1.5;
  const cell = [MEDIUM_CELL, 2].find((each) => each <= tightest / CELLS_PER_WAVELENGTH) ?? 1.5;
  return Math.min(cell, hasJumps ? 2 : MEDIUM_CELL, sharpCell(scene, look, isFine));
}

export function resolutionFor(
  scene: Scene,
  look: Look,
  { isMoving, onGpu, step }: Conditions,
): Pick<Frame, 'grid' | 'picture'> {
  const { size, pixelRatio, tuning, needs } = scene;
  const { quality } = tuning;
  // A picture that stands is drawn once and looked at for long, so it is never coarse.
  const isCoarse = isMoving && quality === 'auto' && step > 0;
  const coarseness = COARSENESS[isCoarse ? step : 0];
  // Its lines are always as sharp as the screen, and its cells hold only what changes slowly.
  if (look.draw)
    return { grid: gridFor(size, look.fineCell), picture: pictureFor(size, coarseness.pixel / pixelRatio) };
  const isFine = !isMoving || (onGpu && !isCoarse) || quality === 'high';
  const cell =
    quality === 'auto' ? cellThatShows(scene, look, isFine) * coarseness.cell : cellSizeOf(quality, pixelRatio);
  const grid = gridFor(size, cell);
  if (!look.isCrisp) return { grid, picture: grid };
  return { grid, picture: pictureFor(size, isFine ? 1 / pixelRatio : coarseness.pixel / (needs?.density ?? 1)) };
}
