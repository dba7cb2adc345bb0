// An owner's way from photographs and a sheet to a hero in someone else's page.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { Liquid } from 'liquidjs';
import { filePath } from '../../scripts/browsers.mjs';
import { frames, ROOT } from '../support/pages.mjs';
import {
  chooseDestination,
  copied,
  downloaded,
  dropFiles,
  namesOf,
  openStudio as openStudioOf,
  photograph,
  panelText,
  paste,
  push,
  type,
  untilPanelSays,
} from '../support/panel.mjs';
import { buildSite } from '../support/site.mjs';
import { saved, scratch } from '../support/studio.mjs';
import { configOf, useBrowser } from '../support/suite.mjs';

const suite = useBrowser(join(ROOT, 'site'), '/site/');

before(buildSite);

const openStudio = () => openStudioOf(suite, { layout: 'free' });

const blankPage = (body) => `<!doctype html><meta charset="utf-8"><body style="margin: 0">${body}`;
const withoutPictures = (html) => html.replace(/image="[^"]+"/g, 'image');
const untilRunning = (page) => page.waitForSelector('>>> [part~=node]', { visible: true });

describe('photographs from disk', () => {
  it('become projects, outlast a reload, and show in the downloaded page with no network', async () => {
    const page = await openStudio();
    const bytes = await photograph(page, { isUpright: true, width: 1200, height: 800 });
    const files = Array.from({ length: 12 }, (_, i) => saved(`harbour_house-${i + 1}.jpg`, bytes));
    await dropFiles(page, [...files, saved('phone.heic', 'ftypheic')]);
    await untilPanelSays(page, /Added 12 projects[^]*phone.heic is in the HEIC format/);
    assert.match(await panelText(page), /example’s own words are still in your portfolio: “Nothing stands alone”/);
    for (const [box, text] of Object.entries({
      headline: 'Houses & halls',
      intro: 'Built by the sea.',
      tagline: 'Since 2009',
      button: 'Write to me',
      buttonLink: 'jo@example.com',
    })) {
      await type(page, `#${box}`, text);
    }
    await page.reload();
    await page.waitForSelector('>>> aside');
    assert.doesNotMatch(await panelText(page), /example’s own words/);
    assert.deepEqual((await namesOf(page)).slice(0, 2), ['Harbour house 1', 'Harbour house 2']);

    const html = await downloaded(page, 'Download page');
    const visited = await suite.open(pathToFileURL(saved('index.html', html)), {
      prepare: (fresh) => fresh.setOfflineMode(true),
    });
    const picture = await visited.waitForSelector('>>> [part~=picture].loaded');
    assert.deepEqual(await picture.evaluate((image) => [image.naturalWidth, image.naturalHeight]), [800, 1200]);
    const seen = await visited.$eval('resonance-field', (field) => [
      document.title,
      document.querySelector('[name=description]').content,
      field.querySelector('[data-hero-button] a').href,
      field.offsetHeight === innerHeight && document.documentElement.scrollHeight === innerHeight,
    ]);
    assert.deepEqual(
      [seen, visited.errors],
      [['Houses & halls', 'Built by the sea.', 'mailto:jo@example.com', true], []],
    );

    await page.bringToFront();
    await chooseDestination(page, 'webflow');
    await untilPanelSays(page, /no room for the pictures/);
    await type(page, '#filesAddress', 'https://example.com/pictures');
    assert.match(
      await copied(page, 'Copy piece 1 of 2'),
      /image="https:\/\/example.com\/pictures\/harbour-house-1-\w+.webp"/,
    );
    assert.match(Object.keys(unzipSync(await downloaded(page, 'Download the files')))[0], /^harbour-house-1-\w+.webp$/);

    const nextMonth = await openStudio();
    await dropFiles(nextMonth, [join(scratch, 'index.html')]);
    await untilPanelSays(nextMonth, /Imported 12/);
    assert.equal(
      await copied(nextMonth, 'Copy HTML').then(withoutPictures),
      await copied(page, 'Copy HTML').then(withoutPictures),
    );
  });

  it('go to the project that they are dropped on', async () => {
    const page = await openStudio();
    const file = saved('any.jpg', await photograph(page));
    await page.$eval('>>> .project + .project', (row) => row.scrollIntoView());
    const { x, y } = await (await page.$('>>> .project + .project')).boundingBox();
    await dropFiles(page, [file], { x: x + 20, y: y + 60 });
    await untilPanelSays(page, /Gave 1 project a picture/);
    const { projects } = await configOf(page);
    assert.deepEqual(
      projects.map(({ image }) => image.startsWith('blob:')),
      [false, true, false, false, false],
    );
  });
});

