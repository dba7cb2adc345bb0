// The limit on text guards the readers that guess. What the studio has written needs none of them, and must always come back.
import { isObject } from '../../config/values.js';
import type { Answers, Imported } from './imported.js';
import { readData } from './read-json.js';

/** `undefined` if the text is no JSON export of ours. */
export function readLargeExport(text: string, answers: Answers): Imported | undefined {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return undefined;
  }
  return isObject(data) && 'renderer' in data && data.version === 1 ? readData(data, answers) : undefined;
}
