import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { axeViolations, frames, htmlPage, ROOT } from '../support/pages.mjs';
import {
  ADDED_WITH_PRESETS,
  copied,
  downloaded,
  namesOf,
  panelText,
  openMoreLooks,
  push,
  replaceMine,
  type,
  untilPanelSays,
} from '../support/panel.mjs';
import { configOf, SCRIPT, stateOf, useBrowser } from '../support/suite.mjs';

const suite = useBrowser();
const PANEL_FILE = '/dist/resonance-field-author.min.js';
const KEY = 'resonance-field:draft:/page.html#1';
const frozen = (name) => join(ROOT, 'test/data/format-1', name);

const fieldTag = (attributes = '') => `<resonance-field wavelength="80" ${attributes}>
  <div class="list"><resonance-project weight="10"><a href="/atlas">Atlas</a></resonance-project>

  <resonance-project name="Kiln" tags="craft"></resonance-project></div>
  <h2>Hello,

  world</h2>
  <span slot="tagline">A &lt;line&gt;</span>
</resonance-field>`;
const pageOf = (body) => htmlPage(body, `<script src="${SCRIPT}" defer></script>`);

async function edit(body = fieldTag(), options = undefined) {
  const page = await suite.show(pageOf(body), '/page.html?edit', options);
  await page.waitForSelector('>>> aside');
  return page;
}

async function reload(page) {
  await page.reload();
  await page.waitForSelector('>>> aside');
}

const storing = (text) => ({
  prepare: (page) =>
    page.evaluateOnNewDocument(
      (key, value) => localStorage.getItem(key) ?? localStorage.setItem(key, value),
      KEY,
      text,
    ),
});
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
async function undo(page) {
  await page.click('>>> .undo');
  await frames(page);
}

async function slide(page, key, steps) {
  await page.focus(`>>> #${key}`);
  for (let i = 0; i < steps; i++) await page.keyboard.press('ArrowRight');
}

