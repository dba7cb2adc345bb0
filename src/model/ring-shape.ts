import type { RingShape } from '../config/project.js';
import type { Wave } from './wave.js';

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
