// What the studio decides for an owner, and the few things that it asks.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { axeViolations, ROOT } from '../support/pages.mjs';
import {
  chooseDestination,
  copied,
  downloaded,
  namesOf,
  openMoreLooks,
  panelText,
  paste,
  push,
  type,
  untilPanelSays,
} from '../support/panel.mjs';
import { buildSite } from '../support/site.mjs';
import { DRAFT_KEY, drop, openCalmStudio, openStudioWith, reload, saved } from '../support/studio.mjs';
import { configOf, useBrowser } from '../support/suite.mjs';

const suite = useBrowser(join(ROOT, 'site'), '/site/');

before(buildSite);

const pageIn = (zip) => strFromU8(unzipSync(zip)['index.html']);

describe('publishing', () => {
  it('shows the way to one site alone, and remembers which', async () => {
    const page = await openCalmStudio(suite);
    const ways = async () => (await panelText(page)).match(/Download (site|page)|Copy (piece 1|code|HTML|React|for)/g);
    await untilPanelSays(page, /Where is your site\?[^]*Download site/);
    assert.deepEqual(await ways(), ['Download site']);
    await chooseDestination(page, 'webflow');
    await reload(page);
    await untilPanelSays(page, /Copy piece/);
    assert.deepEqual(await ways(), ['Copy piece 1']);
    assert.ok(unzipSync(await downloaded(page, 'Download a backup'))['studio.json']);
  });

  it('gives the zip’s size and its files against each host’s limits, before it is made', async () => {
    const page = await openCalmStudio(suite);
    await push(page, 'Publish');
    await untilPanelSays(page, /The zip is/);
    const [, kilobytes, count] = /The zip is (\d+) KB in (\d+) files/.exec(await panelText(page));
    const zip = await downloaded(page, 'Download site');
    assert.deepEqual([+kilobytes, +count], [Math.ceil(zip.length / 1000), Object.keys(unzipSync(zip)).length]);
    assert.equal((await panelText(page)).match(/Fits/g).length, 3);
    assert.deepEqual(await axeViolations(page), []);

    const drawings = await page.evaluate(() =>
      Array.from({ length: 100 }, (_, i) =>
        Object.assign(document.createElement('canvas'), { width: 8 + i, height: 8 }).toDataURL(),
      ),
    );
    await drop(page, [saved('many.json', JSON.stringify(drawings.map((image, i) => ({ name: `No. ${i}`, image }))))]);
    await push(page, 'Publish');
    await untilPanelSays(page, /Netlify\s+Fits[^]*Cloudflare Pages\s+Fits[^]*GitHub Pages\s+Over 100 files at a time/);
  });
});

describe('the owner’s words', () => {
  it('have the browser’s language, then the chosen one, also in another browser', async () => {
    const prepare = (fresh) =>
      fresh.evaluateOnNewDocument(() => Object.defineProperty(navigator, 'language', { value: 'de-AT' }));
    const page = await openCalmStudio(suite, { prepare });
    await paste(page, 'Atlas\t/atlas\nKiln\t/kiln');
    const zip = await downloaded(page, 'Download site');
    assert.match(pageIn(zip), /<html lang="de-AT" style[^]*property="og:type" content="website"/);
    const other = await openCalmStudio(suite);
    await drop(other, [saved('german.zip', zip)]);
    assert.equal(await other.$eval('>>> #language', ({ value }) => value), 'de-AT');
    await other.select('>>> #language', 'he');
    await reload(other);
    assert.match(`${await downloaded(other, 'Download page')}`, /<html lang="he" dir="rtl"/);
  });

  it('link their addresses and phone numbers, and come back from the page as they were', async () => {
    const page = await openCalmStudio(suite);
    const about = 'Prints at example.org/prints, or write to <jo@example.org>.';
    await type(page, '#about', about);
    await push(page, 'Add a link');
    await page.keyboard.type('020 7946 0958');
    const html = await downloaded(page, 'Download page');
    assert.deepEqual(await (await suite.show(html)).$$eval('footer a', (all) => all.map(({ href }) => href)), [
      'https://example.org/prints',
      'mailto:jo@example.org',
      'tel:02079460958',
    ]);
    const other = await openCalmStudio(suite);
    await drop(other, [saved('index.html', html)]);
    assert.deepEqual(
      await other.$$eval('>>> :is(#about, .owner-link [inputmode])', (all) => all.map(({ value }) => value)),
      [about, 'tel:02079460958'],
    );
  });

  it('get a notice for a link that would lead nowhere, and none while a good one is typed', async () => {
    const page = await openCalmStudio(suite);
    await push(page, 'Add a link');
    for (const key of 'https://example.org') {
      await page.keyboard.type(key);
      assert.doesNotMatch(await panelText(page), /leads nowhere/);
    }
    await type(page, '.owner-link input', 'cv.pdf');
    assert.match(await panelText(page), /“cv.pdf” leads nowhere/);
    await type(page, '.project [inputmode=url]', '/work/tides');
    assert.doesNotMatch(await panelText(page), /tides” leads nowhere/);
    await downloaded(page, 'Download site');
    await untilPanelSays(page, /downloaded[^]*“\/work\/tides”, “cv.pdf” would lead nowhere/);
  });
});