describe('author mode', () => {
  it('takes an owner from ?edit to a finished embed', async () => {
    const page = await edit();
    const published = await configOf(page);
    await slide(page, 'speed', 5);
    await type(page, '.name', `Cook's "R&D" </a><b>`);
    await page.click('>>> .project summary');
    await type(page, '.project textarea', 'One\n\nTwo');
    await reload(page);
    const config = await configOf(page);
    assert.deepEqual([config.speed, config.projects[0].name], [0.35, `Cook's "R&D" </a><b>`]);
    assert.match(await panelText(page), /A draft is in use/);

    const html = await copied(page, 'Copy HTML');
    assert.doesNotMatch(html, /\n\s*\n|<b>|drift|class="list"/);
    assert.match(
      html,
      /<resonance-field speed="0.35" wavelength="80">[^]*A &lt;line&gt;[^]*<a href="\/atlas">[^]*<h2>/,
    );
    assert.deepEqual(await configOf(await suite.show(html, '/pasted.html')), config);
    assert.deepEqual(JSON.parse(await (page.bringToFront(), copied(page, 'Copy JSON'))), config);

    await page.goto(`${suite.server.origin}/page.html`);
    assert.deepEqual([await configOf(page), page.errors], [published, []]);
  });

  it('is never downloaded by a visitor, nor with author="off"', async () => {
    suite.server.requests.length = 0;
    await suite.show(pageOf(fieldTag()), '/page.html?editor=1');
    await suite.show(pageOf(fieldTag('author="off"')), '/page.html?edit');
    assert.deepEqual(
      [SCRIPT, PANEL_FILE].map((file) => suite.server.requests.includes(file)),
      [true, false],
    );
  });

  it('warns when the panel cannot load, and the field goes on', async (test) => {
    suite.server.pages.set(PANEL_FILE, (response) => response.writeHead(404).end());
    test.after(() => suite.server.pages.delete(PANEL_FILE));
    const page = await suite.show(pageOf(fieldTag('author="on" autoplace')));
    await page.waitForFunction(
      () => document.querySelector('resonance-field').warnings[0]?.code === 'author-unavailable',
    );
    assert.equal((await stateOf(page)).painted, true);
  });

  it('gives the page its own values back when it is turned off', async () => {
    const page = await edit();
    await openMoreLooks(page);
    await slide(page, 'wavelength', 3);
    await page.$eval('resonance-field', (field) => (field.author = 'off'));
    await frames(page);
    assert.deepEqual([(await configOf(page)).wavelength, await page.$('>>> aside')], [80, null]);
  });

  it('has a control for every value, and eleven presets that differ', async () => {
    const page = await edit();
    const keys = Object.keys(await configOf(page)).filter((key) => !['version', 'projects', 'preset'].includes(key));
    assert.deepEqual(
      (await page.$$eval('>>> .control label', (labels) => labels.map((label) => label.control.id))).sort(),
      keys.sort(),
    );
    const looks = new Set();
    await openMoreLooks(page);
    for (const button of await page.$$('>>> [aria-pressed]')) {
      await button.click();
      looks.add(JSON.stringify(await configOf(page)));
    }
    assert.equal(looks.size, 11);
  });

  it('edits, pins, reorders, adds and deletes projects, and undoes each', async () => {
    const page = await edit();
    const published = await configOf(page);
    await push(page, 'Fill the field');
    await type(page, '.project + .project .name', 'Oven');
    assert.deepEqual((await stateOf(page)).labels, ['Atlas', 'Oven']);
    assert.match(await panelText(page), /never fades[^]*lasts 30 s/);
    await push(page, 'Pin here: Oven');
    assert.match((await configOf(page)).projects[1].at, /^[\d.]+% [\d.]+%$/);
    await push(page, 'Move Oven up');
    await push(page, 'Add a project');
    await push(page, 'Delete Atlas');
    assert.deepEqual(await namesOf(page), ['Oven', 'New project']);
    await push(page, 'Restore page values');
    assert.deepEqual([await configOf(page), await stored(page)], [published, null]);
    await undo(page);
    await undo(page);
    assert.deepEqual(await namesOf(page), ['Oven', 'Atlas', 'New project']);
    for (let i = 0; i < 4; i++) await undo(page);
    assert.deepEqual(await configOf(page), published);
  });

  it('shows warnings, and keeps what was typed', async () => {
    const page = await edit();
    await type(page, '[inputmode=url]', 'javascript:go()');
    await reload(page);
    assert.match(await panelText(page), /The url of "Atlas" is "javascript:go\(\)", which is not safe/);
  });

  it('edits the field that is chosen or clicked, with a draft for each', async () => {
    const page = await edit(fieldTag('style="height: 250px"') + fieldTag('id="lower" style="height: 250px"'));
    await page.select('>>> .stack select', 'Field lower');
    await openMoreLooks(page);
    await slide(page, 'drift', 2);
    const outlines = () =>
      page.$$eval('resonance-field', (fields) => fields.map((field) => getComputedStyle(field).outlineStyle));
    assert.deepEqual(await outlines(), ['none', 'dashed']);
    await page.mouse.click(60, 250);
    assert.deepEqual(await outlines(), ['dashed', 'none']);
    await reload(page);
    assert.deepEqual([(await configOf(page, 0)).drift, (await configOf(page, 1)).drift], [0, 0.02]);
  });

  it('can be used on a field in a modal dialog', async () => {
    const page = await edit(
      `<dialog style="width: 400px; margin-left: 0; overflow: hidden; scale: 0.9">${fieldTag()}</dialog><script>document.querySelector('dialog').showModal()</script>`,
    );
    await openMoreLooks(page);
    await push(page, 'Rain');
    assert.equal((await configOf(page)).wavelength, 40);
  });

  for (const [scheme, viewport] of [
    ['light', { width: 1200, height: 800 }],
    ['dark', { width: 320, height: 640, isMobile: true }],
  ]) {
    it(`passes axe, fits and collapses, ${scheme} at ${viewport.width} px`, async () => {
      const page = await edit(`<style>:root { color-scheme: ${scheme} }</style>${fieldTag('speed="fast"')}`, {
        viewport,
      });
      await page.$$eval('>>> details', (all) => all.forEach((details) => (details.open = true)));
      assert.deepEqual(await axeViolations(page), []);
      assert.equal(await page.$eval('>>> .body', (body) => body.scrollWidth > body.clientWidth), false);
      await push(page, 'Collapse');
      assert.ok((await (await page.$('>>> aside')).boundingBox()).height < 60);
    });
  }
});

