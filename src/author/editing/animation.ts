import { textAt } from './bytes.js';
import { partsOfPicture } from './picture-formats.js';

/** Enough for the list of brands that an AVIF or HEIF file starts with. */
const HEAD_LENGTH = 48;

/** Whether it has more than one frame, or is a drawing that moves. */
export async function isAnimated(file: Blob): Promise<boolean> {
  const head = textAt(new Uint8Array(await file.slice(0, HEAD_LENGTH).arrayBuffer()), 0, HEAD_LENGTH);
  if (head.startsWith('\xff\xd8')) return false;
  if (/^....ftyp/s.test(head)) return /^(....)+(avis|msf1)/s.test(head);
  if (file.type.includes('svg')) return /<(animate\w*|set)[\s/>]|@keyframes/.test(await file.text());
  const { type, parts = [] } = partsOfPicture(new Uint8Array(await file.arrayBuffer())) ?? {};
  const frames = parts.filter((part) =>
    type === 'image/gif' ? part[0] === 0x2c : textAt(part, 0, 4) === 'ANMF' || textAt(part, 4, 4) === 'fcTL',
  );
  return frames.length > 1;
}