describe('a font', () => {
  it('that visitors lack is warned of, until its file is carried along', async () => {
    const page = await openStudio();
    await type(page, '#font', 'Playfair Display');
    assert.match(await panelText(page), /Visitors will not have “Playfair Display”/);
    await (
      await page.$('>>> #fontFile')
    ).uploadFile(filePath('/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf', ['fonts-dejavu-core']));
    await untilPanelSays(page, /font now travels/);
    assert.doesNotMatch(await panelText(page), /Visitors will not have/);
    const visited = await suite.show(await downloaded(page, 'Download page'));
    await visited.waitForFunction(() =>
      [...document.fonts].some(({ family, status }) => family.includes('Playfair') && status === 'loaded'),
    );
  });
});

describe('a second import', () => {
  it('keeps the composition, and says what has changed', async () => {
    const page = await openStudio();
    await paste(page, 'Name,Link,Tags\nAtlas,/atlas,maps\nKiln,/kiln,craft\nMoss,/moss,sound\nLoom,/loom,type');
    assert.equal(new Set((await configOf(page)).projects.map(({ color }) => color)).size, 4);
    await page.focus('>>> [aria-label=Importance]');
    await page.keyboard.press('End');
    await push(page, 'Start like this');
    const [atlas, kiln] = (await configOf(page)).projects;
    await paste(
      page,
      'Name,Link,Tags\nThe Atlas,/atlas,maps\nKiln,/work/kiln,craft\nMoss,/moss,sound\nRain,/rain,data',
    );
    assert.match(await panelText(page), /Added: Rain\.\s+Changed: .*The Atlas.*\s+Removed: Loom/);
    const { projects } = await configOf(page);
    assert.ok(atlas.at);
    assert.deepEqual(projects.slice(0, 2), [
      { ...atlas, name: 'The Atlas', weight: 10 },
      { ...kiln, url: '/work/kiln' },
    ]);
  });
});

