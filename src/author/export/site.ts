// All the files of a portfolio site.
import { GALLERY_CSS } from '../../features/gallery/generated/gallery-css.js';
import type { Editor } from '../editing/editor.js';
import { languageOf } from '../editing/language.js';
import { create, giveSources } from '../editing/project-tag.js';
import type { Row } from '../editing/rows.js';
import { isStored, PICTURE_KEYS, variantOf, variantsOf, type Variant } from '../editing/stored-picture.js';
import { toSiteAddress } from '../editing/typed-link.js';
import { SITE_FILE } from '../editing/drafts.js';
import { NOTICES } from '../generated/notices.js';
import { embedOf } from './embed.js';
import { endingOf, stemOf, withFilesApart } from './files.js';
import { escape, STYLE_SHEET } from './html.js';
import { exportJson } from './json.js';
import { metaTag, pageAround, titleOf } from './page.js';
import type { Script } from './script.js';
import { iconOf, PREVIEW_SIZE, previewOf, withPictureColors } from './site-pictures.js';

/** Social sites take only a whole address for the picture. */
const socialTags = (address: string): string[] => [
  `<link rel="canonical" href="${escape(address)}">`,
  metaTag('property', 'og:url', address),
  metaTag('property', 'og:image', `${address}preview.jpg`),
  metaTag('property', 'og:image:width', `${PREVIEW_SIZE.width}`),
  metaTag('property', 'og:image:height', `${PREVIEW_SIZE.height}`),
  metaTag('name', 'twitter:card', 'summary_large_image'),
];

/** Without the script, a click must still show the picture large. */
function linkToItself(image: Element, href: string): void {
  const tag = image.closest('resonance-project')!;
  const link = tag.querySelector('a') ?? create(tag.ownerDocument, 'a', []);
  if (link.hasAttribute('href')) return;
  link.setAttribute('href', href);
  if (!link.parentNode) link.append(...tag.childNodes);
  tag.append(link);
}

/** By path. `rows` are the editor's, with their pictures gathered. */
export async function siteFiles(editor: Editor, rows: Row[], script: Script): Promise<Map<string, Blob>> {
  const { field, config, edits } = editor;
  const stems = new Map(
    rows.flatMap(({ image, name }) => (isStored(image) ? [[image, stemOf(image, `${name ?? ''}`)]] : [])),
  );
  const pathOf = (key: string, { width, blob }: Variant): string =>
    `pictures/${stems.get(key)}-${width}.${endingOf(blob)}`;
  const largestOf = (key: string): string => pathOf(key, variantOf(key)!);

  const hero = embedOf({ field, config, rows: await withPictureColors(field, rows) }, true);
  for (const [i, image] of [...hero.querySelectorAll<HTMLImageElement>('resonance-project img')].entries()) {
    const key = image.getAttribute('src');
    if (!isStored(key)) continue;
    const isFirst = i === 0 && config.layout !== 'free';
    giveSources(image, isFirst, (variant) => pathOf(key, variant));
    if (isFirst) image.setAttribute('fetchpriority', 'high');
    if (config.viewer) linkToItself(image, largestOf(key));
  }
  for (const tag of hero.querySelectorAll('resonance-project[image]')) {
    tag.setAttribute(
      'image',
      tag.getAttribute('image')!.replace(PICTURE_KEYS, (key) => pathOf(key, variantOf(key, 0)!)),
    );
  }
  const { embed, files } = withFilesApart(hero);

  const address = toSiteAddress(edits.siteAddress);
  const page = pageAround(embed, { ...edits, language: languageOf(editor) }, [
    ...(address ? socialTags(address) : []),
    '<link rel="icon" href="icon.png">',
    '<link rel="apple-touch-icon" href="icon.png">',
    `<link rel="stylesheet" href="${STYLE_SHEET}">`,
    `<script src="${script.file}" defer></script>`,
  ]);
  return new Map([
    ['index.html', new Blob([page])],
    [STYLE_SHEET, new Blob([GALLERY_CSS])],
    [script.file, new Blob([script.text])],
    ['LICENSES.txt', new Blob([NOTICES])],
    ['icon.png', await iconOf(field, titleOf(embed))],
    ['preview.jpg', await previewOf(field, rows)],
    [SITE_FILE, new Blob([exportJson(editor, rows, languageOf(editor)).replace(PICTURE_KEYS, largestOf)])],
    ...files,
    ...[...stems.keys()].flatMap((key) =>
      variantsOf(key).map((variant) => [pathOf(key, variant), variant.blob] as const),
    ),
  ]);
}
