import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { axeViolations, frames, htmlPage, ROOT } from '../support/pages.mjs';
import { buildSite } from '../support/site.mjs';
import { configOf, stateOf, useBrowser } from '../support/suite.mjs';

const BASE = '/some/deep/path/';
const suite = useBrowser(join(ROOT, 'site'), BASE);

before(buildSite);

describe('the built site, under a base path', () => {
  for (const name of ['', '?edit', 'studio.html', 'work.html', 'presets.html', 'how-it-works.html']) {
    for (const [value, viewport] of [
      ['light', { width: 1280, height: 800 }],
      ['dark', { width: 320, height: 640 }],
    ]) {
      it(`/${name} has no error, violation or overflow, ${value} at ${viewport.width} px`, async () => {
        const page = await suite.open(BASE + name, {
          viewport,
          prepare: (fresh) => fresh.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]),
        });
        if (/edit|studio/.test(name)) await page.waitForSelector('>>> aside');
        const warnings = await page.$$eval('resonance-field', (fields) => fields.flatMap((field) => field.warnings));
        const overflows = await page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
        assert.deepEqual([await axeViolations(page), page.errors, warnings, overflows], [[], [], [], false]);
      });
    }
  }

  it('has a hero that is alive at first sight, whose links and pictures exist', async () => {
    const page = await suite.open(BASE);
    assert.equal((await stateOf(page)).painted, true);
    const { projects } = await configOf(page);
    assert.equal(projects.length, 12);
    for (const { url, image } of projects) {
      const [file, id] = url.split('#');
      assert.match(await (await fetch(suite.server.origin + BASE + file)).text(), new RegExp(`id="${id}"`));
      assert.ok((await fetch(suite.server.origin + BASE + image)).ok);
    }
  });

  it('follows that with a gallery, whose pictures open large', async () => {
    const page = await suite.open(BASE);
    const shapes = await page.$$eval('#gallery img', (all) =>
      all.map(({ width, height }) => (width / height).toFixed(1)),
    );
    await page.click('#gallery img');
    const large = await page.waitForSelector('>>> [part=viewer-image]', { visible: true });
    const width = await large.evaluate(async (image) => (await image.decode(), image.naturalWidth));
    assert.deepEqual([shapes.length, new Set(shapes).size > 5, width], [12, true, 2000]);
  });

  it('shows a grid with and without the tag, which moves nothing', async () => {
    const page = await suite.open(`${BASE}work.html`);
    const boxes = () =>
      page.$$eval('article', (all) => all.map((each) => JSON.stringify(each.getBoundingClientRect())));
    const untilWet = () => page.waitForFunction(() => document.querySelector('resonance-field').nodes.length === 12);
    await untilWet();
    const withTag = await boxes();
    await page.click('[value=without]');
    assert.deepEqual([await boxes(), await page.$('resonance-field')], [withTag, null]);
    await page.click('[value=with]');
    await untilWet();
  });

  for (const [name, count] of Object.entries({ 'shortest-gallery': 2, 'shortest-field': 2, map: 5 })) {
    it(`runs the manual’s ${name} on a bare page`, async () => {
      const page = await suite.show(readFileSync(join(ROOT, `test/examples/${name}.html`)), `${BASE}bare.html`);
      await page.waitForFunction((all) => document.querySelector('resonance-field').nodes.length === all, {}, count);
      assert.deepEqual([(await stateOf(page)).painted, page.errors], [true, []]);
    });
  }

  it('offers markup that gives the same fields', async () => {
    const presets = await suite.open(`${BASE}presets.html`);
    const snippets = await presets.$$eval('details pre', (all) => all.map((pre) => pre.textContent));
    const script = await presets.$$eval('link[rel=modulepreload]', (links) =>
      links.map(({ href }) => `<script type="module" src="${href}"></script>`).join(''),
    );
    assert.equal(snippets.length, 17);
    for (const [i, snippet] of snippets.entries()) {
      const configs = [await configOf(await suite.show(htmlPage(snippet, script))), await configOf(presets, i)];
      // Those come as the pictures load.
      for (const { palette, projects } of configs)
        if (palette === 'pictures') projects.forEach((each) => delete each.color);
      assert.deepEqual(...configs);
    }
  });

  it('has figures that answer their sliders', async () => {
    const page = await suite.open(`${BASE}how-it-works.html`);
    const figures = await page.$$('figure');
    assert.equal(figures.length, 7);
    for (const figure of figures) {
      const caption = () => figure.$eval('figcaption', (element) => element.textContent);
      const first = await caption();
      await (await figure.$('input')).press((await figure.$('[name=quality]')) ? 'End' : 'Home');
      await frames(page);
      assert.notEqual(await caption(), first);
    }
    assert.deepEqual(page.errors, []);
  });
});

describe('the development server', () => {
  it('serves the demo', async (test) => {
    const vite = spawn(process.execPath, ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--force'], {
      cwd: ROOT,
    });
    test.after(() => vite.kill());
    let complaints = '';
    vite.stderr.on('data', (output) => (complaints += output));
    const url = await new Promise((resolve, reject) => {
      vite.on('exit', reject).stdout.on('data', (output) => {
        const found = /http:\S+/.exec(stripVTControlCharacters(`${output}`));
        if (found) resolve(found[0]);
      });
    });
    const page = await suite.open(url);
    await page.waitForSelector('>>> [part~=node]');
    await page.click('>>> [part~=chip]');
    assert.deepEqual([(await stateOf(page)).labels.length > 3, page.errors, complaints], [true, [], '']);
  });
});
