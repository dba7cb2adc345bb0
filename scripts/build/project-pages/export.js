// Runs in a copy of the demo's front page, and hands its gallery to the studio's export.
import { projectPage } from '../../../src/author/export/site-page.js';
import { toSlug } from '../../../src/author/editing/project-page.js';
import { loadedPictures } from '../../../src/author/editing/stored-picture.js';
import { toConfig } from '../../../src/config/config.js';
import { attributesOf, readTuning } from '../../../src/config/read-tuning.js';
import { ignore } from '../../../src/config/warning.js';

const SERIF = "'Iowan Old Style', 'Palatino Linotype', Palatino, 'Noto Serif', Georgia, serif";
/** What an owner would choose in the studio to match the demo. */
const FRONT = `<resonance-field style="color-scheme: light dark; --resonance-font: ${SERIF}"></resonance-field>`;
const HEAD = [
  '<link rel="icon" href="../images/icon.svg">',
  '<link rel="stylesheet" href="../resonance-field.css">',
  '<script src="../resonance-field-gallery.min.js" defer></script>',
];
const ABOUT = {
  about: 'The project is made up. Its page is as the studio makes it from a folder of pictures and a text.',
  links: [{ label: 'Make your own in the studio', url: 'studio.html' }],
};

/** Gives the HTML by slug. `sizeOf` tells the size of a picture's file. */
export function exportPages(pages, sizeOf) {
  const store = (...names) => {
    const variants = names.map((name) => `images/${name}.webp`).map((path) => ({ path, ...sizeOf(path) }));
    const { width, height } = variants.at(-1);
    const key = `picture:${`${loadedPictures.size}`.padStart(14, '0')}-${width}x${height}`;
    loadedPictures.set(
      key,
      variants.map((variant) => ({ ...variant, blob: new Blob() })),
    );
    return key;
  };
  const gallery = document.querySelector('#gallery');
  const rows = [...gallery.querySelectorAll('resonance-project')].map((tag) => {
    const name = tag.textContent.trim();
    const [, picture] = /images\/([a-z]+)/.exec(tag.querySelector('img').getAttribute('src'));
    const { line, text, details } = pages[toSlug(name)];
    const items = details.map((caption, i) => ({ name: caption, image: store(`${picture}-detail-${i + 1}`) }));
    const [tags, description] = ['tags', 'description'].map((key) => tag.getAttribute(key));
    const page = { slug: toSlug(name), line, text, items };
    return { name, tags, description, image: store(picture, `${picture}-large`), page };
  });

  const front = new DOMParser().parseFromString(FRONT, 'text/html').body.firstChild;
  front.appendChild(document.querySelector('h1')).style.fontWeight = '400';
  const config = toConfig(readTuning(attributesOf(gallery), ignore), []);
  const site = { front, config, rows, about: ABOUT, addressOf: (_key, { path }) => path };
  return Object.fromEntries(rows.map((row) => [row.page.slug, projectPage(site, row, HEAD)]));
}
