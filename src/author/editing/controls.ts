import type { ConfigKey } from '../../config/config.js';
import type { Tuning } from '../../config/tuning.js';

export interface Control {
  /** Where it stands: with the look, with how the field opens, or folded away. */
  group: 'look' | 'opening' | 'more';
  label: string;
  hint: string;
  /** The value in the middle of a slider, so that the useful range gets most of its length. */
  middle?: number;
  /** The owner's words for an attribute's keywords. */
  options?: Record<string, string>;
}

/** The preset has buttons of its own. */
export type ControlKey = Exclude<ConfigKey, 'preset'>;

/** Every tuning value in the owner's words. The panel and the WordPress block both read this. */
export const CONTROLS: Record<ControlKey, Control> = {
  look: {
    group: 'look',
    label: 'Style',
    hint: 'How the waves are painted.',
    options: {
      rings: 'Rings',
      glow: 'Glow',
      wash: 'Soft wash',
      water: 'Water',
      lines: 'Ink lines',
      dots: 'Halftone dots',
    },
  },
  palette: {
    group: 'look',
    label: 'Colours',
    hint: 'For projects without a colour of their own. Those with the same tag share one.',
    options: { auto: 'Automatic', pictures: 'From the pictures', own: 'My own colours', none: 'Muted' },
  },
  pictures: { group: 'look', label: 'Show pictures', hint: 'Each project is its picture instead of a dot.' },
  browse: { group: 'look', label: 'Let visitors browse', hint: 'Buttons for all your work, and for each tag.' },
  viewer: { group: 'look', label: 'Open pictures large', hint: 'For projects that link to no page.' },
  deepLinks: { group: 'look', label: 'Give each picture an address', hint: 'Visitors can share the one that is open.' },
  reactive: { group: 'look', label: 'Answer the pointer', hint: 'A click splashes, and a moving mouse leaves rings.' },
  tilt: { group: 'look', label: 'Tilt', hint: 'Look across the water instead of down on it.' },
  wavelength: {
    group: 'look',
    label: 'Space between rings',
    hint: 'Important projects have tighter rings.',
    middle: 75,
  },
  speed: { group: 'look', label: 'Speed', hint: 'At 0 the rings stand.', middle: 0.4 },
  intensity: { group: 'look', label: 'Strength', hint: 'How boldly the waves are painted.' },
  drift: { group: 'look', label: 'Wandering', hint: 'How far the projects drift.' },
  autoplace: {
    group: 'opening',
    label: 'A new project every',
    hint: 'When off, projects come only when a visitor clicks.',
    middle: 8,
  },
  fadeBase: { group: 'opening', label: 'How long projects stay', hint: 'Important ones stay longer.', middle: 30 },
  headStart: {
    group: 'opening',
    label: 'Head start',
    hint: 'How far the first rings have spread when the page opens.',
    middle: 25,
  },
  layout: {
    group: 'more',
    label: 'Layout',
    hint: 'Projects come and go, hang as large pictures, or stay as your page has them.',
    options: { free: 'Free field', gallery: 'Gallery', page: 'The page’s own' },
  },
  theme: {
    group: 'more',
    label: 'Background and font',
    hint: 'Where you set none, the field takes them from here.',
    options: { own: 'The field’s own', page: 'The page around it' },
  },
  maxNodes: {
    group: 'more',
    label: 'Most projects at once',
    hint: 'At 32, a field that fills itself chooses by its size.',
    middle: 12,
  },
  smoothing: { group: 'more', label: 'Motion blur', hint: 'How much of each frame lingers.' },
  blend: {
    group: 'more',
    label: 'Where colours meet',
    hint: 'Vivid gives each crest its own colour.',
    options: { average: 'Natural', vivid: 'Vivid' },
  },
  waveform: {
    group: 'more',
    label: 'Edge of the rings',
    hint: 'The shape of each wave.',
    options: { sine: 'Smooth', triangle: 'Ridged', square: 'Banded', sawtooth: 'Stepped' },
  },
  fit: { group: 'more', label: 'Fit the screen', hint: 'Smaller waves on a phone, and pins that step aside.' },
  order: {
    group: 'more',
    label: 'Order of projects',
    hint: 'The order in which they come.',
    options: { shuffle: 'Shuffled', listed: 'As listed', related: 'Related ones together' },
  },
  filter: { group: 'more', label: 'Show only the tag', hint: 'Leave it empty to show all your projects.' },
  seed: { group: 'more', label: 'Same for every visitor', hint: 'Type any word to fix the order and the spots.' },
  target: { group: 'more', label: 'Links open in', hint: '_blank for a new tab, _top from inside a frame.' },
  paused: { group: 'more', label: 'Start paused', hint: 'A still picture, until a visitor presses Play.' },
  movable: { group: 'more', label: 'Visitors can move projects', hint: 'You always can, while you edit.' },
  quality: {
    group: 'more',
    label: 'Sharpness',
    hint: 'Automatic spares the battery.',
    options: { auto: 'Automatic', low: 'Low', medium: 'Medium', high: 'High' },
  },
  renderer: {
    group: 'more',
    label: 'Drawn by',
    hint: 'Leave this alone unless something looks wrong.',
    options: { auto: 'Automatic', webgl: 'WebGL', simd: 'WebAssembly', js: 'JavaScript' },
  },
};

/** The layouts in which CSS places the projects ignore these. */
const FREE_ONLY: ControlKey[] = [
  'autoplace',
  'maxNodes',
  'order',
  'seed',
  'headStart',
  'fadeBase',
  'drift',
  'tilt',
  'fit',
  'pictures',
  'movable',
];

const hasEffect = (key: ControlKey, layout: Tuning['layout']): boolean =>
  layout === 'free' || !(FREE_ONLY.includes(key) || (layout === 'page' && key === 'theme'));

export const controlsIn = (group: Control['group'], layout: Tuning['layout']): ControlKey[] =>
  (Object.keys(CONTROLS) as ControlKey[]).filter((key) => CONTROLS[key].group === group && hasEffect(key, layout));
