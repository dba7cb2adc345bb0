import { isMachineName } from './filler.js';

/** `harbour_house-2.jpg` as "Harbour house 2". Empty for a name that a machine has given. */
export function captionOfFile(fileName: string): string {
  const base = fileName.normalize().replace(/\.\w+$/, '');
  const words = base.replace(base.includes(' ') ? /_/g : /[-_]+/g, ' ').trim();
  return isMachineName(base.trim()) ? '' : words.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}
