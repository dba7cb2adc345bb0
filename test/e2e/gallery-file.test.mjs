// The gallery's own file, alone and beside the others, and how a gallery loads.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { portfolio, STYLES } from '../bench/pages.mjs';
import { frames, htmlPage, ROOT } from '../support/pages.mjs';
import { run, scratchFolder } from '../support/projects.mjs';
import { SCRIPT, useBrowser } from '../support/suite.mjs';

const suite = useBrowser();
const GALLERY_FILE = '/dist/resonance-field-gallery.min.js';
const tag = (path, how = 'defer') => `<script src="${path}" ${how}></script>`;
const FREE = `<resonance-field id="free"><resonance-project at="50% 50%"><a href="/atlas">Atlas</a></resonance-project></resonance-field>`;
const GALLERY = portfolio(3, 'id="gallery" preset="gallery"');

const untilNodes = (page, counts) =>
  page.waitForFunction(
    (wanted) => `${[...document.querySelectorAll('resonance-field')].map(({ nodes }) => nodes?.length)}` === wanted,
    { polling: 100 },
    `${counts}`,
  );
const codesOf = (page) => page.$eval('#free', (field) => field.warnings.map(({ code }) => code));
const showsOwnLink = (page) => page.$eval('#free a', (link) => link.checkVisibility());

async function assertBothWork(page) {
  await untilNodes(page, [1, 3]);
  await frames(page);
  assert.equal(await page.$eval('#free >>> [part~=label]', (label) => label.innerText), 'Atlas');
  assert.deepEqual([await codesOf(page), await showsOwnLink(page)], [[], false]);
  assert.equal(await page.$eval('#free', (field) => field.offsetHeight), 480);
  await page.click('#gallery >>> [part~=tag-craft]');
  await untilNodes(page, [1, 1]);
  assert.deepEqual(page.errors, []);
}

describe('the gallery’s file', () => {
  it('leaves a free field its plain links and names the whole script, which may still come', async () => {
    const page = await suite.show(htmlPage(FREE + GALLERY, tag(GALLERY_FILE)));
    await untilNodes(page, [0, 3]);
    assert.deepEqual([await codesOf(page), await showsOwnLink(page)], [['missing-layout'], true]);
    assert.match(await page.$eval('#free', (field) => field.warnings[0].message), /resonance-field\.min\.js/);
    await page.addScriptTag({ url: SCRIPT });
    await assertBothWork(page);
  });

  for (const files of [
    [GALLERY_FILE, SCRIPT],
    [GALLERY_FILE, '/dist/pasted-free.js'],
    ['/dist/pasted-rings.js', GALLERY_FILE, '/dist/pasted-free.js'],
  ]) {
    for (const how of ['defer', ''])
      it(`works beside a free field with ${files.join(' and ')} ${how}`, async () =>
        assertBothWork(await suite.show(htmlPage(FREE + GALLERY, files.map((file) => tag(file, how)).join('')))));
  }

  it('lets the whole script of another release come first', async () => {
    const other = readFileSync(join(ROOT, SCRIPT), 'utf8')
      .replace('`resonance-field ', '`other ')
      .replace('"resonance-field ', '"other ');
    assert.notEqual(other, readFileSync(join(ROOT, SCRIPT), 'utf8'));
    suite.server.pages.set('/other.js', other);
    await assertBothWork(await suite.show(htmlPage(FREE + GALLERY, tag(GALLERY_FILE) + tag('/other.js'))));
  });
});

const bundled = async (contents, resolveDir = ROOT) =>
  (await build({ stdin: { contents, resolveDir }, bundle: true, write: false })).outputFiles[0].text;

