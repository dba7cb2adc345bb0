import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { PRESETS } from '../../dist/config/presets.js';
import { axeViolations, frames, htmlPage, ROOT } from '../support/pages.mjs';
import { buildSite } from '../support/site.mjs';
import { calm } from '../support/studio.mjs';
import { configOf, stateOf, useBrowser } from '../support/suite.mjs';

const BASE = '/some/deep/path/';
const suite = useBrowser(join(ROOT, 'site'), BASE);

const PROJECT = 'tide-tables/index.html';
const PHONE = { width: 390, height: 750, isMobile: true, hasTouch: true };

const meetingWords = (page, field) =>
  page.$$eval(`${field} >>> [part=meeting]`, (all) => all.map(({ textContent }) => textContent.trim()).sort());

before(buildSite);

describe('the built site, under a base path', () => {
  for (const name of ['', '?edit', 'studio.html', 'work.html', 'presets.html', 'how-it-works.html', PROJECT]) {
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

  for (const [verb, viewport] of [
    ['Click', { width: 1920, height: 1080 }],
    ['Tap', PHONE],
  ]) {
    it(`opens with a map of related work, says “${verb}”, and brings a project at ${viewport.width} px`, async () => {
      const page = await suite.open(BASE, { viewport, prepare: calm });
      const names = () => page.$eval('#map', ({ nodes }) => nodes.map(({ project }) => project.name));
      const textOf = (selector) => page.$eval(selector, (element) => element.innerText);
      await page.waitForSelector('#map >>> [part=meeting]');
      const first = await names();
      assert.deepEqual(
        [(await configOf(page)).preset, first.length >= 5, (await stateOf(page)).painted],
        ['map', true, true],
      );
      for (const selector of ['#map p', '#map >>> [part~=chip]', '#gallery p'])
        assert.deepEqual((await textOf(selector)).match(/click|tap/gi), [verb]);

      // The word of a meeting sets the filter, so open water is where nothing but the field is.
      const [x, y] = await page.$eval('#map', (field) => {
        const { left, right, bottom } = field.getBoundingClientRect();
        const row = Array.from({ length: (right - left) / 20 - 2 }, (_, i) => [left + 20 * (i + 1), bottom - 90]);
        const boxes = [...field.shadowRoot.querySelectorAll('[part~=label], [part~=dot], [part=meeting]')].map((each) =>
          each.getBoundingClientRect(),
        );
        const gap = ([x, y]) =>
          Math.min(...boxes.map((box) => Math.max(box.left - x, x - box.right, box.top - y, y - box.bottom)));
        return row.sort((a, b) => gap(b) - gap(a))[0];
      });
      await (viewport.hasTouch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
      await frames(page);
      assert.equal((await names()).filter((name) => !first.includes(name)).length, 1);
    });
  }

  it('has a page from the studio’s export for each project, whose links and pictures exist', async () => {
    const page = await suite.open(BASE, { prepare: calm });
    const [{ projects }, gallery] = [await configOf(page), await configOf(page, 1)];
    const factsOf = (list) => list.map(({ name, tags, description }) => [name, tags, description].join()).sort();
    assert.deepEqual([projects.length, factsOf(projects)], [12, factsOf(gallery.projects)]);
    for (const { name, url } of projects) {
      const address = new URL(url, page.url());
      const html = await (await fetch(address)).text();
      assert.ok(html.includes(`<title>${name} · `), name);
      for (const [, link] of html.matchAll(/ (?:href|src)="([^"]+)"/g))
        assert.equal((await fetch(new URL(link, address), { method: 'HEAD' })).status, 200, link);
    }
    await Promise.all([page.waitForNavigation(), page.click('#gallery img')]);
    await page.waitForFunction(() => document.querySelector('resonance-field').nodes?.length === 3);
    assert.deepEqual([page.url(), page.errors], [suite.server.origin + BASE + PROJECT, []]);
  });

  it('follows that with a gallery in rings, whose pictures open large', async () => {
    const page = await suite.open(BASE);
    const shapes = await page.$$eval('#gallery img', (all) =>
      all.map(({ width, height }) => (width / height).toFixed(1)),
    );
    await page.click('#gallery [href$=".webp"] img');
    const large = await page.waitForSelector('>>> [part=viewer-image]', { visible: true });
    const height = await large.evaluate(async (image) => (await image.decode(), image.naturalHeight));
    assert.deepEqual([shapes.length, new Set(shapes).size > 5, height], [12, true, 2000]);
    assert.equal((await configOf(page, 1)).look, 'rings');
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

  it('runs the manual’s map on a bare page', async () => {
    const page = await suite.show(readFileSync(join(ROOT, 'test/examples/map.html')), `${BASE}bare.html`);
    await page.waitForFunction(() => document.querySelector('resonance-field').nodes.length === 5);
    assert.deepEqual([(await stateOf(page)).painted, page.errors], [true, []]);
  });

  it('offers markup that gives the same fields', async () => {
    const presets = await suite.open(`${BASE}presets.html`, { prepare: calm });
    const snippets = await presets.$$eval('details pre', (all) => all.map((pre) => pre.textContent));
    const script = `<script src="${BASE}resonance-field.min.js"></script>`;
    assert.equal(snippets.length, 17);
    const offered = snippets.flatMap((snippet) => /preset="(.*?)"/.exec(snippet)?.[1] ?? []);
    assert.deepEqual(offered.sort(), Object.keys(PRESETS).sort());
    for (const [i, snippet] of snippets.entries()) {
      const copy = await suite.show(htmlPage(snippet, script), '/page.html', { prepare: calm });
      const configs = [await configOf(copy), await configOf(presets, i)];
      // Those come as the pictures load.
      for (const { palette, projects } of configs)
        if (palette === 'pictures') projects.forEach((each) => delete each.color);
      assert.deepEqual(...configs);
    }
  });

  it('has figures that answer their sliders', async () => {
    const page = await suite.open(`${BASE}how-it-works.html`);
    const figures = await page.$$('figure:has([type=range])');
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

  it('has two waves that go in and out of step, until a key gives them a shared tag', async () => {
    const page = await suite.open(`${BASE}how-it-works.html`, { prepare: calm });
    // The least height that the sum reaches in any seventh of its plot, which is one wavelength, as a share of the greatest.
    const steadiness = () =>
      page.$$eval('#step .sum', (sums) =>
        sums.map(({ points }) => {
          const heights = [...points].map(({ y }) => y);
          const parts = Array.from({ length: 7 }, (_, i) => heights.slice(57 * i, 57 * (i + 1)));
          const swings = parts.map((part) => Math.max(...part) - Math.min(...part));
          return Math.min(...swings) / Math.max(...swings);
        }),
      );
    const [related, unrelated] = await steadiness();
    assert.ok(related > 0.95 && unrelated < 0.3, `${related}, ${unrelated}`);
    assert.deepEqual(await meetingWords(page, '#step resonance-field'), ['maps']);

    await (await page.$('#step input')).press('Space');
    await page.waitForSelector('#step resonance-field >>> [part=meeting]:nth-child(2)');
    assert.ok((await steadiness()).every((share) => share > 0.95));
    assert.deepEqual(await meetingWords(page, '#step resonance-field'), ['clay', 'maps']);
  });

  it('moves those waves only while their field plays, which under reduced motion it does not', async () => {
    const page = await suite.open(`${BASE}how-it-works.html`, { prepare: calm });
    const button = await page.$('#step resonance-field >>> [part~=pause]');
    await button.scrollIntoView();
    const moves = async () => {
      const curve = async () => (await frames(page, 4), page.$eval('#step .sum', (sum) => sum.getAttribute('points')));
      return (await curve()) !== (await curve());
    };
    const seen = [await moves()];
    for (let i = 0; i < 2; i++) seen.push((await button.press('Enter'), await moves()));
    assert.deepEqual(seen, [false, true, false]);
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
    assert.match(await (await fetch(url + PROJECT)).text(), /<title>Tide Tables/);
  });
});
