// The measures of `look="rings"`, and what is handed to whoever draws it. Lengths are pixels at scale 1.
import type { Tuning } from '../config/tuning.js';
import { clamp, type Line } from './geometry.js';
import type { Progress } from './wave-state.js';
import type { Rgb } from './wave.js';

/** A meeting and its near future, as plain data. */
export interface LensState extends Pick<Progress, 'remaining' | 'loss' | 'gain' | 'targetGain'> {
  sources: Line;
  tints: Rgb[];
  /** For each source, whether it is a dot. */
  areDots: boolean[];
  /** Whether it has open water all around, and is not hemmed in by large pictures. */
  isOpen: boolean;
  /** Seconds since it began. */
  age: number;
}

/** What a scene of rings has besides its projects' own. It is in the field's pixels. */
export interface RingsState {
  scale: number;
  spacing: number;
  /** How far all rings have gone, and how fast they go. */
  travel: number;
  speed: number;
  lenses: LensState[];
}

/** Seconds in which a meeting's two halves grow together. */
export const GROWTH_SECONDS = 1.4;
/** By how much the way between two sources may be longer than their line, within their lens. */
export const LENS_WIDTH = { pictures: 150, dots: 100 };
/** Between dots it is at most this share of the line, or a short lens would be a disc around both. */
export const SLIMNESS = 0.36;
/** Everything fades to nothing within this of text. */
export const TEXT_MARGIN = 16;

/** The size of things for a window's width: 0.6 on a phone and 1 on a laptop. */
export const scaleAt = (windowWidth: number): number => clamp(0.45 + windowWidth / 2550, 0.6, 1.4);

/** The spacing follows the window less, so that it stays wider than its lines. */
export const spacingScaleAt = (scale: number): number => 0.375 + 0.625 * scale;

/** All rings have one, since only waves of one wavelength make a steady pattern. */
export const spacingOf = ({ wavelength }: Pick<Tuning, 'wavelength'>): number => 0.4 * wavelength;

export const reachOf = (weight: number, isPicture: boolean): number => (isPicture ? 84 : 70 + 16 * weight);
