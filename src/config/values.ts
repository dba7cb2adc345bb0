export interface NumberRule {
  default: number;
  min: number;
  max: number;
  step: number;
  unit?: 'px' | 's';
}

export const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && !!value;

export function sameData(a: unknown, b: unknown): boolean {
  try {
    return JSON.stringify(a) === JSON.stringify(b);
  } catch {
    return false;
  }
}

/** Any value as trimmed text; nothing is the empty text. */
export function toText(value: unknown): string {
  try {
    return String(value ?? '').trim();
  } catch {
    return String({});
  }
}

/** A user's value, short enough to stand in a warning. */
export const quote = (value: unknown): string => `"${toText(value).replace(/^(.{60}).+/su, '$1…')}"`;

/** Keys are compared without regard to letter case, spaces, dashes and underscores. */
export const plainKey = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');

const NUMBER = /^([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?)\s*(?:(px)|(s)(?:ec(?:ond)?s?)?)?$/;
/** "1,000" is a thousand to some and one to others. */
const AMBIGUOUS_COMMA = /^[1-9]\d*,000/;

/** Reads `7`, `0,4`, `66px` or `21 s`. `complain` gets the end of a sentence that says what was done instead. */
export function readNumber(text: string, rule: NumberRule, complain: (problem: string) => void): number {
  if (!text) return rule.default;
  const [, digits, pixels, seconds] = NUMBER.exec(text.toLowerCase()) ?? [];
  const readable = digits && (pixels ?? seconds ?? rule.unit) === rule.unit && !AMBIGUOUS_COMMA.test(digits);
  const typed = readable ? Number(digits.replace(',', '.')) : NaN;
  const value = readable ? Math.max(rule.min, Math.min(rule.max, typed)) : rule.default;
  if (value !== typed) {
    complain(`is ${quote(text)}, so ${value} is used. Give a number from ${rule.min} to ${rule.max}.`);
  }
  // Turns −0, which JSON cannot hold, into 0.
  return value || 0;
}
