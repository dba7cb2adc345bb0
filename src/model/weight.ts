import type { Tuning } from '../config/tuning.js';
import { spacingOf } from './rings.js';

/** What a project's weight gives its wave. Lengths are CSS pixels, times are seconds. */
interface Shape {
  wavelength: number;
  reach: number;
  /** `Infinity` for a permanent node. */
  lifespan: number;
}

/** Pixels a second at speed 1. */
export const FULL_SPEED = 70;
/** Pixels a second at drift 1, across the field. */
export const FULL_DRIFT = 18;

const heaviness = (weight: number): number => (weight - 1) / 9;

export const isPermanent = (weight: number): boolean => weight >= 10;

export const labelSize = (weight: number): number => 11 + 4 * heaviness(weight);

export function shapeOf(weight: number, tuning: { wavelength: number; fadeBase: number }): Shape {
  const u = heaviness(weight);
  const wavelength = Math.max(10, tuning.wavelength * (1.6 - 1.05 * u));
  return {
    wavelength,
    reach: wavelength * (3 + 19 * u),
    lifespan: isPermanent(weight) ? Infinity : Math.max(3, tuning.fadeBase * (0.3 + 3.5 * u ** 1.4)),
  };
}

/** No picture's rings reach farther. */
export const FARTHEST_REACH = 460;
/** The least that `pictureShapeOf` gives, as a share of `wavelength`. */
export const TIGHTEST_AROUND_PICTURES = 0.72;

/** Rings around a picture differ less by weight, and a little by `variation`, from 0 to 1, so that neighbours do not beat in step. */
export const pictureShapeOf = (weight: number, variation: number, tuning: Tuning): Shape => ({
  wavelength: Math.max(10, tuning.wavelength * (1.2 - 0.04 * weight) * (0.9 + 0.2 * variation)),
  reach: FARTHEST_REACH * (0.5 + 0.05 * weight),
  lifespan: Infinity,
});

/** WCAG's limit, in flashes a second. */
export const FLASH_LIMIT = 3;

/** How often a second the tightest rings, those of weight 10, pass a point. */
export const ringFrequency = (tuning: { speed: number; wavelength: number; fadeBase: number }): number =>
  (FULL_SPEED * tuning.speed) / shapeOf(10, tuning).wavelength;

/** How often a second a point goes from light to dark and back. `lines` has two lines to a wavelength, and so has a meeting. */
export function flashFrequency(tuning: Tuning): number {
  if (tuning.look === 'rings') return (2 * FULL_SPEED * tuning.speed) / spacingOf(tuning);
  return ringFrequency(tuning) * (tuning.look === 'lines' ? 2 : 1);
}