describe('a draft', () => {
  it('tells when the page has changed since, and goes once it is published', async () => {
    const page = await edit();
    await slide(page, 'speed', 5);
    suite.server.pages.set('/page.html', pageOf(fieldTag('drift="0.5"')));
    await reload(page);
    assert.match(await panelText(page), /own values have changed/);
    suite.server.pages.set('/page.html', pageOf(fieldTag('speed="0.35"')));
    await reload(page);
    assert.equal(await stored(page), null);
  });

  for (const [text, cause] of [
    ['{"version":1,"ed', /corrupt/],
    ['{"version":1,"published":{},"edits":{"projects":[null]}}', /corrupt/],
    ['{"version":4}', /newer version/],
  ]) {
    it(`${text} is reported, and overwritten only when asked`, async () => {
      const page = await edit(undefined, storing(text));
      await slide(page, 'speed', 1);
      assert.match(await panelText(page), cause);
      assert.equal(await stored(page), text);
      await push(page, 'Overwrite it');
      assert.deepEqual(JSON.parse(await stored(page)).edits, { speed: 0.31 });
    });
  }

  for (const [state, sabotage] of Object.entries({
    blocked: () => Object.defineProperty(window, 'localStorage', { get: () => window.noSuchThing.here }),
    full: () => (Storage.prototype.setItem = () => window.noSuchThing.here),
  })) {
    it(`cannot be saved in ${state} storage, and the panel says so`, async () => {
      const page = await edit(undefined, { prepare: (fresh) => fresh.evaluateOnNewDocument(sabotage) });
      await slide(page, 'speed', 1);
      assert.match(await panelText(page), /Cannot save/);
      assert.deepEqual([(await configOf(page)).speed, page.errors], [0.31, []]);
    });
  }
});

describe('export and import', () => {
  it('shows the text selected when the clipboard is refused', async () => {
    const page = await edit();
    await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error('No'))));
    await push(page, 'Copy HTML');
    const selected = await page.$eval('>>> textarea:focus', (box) =>
      box.value.slice(box.selectionStart, box.selectionEnd),
    );
    assert.match(selected, /^<script[^]*<\/resonance-field><\/div>$/);
  });

  it('downloads the JSON and the poster', async () => {
    const page = await edit();
    const [json, png] = [await downloaded(page, 'Download JSON'), await downloaded(page, 'Save poster')];
    assert.deepEqual([JSON.parse(json), png.readUInt32BE(16)], [await configOf(page), 2400]);
  });

  it('imports pasted JSON undoably, and nothing of a bad one', async () => {
    const page = await edit();
    await type(page, '#pasted', "{speed: 1, projects: ['One',");
    await push(page, 'Import');
    await untilPanelSays(page, /Nothing was imported[^]*not a whole JSON list/);
    assert.equal((await configOf(page)).speed, 0.3);
    await type(page, '#pasted', "{speed: 1, projects: ['One',]}");
    await push(page, 'Import');
    await replaceMine(page);
    assert.deepEqual(await namesOf(page), ['One']);
    await undo(page);
    assert.deepEqual(await namesOf(page), ['Atlas', 'Kiln']);
  });
});

describe('format 1', () => {
  const sample = JSON.parse(readFileSync(frozen('config.json'), 'utf8'));
  // What has been added since takes its default.
  const projects = sample.projects.map((project) => ({ ...project, lang: null, shape: 'circle', data: null }));
  const expected = { ...sample, fit: false, headStart: 0, look: 'wash', tilt: 0, ...ADDED_WITH_PRESETS, projects };

  it('JSON opens whole', async () => {
    const page = await edit();
    await (await page.$('>>> [type=file]')).uploadFile(frozen('config.json'));
    await page.waitForSelector('>>> .outcome p');
    assert.deepEqual(await configOf(page), expected);
    assert.deepEqual(await configOf(await suite.show(await copied(page, 'Copy HTML'), '/pasted.html')), expected);
  });

  it('HTML opens whole', async () => {
    assert.deepEqual(
      await configOf(await suite.show(readFileSync(frozen('embed.html')), '/dist/embed.html')),
      expected,
    );
  });

  it('a draft opens whole', async () => {
    assert.deepEqual(
      await configOf(await edit(undefined, storing(readFileSync(frozen('draft.json'), 'utf8')))),
      expected,
    );
  });
});
