import { readPalette } from './palette.js';
import { defaultOf, PRESET_NAMES } from './presets.js';
import {
  attributeName,
  isFlag,
  TUNING,
  TUNING_KEYS,
  type PresetName,
  type RangeRule,
  type Rule,
  type Tuning,
  type TuningKey,
} from './tuning.js';
import { readChoice, readNumber, toText, type Complain } from './values.js';
import { ignore, type Warn } from './warning.js';

const MEANS_ON = /^(true|on)?$/i;
const MEANS_OFF = /^(false|off|0[.,]?0*\s*s?)$/i;

/** Gives the text of a field's attribute, or `null`. */
export type AttributeOf = (key: TuningKey) => string | null;

export const presetNamed = (name: unknown, complain: Complain = ignore): PresetName | null =>
  readChoice(toText(name), PRESET_NAMES, complain, null);

/** The attribute text that stands for a property value; `null` removes the attribute. */
export function toAttribute(key: TuningKey, value: unknown, preset: PresetName | null = null): string | null {
  const rule: Rule = TUNING[key];
  if (value === null || value === undefined) return null;
  const isOnByPreset = defaultOf(key, preset) !== rule.default && (isFlag(rule) || 'bare' in rule || key === 'palette');
  if (value === false) return isOnByPreset ? 'false' : null;
  if (isFlag(rule) && typeof value !== 'string') return value ? '' : null;
  if (value === true && 'bare' in rule) return '';
  return toText(value);
}

function readRange(text: string, rule: RangeRule, complain: Complain): number {
  if (rule.bare !== undefined) {
    if (MEANS_ON.test(text)) return rule.bare;
    if (MEANS_OFF.test(text)) return 0;
    // Nearer to off than to the least value that is on.
    if (text.startsWith('-')) return readNumber(text, { ...rule, min: 0 }, complain);
  }
  const value = readNumber(text, rule, complain);
  return rule.isCount ? Math.round(value) : value;
}

/** The value in effect for one of a field's attributes. */
export function readTuningValue(key: TuningKey, attributeOf: AttributeOf, warn: Warn): Tuning[TuningKey] {
  const text = attributeOf(key)?.trim();
  const complain: Complain = (problem) => warn('invalid-attribute', `The field's ${attributeName(key)} ${problem}`);
  if (key === 'preset') return presetNamed(text, complain);
  const rule: Rule = TUNING[key];
  const fallback = defaultOf(key, presetNamed(attributeOf('preset')));

  if (text === undefined) return fallback;
  if ('options' in rule) return readChoice(text, rule.options, complain, fallback as string);
  if ('min' in rule) return readRange(text, { ...rule, default: fallback as number }, complain);
  if (isFlag(rule)) return text.toLowerCase() !== 'false';
  return (key === 'palette' ? readPalette(text, complain) : text) || fallback;
}

export const readTuning = (attributeOf: AttributeOf, warn: Warn): Tuning =>
  Object.fromEntries(TUNING_KEYS.map((key) => [key, readTuningValue(key, attributeOf, warn)])) as unknown as Tuning;

export const attributesOf =
  (element: Element): AttributeOf =>
  (key) =>
    element.getAttribute(attributeName(key));

/** Whether the image inside a project's element counts. A field that shows no pictures ignores it, so that its cards stay as they are. */
export const takesInnerImages = ({
  pictures,
  browse,
  viewer,
  layout,
  palette,
}: Pick<Tuning, 'pictures' | 'browse' | 'viewer' | 'layout' | 'palette'>): boolean =>
  pictures || browse || viewer || showsMarkup(layout) || palette === 'pictures';

/** What decides how a field starts, without reading all its values. */
export function kindOf(element: Element): Pick<Tuning, 'layout' | 'look'> {
  const [layout, look] = (['layout', 'look'] as const).map((key) =>
    readTuningValue(key, attributesOf(element), ignore),
  );
  return { layout, look } as Pick<Tuning, 'layout' | 'look'>;
}

/** Whether a field shows its project elements themselves, rather than reading them as data. */
export const showsMarkup = (layout: Tuning['layout']): boolean => layout !== 'free';

export const isFreeField = (element: Element): boolean => kindOf(element).layout === 'free';
