import { DEFAULT_TUNING, type PresetName, type Tuning, type TuningKey } from './tuning.js';

/** What makes a plain list look finished on any page: it opens composed, fills itself, and takes the page's colours. */
const FINISHED: Partial<Tuning> = {
  palette: 'auto',
  theme: 'page',
  pictures: true,
  reactive: true,
  fit: true,
  headStart: 60,
  autoplace: 7,
  fadeBase: 60,
};

/** Exported HTML leaves out what its preset says, so a change here changes published pages. */
export const PRESETS: Record<PresetName, Partial<Tuning>> = {
  showcase: { ...FINISHED, look: 'glow', browse: true, wavelength: 38, intensity: 1.3 },
  pond: { ...FINISHED, look: 'water', wavelength: 48, intensity: 1.2, waveform: 'square' },
  lagoon: { ...FINISHED, look: 'water', tilt: 48, wavelength: 60, speed: 0.4, intensity: 1.25, waveform: 'square' },
  rain: {
    ...FINISHED,
    look: 'water',
    tilt: 25,
    wavelength: 40,
    speed: 0.45,
    autoplace: 5,
    intensity: 1.7,
    waveform: 'sawtooth',
  },
  contour: { ...FINISHED, look: 'lines', wavelength: 52, intensity: 1.2 },
  horizon: { ...FINISHED, look: 'lines', tilt: 52, wavelength: 62, speed: 0.4, intensity: 1.25 },
  halftone: { ...FINISHED, look: 'dots', wavelength: 62, speed: 0.4, intensity: 1.15 },
  dunes: { ...FINISHED, look: 'dots', tilt: 48, wavelength: 78, speed: 0.45, intensity: 1.25 },
  aurora: { ...FINISHED, look: 'glow', tilt: 48, wavelength: 52, speed: 0.4, intensity: 1.4, blend: 'vivid' },
  'op-art': { ...FINISHED, look: 'glow', wavelength: 50, intensity: 1.2, waveform: 'square' },
  gallery: {
    layout: 'gallery',
    look: 'lines',
    palette: 'pictures',
    theme: 'page',
    viewer: true,
    browse: true,
    reactive: true,
    wavelength: 35,
    speed: 0.07,
    intensity: 0.9,
  },
  map: { ...FINISHED, look: 'rings', order: 'related', browse: true, wavelength: 35, speed: 0.07 },
};

export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];

export const defaultOf = (key: TuningKey, preset: PresetName | null): Tuning[TuningKey] =>
  (preset && PRESETS[preset][key]) ?? DEFAULT_TUNING[key];

/** The values of a tag that says nothing but its preset. That one itself is no default. */
export const defaultsUnder = (preset: PresetName | null): Tuning => ({
  ...DEFAULT_TUNING,
  ...(preset && PRESETS[preset]),
});
