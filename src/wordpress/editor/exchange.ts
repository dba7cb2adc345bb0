// Between the block and the studio.
import type { Edits } from '../../author/editing/drafts.js';
import { EMPTY_HERO, heroForJson, schemeFor, toCssValue, type Hero } from '../../author/editing/hero.js';
import { lacksCaption, valuesOf, type Row } from '../../author/editing/rows.js';
import { exportedProjects } from '../../author/export/json.js';
import { CONFIG_KEYS, toConfig } from '../../config/config.js';
import { heightOf, tuningOf, withoutDefaults, type Attributes } from './attributes.js';
import { wordsOf } from './text-blocks.js';
import type { Block } from './wordpress.js';

const SHARED_KEYS = ['tagline', 'chip', 'font'] as const;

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

export function attributesFrom(edits: Edits, present: Attributes): Partial<Attributes> {
  return {
    ...(pick(edits, SHARED_KEYS) as Partial<Attributes>),
    ...stylesFrom(edits, present),
    ...(edits.projects && {
      source: 'list',
      projects: edits.projects.map((row) =>
        lacksCaption(row) ? { ...valuesOf(row), name: '', alt: row.alt } : { ...valuesOf(row), alt: row.alt },
      ),
    }),
    tuning: withoutDefaults({ ...present.tuning, ...(pick(edits, CONFIG_KEYS) as Attributes['tuning']) }),
  };
}

export function jsonFor(values: Attributes, rows: Row[], blocks: Block[]): string {
  const { color = {} } = values.style ?? {};
  const hero: Hero = {
    ...{ ...EMPTY_HERO, ...wordsOf(blocks), ...pick(values, SHARED_KEYS) },
    height: heightOf(values),
    background: color.gradient ?? color.background ?? values.background,
    ink: color.text ?? values.ink,
  };
  const tuning = tuningOf(values);
  return JSON.stringify(
    { ...toConfig(tuning, []), projects: exportedProjects(rows, tuning), hero: heroForJson(hero) },
    null,
    2,
  );
}
