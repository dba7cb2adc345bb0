// A project's picture in data, where it may be one of several, or come in several sizes.
import { isObject, plainKey } from '../../config/values.js';
import { withWixAddress } from './cells.js';

const ADDRESS_KEYS = 'url src uri sourceurl secureurl publicurl path file filename'.split(' ');
/** The largest first. */
const SIZES =
  `original orig o full fullsize source raw max maxres hidpi retina 3x 2x xxl xl xlarge large2x large l grande grand gross groß lg big high
  desktop regular normal standard default 1x medium md m small sm s mobile low teaser preview thumbnail thumb xs sq tiny mini blur placeholder`.split(
    /\s+/,
  );
const SIZES_KEY = /sizes|formats|renditions|variants|resolutions|srcset/i;
/** What stands beside a picture's address, and may look like one. */
const ABOUT_PICTURE =
  /^(alt.*|title|name|caption|description|credit.*|.*type|mime|id|.*ratio|blur.*|placeholder|lqip|base64|user|author)$/;
const ADDRESS = /^(https?:)?\/\/|^data:image\/|\.(jpe?g|png|gif|webp|avif|svg)([?#]|$)/i;
const NO_PICTURE = /\.(mp4|mov|webm|m4v|mp3|pdf)([?#]|$)/i;
const DEEPEST = 6;

const sizeOf = (key: string): number => SIZES.indexOf(plainKey(key).replace(/^(image|img|url)|(url|src)$/g, ''));

const widthOf = (key: string, value: unknown): number =>
  Number(isObject(value) && value.width) || Number(/\d{2,}/.exec(key)?.[0] ?? 0);

/** Whether the keys of an object are sizes, as in `urls: { full, small }`. */
export const isBySize = (value: unknown): boolean =>
  isObject(value) && Object.keys(value).filter((key) => sizeOf(key) >= 0 && !/source|preview/.test(key)).length > 1;

const byWidth = (sizes: unknown[]): unknown[] => sizes.toSorted((a, b) => widthOf('', b) - widthOf('', a));

/** A list of one picture's sizes has one shape at several widths. Any other list is of several pictures. */
function inOrder(list: unknown[]): unknown[] {
  const sizes = list.filter(isObject);
  const ratios = sizes.map(({ width, height }) => Number(height ?? width) / Number(width));
  const isOnePicture =
    new Set(sizes.map(({ width }) => width)).size === list.length &&
    ratios.every((ratio) => Math.abs(ratio - ratios[0]) < 0.01);
  return isOnePicture ? byWidth(list) : list;
}

/** Its own address, else the original, else the widest, else the largest by name. */
function byLikelihood(data: Record<string, unknown>): unknown[] {
  const rankOf = ([key, value]: [string, unknown]): number => {
    const [address, size, width] = [ADDRESS_KEYS.indexOf(plainKey(key)), sizeOf(key), widthOf(key, value)];
    if (address >= 0) return address - ADDRESS_KEYS.length;
    if (size >= 0 && size <= SIZES.indexOf('max')) return size;
    return width > 0 ? SIZES.indexOf('max') + 1 / width : size >= 0 ? size : SIZES.length;
  };
  const entries = Object.entries(data).filter(([key]) => !ABOUT_PICTURE.test(plainKey(key)));
  return entries
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map(([key, value]) => (Array.isArray(value) && SIZES_KEY.test(key) ? byWidth(value) : value));
}

/** Of a `srcset`, the address with the highest number. Any other text stays. */
function widestIn(text: string): string {
  const candidates = /\d[wx]$/.test(text) ? [...text.matchAll(/(?:^|,\s*)(\S+) ([\d.]+)[wx]/g)] : [];
  return candidates.sort((a, b) => Number(b[2]) - Number(a[2]))[0]?.[1] ?? text;
}

/** The lower, the larger the picture under a key such as `image_small`. */
export function smallnessOf(key: string): number {
  const sizes = key.split(/[\s_-]|(?=[A-Z][a-z])/).map(sizeOf);
  return sizes.find((size) => size >= 0) ?? SIZES.indexOf('default');
}

/** The address of the first picture, in its largest size, or the empty text. */
export function pictureIn(value: unknown, depth = 0): string {
  if (typeof value === 'string') {
    const address = withWixAddress(widestIn(value.trim()));
    return ADDRESS.test(address) && !NO_PICTURE.test(address) ? address : '';
  }
  if (!isObject(value) || depth === DEEPEST) return '';
  for (const inner of Array.isArray(value) ? inOrder(value) : byLikelihood(value)) {
    const address = pictureIn(inner, depth + 1);
    if (address) return address;
  }
  return '';
}
