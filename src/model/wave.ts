import type { RingShape } from '../config/project.js';
import { clamp, type Point } from './geometry.js';

export type Waveform = 'sine' | 'triangle' | 'square' | 'sawtooth';

/** Red, green and blue in sRGB, each from 0 to 255. */
export type Rgb = readonly number[];

/** All that a renderer needs to know of a node. Its place and lengths are on the water. */
export interface Wave extends Point {
  wavelength: number;
  reach: number;
  strength: number;
  /** How far the first crest has gone; it sets the phase. */
  travel: number;
  /** How far the rings are drawn; at most `reach`. */
  front: number;
  tint: Rgb;
  shape: RingShape;
  /** With this, the rings start at the edge of a box around the wave's place, whatever the shape. */
  edge?: Edge;
}

export interface Edge {
  halfWidth: number;
  halfHeight: number;
  radius: number;
}

/** Negative inside the box. */
export function distanceFromEdge(dx: number, dy: number, { halfWidth, halfHeight, radius }: Edge): number {
  const across = Math.max(0, Math.abs(dx) - halfWidth + radius);
  const down = Math.max(0, Math.abs(dy) - halfHeight + radius);
  return Math.sqrt(across * across + down * down) - radius;
}

/** How fast a wave weakens as it spreads. */
export const SPREADING = 0.006;

/** The last pixels of a front, over which it fades so as not to look like stairs. */
export const FRONT_SOFTNESS = 4;

/** How much steeper than a sine's slope the jump of a square or sawtooth wave is. Under 2.5 cells it would shimmer. */
export const steepnessOf = (wavelength: number, cell: number): number =>
  Math.max(1, wavelength / (5 * Math.max(1, cell)));

export const amplitudeAt = (d: number, strength: number, reach: number, spreading = SPREADING): number =>
  (strength * Math.max(0, 1 - d / reach)) / (1 + spreading * d);

const softSign = (value: number): number => Math.sin((Math.PI / 2) * clamp(value, -1, 1));

/** From −1 to 1, at `cycles` wavelengths behind the first crest. */
export function swingAt(cycles: number, waveform: Waveform = 'sine', steepness = 1): number {
  const offset = cycles - Math.round(cycles);
  const triangle = 1 - 4 * Math.abs(offset);
  if (waveform === 'triangle') return triangle;
  if (waveform === 'sawtooth') return softSign(4 * offset * steepness) - 2 * offset;
  return softSign(waveform === 'square' ? triangle * steepness : triangle);
}

export interface RingGeometry {
  /** How far a point lies from the node, for the rings' purposes. */
  distance(dx: number, dy: number, wave: Wave): number;
  /** Cycles that are added to the phase. */
  turn?(dx: number, dy: number): number;
}

const length = (dx: number, dy: number): number => Math.sqrt(dx * dx + dy * dy);

/** A line grows out of its dot with the front. */
export const halfLengthOf = ({ wavelength, front }: Wave): number => Math.min(1.5 * wavelength, front);

export const RING_GEOMETRY: Record<RingShape, RingGeometry> = {
  circle: { distance: length },
  square: { distance: (dx, dy) => Math.sqrt(length(dx * dx, dy * dy)) },
  line: { distance: (dx, dy, wave) => length(Math.max(0, Math.abs(dx) - halfLengthOf(wave)), dy) },
  spiral: { distance: length, turn: (dx, dy) => Math.atan2(dy, dx) / (2 * Math.PI) },
};
