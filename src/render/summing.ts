import { RING_SHAPES } from '../config/project.js';
import { TUNING } from '../config/tuning.js';
import { SPREADING, steepnessOf, type Wave } from '../model/wave.js';
import type { Frame } from './frame.js';

/** Twice the highest `max-nodes`: a full field, and as many nodes again that fade. */
export const MAX_WAVES = 256;
export const FLOATS_PER_WAVE = 16;
/** Follows the ring shapes' numbers. */
const EDGE_SHAPE = RING_SHAPES.length;
/** Rings finer than this many screen pixels shimmer even where the cells are finer still. */
const FINEST_CELL = 1.5;

/** The numbers by which every renderer sums the waves. */
export interface Summing {
  /** An index into the attribute's values. */
  waveform: number;
  /** The share of a wavelength over which a front fades in. */
  frontFade: number;
  /** 1 if a wave's share of the tint is (amplitude + crestBias · height)⁴, and 0 if it is the amplitude. */
  sharpShares: number;
  crestBias: number;
  /** 1 for a look that `isRelative`. */
  isRelative: number;
  /** In screen pixels: rings fade from four such cells a wavelength down to two. 0 on flat water at full size. */
  fadeCell: number;
  spreading: number;
  keep: number;
}

export function summingOf({ tuning, needs, look, projection, size, grid, keep }: Frame): Summing {
  const isVivid = tuning.blend === 'vivid';
  const isShrunk = tuning.tilt > 0 || projection.scale < 1;
  return {
    waveform: TUNING.waveform.options.indexOf(tuning.waveform),
    frontFade: look.frontFade,
    sharpShares: isVivid || look.keepsColors ? 1 : 0,
    crestBias: isVivid ? 1 : 0,
    isRelative: look.isRelative ? 1 : 0,
    fadeCell: isShrunk ? Math.max(FINEST_CELL, size.height / grid.height) : 0,
    spreading: needs?.spreading ?? SPREADING,
    keep,
  };
}

export const steepnessIn = ({ size, grid, projection }: Frame, { wavelength }: Wave): number =>
  steepnessOf(wavelength, (size.width / grid.width) * projection.stepAt(size.height / 2).y);

/** Lays waves out for the SIMD kernel and the shader, as four groups of four floats each. */
export function packWaves(frame: Frame, floats: Float32Array): void {
  for (const [i, wave] of frame.waves.entries()) {
    const { x, y, wavelength, travel, reach, front, strength, tint, shape, edge } = wave;
    // Reduced here, in double precision: after a day, 32 bits of travel would make the rings stutter.
    const phase = (travel / wavelength) % 1;
    const steepness = steepnessIn(frame, wave);
    const values = [x, y, wavelength, phase, reach, front, strength, steepness, ...tint];
    values.push(
      ...(edge
        ? [EDGE_SHAPE, edge.halfWidth - edge.radius, edge.halfHeight - edge.radius, edge.radius]
        : [RING_SHAPES.indexOf(shape)]),
    );
    floats.set(values, FLOATS_PER_WAVE * i);
  }
}
