// The pages of a site for a frame in this tab, which has their files under addresses of its own.
import { GALLERY_CSS } from '../../features/gallery/generated/gallery-css.js';
import type { Editor } from '../editing/editor.js';
import { languageOf } from '../editing/language.js';
import { toProject, type Row } from '../editing/rows.js';
import { addressOfBlob, addressOfPicture, PICTURE_KEYS } from '../editing/stored-picture.js';
import { pageAround } from './page.js';
import type { AddressOf } from './site-addresses.js';
import { projectPage } from './site-page.js';
import { frontOf } from './site.js';

const addressOf: AddressOf = (_key, { blob }) => addressOfBlob(blob);

/** The page of the project with this key, else the front page. */
export function previewPage(editor: Editor, scriptAddress: string, key?: string): string {
  const { config, edits } = editor;
  const hasPage = (row: Row): boolean => row.key === key && !!row.page && !!toProject(row);
  const about = { ...edits, language: languageOf(editor) };
  const head = [`<style>${GALLERY_CSS}</style>`, `<script src="${scriptAddress}" defer></script>`];
  const { rows } = editor;
  const row = rows.find(hasPage);
  const front = frontOf(editor, row ? [] : rows, addressOf);
  const page = row ? projectPage({ front, config, rows, about, addressOf }, row, head) : pageAround(front, about, head);
  // A frame without an address has none to put a picture in. A key that is left is of a picture that is not loaded.
  return page
    .replace(/(<resonance-field [^>]*) deep-links/, '$1')
    .replace(PICTURE_KEYS, (picture) => addressOfPicture(picture));
}

/** The row whose page a link in a preview leads to, `'front'`, or `undefined` for any other link. */
export function targetOfLink({ rows }: Editor, href: string): Row | 'front' | undefined {
  if (href === '../index.html') return 'front';
  const slug = /^\.\.?\/([^/]+)\/index\.html$/.exec(href)?.[1];
  return rows.find(({ page }) => page && encodeURI(page.slug) === slug);
}
