import type { Tuning } from '../config/tuning.js';
import { clamp, type Point, type Size } from './geometry.js';

/** The eye's distance from the water, in heights of the field. */
const EYE_DISTANCE = 1.6;

/** The tuning that the waves have. A layout may set their `scale`, in place of `fit`. */
export interface WaveTuning extends Tuning {
  scale?: number;
}

/** From the screen to the water, on which the waves have their lengths: `fit` and `tilt`. The water's origin is the field's centre. */
export class Projection {
  /** Screen pixels for each pixel of water, across the middle of the field. */
  readonly scale: number;
  /** The cosine of the tilt: how much the water is foreshortened. */
  readonly squash: number;
  /** How much `nearnessAt` grows with each pixel down the screen. */
  readonly slant: number;
  #centre: Point;

  constructor({ width, height }: Size, { fit, tilt, scale }: Pick<WaveTuning, 'fit' | 'tilt' | 'scale'>) {
    const angle = (tilt * Math.PI) / 180;
    this.scale = scale ?? (fit ? clamp(Math.sqrt(width * height) / 1000, 0.5, 1.5) : 1);
    this.squash = Math.cos(angle);
    this.slant = Math.tan(angle) / (EYE_DISTANCE * height);
    this.#centre = { x: width / 2, y: height / 2 };
  }

  /** How much larger things look at this height of the screen than in its middle. */
  nearnessAt(y: number): number {
    return 1 + (y - this.#centre.y) * this.slant;
  }

  /** Pixels of water for each screen pixel, across and down, at this height of the screen. */
  stepAt(y: number): Point {
    const nearness = this.nearnessAt(y);
    const across = 1 / (this.scale * nearness);
    return { x: across, y: across / (nearness * this.squash) };
  }

  toWater({ x, y }: Point): Point {
    const across = this.stepAt(y).x;
    return { x: (x - this.#centre.x) * across, y: ((y - this.#centre.y) * across) / this.squash };
  }

  /** The height on the screen of a row of the water. */
  screenY(waterY: number): number {
    const flat = waterY * this.scale * this.squash;
    return this.#centre.y + flat / (1 - flat * this.slant);
  }
}
