import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { autop } from '@wordpress/autop';
import { build } from 'esbuild';
import { frames, ROOT } from '../support/pages.mjs';
import {
  ADDED_WITH_PRESETS,
  copied,
  dropFiles,
  downloaded,
  namesOf,
  openStudio as openStudioOf,
  openMoreLooks,
  panelText,
  paste,
  push,
  type,
} from '../support/panel.mjs';
import { scratchFolder } from '../support/projects.mjs';
import { buildSite } from '../support/site.mjs';
import { configOf, stateOf, useBrowser } from '../support/suite.mjs';

const BASE = '/site/';
const suite = useBrowser(join(ROOT, 'site'), BASE);
const scratch = scratchFolder();
const data = (path) => join(ROOT, 'test/data', path);
const HEADLINE = 'Maps & “sound” <b>{x}</b> [gallery]';

before(buildSite);

const openStudio = (options = { layout: 'free' }) => openStudioOf(suite, options);

/** What a visitor sees of a hero, with places in percent. */
const heroOf = (page) =>
  page.$eval('resonance-field', (field) => {
    const [{ backgroundColor }, { height }] = [getComputedStyle(field), field.style];
    const { color, fontFamily, textAlign } = getComputedStyle(field.querySelector('h1'));
    const percent = (part, whole) => Math.round((100 * part) / whole);
    return {
      config: field.getConfig(),
      words: [...field.querySelectorAll('h1, p:not(:has(resonance-project)), [slot]')]
        .map((each) => each.textContent)
        .filter(Boolean)
        .sort(),
      styles: [backgroundColor, height, color, fontFamily, textAlign],
      nodes: field.nodes.map(({ project, x, y }) => [
        project.name,
        percent(x, field.clientWidth),
        percent(y, field.clientHeight),
      ]),
      warnings: field.warnings,
    };
  });

const VISITOR = { viewport: { width: 988, height: 800 } };

async function openOffline(html) {
  const path = join(scratch, 'index.html');
  writeFileSync(path, html);
  return suite.open(pathToFileURL(path), { ...VISITOR, prepare: (page) => page.setOfflineMode(true) });
}

const blankPage = (body) => `<!doctype html><meta charset="utf-8"><body style="margin: 0">${body}`;

