import { readColor } from './css-color.js';
import { parseLooseJson } from './loose-json.js';
import { RING_SHAPES, WEIGHT, type Project, type ProjectData } from './project.js';
import { IMAGE_SCHEMES, LINK_SCHEMES, readUrl } from './read-url.js';
import { isObject, plainKey, quote, readChoice, readNumber, toText } from './values.js';
import type { Warn } from './warning.js';

const POSITION = /^(\d+(?:[.,]\d+)?)(?:\s*%[\s,;]*|[\s,;]+)(\d+(?:[.,]\d+)?)\s*%?$/;

const OBJECT_AS_TEXT = '[object Object]';

export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

function readPosition(text: string): string | null {
  const percentages = POSITION.exec(text)
    ?.slice(1)
    .map((digits) => Number(Number(digits.replace(',', '.')).toFixed(4)));
  return percentages?.every((value) => value <= 100) ? `${percentages.join('% ')}%` : null;
}

/** Each tag once, in the spelling that came first. */
function readTags(text: string): string[] {
  const spellings = new Map<string, string>();
  for (const tag of text.split(/[,،、，]/).map(oneLine)) {
    if (tag && !spellings.has(tag.toLowerCase())) spellings.set(tag.toLowerCase(), tag);
  }
  return [...spellings.values()];
}

/** A copy through JSON, so that it can be compared, stored and exported. `undefined` if it is no object. */
function copyData(value: unknown): ProjectData | undefined {
  try {
    const data: unknown = typeof value === 'string' ? parseLooseJson(value) : JSON.parse(JSON.stringify(value));
    return isObject(data) ? Object.freeze(data) : undefined;
  } catch {
    return undefined;
  }
}

/** Reads one row of a list: an object with untidy keys and values, or just a name. `null` if it is no project. */
export function readProject(row: unknown, index: number, warn: Warn): Project | null {
  const values = new Map<string, string>();
  let typedData: unknown;
  for (const [key, value] of Object.entries(isObject(row) ? row : { name: row })) {
    // `false` is what `condition && value` leaves in a template.
    const text = value === false ? '' : toText(value);
    if (text) values.set(plainKey(key), text);
    if (text && plainKey(key) === 'data') typedData = value;
  }
  const valueOf = (...keys: string[]): string => keys.map((key) => values.get(key)).find(Boolean) ?? '';
  const textOf = (...keys: string[]): string => {
    if (!valueOf(...keys).includes(OBJECT_AS_TEXT)) return valueOf(...keys);
    warn('invalid-json', `The ${keys[0]} of project ${index + 1} is an object and is left out. Give text.`);
    return '';
  };

  const name = oneLine(textOf('name', 'title', 'label'));
  if (!name) {
    if (values.size > 0) warn('missing-name', `Project ${index + 1} has no name and is left out. Give it a name.`);
    return null;
  }

  const subject = (key: string): string => `The ${key} of ${quote(name)}`;
  const tags = readTags(textOf('tags'));
  const typedColor = valueOf('color', 'colour');
  const color = typedColor ? readColor(typedColor) : null;
  if (typedColor && !color) {
    warn(
      'invalid-color',
      `${subject('color')} is ${quote(typedColor)}, so a palette colour is used. Give a CSS colour such as #3a7ca5.`,
    );
  }
  const at = readPosition(valueOf('at'));
  if (!at && valueOf('at')) {
    warn(
      'invalid-position',
      `${subject('position (at)')} is ${quote(valueOf('at'))}, so it waits for a click. Give two percentages such as "30% 40%".`,
    );
  }
  const data = typedData === undefined ? null : copyData(typedData);
  if (data === undefined) warn('invalid-json', `${subject('data')} is left out. Give an object that JSON can hold.`);

  return Object.freeze({
    name,
    url: readUrl(textOf('url', 'href', 'link'), LINK_SCHEMES, subject('url'), warn),
    color,
    weight: readNumber(valueOf('weight'), WEIGHT, (problem) =>
      warn('invalid-weight', `${subject('weight')} ${problem}`),
    ),
    shape: readChoice(valueOf('shape'), RING_SHAPES, (problem) =>
      warn('invalid-shape', `${subject('shape')} ${problem}`),
    ),
    at,
    target: textOf('target') || null,
    id: textOf('id') || null,
    tags: Object.freeze(tags),
    description: textOf('description') || null,
    image: readUrl(textOf('image'), IMAGE_SCHEMES, subject('image'), warn),
    lang: textOf('lang') || null,
    data: data ?? null,
  });
}