describe('the look', () => {
  const lookOf = async (page) => (({ preset, look, order }) => [preset, look, order])(await configOf(page));

  it('starts with rings in a gallery, and as a map on a free field', async () => {
    const page = await openCalmStudio(suite);
    assert.deepEqual(await lookOf(page), ['gallery', 'rings', 'shuffle']);
    await page.click('>>> [value=free]');
    assert.deepEqual(await lookOf(page), ['map', 'rings', 'related']);
    assert.doesNotMatch(await panelText(page), /Drawn by|Sharpness|Motion blur|Edge of the rings|Aurora/);
    await openMoreLooks(page);
    assert.match(await panelText(page), /Aurora[^]*Motion blur[^]*Edge of the rings[^]*Sharpness[^]*Drawn by/);
    await page.click('>>> [value=gallery]');
    assert.deepEqual(await lookOf(page), ['gallery', 'rings', 'shuffle']);
  });

  it('of a released draft stays as it was left', async () => {
    const draft = readFileSync(join(ROOT, 'test/data/format-2/draft.json'), 'utf8');
    const page = await openStudioWith(suite, { localStorage: { [DRAFT_KEY]: draft } });
    assert.deepEqual(await lookOf(page), ['gallery', 'lines', 'shuffle']);
  });

  it('and the language open whole from stored JSON', async () => {
    const [path, page] = [join(ROOT, 'test/data/format-1-looks/config.json'), await openCalmStudio(suite)];
    await drop(page, [path]);
    await reload(page);
    const [stored, now] = [readFileSync(path), await copied(page, 'Copy JSON')].map((text) => JSON.parse(text));
    assert.deepEqual([now.look, now.hero, now.site], [stored.look, stored.hero, stored.site]);
  });

  it('is a finished choice with picture size, gaps, corners and a viewer, which the site keeps', async () => {
    const page = await openCalmStudio(suite);
    const hangingOf = async (shown) => {
      await shown.waitForFunction(() => {
        const last = document.querySelector(':nth-child(5 of resonance-project) img');
        last.scrollIntoView();
        return last.complete && last.offsetWidth > 0;
      });
      return shown.$eval('resonance-field', (field) => ({
        ground: getComputedStyle(field).getPropertyValue('--resonance-background'),
        viewer: getComputedStyle(field).getPropertyValue('--resonance-viewer-background'),
        corners: getComputedStyle(field.querySelector('img')).borderRadius,
        gap: parseFloat(getComputedStyle(field.querySelector('resonance-project')).marginBottom),
        width: field.querySelector(':nth-child(5 of resonance-project) img').offsetWidth,
      }));
    };
    await push(page, 'White wall');
    const first = await hangingOf(page);
    assert.deepEqual([first.ground, first.viewer, first.corners], ['#ffffff', '#f7f5f1', '0px']);
    for (const [name, value] of Object.entries({
      pictureSize: 'Small',
      gap: 'Narrow',
      radius: 'Round',
      viewerBackground: 'Dark',
    }))
      await page.locator(`>>> [name=${name}][value=${value}]`).click();
    await reload(page);
    const chosen = await hangingOf(page);
    assert.deepEqual([chosen.viewer, chosen.corners], ['', '18px']);
    assert.ok(chosen.gap < first.gap && chosen.width < first.width);
    const zip = saved('white.zip', await downloaded(page, 'Download site'));
    const other = await openCalmStudio(suite);
    assert.match(await drop(other, [zip]), /Imported 5/);
    assert.deepEqual(await hangingOf(other), chosen);
  });
});

describe('tags', () => {
  it('put related projects next to each other with one button', async () => {
    const page = await openCalmStudio(suite);
    await paste(page, 'Name,Tags\nAtlas,maps\nKiln,craft\nChoir,sound\nLoom,craft\nTides,maps');
    await push(page, 'Put related projects together');
    assert.deepEqual(await namesOf(page), ['Atlas', 'Tides', 'Kiln', 'Loom', 'Choir']);
  });

  it('are suggested from those in use', async () => {
    const page = await openCalmStudio(suite);
    await page.locator('>>> .project summary').click();
    await page.locator('::-p-aria(Tags[role="textbox"])').click();
    await page.keyboard.press('End');
    await page.keyboard.type(', so');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.keyboard.type(', tide');
    assert.equal(await page.$eval('resonance-project', (tag) => tag.getAttribute('tags')), 'maps, data, sound, tide');
  });
});
