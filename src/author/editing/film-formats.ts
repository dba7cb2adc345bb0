// A phone writes into a film where and when it was taken. That is blanked in place, so that all offsets still hold.
import { textAt, type Bytes } from './bytes.js';

interface Box {
  type: string;
  start: number;
  /** Where its content begins. */
  body: number;
  end: number;
}

/** The boxes that play a film, by the box that holds them. Layout: ISO/IEC 14496-12. */
const KEPT_BOXES: Record<string, RegExp | undefined> = {
  file: /^(ftyp|styp|moov|mdat|moof|mfra|sidx)$/,
  moov: /^(mvhd|trak|mvex)$/,
  trak: /^(tkhd|edts|mdia)$/,
  mdia: /^(mdhd|hdlr|minf)$/,
  moof: /^(mfhd|traf)$/,
};

function boxesIn(bytes: Bytes, parent: Box): Box[] {
  const [view, boxes] = [new DataView(bytes.buffer), [] as Box[]];
  for (let start = parent.body; start + 8 <= parent.end; start = boxes.at(-1)!.end) {
    const stated = view.getUint32(start);
    const body = start + (stated === 1 ? 16 : 8);
    const end = stated === 0 ? parent.end : start + (stated === 1 ? Number(view.getBigUint64(start + 8)) : stated);
    if (end < body || end > parent.end) throw new Error('A box is cut off.');
    boxes.push({ type: textAt(bytes, start + 4, 4), start, body, end });
  }
  return boxes;
}

const boxAt = (bytes: Bytes, parent: Box | undefined, ...path: string[]): Box | undefined =>
  path.reduce((box, name) => box && boxesIn(bytes, box).find(({ type }) => type === name), parent);

/** An action camera or a drone records its whole route in a track of its own. */
function blankSamples(bytes: Bytes, track: Box): void {
  const view = new DataView(bytes.buffer);
  const table = boxAt(bytes, track, 'mdia', 'minf', 'stbl');
  const [sizes, runs, short, long] = ['stsz', 'stsc', 'stco', 'co64'].map((name) => boxAt(bytes, table, name));
  const word = (box: Box | undefined, index: number): number => view.getUint32(box!.body + 4 * index);
  for (let chunk = 0, run = 0, sample = 0; chunk < word(short ?? long, 1); chunk++) {
    if (run + 1 < word(runs, 1) && word(runs, 5 + 3 * run) === chunk + 1) run++;
    const start = short ? word(short, 2 + chunk) : word(long, 3 + 2 * chunk);
    const count = word(runs, 3 + 3 * run);
    let length = count * word(sizes, 1);
    if (length === 0) for (let i = 0; i < count; i++) length += word(sizes, 3 + sample++);
    bytes.fill(0, start, start + length);
  }
}

function cleanBoxes(bytes: Bytes, parent: Box): void {
  for (const box of boxesIn(bytes, parent)) {
    const handler = box.type === 'trak' && boxAt(bytes, box, 'mdia', 'hdlr');
    const isDataTrack = handler && !/vide|soun/.test(textAt(bytes, handler.body + 8, 4));
    if (isDataTrack && boxAt(bytes, parent, 'mvex')) throw new Error('Its data lies in fragments.');
    if (isDataTrack) blankSamples(bytes, box);
    if (isDataTrack || !KEPT_BOXES[parent.type]!.test(box.type)) {
      bytes.fill(0, box.body, box.end).set(new TextEncoder().encode('free'), box.start + 4);
    } else if (/^(mv|tk|md)hd$/.test(box.type)) {
      // The times at which it was made and changed.
      bytes.fill(0, box.body + 4, box.body + (bytes[box.body] === 1 ? 20 : 12));
    } else if (KEPT_BOXES[box.type]) {
      cleanBoxes(bytes, box);
    }
  }
}

/** Matroska's ids, from RFC 9559. */
const ELEMENTS = { trackNumber: 0xd7, trackType: 0x83, void: 0xec };
/** Segment, Info, Tracks, TrackEntry, Cluster and BlockGroup, whose children are read in turn. */
const PARENTS = [0x18538067, 0x1549a966, 0x1654ae6b, 0xae, 0x1f43b675, 0xa0];
/** Tags, Attachments, Chapters, DateUTC, Title, a track's Name, and the checksums that would no longer hold. */
const PRIVATE = [0x1254c367, 0x1941a469, 0x1043a770, 0x4461, 0x7ba9, 0x536e, 0xbf];
const BLOCKS = [0xa3, 0xa1];

function cleanElements(bytes: Bytes): void {
  const lengthAt = (at: number): number => Math.clz32(bytes[at]) - 23;
  const numberAt = (start: number, end: number, first = bytes[start]): number =>
    bytes.subarray(start + 1, end).reduce((sum, byte) => 256 * sum + byte, first);
  const sizeAt = (at: number): number => numberAt(at, at + lengthAt(at), bytes[at] & (0xff >> lengthAt(at)));
  const dataTracks = new Set<number>();
  for (let at = 0, track = 0; at < bytes.length;) {
    const sizeStart = at + lengthAt(at);
    const [id, body] = [numberAt(at, sizeStart), sizeStart + lengthAt(sizeStart)];
    const end = PARENTS.includes(id) ? body : body + sizeAt(sizeStart);
    if (lengthAt(at) > 4 || !(end <= bytes.length)) throw new Error('An element is cut off.');
    if (id === ELEMENTS.trackNumber) track = numberAt(body, end);
    if (id === ELEMENTS.trackType && bytes[end - 1] > 2) dataTracks.add(track);
    if (PRIVATE.includes(id) || (BLOCKS.includes(id) && dataTracks.has(sizeAt(body)))) {
      const length = Math.min(8, end - at - 1);
      bytes.fill(0, at, end)[at] = ELEMENTS.void;
      for (let i = length, size = end - at - 1 - length; size > 0; i--, size >>>= 8) bytes[at + i] = size;
      bytes[at + 1] |= 0x100 >> length;
    }
    at = end;
  }
}

/** By the bytes, whatever the file is called. It throws for any other format, and for a file that is not built as its format says. */
export async function filmWithoutCameraData(file: Blob): Promise<Blob> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isWebm = textAt(bytes, 0, 4) === '\x1aE\xdf\xa3';
  const whole = { type: 'file', start: 0, body: 0, end: bytes.length };
  if (isWebm) cleanElements(bytes);
  else if (textAt(bytes, 4, 4) === 'ftyp' && boxAt(bytes, whole, 'moov')) cleanBoxes(bytes, whole);
  else throw new Error('It is neither MP4 nor WebM.');
  return new Blob([bytes], { type: isWebm ? 'video/webm' : 'video/mp4' });
}
