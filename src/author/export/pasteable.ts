import { isFreeField } from '../../config/read-tuning.js';
import { hashText } from '../../model/random.js';
import { MEDIUM_WIDTH } from '../editing/stored-picture.js';
import { lengthOfPictures } from './files.js';
import { fieldMarkup } from './html.js';
import { loaderOf, reminderOf } from './loader.js';

/** How much a site builder takes in one block, in its own units. */
export interface Limit {
  most: number;
  measure(code: string): number;
}

/** Line breaks may count double. */
const characters = (code: string): number => code.length + code.split('\n').length;

export const WEBFLOW: Limit = { most: 50_000, measure: characters };
/** Shopify's "50 KB", by the smaller of its two meanings. */
export const SHOPIFY: Limit = { most: 50_000, measure: (code) => new Blob([code]).size + code.split('\n').length };
/** Squarespace's "400 KB, or about 300,000 characters". */
export const SQUARESPACE: Limit = { most: 300_000, measure: SHOPIFY.measure };
/** Ghost, Wix and Framer name no limit that a hero could reach. This one is for visitors, who wait for all of it. */
export const NO_LIMIT: Limit = { most: 3_000_000, measure: SHOPIFY.measure };

/** The length of a later piece, with some room for what a builder adds. */
const FULL_PIECE = 49_900;

/** The 85 printable characters that no CMS rewrites: none of `"&'<>[\{}`. */
const ALPHABET = Array.from({ length: 94 }, (_, i) => String.fromCharCode(33 + i))
  .join('')
  .replace(/["&'<>[\\{}]/g, '');

/** The alphabet, the count of bytes that fill up the last word, and then five digits for each word of four bytes. */
export function pack(zipped: ArrayBuffer): string {
  const padding = -zipped.byteLength & 3;
  const bytes = new Uint8Array(zipped.byteLength + padding);
  bytes.set(new Uint8Array(zipped));
  const digitsOf = (word: number): string =>
    [4, 3, 2, 1, 0].map((power) => ALPHABET[Math.floor(word / 85 ** power) % 85]).join('');
  return ALPHABET + padding + Array.from(new Uint32Array(bytes.buffer), digitsOf).join('');
}

const carrierOf = (code: string, part: number, data: string): string =>
  `<script type=text/plain data-resonance-code=${code} data-resonance-piece=${part} data-resonance-length=${data.length}>${data}</script>`;

/** Our own markup has no braces that Liquid reads, but an owner's script or style may. */
export const safeFromLiquid = (code: string): string => (/\{[{%]/.test(code) ? `{% raw %}${code}{% endraw %}` : code);

/**
 * Code that carries the script itself. The script is cut at the same places whatever the hero says, so that an edit changes only
 * the first piece. That holds the hero, and the script's start if there is room; else the start is a third piece.
 * Without a hero it is the script alone. `undefined` if the hero is too long.
 */
export function pasteablePieces(
  embed: HTMLElement | undefined,
  packed: string,
  { most, measure }: Limit,
): string[] | undefined {
  const code = `resonance${hashText(packed)}`;
  const reminder = `<script>${reminderOf(code)}</script>`;
  const room = FULL_PIECE - reminder.length - carrierOf(code, 2, '').length - 4;
  const laterCount = packed.length > 2 * room ? 2 : 1;
  const cut = Math.max(1, packed.length - laterCount * room);
  const loader = `<script>/* With Lit: Copyright 2017 Google LLC, BSD-3-Clause */ ${loaderOf(code, 1 + laterCount)}</script>`;
  const start = carrierOf(code, 1, packed.slice(0, cut));
  const later = Array.from({ length: laterCount }, (_, i) =>
    carrierOf(code, 2 + i, packed.slice(cut + i * room, cut + (i + 1) * room)),
  );
  const hero = embed ? `${fieldMarkup(embed, `data-resonance-needs="${code}"`)}\n` : '';
  const laterPieces = later.map((part) => part + reminder);
  const layouts = [
    [hero + start + later.join('') + loader],
    [hero + start + loader, ...laterPieces],
    ...(laterCount === 1 ? [[hero + loader, ...laterPieces, start]] : []),
  ];
  return layouts.find((pieces) =>
    pieces.every((piece) => measure(safeFromLiquid(piece)) + lengthOfPictures(piece, MEDIUM_WIDTH) <= most),
  );
}

/** For builders that show an embed in a frame of its own, which the field fills and its links leave. */
export function framed(embed: HTMLElement): HTMLElement {
  const copy = embed.cloneNode(true) as HTMLElement;
  if (!copy.hasAttribute('target')) copy.setAttribute('target', '_top');
  for (const link of copy.querySelectorAll<HTMLAnchorElement>('a[href]:not([target],resonance-project a)'))
    link.target = '_top';
  // A gallery scrolls in its frame.
  Object.assign(
    copy.style,
    isFreeField(copy)
      ? { position: 'fixed', inset: '0', height: '100%' }
      : { position: 'absolute', inset: '0 0 auto', minHeight: '100%' },
  );
  return copy;
}
