import { quote, toText } from '../../config/values.js';
import type { Warn } from '../../config/warning.js';

/** Some thirty years. Anything longer only loses precision. */
const LONGEST_TIME = 1e9;

/** A method's number, or `undefined` if it is missing or, with a warning, of no use. */
export function readArgument(name: string, value: unknown, min: number, warn: Warn): number | undefined {
  if (value === undefined || value === null) return;
  const number = Number(toText(value));
  if (number >= min) return Math.min(number, LONGEST_TIME);
  const range = Number.isFinite(min) ? ` from ${min} up` : '';
  warn('invalid-argument', `${name} is ${quote(value)} and is ignored. Give a number${range}.`);
}
