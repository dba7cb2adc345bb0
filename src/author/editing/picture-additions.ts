// Adds to a picture's parts the little that it is to carry besides its pixels.
import { bigEndian, bytesOf, littleEndian, textAt, viewOf, type Bytes } from './bytes.js';
import { crcAfter } from './crc.js';
import { JPEG_XMP, PNG_XMP, type PictureParts } from './picture-formats.js';

const WEBP_FLAGS = { xmp: 0b100, alpha: 0b10000 };

const jpegSegment = (marker: number, data: Bytes): Bytes =>
  bytesOf([0xff, marker], bigEndian(2 + data.length, 2), data);

/** JFIF's segment must stay the first. */
const jpegWithXmp = (parts: Bytes[], packet: string): Bytes[] =>
  parts.toSpliced(parts[1]?.[1] === 0xe0 ? 2 : 1, 0, jpegSegment(0xe1, bytesOf(JPEG_XMP, packet)));

function pngWithXmp(parts: Bytes[], packet: string): Bytes[] {
  const chunk = bytesOf('iTXt', PNG_XMP, packet);
  return parts.toSpliced(2, 0, bytesOf(bigEndian(chunk.length - 4, 4), chunk, bigEndian(crcAfter(0, chunk), 4)));
}

const webpChunk = (name: string, data: Bytes): Bytes =>
  bytesOf(name, littleEndian(data.length, 4), data, data.length % 2 ? [0] : []);

/** A simple WebP has only its pixels. To hold more it needs this chunk, which repeats their size. */
function extendedHeaderOf(pixels: Bytes): Bytes {
  const [view, isLossless] = [viewOf(pixels), textAt(pixels, 0, 4) === 'VP8L'];
  const bits = view.getUint32(isLossless ? 9 : 14, true);
  const lastPixel = isLossless
    ? [bits & 0x3fff, (bits >> 14) & 0x3fff]
    : [(bits & 0x3fff) - 1, ((bits >> 16) & 0x3fff) - 1];
  const flags = isLossless && (bits >> 28) & 1 ? WEBP_FLAGS.alpha : 0;
  return webpChunk('VP8X', bytesOf(littleEndian(flags, 4), ...lastPixel.map((last) => littleEndian(last, 3))));
}

function webpWithXmp([, ...given]: Bytes[], packet: string): Bytes[] {
  const [header, ...rest] = textAt(given[0], 0, 4) === 'VP8X' ? given : [extendedHeaderOf(given[0]), ...given];
  const chunks = [header.with(8, header[8] | WEBP_FLAGS.xmp), ...rest, webpChunk('XMP ', bytesOf(packet))];
  const size = chunks.reduce((sum, { length }) => sum + length, 4);
  return [bytesOf('RIFF', littleEndian(size, 4), 'WEBP'), ...chunks];
}

const XMP_WRITERS: Record<string, ((parts: Bytes[], packet: string) => Bytes[]) | undefined> = {
  'image/jpeg': jpegWithXmp,
  'image/png': pngWithXmp,
  'image/webp': webpWithXmp,
};

/** The file that the parts make, with a credit's packet where the format has a place for one. */
export function fileOf({ type, parts }: PictureParts, credit: string): Blob {
  const all = (credit && XMP_WRITERS[type]?.(parts, credit)) || parts;
  // In one piece, since Firefox tells a blob's format from its first piece, and a JPEG's is too short for that.
  return new Blob([bytesOf(...all)], { type });
}

/** The whole file stays, since its EXIF says which way is up. Cameras save JPEG, so no other format needs this. */
export async function withProfile(file: Blob, profile: Bytes): Promise<Blob> {
  const head = new Uint8Array(await file.slice(0, 6).arrayBuffer());
  if (textAt(head, 0, 2) !== '\xff\xd8') return file;
  // After the first segment, which is JFIF's or EXIF's by their standards.
  const at = 4 + viewOf(head).getUint16(4);
  const segment = jpegSegment(0xe2, bytesOf('ICC_PROFILE\0', [1, 1], profile));
  return new Blob([file.slice(0, at), segment, file.slice(at)], { type: 'image/jpeg' });
}
