// One item of a list in JSON, YAML, TOML or a script, as a record of texts.
import { isObject, plainKey, toText } from '../../config/values.js';
import { withWixAddress } from './cells.js';
import { isBySize, pictureIn } from './find-picture.js';
import { isAboutPictures, meaningOf } from './headings.js';
import type { TextRecord } from './imported.js';
import { plainParagraphs } from './markup.js';
import { isAboutPublishing } from './unpublished.js';

/** Where APIs keep an item's own values. */
const WRAPPERS = ['fields', 'fieldData', 'attributes', 'node', 'frontmatter', 'snippet'];
/** Where a flag that hides the item may lie. */
const SETTINGS = /^(settings|options|config|flags|meta(data)?|params|display|visibility)$/i;

export type Data = Record<string, unknown>;

export const isRecord = (value: unknown): value is Data => isObject(value) && !Array.isArray(value);

export const isNameKey = (key: string): boolean => /^(name|title|label)$/.test(plainKey(key));

export const hasName = (data: object): boolean => Object.keys(data).some(isNameKey);

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).filter(Boolean).join(', ');
  if (!isObject(value)) return toText(value);
  // WordPress gives `{ rendered }`, and others a picture as `{ url }` or a tag as `{ name }`.
  if ('rendered' in value) return plainParagraphs(toText(value.rendered));
  return toText([value.name, value.title, value.url, value.src, value.href].find((each) => typeof each === 'string'));
}

const addressOf = (link: Data): string =>
  toText([link.url, link.href, link.link, link.src].find((each) => typeof each === 'string'));

/** `links` may be `{ live, code }`, or a list of labelled addresses. */
function linksOf(links: unknown): [string, string][] {
  if (isRecord(links) && !addressOf(links)) return Object.entries(links).map(([key, link]) => [key, textOf(link)]);
  return [links]
    .flat()
    .map((link): [string, string] => {
      if (!isRecord(link)) return ['link', toText(link)];
      const label = toText(link.type ?? link.label ?? link.name ?? link.title);
      return [meaningOf(label, false)?.role === 'url' ? label : 'link', addressOf(link)];
    })
    .reverse();
}

function addressOfFirst(value: unknown): string {
  const [first] = [value].flat();
  return isObject(first) ? addressOf(first) : toText(first);
}

function entriesOf(key: string, values: Data): [string, string][] {
  const value = values[key];
  const role = meaningOf(key, false)?.role;
  if (/^(links?|urls?)$/i.test(key) && isObject(value)) {
    if (isBySize(value)) return [[`${key} (image)`, pictureIn(value)]];
    return linksOf(value).filter(([name]) => name === key || !values[name]);
  }
  // WordPress lists its terms by number.
  if (role === 'tags' && typeof [value].flat()[0] === 'number') return [[key, '']];
  if (role === 'description' && Array.isArray(value)) return [[key, value.map(textOf).filter(Boolean).join('\n\n')]];
  if (role === 'image' && !isObject(value)) return [[key, withWixAddress(toText(value))]];
  const mayHoldPicture = role === 'image' || (!role && (isAboutPictures(key) || isBySize(value)));
  return [[key, (mayHoldPicture && pictureIn(value)) || (role === 'image' ? addressOfFirst(value) : textOf(value))]];
}

/** A post with one picture may have its title only there. */
function titleOfPicture(values: Data): string {
  const pictures = Object.keys(values).flatMap((key) => (isAboutPictures(key) ? values[key] : []));
  const titles = pictures.filter(isRecord).flatMap(({ title, caption }) => [title, caption]);
  return titles.map(textOf).find(Boolean) ?? '';
}

const unwrapped = (item: Data): Data => Object.assign({}, item, ...WRAPPERS.map((key) => item[key]).filter(isRecord));

export function recordOf(item: unknown): TextRecord {
  if (!isObject(item)) return { name: toText(item) };
  const own = unwrapped(unwrapped(item));
  const flags = Object.keys(own)
    .flatMap((key) => (SETTINGS.test(key) && isRecord(own[key]) ? Object.entries(own[key]) : []))
    .filter(([key]) => isAboutPublishing(key) && !(key in own));
  const values = { ...own, ...Object.fromEntries(flags) };
  const entries = Object.keys(values).flatMap((key) => entriesOf(key, values));
  const isNamed = entries.some(([key, text]) => text && meaningOf(key, false)?.role === 'name');
  const title = isNamed ? '' : titleOfPicture(values);
  return { ...Object.fromEntries(entries), ...(title && { title }) };
}
