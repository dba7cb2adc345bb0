import type { Editor } from '../editing/editor.js';
import { isUnreadable } from '../editing/embedded-pictures.js';
import { isLost } from '../editing/picture-edits.js';
import { nameOf, type Row } from '../editing/rows.js';
import { loadedPictures } from '../editing/stored-picture.js';
import { listed } from '../import/imported.js';

const lacksPicture = ({ image }: Row): boolean =>
  isUnreadable(image) || (loadedPictures.has(`${image}`) && isLost(image));

export function pagesLeftOut({ rows }: Editor): string[] {
  const names = rows.filter(({ page }) => page).map(nameOf);
  if (names.length === 0) return [];
  return [
    `This leaves out the ${names.length > 1 ? 'pages' : 'page'} of ${listed(names)}: all text, films and pictures but the cover. Only a downloaded site has pages.`,
  ];
}

/** What is missing where only one page is published. A whole page has the about text, and code to paste has not. */
export function leftOut(editor: Editor, isWholePage = false): string[] {
  const { about = '', links = [] } = editor.edits;
  const ofAbout = [about.trim() && 'your about text', links.some(({ url }) => url.trim()) && 'your links'].filter(
    Boolean,
  );
  const missing = editor.rows.filter(lacksPicture).map(nameOf);
  return [
    ...pagesLeftOut(editor),
    ...(ofAbout.length > 0 && !isWholePage
      ? [`This leaves out ${ofAbout.join(' and ')}. Add that to your page in its own editor.`]
      : []),
    ...(missing.length > 0 ? [`The pictures of ${listed(missing)} are missing. Drop their files here again.`] : []),
  ];
}
