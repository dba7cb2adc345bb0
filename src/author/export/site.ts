// All the files of a portfolio site.
import { GALLERY_CSS } from '../../features/gallery/generated/gallery-css.js';
import type { Editor } from '../editing/editor.js';
import { languageOf } from '../editing/language.js';
import { toProject, type Row } from '../editing/rows.js';
import { isStored, PICTURE_KEYS, variantOf } from '../editing/stored-picture.js';
import { toSiteAddress } from '../editing/typed-link.js';
import { SITE_FILE } from '../editing/drafts.js';
import { NOTICES } from '../generated/notices.js';
import { embedOf } from './embed.js';
import { withFilesApart } from './files.js';
import { escape } from './html.js';
import { exportJson } from './json.js';
import { metaTag, pageAround, titleOf } from './page.js';
import type { Script } from './script.js';
import { givePictureFiles, linkedToPage, pagePath, storedFiles, type AddressOf } from './site-addresses.js';
import { projectPage } from './site-page.js';
import { iconOf, PREVIEW_SIZE, previewOf, previewOfCover, withPictureColors } from './site-pictures.js';

/** Social sites take only a whole address for the picture. */
const socialTags = (address: string): string[] => [
  `<link rel="canonical" href="${escape(address)}">`,
  metaTag('property', 'og:url', address),
  metaTag('property', 'og:image', `${address}preview.jpg`),
  metaTag('property', 'og:image:width', `${PREVIEW_SIZE.width}`),
  metaTag('property', 'og:image:height', `${PREVIEW_SIZE.height}`),
  metaTag('name', 'twitter:card', 'summary_large_image'),
];

const sitemapOf = (addresses: string[]): string =>
  [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...addresses.map((address) => `  <url><loc>${escape(address)}</loc></url>`),
    '</urlset>\n',
  ].join('\n');

/** The front page's field. */
export function frontOf({ field, config }: Editor, rows: Row[], addressOf: AddressOf): HTMLElement {
  const front = embedOf({ field, config, rows: rows.map(linkedToPage) }, true);
  givePictureFiles(front, addressOf, { isFirstLarge: config.layout !== 'free', opensLarge: config.viewer });
  return front;
}

/** By path. `rows` are the editor's, with their pictures gathered. */
export async function siteFiles(editor: Editor, rows: Row[], script: Script): Promise<Map<string, Blob>> {
  const { field, config, edits } = editor;
  const named = rows.filter(toProject);
  const { pathOf, files: stored } = storedFiles(named);
  const colored = await withPictureColors(field, named);
  const { embed: front, files } = withFilesApart(frontOf(editor, colored, pathOf));
  const [address, about] = [toSiteAddress(edits.siteAddress), { ...edits, language: languageOf(editor) }];
  const addressOfPage = (slug: string): string => `${address}${encodeURI(slug)}/`;
  const links = (root: string): string[] => [
    `<link rel="icon" href="${root}icon.png">`,
    `<link rel="apple-touch-icon" href="${root}icon.png">`,
    // A file of its own would hold up the first paint.
    `<style>${GALLERY_CSS}</style>`,
    `<script src="${root}${script.file}" defer></script>`,
  ];
  const preview = await previewOf(field, rows);

  const shown = colored.map((row) => ({ ...row, color: row.color || editor.colorOf(row) }));
  const site = { front, config, rows: shown, about, addressOf: pathOf };
  const slugs = shown.flatMap(({ page }) => page?.slug ?? []);
  for (const row of shown.filter(({ page }) => page)) {
    const { slug } = row.page!;
    const head = [...(address ? socialTags(addressOfPage(slug)) : []), ...links('../')];
    files.set(pagePath(slug), new Blob([projectPage(site, row, head)]));
    files.set(`${slug}/preview.jpg`, isStored(row.image) ? await previewOfCover(field, row.image) : preview);
  }
  if (address) files.set('sitemap.xml', new Blob([sitemapOf([address, ...slugs.map(addressOfPage)])]));

  const json = exportJson(editor, rows, about.language).replace(PICTURE_KEYS, (key) => pathOf(key, variantOf(key)!));
  return new Map([
    ['index.html', new Blob([pageAround(front, about, [...(address ? socialTags(address) : []), ...links('')])])],
    [script.file, new Blob([script.text])],
    ['LICENSES.txt', new Blob([NOTICES])],
    ['icon.png', await iconOf(field, titleOf(front))],
    ['preview.jpg', preview],
    [SITE_FILE, new Blob([json])],
    ...files,
    ...stored,
  ]);
}
