// Where a site's pages find each other and their files.
import { itemsOf } from '../editing/page-edits.js';
import { create, giveSources } from '../editing/project-tag.js';
import type { Row } from '../editing/rows.js';
import { isStored, isStoredFilm, variantOf, variantsOf, type Variant } from '../editing/stored-picture.js';
import { endingOf, stemOf } from './files.js';

/** The address of a stored picture or film, from the site's front page. */
export type AddressOf = (key: string, variant: Variant) => string;

/** A folder's own address does not open from disk. */
export const pagePath = (slug: string): string => `${slug}/index.html`;

/** The cover of a project that has a page leads there. */
export const linkedToPage = (row: Row): Row =>
  row.page
    ? { ...row, url: `./${encodeURI(pagePath(row.page.slug))}`, target: undefined, linkAttributes: undefined }
    : row;

/** The files of all that the rows have stored, named after their captions. */
export function storedFiles(rows: Row[]): { pathOf: AddressOf; files: [string, Blob][] } {
  const stems = new Map<string, string>();
  for (const row of rows) {
    for (const { image, film, name } of itemsOf(row)) {
      const caption = (row.page ? `${row.page.slug} ${name ?? ''}` : `${row.name ?? ''}`).trim();
      for (const key of [image, film].filter(isStored)) stems.set(key, stemOf(key, caption));
    }
  }
  const pathOf: AddressOf = (key, { width, blob }) =>
    `${isStoredFilm(key) ? `films/${stems.get(key)}` : `pictures/${stems.get(key)}-${width}`}.${endingOf(blob)}`;
  const filesOf = (key: string): [string, Blob][] => variantsOf(key).map((each) => [pathOf(key, each), each.blob]);
  return { pathOf, files: [...stems.keys()].flatMap(filesOf) };
}

/** Gives a project's tag a link, unless it has one. */
export function linkTag(tag: Element, href: string): Element {
  const link = tag.querySelector('a') ?? create(tag.ownerDocument, 'a', []);
  if (link.hasAttribute('href')) return link;
  link.setAttribute('href', href);
  if (!link.parentNode) link.append(...tag.childNodes);
  return tag.appendChild(link);
}

/** Names the files of a field's stored pictures. Without the script, a click must still show one that `opensLarge`. */
export function givePictureFiles(
  field: Element,
  addressOf: AddressOf,
  { isFirstLarge, opensLarge }: { isFirstLarge: boolean; opensLarge: boolean },
): void {
  for (const [i, image] of [...field.querySelectorAll<HTMLImageElement>('resonance-project img')].entries()) {
    const [key, tag] = [image.getAttribute('src'), image.closest('resonance-project')!];
    const largest = isStored(key) && variantOf(key);
    if (!largest) continue;
    const isFirst = i === 0 && isFirstLarge;
    giveSources(image, isFirst, (variant) => addressOf(key, variant));
    if (isFirst) image.setAttribute('fetchpriority', 'high');
    if (!opensLarge || tag.querySelector('a[href]')) continue;
    const link = linkTag(tag, addressOf(key, largest));
    // A preview's address has no ending.
    if (addressOf(key, largest).startsWith('blob:')) link.setAttribute('type', largest.blob.type);
  }
  for (const tag of field.querySelectorAll('resonance-project[image]')) {
    const key = tag.getAttribute('image');
    const smallest = isStored(key) && variantOf(key, 0);
    if (smallest) tag.setAttribute('image', addressOf(key, smallest));
  }
}

/** An address of the front page's, for a page one folder down. */
export const fromBelow = (address: string): string => address.replace(/^(?![a-z][a-z\d+.-]*:|[/#?]|$)(\.\/)?/i, '../');

export const cssFromBelow = (css: string): string =>
  css.replace(/(url\(\s*["']?)([^"')\s]+)/g, (_whole, start: string, address: string) => start + fromBelow(address));

/** Rewrites all addresses in a part of a page for one folder down. */
export function moveBelow(root: Element): void {
  const rewrite = (name: string, change: (value: string) => string): void => {
    for (const element of root.querySelectorAll(`[${name}]`))
      element.setAttribute(name, change(element.getAttribute(name)!));
  };
  rewrite('href', fromBelow);
  rewrite('src', fromBelow);
  rewrite('srcset', (sources) => sources.split(', ').map(fromBelow).join(', '));
  rewrite('style', cssFromBelow);
  for (const style of root.querySelectorAll('style')) style.textContent = cssFromBelow(style.textContent);
}
