import { attributeName, TUNING, TUNING_KEYS, type Rule, type Tuning, type TuningKey } from './tuning.js';
import { quote, readNumber, toText } from './values.js';
import type { Warn } from './warning.js';

/** The attribute text that stands for a property value; `null` removes the attribute. */
export function toAttribute(key: TuningKey, value: unknown): string | null {
  const rule: Rule = TUNING[key];
  if (value === null || value === undefined || value === false) return null;
  if (rule.default === false && typeof value !== 'string') return value ? '' : null;
  return value === true && 'bare' in rule ? '' : toText(value);
}

/** The value in effect for an attribute's text. */
export function readTuningValue(key: TuningKey, attribute: string | null, warn: Warn): Tuning[TuningKey] {
  const rule: Rule = TUNING[key];
  if (attribute === null) return rule.default;
  const text = attribute.trim();
  const word = text.toLowerCase();
  const complain = (problem: string): void => warn('invalid-attribute', `The field's ${attributeName(key)} ${problem}`);

  if ('options' in rule) {
    if (rule.options.includes(word)) return word;
    if (word) complain(`is ${quote(text)}, so "${rule.default}" is used. Give one of: ${rule.options.join(', ')}.`);
    return rule.default;
  }
  if ('min' in rule) {
    if (rule.bare && /^(true|on)?$/.test(word)) return rule.bare;
    if (rule.bare && /^(false|off|0[.,]?0*\s*s?)$/.test(word)) return 0;
    const value = readNumber(text, rule.bare && text[0] === '-' ? { ...rule, min: 0 } : rule, complain);
    return key === 'maxNodes' ? Math.round(value) : value;
  }
  return rule.default === false ? word !== 'false' : text || null;
}

export const readTuning = (attributeOf: (key: TuningKey) => string | null, warn: Warn): Tuning =>
  Object.fromEntries(
    TUNING_KEYS.map((key) => [key, readTuningValue(key, attributeOf(key), warn)]),
  ) as unknown as Tuning;
