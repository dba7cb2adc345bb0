import { toCssValue } from '../../author/editing/hero.js';
import { STARTS, switchingTo } from '../../author/editing/presets.js';
import type { Row } from '../../author/editing/rows.js';
import { presetNamed, readTuning, toAttribute } from '../../config/read-tuning.js';
import type { Tuning } from '../../config/tuning.js';
import { defaultsUnder } from '../../config/presets.js';
import { decodeEntities } from '../../config/entities.js';
import { isObject } from '../../config/values.js';
import { ignore } from '../../config/warning.js';
import type { Presets } from './wordpress.js';

/** `imageId` is the picture's in the Media library. */
export type TypedRow = Row & { imageId?: number };

/** The block's stored format, as `block.json` declares it. */
export interface Attributes {
  source: 'posts' | 'list' | 'blocks';
  postType: string;
  category: string;
  tag: string;
  number: number;
  projects: TypedRow[];
  /** The values that differ from the element's defaults. */
  tuning: Partial<Tuning>;
  tagline: string;
  chip: string;
  /** CSS values for the pictures and the viewer. An empty one is the field's own. */
  pictureSize: string;
  gap: string;
  radius: string;
  viewerBackground: string;
  /** WordPress's own controls write this. */
  style?: { color?: { background?: string; gradient?: string; text?: string }; dimensions?: { minHeight?: string } };
  backgroundColor?: string;
  gradient?: string;
  textColor?: string;
  /** These five are from before the block had those controls, which win over them. Only `font` is still written, by an import. */
  height: string;
  background: string;
  /** `light` or `dark`, as follows from the background. */
  scheme: string;
  ink: string;
  font: string;
}

export interface Editing {
  values: Attributes;
  set(values: Partial<Attributes>): void;
}

function mapTexts<Data>(data: Data, change: (text: string) => string): Data {
  if (typeof data === 'string') return change(data) as Data;
  if (Array.isArray(data)) return data.map((item) => mapTexts(item, change)) as Data;
  if (!isObject(data)) return data;
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, mapTexts(value, change)])) as Data;
}

export const escapeText = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** WordPress filters an Author's attributes as if they were HTML. Text that is escaped already passes unchanged. */
export const toStored = <Data>(values: Data): Data => mapTexts(values, escapeText);

export const fromStored = (stored: Attributes): Attributes => mapTexts(stored, decodeEntities);

export const tuningOf = ({ tuning, source }: Attributes): Tuning => ({
  ...readTuning((key) => toAttribute(key, tuning[key], presetNamed(tuning.preset)), ignore),
  ...(source === 'blocks' && { layout: 'page' }),
});

export const withoutDefaults = (tuning: Partial<Tuning>): Partial<Tuning> =>
  Object.fromEntries(
    Object.entries(tuning).filter(
      ([key, value]) => value !== null && value !== defaultsUnder(presetNamed(tuning.preset))[key as keyof Tuning],
    ),
  );

export const heightOf = (values: Attributes): string =>
  values.style?.dimensions?.minHeight ||
  toCssValue('height', values.height) ||
  (tuningOf(values).layout === 'free' ? '70vh' : '');

/** As CSS, also where it is one of the theme's presets. */
export const backgroundOf = (values: Attributes, { colors, gradients }: Presets): string =>
  gradients?.find(({ slug }) => slug === values.gradient)?.gradient ||
  values.style?.color?.gradient ||
  colors?.find(({ slug }) => slug === values.backgroundColor)?.color ||
  values.style?.color?.background ||
  values.background;

export const inkOf = (values: Attributes, { colors }: Presets): string =>
  colors?.find(({ slug }) => slug === values.textColor)?.color || values.style?.color?.text || values.ink;

/** As the inserter's variations have them. In the order of their dates, few related posts would be neighbours. */
export const NEW_TUNING = {
  gallery: { preset: 'gallery', ...STARTS.gallery, order: 'related' },
  free: STARTS.free,
} as const;

/** The change to another layout. A height that was meant for one does not suit the other. */
export function switchingLayout(values: Attributes, layout: 'gallery' | 'free'): Partial<Attributes> {
  const changed = { ...switchingTo(layout, tuningOf(values)), ...NEW_TUNING[layout] };
  const tuning = withoutDefaults({ ...values.tuning, ...changed } as Partial<Tuning>);
  return {
    tuning,
    height: '',
    style: { ...values.style, dimensions: { minHeight: layout === 'free' ? '70vh' : undefined } },
  };
}
