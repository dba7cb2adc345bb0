// The parts of a picture file that show it. All others are dropped, so what a camera may add need not be known.
import { textAt, viewOf, type Bytes } from './bytes.js';

export interface PictureParts {
  type: string;
  parts: Bytes[];
  /** Whether it is upright only by a part that was dropped. */
  isTurned: boolean;
  /** The XMP packet that was dropped, as text. */
  xmp?: string;
}

/** What comes before an XMP packet, in a JPEG's segment and in a PNG's chunk. */
export const JPEG_XMP = 'http://ns.adobe.com/xap/1.0/\0';
export const PNG_XMP = 'XML:com.adobe.xmp\0\0\0\0\0';

const PNG_CHUNKS = /^(IHDR|PLTE|IDAT|IEND|tRNS|gAMA|cHRM|sRGB|iCCP|cICP|sBIT|pHYs|acTL|fcTL|fdAT)$/;
const WEBP_CHUNKS = /^(VP8[ LX]|ALPH|ICCP|ANIM|ANMF)$/;
const WEBP_METADATA_FLAGS = 0b1100;
/** The application segments that say how to read the colours. */
const JPEG_APPLICATIONS = /^(\xe0..JFIF|\xe2..ICC_PROFILE|\xee..Adobe)/s;
const ORIENTATION_TAG = 0x112;

const textAfter = (start: string, bytes: Bytes): string | undefined =>
  textAt(bytes, 0, start.length) === start ? new TextDecoder().decode(bytes.subarray(start.length)) : undefined;

function turns(exif: Bytes): boolean {
  const tiff = exif.subarray(textAt(exif, 0, 4) === 'Exif' ? 6 : 0);
  const [view, isLittle] = [viewOf(tiff), textAt(tiff, 0, 2) === 'II'];
  const start = view.getUint32(4, isLittle);
  return Array.from({ length: view.getUint16(start, isLittle) }, (_, i) => start + 2 + 12 * i).some(
    (entry) => view.getUint16(entry, isLittle) === ORIENTATION_TAG && view.getUint16(entry + 8, isLittle) > 1,
  );
}

/** Inside a scan, 0xff is followed by 0 or by a restart marker. */
function endOfScan(bytes: Bytes, start: number): number {
  let at = bytes.indexOf(0xff, start);
  while (at >= 0 && (bytes[at + 1] === 0 || bytes[at + 1] >> 3 === 0xd0 >> 3)) at = bytes.indexOf(0xff, at + 2);
  return at;
}

/** It ends with the first picture. Phones append further ones, and films. */
function jpegParts(bytes: Bytes): PictureParts | undefined {
  const result: PictureParts = { type: 'image/jpeg', parts: [bytes.subarray(0, 2)], isTurned: false };
  for (let at = 2; bytes[at] === 0xff;) {
    const marker = bytes[at + 1];
    if (marker === 0xd9) return { ...result, parts: [...result.parts, bytes.subarray(at, at + 2)] };
    const headerEnd = at + 2 + viewOf(bytes).getUint16(at + 2);
    const end = marker === 0xda ? endOfScan(bytes, headerEnd) : headerEnd;
    if (marker < 0xe0 || JPEG_APPLICATIONS.test(textAt(bytes, at + 1, 14))) result.parts.push(bytes.subarray(at, end));
    else if (textAt(bytes, at + 4, 4) === 'Exif') result.isTurned ||= turns(bytes.subarray(at + 4, end));
    else result.xmp ??= textAfter(JPEG_XMP, bytes.subarray(at + 4, end));
    at = end;
  }
  return undefined;
}

function pngParts(bytes: Bytes): PictureParts {
  const result: PictureParts = { type: 'image/png', parts: [bytes.subarray(0, 8)], isTurned: false };
  for (let at = 8, name = ''; name !== 'IEND';) {
    const end = at + 12 + viewOf(bytes).getUint32(at);
    name = textAt(bytes, at + 4, 4);
    if (PNG_CHUNKS.test(name)) result.parts.push(bytes.subarray(at, end));
    else if (name === 'eXIf') result.isTurned ||= turns(bytes.subarray(at + 8, end));
    else if (name === 'iTXt') result.xmp ??= textAfter(PNG_XMP, bytes.subarray(at + 8, end - 4));
    at = end;
  }
  return result;
}

function webpParts(bytes: Bytes): PictureParts {
  const [view, header] = [viewOf(bytes), bytes.slice(0, 12)];
  const result: PictureParts = { type: 'image/webp', parts: [header], isTurned: false };
  let size = 4;
  for (let at = 12; at < 8 + view.getUint32(4, true);) {
    const [name, length] = [textAt(bytes, at, 4), view.getUint32(at + 4, true)];
    const chunk = bytes.subarray(at, (at += 8 + length + (length % 2)));
    if (name === 'EXIF') result.isTurned ||= turns(chunk.subarray(8));
    if (name === 'XMP ') result.xmp = new TextDecoder().decode(chunk.subarray(8, 8 + length));
    if (!WEBP_CHUNKS.test(name)) continue;
    result.parts.push(name === 'VP8X' ? chunk.with(8, chunk[8] & ~WEBP_METADATA_FLAGS) : chunk);
    size += chunk.length;
  }
  viewOf(header).setUint32(4, size, true);
  return result;
}

/** Of the extensions, those stay that time the frames and repeat them. */
function gifParts(bytes: Bytes): PictureParts | undefined {
  const view = viewOf(bytes);
  const paletteLength = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteLength(bytes[10]);
  const parts = [bytes.subarray(0, at)];
  while (bytes[at] === 0x2c || bytes[at] === 0x21) {
    const [start, isFrame] = [at, bytes[at] === 0x2c];
    at += isFrame ? 11 + paletteLength(bytes[at + 9]) : 2;
    while (view.getUint8(at) > 0) at += 1 + bytes[at];
    at++;
    if (isFrame || bytes[start + 1] === 0xf9 || textAt(bytes, start + 3, 8) === 'NETSCAPE')
      parts.push(bytes.subarray(start, at));
  }
  return bytes[at] === 0x3b
    ? { type: 'image/gif', parts: [...parts, bytes.subarray(at, at + 1)], isTurned: false }
    : undefined;
}

/** Only a drawing that holds neither metadata nor another file. Entities could spell either. */
function svgParts(bytes: Bytes): PictureParts | undefined {
  const text = new TextDecoder().decode(bytes);
  const isPlain =
    /<svg[\s>]/.test(text) &&
    !/<([\w-]+:)?(metadata|image|feImage|foreignObject)|xmpmeta|rdf|data:|<!ENTITY/i.test(text);
  return isPlain ? { type: 'image/svg+xml', parts: [bytes], isTurned: false } : undefined;
}

const FORMATS: [RegExp, (bytes: Bytes) => PictureParts | undefined][] = [
  [/^\xff\xd8/, jpegParts],
  [/^\x89PNG/, pngParts],
  [/^RIFF....WEBP/s, webpParts],
  [/^GIF8/, gifParts],
  [/^(\xef\xbb\xbf)?\s*(<|$)/, svgParts],
];

/** By the bytes, whatever the file is called. `undefined` for any other format, and for a file that is not built as its format says. */
export function partsOfPicture(bytes: Bytes): PictureParts | undefined {
  try {
    return FORMATS.find(([signature]) => signature.test(textAt(bytes, 0, 12)))?.[1](bytes);
  } catch {
    return undefined;
  }
}
