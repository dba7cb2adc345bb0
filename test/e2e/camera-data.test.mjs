// No published picture tells where it was taken. Each file in test/data/camera has a position, and "Secret" in its tags.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { htmlPage, ROOT } from '../support/pages.mjs';
import { copied, downloaded, untilPanelSays } from '../support/panel.mjs';
import { buildSite } from '../support/site.mjs';
import { DRAFT_KEY, drop, openCalmStudio, openStudioWith, saved, workOf } from '../support/studio.mjs';
import { useBrowser } from '../support/suite.mjs';

const suite = useBrowser(join(ROOT, 'site'), '/site/');
const data = (path) => readFileSync(join(ROOT, 'test/data', path));
const NAMES = readdirSync(join(ROOT, 'test/data/camera')).filter((name) => !name.endsWith('.tif'));
const TYPES = { jpg: 'jpeg', svg: 'svg+xml', tif: 'tiff' };
const OLD_DRAFT = JSON.parse(data('format-2/draft.json'));

before(buildSite);

const addressOf = (name, ending = name.split('.')[1]) =>
  `data:image/${TYPES[ending] ?? ending};base64,${data(`camera/${name}`).toString('base64')}`;
const PROJECTS = NAMES.map((name) => ({ name: `Of ${name}`, url: '/work', image: addressOf(name) }));
const JPEG = addressOf('located.jpg');

/** Whether a file, or any that it holds, has the camera's data. */
function tells(content) {
  const text = Buffer.from(content).toString('latin1');
  if (text.startsWith('PK')) return Object.values(unzipSync(content)).some(tells);
  const inside = [...text.matchAll(/base64,([\w+/=]{40,})/gi)].map(([, base64]) => Buffer.from(base64, 'base64'));
  return /Secret|%53%65%63|Exif\0|eXIf|xmpmeta>/.test(text) || inside.some(tells);
}

async function assertNothingTells(
  page,
  copies = ['Copy JSON', 'Copy for WordPress', 'Copy React', 'Copy code for Ghost'],
) {
  for (const name of ['Copy HTML', ...copies]) assert.ok(!tells(await copied(page, name)), name);
  for (const name of ['Download the files', 'Download page', 'Download JSON'])
    assert.ok(!tells(await downloaded(page, name)), name);
  const zip = await downloaded(page, 'Download site');
  assert.ok(!tells(zip), 'Download site');
  return zip;
}

/** The sizes of a site's pictures, as a browser shows them. */
const sizesIn = (page, zip) => {
  const files = unzipSync(zip);
  const addresses = JSON.parse(strFromU8(files['studio.json'])).projects.map(({ image }) =>
    files[image] ? `data:image/png;base64,${Buffer.from(files[image]).toString('base64')}` : image,
  );
  return page.evaluate(
    (all) =>
      Promise.all(
        all.map(async (src) => {
          const image = Object.assign(new Image(), { src });
          return src && (await image.decode(), `${image.naturalWidth}x${image.naturalHeight}`);
        }),
      ),
    addresses,
  );
};
const SIZES = NAMES.map((name) => (name.endsWith('.svg') ? '2400x1600' : name === 'turned.jpg' ? '32x48' : '48x32'));