describe('the features', () => {
  it('of two package entries join', async () => {
    suite.server.pages.set('/app.js', await bundled("import 'resonance-field/gallery'; import 'resonance-field';"));
    await assertBothWork(await suite.show(htmlPage(FREE + GALLERY, tag('/app.js'))));
  });

  it('build and run without the viewer’s folder and its one line', async () => {
    const copy = scratchFolder();
    for (const name of ['src', 'tsconfig.json', 'package.json'])
      cpSync(join(ROOT, name), join(copy, name), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
    rmSync(join(copy, 'src/features/viewer'), { recursive: true });
    const set = join(copy, 'src/features/optional-set.ts');
    writeFileSync(set, readFileSync(set, 'utf8').replace(/.*viewer.*\n/, ''));
    run('node node_modules/typescript/bin/tsc --noEmit', copy);
    suite.server.pages.set('/app.js', await bundled("import './src/index.ts';", copy));
    await assertBothWork(await suite.show(htmlPage(FREE + GALLERY, tag('/app.js'))));
  });
});

describe('a gallery whose projects arrive one by one', () => {
  const COUNT = 120;
  /** Counts the updates in which the field has found a new number of projects. */
  const countUpdates = (page) =>
    page.evaluateOnNewDocument(() => {
      window.counts = new Set();
      addEventListener('node-placed', ({ target }) => window.counts.add(target.children.length));
    });
  const assertFewUpdates = async (page) => {
    await page.waitForFunction((count) => window.counts.has(count + 1), { polling: 100 }, COUNT);
    const updates = await page.evaluate(() => window.counts.size);
    assert.ok(updates < COUNT / 6, `${updates} updates`);
    await untilNodes(page, [COUNT]);
  };
  const head = STYLES + tag(GALLERY_FILE, '');

  it('is read once when it is streamed after a script without defer', async () => {
    const chunks = htmlPage(portfolio(COUNT, 'preset="gallery"'), head).split(/(?=<resonance-project)/);
    const stream = (response) => {
      response.writeHead(200, { 'content-type': 'text/html' });
      const timer = setInterval(
        () => (chunks.length ? response.write(chunks.shift()) : (response.end(), clearInterval(timer))),
        4,
      );
    };
    const page = await suite.show(stream, '/page.html', { prepare: countUpdates });
    await assertFewUpdates(page);
    assert.equal(await page.evaluate(() => window.counts.size), 1);
  });

  for (const [how, pause] of Object.entries({ microtask: 'null', task: 'new Promise((go) => setTimeout(go))' })) {
    it(`shares its updates when a script appends one in each ${how}`, async () => {
      const page = await suite.show(htmlPage(portfolio(0, 'preset="gallery"'), head), '/page.html', {
        prepare: countUpdates,
      });
      const items = portfolio(COUNT, '').match(/<resonance-project.*?<\/resonance-project>/g);
      await page.evaluate(`(async () => {
        const field = document.querySelector('resonance-field');
        await field.updateComplete;
        for (const item of ${JSON.stringify(items)}) await (field.insertAdjacentHTML('beforeend', item), ${pause});
      })()`);
      await assertFewUpdates(page);
    });
  }

  it('restyles only the one that is added', async () => {
    const page = await suite.show(htmlPage(portfolio(COUNT, 'preset="gallery"'), STYLES));
    await page.tracing.start({ categories: ['devtools.timeline'] });
    await page.$eval('resonance-field', (field) => field.appendChild(field.lastChild.cloneNode(true)).offsetTop);
    const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
    const counts = traceEvents.filter(({ name }) => name === 'UpdateLayoutTree').map(({ args }) => args.elementCount);
    assert.ok(counts.length > 0 && Math.max(...counts) < COUNT / 4, `${counts}`);
  });
});

it('reads the colours of later pictures while one picture’s probe hangs', async () => {
  const hang = (page) =>
    page.evaluateOnNewDocument(() => {
      const original = fetch;
      let isFirst = true;
      window.fetch = (...args) => (isFirst ? new Promise(() => (isFirst = false)) : original(...args));
    });
  const page = await suite.show(htmlPage(GALLERY, tag(GALLERY_FILE)), '/page.html', { prepare: hang });
  await untilNodes(page, [3]);
  const read = () =>
    document.querySelector('resonance-field').nodes.filter(({ project }) => !project.color.includes('0.63 0.18'))
      .length;
  await page.waitForFunction(`(${read})() === 2`, { polling: 100 });
  assert.deepEqual(page.errors, []);
});
