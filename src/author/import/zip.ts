// Reads a zip from the disk entry by entry, so that a site of any size fits. Layout: PKWARE's APPNOTE, section 4.3.
import { crcAfter } from '../editing/crc.js';

export interface ZipEntry {
  path: string;
  /** Unpacked, in bytes. */
  size: number;
  /** The content, or why it cannot be had. */
  read(): Promise<Blob | ZipFault>;
}

export type ZipFault = 'damaged' | 'locked with a password' | 'packed in a way that is not read here';

const [END, END_64, ENTRY] = [0x06054b50, 0x06064b50, 0x02014b50];
const [END_LENGTH, LOCATOR_64_LENGTH, LONGEST_COMMENT] = [22, 20, 0xffff];
/** Stands for a number that is in the Zip64 field. */
const TOO_LARGE = 0xffffffff;
const [EXTRA_64, EXTRA_UNICODE_PATH] = [1, 0x7075];
const [STORED, DEFLATED] = [0, 8];
/** The upper half of code page 437, the format's default. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

const viewAt = async (zip: Blob, start: number, length: number): Promise<DataView> =>
  new DataView(await zip.slice(start, start + length).arrayBuffer());

const longAt = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

/** The flag for UTF-8 is no help: Finder and others do not set it. Older text is hardly ever valid UTF-8 by chance. */
function decodeName(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes).normalize();
  } catch {
    return [...bytes].map((byte) => (byte < 128 ? String.fromCharCode(byte) : CP437[byte - 128])).join('');
  }
}

async function directoryOf(zip: Blob): Promise<DataView> {
  const tail = await viewAt(zip, Math.max(0, zip.size - LOCATOR_64_LENGTH - END_LENGTH - LONGEST_COMMENT), zip.size);
  let end = tail.byteLength - END_LENGTH;
  while (tail.getUint32(end, true) !== END) end--;
  const [length, start] = [tail.getUint32(end + 12, true), tail.getUint32(end + 16, true)];
  if (length !== TOO_LARGE && start !== TOO_LARGE) return viewAt(zip, start, length);
  const end64 = await viewAt(zip, longAt(tail, end - LOCATOR_64_LENGTH + 8), 56);
  if (end64.getUint32(0, true) !== END_64) throw new Error('The end of the directory is missing.');
  return viewAt(zip, longAt(end64, 48), longAt(end64, 40));
}

interface Place {
  start: number;
  packedSize: number;
  size: number;
  crc: number;
  method: number;
}

/** It stops at the size that the directory gives, so a small zip cannot fill the memory. */
async function contentAt(zip: Blob, { start, packedSize, size, crc, method }: Place): Promise<Blob | ZipFault> {
  const header = await viewAt(zip, start, 30);
  const dataStart = start + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  const packed = zip.slice(dataStart, dataStart + packedSize);
  const isPacked = method === DEFLATED && packedSize > 0;
  const stream = isPacked ? packed.stream().pipeThrough(new DecompressionStream('deflate-raw')) : packed.stream();
  const [reader, chunks] = [stream.getReader(), [] as BlobPart[]];
  let [length, found] = [0, 0];
  while (length <= size) {
    const { value } = await reader.read();
    if (!value) return length === size && found === crc ? (isPacked ? new Blob(chunks) : packed) : 'damaged';
    [length, found] = [length + value.length, crcAfter(found, value)];
    if (isPacked) chunks.push(value);
  }
  await reader.cancel();
  return 'damaged';
}

/** Gives the entry, and where the next one starts. */
function entryAt(zip: Blob, directory: DataView, at: number): [ZipEntry, number] {
  const short = (offset: number): number => directory.getUint16(at + offset, true);
  const word = (offset: number): number => directory.getUint32(at + offset, true);
  const bytes = (offset: number, length: number): Uint8Array => new Uint8Array(directory.buffer, at + offset, length);
  if (word(0) !== ENTRY) throw new Error('The directory is broken.');
  const place: Place = { method: short(10), crc: word(16), packedSize: word(20), size: word(24), start: word(42) };
  const [isLocked, extrasEnd] = [short(8) & 1, 46 + short(28) + short(30)];
  let name = bytes(46, short(28));
  for (let extra = 46 + short(28); extra + 4 <= extrasEnd; extra += 4 + short(extra + 2)) {
    if (short(extra) === EXTRA_UNICODE_PATH && word(extra + 5) === crcAfter(0, name))
      name = bytes(extra + 9, short(extra + 2) - 5);
    if (short(extra) !== EXTRA_64) continue;
    const large = (['size', 'packedSize', 'start'] as const).filter((key) => place[key] === TOO_LARGE);
    for (const [i, key] of large.entries()) place[key] = longAt(directory, at + extra + 4 + 8 * i);
  }
  const read = async (): Promise<Blob | ZipFault> => {
    if (isLocked) return 'locked with a password';
    if (place.method !== STORED && place.method !== DEFLATED) return 'packed in a way that is not read here';
    return contentAt(zip, place).catch(() => 'damaged');
  };
  return [{ path: decodeName(name), size: place.size, read }, at + extrasEnd + short(32)];
}

/** It throws if the zip's directory cannot be read. */
export async function entriesOf(zip: Blob): Promise<ZipEntry[]> {
  const [directory, entries] = [await directoryOf(zip), [] as ZipEntry[]];
  for (let at = 0; at < directory.byteLength;) {
    const [entry, next] = entryAt(zip, directory, at);
    entries.push(entry);
    at = next;
  }
  return entries;
}
