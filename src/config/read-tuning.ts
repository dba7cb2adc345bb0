import {
  attributeName,
  isFlag,
  TUNING,
  TUNING_KEYS,
  type RangeRule,
  type Rule,
  type Tuning,
  type TuningKey,
} from './tuning.js';
import { readChoice, readNumber, toText, type Complain } from './values.js';
import type { Warn } from './warning.js';

const MEANS_ON = /^(true|on)?$/i;
const MEANS_OFF = /^(false|off|0[.,]?0*\s*s?)$/i;

/** The attribute text that stands for a property value; `null` removes the attribute. */
export function toAttribute(key: TuningKey, value: unknown): string | null {
  const rule: Rule = TUNING[key];
  if (value === null || value === undefined || value === false) return null;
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

/** The value in effect for an attribute's text. */
export function readTuningValue(key: TuningKey, attribute: string | null, warn: Warn): Tuning[TuningKey] {
  const rule: Rule = TUNING[key];
  if (attribute === null) return rule.default;
  const text = attribute.trim();
  const complain: Complain = (problem) => warn('invalid-attribute', `The field's ${attributeName(key)} ${problem}`);

  if ('options' in rule) return readChoice(text, rule.options, complain);
  if ('min' in rule) return readRange(text, rule, complain);
  if (isFlag(rule)) return text.toLowerCase() !== 'false';
  return text || null;
}

export function readTuning(attributeOf: (key: TuningKey) => string | null, warn: Warn): Tuning {
  const entries = TUNING_KEYS.map((key) => [key, readTuningValue(key, attributeOf(key), warn)]);
  return Object.fromEntries(entries) as Tuning;
}
