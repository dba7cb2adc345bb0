import { PRESETS } from '../../config/presets.js';
import type { PresetName, Tuning, TuningKey } from '../../config/tuning.js';

export const PRESET_TITLES: Record<PresetName, string> = {
  showcase: 'Showcase',
  pond: 'Pond',
  lagoon: 'Lagoon',
  rain: 'Rain',
  contour: 'Contour',
  horizon: 'Horizon',
  halftone: 'Halftone',
  dunes: 'Dunes',
  aurora: 'Aurora',
  'op-art': 'Op art',
  gallery: 'Gallery',
  map: 'Map',
};

/** The values that make a look. What an owner has said of colours, pictures and browsing outlasts a change of preset. */
const LOOK_KEYS: TuningKey[] = [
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
];

/** The change that chooses a preset. `null` leaves a value to it. */
export const choosing = (preset: PresetName): { [Key in TuningKey]?: Tuning[Key] | null } => ({
  preset,
  ...Object.fromEntries(LOOK_KEYS.map((key) => [key, null])),
  // An order outlasts the change too, unless it is what makes this preset.
  ...(PRESETS[preset].order && { order: null }),
});

export const hasLookOf = (wanted: Tuning, tuning: Tuning): boolean =>
  LOOK_KEYS.every((key) => tuning[key] === wanted[key]);

/** The change from one layout to the other. Pictures still open large, and keep their colours. */
export const switchingTo = (layout: 'gallery' | 'free', { palette, viewer }: Tuning): ReturnType<typeof choosing> => ({
  ...choosing(layout === 'gallery' ? 'gallery' : 'showcase'),
  layout: null,
  palette: palette === 'auto' ? null : palette,
  viewer: viewer || null,
});

/** What the panel adds to that change. The `gallery` preset keeps the look that it was released with. */
export const STARTS = { gallery: { look: 'rings' }, free: choosing('map') } as const;
