import type { NumberRule } from './values.js';

export type PresetName =
  | 'showcase'
  | 'pond'
  | 'lagoon'
  | 'rain'
  | 'contour'
  | 'horizon'
  | 'halftone'
  | 'dunes'
  | 'aurora'
  | 'op-art'
  | 'gallery'
  | 'map';

/** The values that tune a field. Each is an attribute and a property. */
export interface Tuning {
  preset: PresetName | null;
  layout: 'free' | 'gallery' | 'page';
  look: 'wash' | 'water' | 'lines' | 'dots' | 'glow' | 'rings';
  palette: string | null;
  theme: 'own' | 'page';
  tilt: number;
  speed: number;
  wavelength: number;
  drift: number;
  smoothing: number;
  fadeBase: number;
  intensity: number;
  blend: 'average' | 'vivid';
  waveform: 'sine' | 'triangle' | 'square' | 'sawtooth';
  fit: boolean;
  headStart: number;
  pictures: boolean;
  browse: boolean;
  viewer: boolean;
  deepLinks: boolean;
  reactive: boolean;
  filter: string | null;
  order: 'shuffle' | 'listed' | 'related';
  seed: string | null;
  autoplace: number;
  maxNodes: number;
  target: string | null;
  paused: boolean;
  movable: boolean;
  quality: 'auto' | 'low' | 'medium' | 'high';
  renderer: 'auto' | 'webgl' | 'simd' | 'js';
  author: 'auto' | 'on' | 'off';
}

export type TuningKey = keyof Tuning;

export interface RangeRule extends NumberRule {
  /** The value of the bare attribute. With it, 0 means off and lies outside the range. */
  bare?: number;
  /** Rounded to a whole number. */
  isCount?: boolean;
}

export interface ChoiceRule<Option extends string = string> {
  default: Option;
  options: Option[];
}

export type Rule = RangeRule | ChoiceRule | { default: boolean | null };

type RuleFor<Value> = [Value] extends [number]
  ? RangeRule
  : [Value] extends [string]
    ? ChoiceRule<Value>
    : { default: Value };

const choice = <Option extends string>(...options: Option[]): ChoiceRule<Option> => ({ default: options[0], options });

/** The one description of every tuning value. Attributes, validation, sliders, export and the reference read it. */
export const TUNING = {
  // First, since it gives the others their defaults.
  preset: { default: null },
  layout: choice('free', 'gallery', 'page'),
  look: choice('wash', 'water', 'lines', 'dots', 'glow', 'rings'),
  palette: { default: null },
  theme: choice('own', 'page'),
  tilt: { default: 0, min: 0, max: 60, step: 1, unit: 'deg' },
  speed: { default: 0.3, min: 0, max: 2, step: 0.01 },
  wavelength: { default: 66, min: 10, max: 300, step: 1, unit: 'px' },
  drift: { default: 0, min: 0, max: 1, step: 0.01 },
  smoothing: { default: 0.55, min: 0, max: 0.9, step: 0.01 },
  fadeBase: { default: 21, min: 1, max: 600, step: 1, unit: 's' },
  intensity: { default: 1, min: 0, max: 2, step: 0.01 },
  blend: choice('average', 'vivid'),
  waveform: choice('sine', 'triangle', 'square', 'sawtooth'),
  fit: { default: false },
  headStart: { default: 0, min: 0, max: 120, step: 1, unit: 's' },
  pictures: { default: false },
  browse: { default: false },
  viewer: { default: false },
  deepLinks: { default: false },
  reactive: { default: false },
  filter: { default: null },
  order: choice('shuffle', 'listed', 'related'),
  seed: { default: null },
  autoplace: { default: 0, min: 0.5, max: 600, step: 0.5, unit: 's', bare: 4 },
  maxNodes: { default: 32, min: 1, max: 128, step: 1, isCount: true },
  target: { default: null },
  paused: { default: false },
  movable: { default: false },
  quality: choice('auto', 'low', 'medium', 'high'),
  renderer: choice('auto', 'webgl', 'simd', 'js'),
  author: choice('auto', 'on', 'off'),
} satisfies { [Key in TuningKey]: RuleFor<Tuning[Key]> };

export const TUNING_KEYS = Object.keys(TUNING) as TuningKey[];

export const DEFAULT_TUNING = Object.fromEntries(
  TUNING_KEYS.map((key): [string, unknown] => [key, TUNING[key].default]),
) as unknown as Tuning;

export const isFlag = (rule: Rule): boolean => rule.default === false;

export const attributeName = (key: string): string => key.replace(/[A-Z]/g, '-$&').toLowerCase();
