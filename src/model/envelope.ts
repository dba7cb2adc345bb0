import { clamp } from './geometry.js';

const RISE_SECONDS = 0.8;
/** The share of its lifespan after which a node starts to fade. */
export const FADE_START = 0.75;

export function smoothstep(value: number): number {
  const v = clamp(value, 0, 1);
  return v * v * (3 - 2 * v);
}

export const rise = (age: number): number => smoothstep(age / RISE_SECONDS);

export const fall = (age: number, lifespan: number): number =>
  (1 + Math.cos(Math.PI * clamp((age / lifespan - FADE_START) / (1 - FADE_START), 0, 1))) / 2;
