// The formulas that the page prints, for its curves and captions.
import type { ResonanceField } from 'resonance-field';

export const amplitudeAt = (distance: number, reach: number): number =>
  Math.max(0, 1 - distance / reach) / (1 + 0.006 * distance);

export const swingAt = (cycles: number): number => Math.cos(2 * Math.PI * cycles);

export function shapeOf(weight: number, field: ResonanceField): Record<'wavelength' | 'reach' | 'lifespan', number> {
  const u = (weight - 1) / 9;
  const wavelength = Math.max(10, field.wavelength * (1.6 - 1.05 * u));
  const lifespan = weight < 10 ? Math.max(3, field.fadeBase * (0.3 + 3.5 * u ** 1.4)) : Infinity;
  return { wavelength, reach: wavelength * (3 + 19 * u), lifespan };
}

export function strengthAt(age: number, lifespan: number): number {
  const [risen, faded] = [Math.min(1, age / 0.8), Math.max(0, (4 * age) / lifespan - 3)];
  return (risen * risen * (3 - 2 * risen) * (1 + Math.cos(Math.PI * faded))) / 2;
}
