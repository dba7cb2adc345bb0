import { TUNING, type Tuning } from '../../config/tuning.js';

const LOOK_KEYS = ['speed', 'wavelength', 'drift', 'smoothing', 'fadeBase', 'intensity', 'blend', 'waveform'] as const;

/** The values that make a field's look. A preset leaves its behaviour alone. */
export type Look = Pick<Tuning, (typeof LOOK_KEYS)[number]>;

const DEFAULT = Object.fromEntries(LOOK_KEYS.map((key) => [key, TUNING[key].default])) as Look;

export const PRESETS: Record<string, Look> = {
  Default: DEFAULT,
  Swell: { ...DEFAULT, speed: 0.15, wavelength: 150, drift: 0.2, smoothing: 0.7, fadeBase: 60, intensity: 0.9 },
  Rain: { ...DEFAULT, speed: 0.35, wavelength: 30, smoothing: 0.3, fadeBase: 6, intensity: 1.3 },
  Aurora: { ...DEFAULT, speed: 0.4, wavelength: 100, drift: 0.7, fadeBase: 40, intensity: 1.8, blend: 'vivid' },
  'Op art': {
    ...DEFAULT,
    speed: 0.12,
    wavelength: 56,
    fadeBase: 45,
    intensity: 1.5,
    blend: 'vivid',
    waveform: 'square',
  },
  Etching: { ...DEFAULT, speed: 0, wavelength: 40, fadeBase: 120, intensity: 1.4, waveform: 'sawtooth' },
};
