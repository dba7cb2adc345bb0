import type { Tuning } from '../config/tuning.js';
import { clamp, type Point, type Size } from './geometry.js';

/** From the screen to the water, on which the waves have their lengths. */
export class Projection {
  /** Screen pixels for each pixel of water. */
  readonly scale: number;

  constructor({ width, height }: Size, { fit }: Pick<Tuning, 'fit'>) {
    this.scale = fit ? clamp(Math.sqrt(width * height) / 1000, 0.5, 1.5) : 1;
  }

  toWater({ x, y }: Point): Point {
    return { x: x / this.scale, y: y / this.scale };
  }
}
