import { TUNING, type Tuning } from '../../config/tuning.js';

const KEYS = [
  'look',
  'tilt',
  'speed',
  'wavelength',
  'drift',
  'smoothing',
  'fadeBase',
  'intensity',
  'blend',
  'waveform',
  'fit',
  'headStart',
] as const;

/** The values that make a field's look. A preset leaves its behaviour and its colours alone, and suits light and dark. */
export type Preset = Pick<Tuning, (typeof KEYS)[number]>;

const DEFAULTS = Object.fromEntries(KEYS.map((key) => [key, TUNING[key].default])) as Preset;
const BASE: Preset = { ...DEFAULTS, fit: true, headStart: 25, fadeBase: 30 };

export const PRESETS: Record<string, Preset> = {
  Pond: { ...BASE, look: 'water', wavelength: 64 },
  Lagoon: { ...BASE, look: 'water', tilt: 52, wavelength: 84, speed: 0.4, intensity: 1.1 },
  Rain: { ...BASE, look: 'water', tilt: 30, wavelength: 40, speed: 0.4, fadeBase: 16, intensity: 0.85, headStart: 15 },
  Contour: { ...BASE, look: 'lines', wavelength: 66, speed: 0.25, headStart: 40, intensity: 1.1 },
  Horizon: { ...BASE, look: 'lines', tilt: 55, wavelength: 72, speed: 0.35, headStart: 35, intensity: 1.2 },
  Halftone: { ...BASE, look: 'dots', wavelength: 80, speed: 0.35 },
  Dunes: { ...BASE, look: 'dots', tilt: 50, wavelength: 96, speed: 0.4, headStart: 35, intensity: 1.2 },
  Aurora: { ...BASE, wavelength: 70, speed: 0.35, headStart: 35, intensity: 1.6, blend: 'vivid' },
  'Op art': { ...BASE, wavelength: 52, speed: 0.2, headStart: 50, intensity: 1.6, blend: 'vivid', waveform: 'square' },
};

export const isPresetInUse = (preset: Preset, tuning: Preset): boolean =>
  KEYS.every((key) => tuning[key] === preset[key]);