describe('the camera’s data', () => {
  it('is in each of the test’s files', () => {
    assert.ok(NAMES.length > 8 && PROJECTS.every(({ image }) => tells(image)));
  });

  const routes = {
    'dropped files': (page) =>
      drop(
        page,
        NAMES.map((name) => join(ROOT, 'test/data/camera', name)),
      ),
    'addresses in JSON': (page) => drop(page, [saved('list.json', JSON.stringify(PROJECTS))]),
    'addresses in HTML': (page) => {
      const tags = PROJECTS.map(
        ({ name, image }) => `<resonance-project name="${name}" image="${image}"></resonance-project>`,
      );
      return drop(page, [saved('page.html', `<resonance-field>${tags.join('')}</resonance-field>`)]);
    },
    'files that were swapped into a site’s zip': (page) => {
      const site = JSON.parse(strFromU8(unzipSync(data('format-2/site.zip'))['studio.json']));
      const paths = NAMES.map((name, i) => `pictures/swapped-abcde${i}-600.${name.endsWith('svg') ? 'svg' : 'webp'}`);
      const projects = PROJECTS.map((project, i) => ({ ...project, image: paths[i] }));
      const files = Object.fromEntries(paths.map((path, i) => [path, data(`camera/${NAMES[i]}`)]));
      const list = Buffer.from(JSON.stringify({ ...site, projects }));
      return drop(page, [saved('site.zip', zipSync({ ...files, 'studio.json': list }))]);
    },
  };
  for (const [route, bring] of Object.entries(routes)) {
    it(`is not published from ${route}, and the pictures are whole and upright`, async () => {
      const page = await openCalmStudio(suite);
      await bring(page);
      assert.deepEqual(await sizesIn(page, await assertNothingTells(page)), SIZES);
    });
  }

  it('is not published from a draft that holds its pictures as text', async () => {
    const draft = JSON.stringify({ ...OLD_DRAFT, version: 1, edits: { projects: PROJECTS } });
    const page = await openStudioWith(suite, { localStorage: { [DRAFT_KEY]: draft } });
    assert.deepEqual(await sizesIn(page, await assertNothingTells(page)), SIZES);
  });

  it('is not published from a picture that was stored with it', async () => {
    const keys = OLD_DRAFT.edits.projects.map(({ image }) => image);
    const pictures = ['located.jpg', 'located.avif'].map((name, i) => [
      keys[i],
      [{ width: 48, blob: addressOf(name) }],
    ]);
    const page = await openStudioWith(suite, {
      localStorage: { [DRAFT_KEY]: JSON.stringify(OLD_DRAFT) },
      databases: { 'resonance-field-pictures': pictures },
    });
    assert.deepEqual((await workOf(page)).slice(1), ['Harbour house 48', 'A blue wall 48']);
    await assertNothingTells(page);
  });

  it('is not published from an oddly written address, a background or a picture that cannot be read', async () => {
    const images = [
      JPEG.replace('data:image/jpeg;base64', 'DATA:image/JPG;name=a.jpg;BASE64'),
      JPEG.replace(/[\w+/]{76}/g, '$&\n'),
      `data:image/jpeg,${data('camera/located.jpg').toString('hex').replace(/../g, '%$&')}`,
      addressOf('located.jpg', 'png'),
      addressOf('located.tif'),
    ];
    const projects = images.map((image, i) => ({ name: `No. ${i}`, url: '/work', image, data: { large: JPEG } }));
    const page = await openCalmStudio(suite);
    await drop(page, [saved('odd.json', JSON.stringify({ projects, hero: { background: `url(${JPEG})` } }))]);
    const zip = await assertNothingTells(page);
    await untilPanelSays(page, /lacks the pictures of No. 4/);
    assert.deepEqual(await sizesIn(page, zip), [...Array(4).fill('48x32'), null]);
    assert.match(strFromU8(unzipSync(zip)['index.html']), /background: url\(data:image\/jpeg;base64,\/9j\//);
  });

  it('is not published from the markup of the owner’s own page', async () => {
    const field = `<resonance-field><img alt="" src="${JPEG}"><resonance-project name="Atlas" image="${JPEG}"></resonance-project></resonance-field>`;
    const page = await suite.show(
      htmlPage(field, '<script src="/site/resonance-field.min.js" defer></script>'),
      '/page.html?edit',
    );
    await assertNothingTells(page, ['Copy JSON', 'Copy code']);
  });

  it('does not get into a WordPress block', async () => {
    const { outputFiles } = await build({
      entryPoints: [join(ROOT, 'src/wordpress/editor/importer.ts')],
      bundle: true,
      write: false,
    });
    const page = await suite.show(htmlPage(''));
    await page.addScriptTag({ content: outputFiles[0].text });
    const { edits } = await page.evaluate((text) => window.resonanceFieldImport(text), JSON.stringify(PROJECTS));
    assert.deepEqual(
      edits.projects.map(({ image }) => [image.startsWith('data:image/'), tells(image)]),
      NAMES.map(() => [true, false]),
    );
  });
});
