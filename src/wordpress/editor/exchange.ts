// Between the block and the studio.
import type { Edits } from '../../author/editing/drafts.js';
import { EMPTY_HERO, heroForJson, schemeFor, toCssValue, type Hero } from '../../author/editing/hero.js';
import { lacksCaption, valuesOf, type Row } from '../../author/editing/rows.js';
import { exportedProjects } from '../../author/export/json.js';
import { CONFIG_KEYS, toConfig } from '../../config/config.js';
import {
  backgroundOf,
  heightOf,
  inkOf,
  tuningOf,
  withoutDefaults,
  type Attributes,
  type TypedRow,
} from './attributes.js';
import { PICTURE_KEYS } from './picture-choices.js';
import { wordsOf } from './text-blocks.js';
import type { Block, Presets } from './wordpress.js';

const SHARED_KEYS = ['tagline', 'chip', 'font', ...PICTURE_KEYS] as const;

const pick = <Data extends object>(data: Data, keys: readonly (keyof Data)[]): Partial<Data> =>
  Object.fromEntries(keys.filter((key) => key in data).map((key) => [key, data[key]])) as Partial<Data>;

/** The studio's colours and height, as WordPress's own controls hold them. */
function stylesFrom(edits: Edits, { style = {} }: Attributes): Partial<Attributes> {
  if (edits.background === undefined) return {};
  const [ground, text, minHeight] = (['background', 'ink', 'height'] as const).map((key) =>
    key === 'height' && edits.layout === 'gallery' ? undefined : toCssValue(key, edits[key] ?? '') || undefined,
  );
  const color = { [ground?.includes('gradient(') ? 'gradient' : 'background']: ground, text };
  return {
    style: { ...style, color, dimensions: { minHeight } },
    scheme: schemeFor(ground ?? '') ?? '',
    ...{ backgroundColor: undefined, gradient: undefined, textColor: undefined, background: '', ink: '', height: '' },
  };
}

/** The studio knows a picture only by its address. One that the block had stays tied to the Media library. */
function typedRow(row: Row, known: TypedRow[]): TypedRow {
  const imageId = known.find(({ image }) => image && image === row.image)?.imageId;
  return { ...valuesOf(row), ...(lacksCaption(row) && { name: '' }), alt: row.alt, ...(imageId && { imageId }) };
}

/** `shown` are the projects that the block has at present. */
export function attributesFrom(edits: Edits, present: Attributes, shown: TypedRow[]): Partial<Attributes> {
  // A field around other blocks exports no projects, and must keep those blocks' pictures.
  const rows = present.source === 'blocks' && edits.projects?.length === 0 ? undefined : edits.projects;
  return {
    ...(pick(edits, SHARED_KEYS) as Partial<Attributes>),
    ...stylesFrom(edits, present),
    ...(rows && { source: 'list', projects: rows.map((row) => typedRow(row, shown)) }),
    tuning: withoutDefaults({ ...present.tuning, ...(pick(edits, CONFIG_KEYS) as Attributes['tuning']) }),
  };
}

export function jsonFor(values: Attributes, rows: Row[], blocks: Block[], presets: Presets): string {
  const hero: Hero = {
    ...{ ...EMPTY_HERO, ...wordsOf(blocks), ...pick(values, SHARED_KEYS) },
    height: heightOf(values),
    background: backgroundOf(values, presets),
    ink: inkOf(values, presets),
  };
  const tuning = tuningOf(values);
  return JSON.stringify(
    { ...toConfig(tuning, []), projects: exportedProjects(rows, tuning), hero: heroForJson(hero) },
    null,
    2,
  );
}