/** As a CMS treats what is pasted: paragraphs around it, and in its scripts curly quotes and escaped ampersands. */
const rewritten = (code) =>
  autop(code).replace(/(?<=<script>).*?(?=<\/script>)/gs, (script) =>
    script.replace(/&/g, '&#038;').replace(/["'`]/g, '”'),
  );

describe('the studio', () => {
  it('takes an owner from spreadsheet cells to the same hero in each way of publishing', async () => {
    const page = await openStudio();
    await type(page, '#tagline', 'Since 2009');
    await paste(page, readFileSync(data('imports/cells.tsv'), 'utf8'));
    assert.match(await panelText(page), /Imported 2 projects/);
    await openMoreLooks(page);
    await push(page, 'Contour');
    await page.click('>>> #viewer');
    await type(page, '#height', '100vh');
    await type(page, '#headline', HEADLINE);
    await type(page, '#background', '#fdf6e3');
    await page.select('>>> [aria-label=Alignment]', 'start');
    await page.select('>>> #palette', 'auto');
    await page.focus('>>> #autoplace');
    await page.keyboard.press('Home');
    await push(page, 'Fill the field');
    await push(page, 'Start like this');
    await push(page, 'Pause');
    const composed = await heroOf(page);
    composed.config.paused = false;
    assert.deepEqual([composed.config.look, composed.config.movable, composed.nodes.length], ['lines', false, 2]);
    assert.ok(composed.words.includes(HEADLINE));

    const pieces = [await copied(page, 'Copy piece 1 of 2'), await copied(page, 'Copy piece 2 of 2')];
    assert.ok(pieces.every(({ length }) => length <= 50_000));
    writeFileSync(join(scratch, 'Hero.jsx'), await copied(page, 'Copy React'));
    const react = await build({
      stdin: {
        contents:
          "import { createRoot } from 'react-dom/client'; import { Hero } from './Hero.jsx'; createRoot(document.querySelector('#app')).render(<Hero />)",
        resolveDir: scratch,
        loader: 'jsx',
      },
      alias: { 'resonance-field/react': join(ROOT, 'dist/frameworks/react.js') },
      nodePaths: [join(ROOT, 'node_modules')],
      jsx: 'automatic',
      bundle: true,
      write: false,
    });
    suite.server.pages.set('/app.js', react.outputFiles[0].text);

    for (const [way, open] of Object.entries({
      'the page': async () => openOffline(await downloaded(page, 'Download page')),
      'the pieces': () => openOffline(blankPage(pieces.map(rewritten).join(''))),
      'the pieces in another order': () => openOffline(blankPage(pieces.toReversed().join(''))),
      'the code in one': async () => openOffline(blankPage(await copied(page, 'Copy code'))),
      'the HTML': async () => suite.show(blankPage(await copied(page, 'Copy HTML')), `${BASE}page.html`, VISITOR),
      React: () => suite.show(blankPage('<div id="app"></div><script src="/app.js"></script>'), '/react.html', VISITOR),
    })) {
      const visited = await open();
      await visited.waitForSelector('>>> [part~=node]', { visible: true });
      assert.deepEqual(
        [await heroOf(visited), (await stateOf(visited)).painted, visited.errors],
        [composed, true, []],
        way,
      );
    }

    const again = await openStudio();
    await paste(again, pieces[0]);
    assert.deepEqual([await configOf(again), (await heroOf(again)).words], [composed.config, composed.words]);
  });

  it('leaves plain links and a warning when a piece is missing', async () => {
    const page = await openOffline(blankPage(await copied(await openStudio(), 'Copy piece 1 of 2')));
    await page.waitForFunction(() =>
      document.body.innerText.includes('Piece 2 of the Resonance Field code is missing'),
    );
    assert.equal(await page.evaluate(() => [...document.links].filter((link) => link.checkVisibility()).length), 5);
  });

  it('gives code for a frame, which fills it and leads out of it', async () => {
    const page = await openOffline(blankPage(await copied(await openStudio(), 'Copy code for a frame')));
    const target = await (
      await page.waitForSelector('>>> [part~=node]', { visible: true })
    ).evaluate((link) => link.target);
    assert.deepEqual(
      [target, await (await page.$('resonance-field')).boundingBox()],
      ['_top', { x: 0, y: 0, width: 988, height: 800 }],
    );
  });

  it('serves the two script files', async () => {
    const page = await openStudio();
    for (const name of ['resonance-field.min.js', 'resonance-field-author.min.js']) {
      assert.ok((await downloaded(page, name)).equals(readFileSync(join(ROOT, 'dist', name))), name);
    }
  });

  it('shows the published page as a visitor gets it', async () => {
    const page = await openStudio();
    await push(page, 'See it as a visitor');
    await push(page, 'Open on a phone');
    const frame = await (await page.waitForSelector('>>> iframe')).contentFrame();
    await frame.waitForFunction(
      () => document.querySelector('resonance-field')?.nodes?.length > 1 && innerWidth === 390,
    );
    const published = await frame.$eval('resonance-field', (field) =>
      field.getConfig().projects.map(({ name }) => name),
    );
    assert.deepEqual(
      [published, await frame.$('>>> aside')],
      [(await configOf(page)).projects.map(({ name }) => name), null],
    );
  });

  it('loads a parser only for what needs it, and asks what comes before a slug', async () => {
    suite.server.requests.length = 0;
    const page = await openStudio();
    const parsers = () =>
      suite.server.requests.flatMap((path) => /read-(table|script|yaml|markdown|workbook)/.exec(path)?.[1] ?? []);
    assert.deepEqual(parsers(), []);
    await (await page.$('>>> [type=file]')).uploadFile(data('imports/collection.csv'));
    await page.waitForSelector('>>> .questions', { visible: true });
    assert.match(await panelText(page), /What comes before a slug[^]*Left out as draft.*Unfinished/);
    await type(page, '.questions [type=text]', '/work');
    await page.click('>>> #adds');
    await frames(page);
    const { projects } = await configOf(page);
    assert.deepEqual([projects.length, projects[5].url, parsers()], [6, '/work/atlas', ['table']]);
    await page.click('>>> .undo');
    assert.equal((await configOf(page)).projects.length, 5);
  });

  it('takes a dropped file, and an answer on its columns', async () => {
    const page = await openStudio();
    writeFileSync(join(scratch, 'works.csv'), 'Client;Piece\nHarbour Trust;Atlas\n');
    await dropFiles(page, [join(scratch, 'works.csv')]);
    await page.waitForSelector('>>> .column', { visible: true });
    const [client, piece] = await page.$$('>>> .column select');
    await piece.select('name');
    await client.select('description');
    await frames(page);
    assert.deepEqual(
      (await configOf(page)).projects.map(({ name, description }) => [name, description]),
      [['Atlas', 'Harbour Trust']],
    );
  });

  it('asks for the language of a file that is not UTF-8', async () => {
    const page = await openStudio();
    writeFileSync(join(scratch, 'old.txt'), Uint8Array.of(0xcc, 0xe8, 0xf0));
    await (await page.$('>>> [type=file]')).uploadFile(join(scratch, 'old.txt'));
    await (await page.waitForSelector('>>> .questions select', { visible: true })).select('Windows-1251');
    await frames(page);
    assert.deepEqual(await namesOf(page), ['Мир']);
  });

  it('selects a project that is clicked, moves a pin that is dragged, and says when it would open blank', async () => {
    const page = await openStudio();
    await paste(page, '[{name: "Tide Tables", at: "24% 27%"}]');
    await page.waitForSelector('>>> .nodes > :only-child');
    const { x, y, width } = await (await page.$('>>> [part~=dot]')).boundingBox();
    await page.mouse.click(x + width / 2, y + width / 2);
    assert.equal(await page.$eval('>>> .selected', (row) => row.ariaLabel), 'Tide Tables');
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 99, y + width / 2, { steps: 4 });
    await page.mouse.up();
    const { projects, movable } = await configOf(page);
    assert.deepEqual([projects[0].at, movable, page.url().endsWith('studio.html')], ['34% 27%', false, true]);

    await push(page, 'Unpin Tide Tables');
    assert.doesNotMatch(await panelText(page), /open blank/);
    await page.focus('>>> #autoplace');
    await page.keyboard.press('Home');
    assert.match(await panelText(page), /open blank/);
  });

  it('shows a preview that can be read on an upright tablet', async () => {
    const page = await openStudio({ viewport: { width: 820, height: 1180, isMobile: true, hasTouch: true } });
    await frames(page, 5);
    assert.ok((await (await page.$('resonance-field')).boundingBox()).width > 760);
  });

  it('leaves the whole field in sight on a phone', async () => {
    const page = await openStudio({
      layout: 'free',
      viewport: { width: 390, height: 750, isMobile: true, hasTouch: true },
    });
    await frames(page, 5);
    const [field, panel] = await Promise.all(
      ['resonance-field', '>>> aside'].map(async (each) => (await page.$(each)).boundingBox()),
    );
    assert.ok(field.y >= 0 && field.height > 250 && field.y + field.height <= panel.y, JSON.stringify([field, panel]));
  });
});

describe('what the studio has stored', () => {
  const released = JSON.parse(readFileSync(data('format-1-studio/config.json'), 'utf8'));
  const sample = {
    ...{ ...released, ...ADDED_WITH_PRESETS },
    projects: released.projects.map((project) => ({ ...project, data: null })),
    hero: { ...released.hero, button: '', buttonLink: '', fontFile: '' },
  };

  it('with a preset, pictures, a button and a font opens whole', async () => {
    const frozen = (name) => readFileSync(data(`format-1-presets/${name}`), 'utf8');
    const storing = (page) =>
      page.evaluateOnNewDocument(
        (text) => localStorage.setItem('resonance-field:draft:/site/studio.html#1', text),
        frozen('draft.json'),
      );
    const expected = { ...JSON.parse(frozen('config.json')), layout: 'free', viewer: false, deepLinks: false };
    assert.deepEqual(JSON.parse(await copied(await openStudio({ prepare: storing }), 'Copy JSON')), expected);
    for (const file of ['config.json', 'embed.html', 'piece-1.html']) {
      const page = await openStudio({});
      await paste(page, frozen(file));
      assert.deepEqual(JSON.parse(await copied(page, 'Copy JSON')), expected, file);
    }
  });

  it('opens whole as JSON, as HTML and as a draft', async () => {
    const draft = readFileSync(data('format-1-studio/draft.json'), 'utf8');
    const storing = (page) =>
      page.evaluateOnNewDocument(
        (text) => localStorage.setItem('resonance-field:draft:/site/studio.html#1', text),
        draft,
      );
    assert.deepEqual(JSON.parse(await copied(await openStudio({ prepare: storing }), 'Copy JSON')), sample);
    for (const file of ['config.json', 'embed.html']) {
      const page = await openStudio({});
      await paste(page, readFileSync(data(`format-1-studio/${file}`), 'utf8'));
      assert.deepEqual(JSON.parse(await copied(page, 'Copy JSON')), sample, file);
    }
  });
});
