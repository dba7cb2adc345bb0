import { configEntries, toConfig } from '../../config/config.js';
import { attributesOf, presetNamed, readTuningValue, toAttribute } from '../../config/read-tuning.js';
import { attributeName, type TuningKey } from '../../config/tuning.js';
import { sameData } from '../../config/values.js';
import { ignore } from '../../config/warning.js';
import { Palette } from '../../model/palette.js';
import type { Reflection } from '../core/reflection.js';
import type { PageInput } from '../markup/page-input.js';

/** Without a preset, `false` leaves no attribute. A framework may set it before the preset, and it must still win. */
const turnedOff = new WeakMap<Element, Set<TuningKey>>();

export const tuningReflection: Reflection<TuningKey> = {
  read: (key, attribute, field) =>
    readTuningValue(key, (wanted) => (wanted === key ? attribute : attributesOf(field)(wanted)), ignore),
  write(key, value, field) {
    const keys = turnedOff.get(field) ?? new Set();
    keys[value === false ? 'add' : 'delete'](key);
    turnedOff.set(field, keys);
    return toAttribute(key, value, presetNamed(field.getAttribute('preset')));
  },
};

/** For after a change of preset. */
export function keepTurnedOff(field: Element): void {
  for (const key of turnedOff.get(field) ?? []) {
    if (key !== 'preset' && !field.hasAttribute(attributeName(key))) Reflect.set(field, key, false);
  }
}

/** Sets the values that differ from those in effect. The preset comes first, since it changes those. */
export function applyConfig(field: Element, input: PageInput, config: object): void {
  const entries = configEntries(config);
  input.catchUp();
  const palette = new Palette(input.projects, input.tuning.palette);
  const projects = input.projects.map((project) => palette.colored(project));
  for (const isPreset of [true, false]) {
    const present: Record<string, unknown> = { ...toConfig(input.tuning, []), projects };
    for (const [key, value] of entries) {
      if ((key === 'preset') === isPreset && !sameData(value, present[key])) Reflect.set(field, key, value);
    }
  }
}
