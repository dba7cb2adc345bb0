import { captionOfFile } from './file-caption.js';
import type { PictureMetadata } from './picture-metadata.js';

/** What a picture brings to its project. A text that it lacks has no key. */
export interface PictureWords {
  name?: string;
  description?: string;
  alt?: string;
}

/** Signs. A longer caption is too long for the line under a picture, and a screen reader wants no more than `LONGEST_ALT`. */
export const LONGEST_NAME = 80;
const LONGEST_ALT = 125;

function shortened(text: string): string {
  const signs = [...text.replace(/\s+/g, ' ')];
  if (signs.length <= LONGEST_ALT) return signs.join('');
  const start = signs.slice(0, LONGEST_ALT).join('');
  return `${start.replace(/[,;:]? \S{0,30}$/, '')}…`;
}

/** Its name is its title, else what someone has called the file, else a short caption. */
export function wordsOfPicture(fileName: string, { title, caption, alt }: PictureMetadata): PictureWords {
  const isShort = caption.length <= LONGEST_NAME && !caption.includes('\n');
  // Some programs fill the title with the file's name.
  const isOwnTitle = title !== fileName.normalize().replace(/\.\w+$/, '') || /^[^_-]*$| /.test(title);
  const name = (isOwnTitle && title) || captionOfFile(fileName) || (isShort ? caption : '');
  const words = { name, description: caption === name ? '' : caption, alt: alt || (name ? '' : shortened(caption)) };
  return Object.fromEntries(Object.entries(words).filter(([, text]) => text));
}

/** What the owner has written stays. */
export function withWords<Holder extends { [Key in keyof PictureWords]?: unknown }>(
  holder: Holder,
  words: PictureWords,
): Holder {
  const isBlank = ([key]: [string, string]): boolean => !`${holder[key as keyof PictureWords] ?? ''}`.trim();
  return { ...holder, ...Object.fromEntries(Object.entries(words).filter(isBlank)) };
}