describe('pasted code', () => {
  const piecesOf = async (page, kind = '') => [
    await copied(page, `Copy ${kind}piece 1 of 2`),
    await copied(page, `Copy ${kind}piece 2 of 2`),
  ];

  it('is what the studio’s main button leads to, and hosted HTML does not name the studio', async () => {
    const page = await openStudio();
    await push(page, 'Publish');
    assert.equal(await page.$eval('>>> h3:focus', (heading) => heading.textContent), 'Publish');
    assert.match(await copied(page, 'Copy HTML'), /^<script src="resonance-field.min.js"/);
  });

  it('takes two pieces for a gallery and two for a free field, and both work on one page', async () => {
    const pieces = [];
    for (const layout of ['gallery', 'free']) pieces.push(...(await piecesOf(await openStudioOf(suite, { layout }))));
    const visited = await suite.show(blankPage(pieces.join('')));
    await visited.waitForFunction(() =>
      [...document.querySelectorAll('resonance-field')].every(({ nodes }) => nodes?.length),
    );
    assert.deepEqual(await visited.$$eval('resonance-field', (all) => all.map(({ layout }) => layout)), [
      'gallery',
      'free',
    ]);
  });

  it('fills the place that a theme gives it', async () => {
    const code = await copied(await openStudio(), 'Copy code');
    const grid =
      'main { display: grid; grid-template-columns: minmax(20px, 1fr) [main-start] min(720px, 100% - 40px) [main-end] minmax(20px, 1fr) } main > * { grid-column: main }';
    for (const [css, width, expected] of [
      [grid, 1200, 720],
      [grid, 390, 350],
      ['main { display: flex }', 900, 900],
      ['main { display: flex; flex-direction: column; align-items: center }', 900, 900],
      ['main { float: left }', 900, 900],
    ]) {
      const page = await suite.show(blankPage(`<style>${css}</style><main>${code}</main>`), '/theme.html', {
        viewport: { width, height: 800 },
      });
      await untilRunning(page);
      assert.equal(await page.$eval('resonance-field', (field) => field.offsetWidth), expected, css);
    }
  });

  it('fits Shopify’s blocks, and passes through Liquid with the owner’s words whole', async () => {
    const page = await openStudio();
    const headline = '{{ shop.name }} {% if 潮汐 %}';
    await type(page, '#headline', headline);
    const pieces = await piecesOf(page, 'Shopify ');
    assert.ok(pieces.every((piece) => Buffer.byteLength(piece) <= 50_000));
    const visited = await suite.show(blankPage(pieces.map((piece) => new Liquid().parseAndRenderSync(piece)).join('')));
    await untilRunning(visited);
    assert.equal(await visited.$eval('h1', (heading) => heading.textContent), headline);
  });

  it('needs only its first piece again after an edit, also when that outgrows the script’s start', async () => {
    const page = await openStudio();
    const [, second] = await piecesOf(page);
    await type(page, '#headline', 'New words');
    const edited = await suite.show(blankPage((await copied(page, 'Copy piece 1 of 2')) + second));
    await untilRunning(edited);
    assert.equal(await edited.$eval('h1', (heading) => heading.textContent), 'New words');
    await page.bringToFront();
    await paste(page, Array.from({ length: 200 }, (_, i) => `Project ${i}\t/work/${i}`).join('\n'));
    const pieces = [await copied(page, 'Copy piece 3 of 3'), second, await copied(page, 'Copy piece 1 of 3')];
    const grown = await suite.show(blankPage(pieces.join('')));
    await untilRunning(grown);
    assert.equal((await configOf(grown)).projects.length, 200);
  });

  it('tells only the hero that lacks a piece, and starts when that comes late', async () => {
    const [first, second] = await piecesOf(await openStudio());
    const page = await suite.show(
      blankPage(
        `<div><resonance-field id="other"></resonance-field></div>${first}${second.replace(/(?<=length=\d+>.{99}).{99}/, '')}`,
      ),
    );
    await page.waitForFunction(() => document.body.innerText.includes('Piece 2 of the'));
    assert.equal(await page.$eval('#other', (field) => field.textContent), '');
    // As a builder does that sets HTML, and wraps its long lines.
    await page.evaluate(
      (html) => document.body.insertAdjacentHTML('beforeend', html),
      second.replace(/[\w+/]{900}/g, '$&\n'),
    );
    await untilRunning(page);
    assert.doesNotMatch(await page.evaluate(() => document.body.innerText), /missing/);
  });

  for (const [allowed, opensTab] of [
    ['allow-popups', true],
    ['allow-popups allow-top-navigation', false],
  ]) {
    it(`leads out of a frame with ${allowed}`, async () => {
      const studio = await openStudio();
      await paste(studio, `Atlas\t${suite.server.origin}/atlas.html`);
      suite.server.pages.set('/atlas.html', 'Atlas');
      suite.server.pages.set('/frame.html', blankPage(await copied(studio, 'Copy code for a frame')));
      const page = await suite.show(
        blankPage(`<iframe src="/frame.html" sandbox="allow-scripts ${allowed}" width="900" height="600"></iframe>`),
      );
      const link = await untilRunning(await (await page.$('iframe')).contentFrame());
      await frames(page, 10);
      await link.click();
      const target = await page.browserContext().waitForTarget((each) => each.url().endsWith('/atlas.html'));
      assert.equal(target !== page.target(), opensTab);
    });
  }
});
