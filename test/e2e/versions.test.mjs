// Earlier versions, and whether the work is as safe as the panel says.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { axeViolations, frames, ROOT } from '../support/pages.mjs';
import * as panel from '../support/panel.mjs';
import { buildSite } from '../support/site.mjs';
import * as studio from '../support/studio.mjs';
import { useBrowser } from '../support/suite.mjs';

const { bringBack, copied, downloaded, dropFiles, panelText, paste, push, replaceMine, type, untilPanelSays } = panel;
const { DRAFT_KEY, drop, keysInStore, reload, saved, savedPhotograph, untilIdle, versionsOf, workOf } = studio;
const suite = useBrowser(join(ROOT, 'site'), '/site/');
const frozen = (name) => readFileSync(join(ROOT, 'test/data', name), 'utf8');
const WORK = ['Salt', 'Harbour 120', 'Kiln 130'];
const EXAMPLE = 'Nothing stands alone';

before(buildSite);

async function openWithWork(prepare) {
  const page = await studio.openCalmStudio(suite, { prepare });
  await drop(page, [await savedPhotograph(page, 'harbour.jpg', 120), await savedPhotograph(page, 'kiln.jpg', 130)]);
  await type(page, '#headline', 'Salt');
  return page;
}

async function secondTab(first) {
  const page = await first.browserContext().newPage();
  await page.setViewport(first.viewport());
  await studio.calm(page);
  await page.goto(first.url());
  await untilIdle(page);
  return page;
}

async function inTab(page, action) {
  await page.bringToFront();
  await action(page);
  await frames(page);
}

const undo = (page) => page.click('>>> .undo');

function fillLocalStorage() {
  for (let size = 2 ** 23; size >= 1; size /= 2) {
    try {
      localStorage.setItem(size, 'x'.repeat(size));
    } catch {
      // The next size may fit.
    }
  }
}

const asksBeforeClosing = (page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

describe('an earlier version', () => {
  it('holds what an import has replaced, and is listed with its time, headline, count and picture', async () => {
    const page = await openWithWork();
    await paste(page, 'Date,Payee,Amount\n2026-01-02,Grocer,12.50\n2026-01-03,Landlord,900');
    await page.locator('>>> .questions .buttons button').click();
    await untilPanelSays(page, /Imported 2/);
    await reload(page);
    const picture = await page.waitForSelector('>>> .versions img', { visible: true });
    assert.equal(await picture.evaluate(async (image) => (await image.decode(), image.naturalWidth)), 120);
    assert.match(await panelText(page), /Earlier versions \(1\)\s+Salt\s+Today, \d+:\d\d.* · 2 projects\s+Bring back/);
    assert.deepEqual(await axeViolations(page), []);
    await push(page, 'Bring back');
    assert.deepEqual([await workOf(page), page.errors], [WORK, []]);
  });

  it('is stored by Start over in each of two tabs', async () => {
    const first = await openWithWork();
    const second = await secondTab(first);
    await inTab(first, () => push(first, 'Start over'));
    await inTab(second, () => type(second, '#headline', 'Other'));
    await push(second, 'Start over');
    await inTab(first, reload);
    await untilPanelSays(first, /Earlier versions \(2\)/);
    await bringBack(first, 'Salt');
    assert.deepEqual([await workOf(first), await versionsOf(first)], [WORK, ['Other, 5 projects', 'Salt, 2 projects']]);
  });

  it('outlasts an Undo after Bring back, and equal ones are kept once', async () => {
    const page = await openWithWork();
    await push(page, 'Start over');
    await type(page, '#headline', 'Other');
    for (let i = 0; i < 2; i++) {
      await bringBack(page, 'Salt');
      await undo(page);
    }
    await reload(page);
    await untilPanelSays(page, /Earlier versions/);
    assert.deepEqual(await versionsOf(page), ['Salt, 2 projects', 'Other, 5 projects']);
    await bringBack(page, 'Salt');
    assert.deepEqual(await workOf(page), WORK);
  });

  it('holds another tab’s edits when they are undone, and none is stored for following them', async () => {
    const first = await openWithWork();
    const second = await secondTab(first);
    await type(second, '#headline', 'From the second');
    await first.bringToFront();
    await first.waitForFunction(() => document.querySelector('h1').textContent === 'From the second');
    assert.deepEqual(await versionsOf(first), []);
    await undo(first);
    await second.close();
    await reload(first);
    await bringBack(first, 'From the second');
    assert.deepEqual(await workOf(first), WORK.with(0, 'From the second'));
  });

  it('holds the work of the tab that loses when two save at once', async () => {
    const first = await openWithWork();
    const start = await first.evaluate((key) => localStorage[key], DRAFT_KEY);
    await type(first, '#headline', 'Mine');
    const second = await secondTab(first);
    // What a tab writes that has not heard of the first one's last saves yet.
    await second.evaluate(
      (key, { edits, saves, ...rest }) =>
        (localStorage[key] = JSON.stringify({
          ...rest,
          edits: { ...edits, headline: 'Theirs' },
          saves: ['x', ...saves],
        })),
      DRAFT_KEY,
      JSON.parse(start),
    );
    await second.close();
    await untilPanelSays(first, /Earlier versions/);
    assert.deepEqual([(await workOf(first))[0], await versionsOf(first)], ['Theirs', ['Mine, 2 projects']]);
  });

  it('keeps its pictures until it is deleted', async () => {
    const page = await openWithWork();
    await push(page, 'Start over');
    await reload(page);
    await page.waitForSelector('>>> .versions img', { visible: true });
    await push(page, 'Delete this version');
    await push(page, 'Keep');
    assert.equal((await keysInStore(page, 'pictures')).length, 2);
    await push(page, 'Delete this version');
    await push(page, 'Delete for good');
    await untilPanelSays(page, /The version is deleted/);
    assert.deepEqual([await versionsOf(page), await keysInStore(page, 'pictures')], [[], []]);
  });

  it('goes only when 200 later ones are there', async () => {
    const { published } = JSON.parse(frozen('format-2/draft.json'));
    const records = Array.from({ length: 200 }, (_, i) => [
      [DRAFT_KEY, i + 1, `id${i}`],
      { version: 2, published, edits: { headline: `No. ${i}` } },
    ]);
    const page = await studio.openStudioWith(suite, { databases: { 'resonance-field-versions': records } });
    await untilPanelSays(page, /Earlier versions \(200\)[^]*The latest 200 are kept/);
    await type(page, '#headline', 'New');
    await push(page, 'Start over');
    await push(page, 'Show all 200');
    const versions = await versionsOf(page);
    assert.deepEqual([versions.length, versions[0], versions[199]], [200, 'New, 5 projects', 'No. 1, 5 projects']);
  });

  it('waits in local storage while there is no database', async () => {
    const page = await studio.openCalmStudio(suite, {
      prepare: (fresh) => fresh.evaluateOnNewDocument(() => (indexedDB.open = () => window.noSuchThing.here)),
    });
    await type(page, '#headline', 'Salt');
    await push(page, 'Start over');
    await reload(page);
    await push(page, 'Bring back');
    assert.deepEqual([(await workOf(page))[0], page.errors], ['Salt', []]);
  });

  it('that has no room anywhere leaves the work as it is, until that is downloaded', async () => {
    const page = await openWithWork();
    await page.evaluate(fillLocalStorage);
    await page.evaluate(() => (IDBObjectStore.prototype.put = () => window.noSuchThing.here));
    await push(page, 'Start over');
    await untilPanelSays(page, /Nothing was changed: this browser has no room/);
    assert.deepEqual([await workOf(page), await versionsOf(page)], [WORK, []]);
    await downloaded(page, 'Download site');
    await push(page, 'Start over');
    await untilPanelSays(page, /This is an example/);
  });
});

describe('what was stored', () => {
  it('as drafts put aside comes along, with its pictures', async () => {
    const page = await studio.openStudioWith(suite, {
      localStorage: {
        [DRAFT_KEY]: frozen('format-1-studio/draft.json'),
        [DRAFT_KEY.replace('draft', 'set-aside')]: frozen('format-2/draft.json'),
        [DRAFT_KEY.replace('draft', 'set-aside-6')]: frozen('format-1-presets/draft.json'),
      },
      databases: { 'resonance-field-pictures': Object.entries(JSON.parse(frozen('format-2/picture-store.json'))) },
    });
    await page.waitForFunction(() => !Object.keys(localStorage).some((key) => key.includes('set-aside')));
    await reload(page);
    await untilPanelSays(page, /Earlier versions \(2\)[^]*Put aside earlier/);
    for (const sample of ['format-2', 'format-1-presets', 'format-1-studio']) {
      const { hero, projects } = JSON.parse(frozen(`${sample}/config.json`));
      await bringBack(page, hero.headline);
      await untilIdle(page);
      assert.deepEqual(
        JSON.parse(await copied(page, 'Copy JSON')).projects,
        projects.map((project) => ({ data: null, ...project })),
      );
    }
  });

  it('as versions opens whole, and so does the zip of that day', async () => {
    const page = await studio.openStudioWith(suite, JSON.parse(frozen('format-2-versions/storage.json')));
    await untilPanelSays(page, /A downloaded zip holds it too[^]*Earlier versions \(2\)/);
    const expected = { ...JSON.parse(frozen('format-2-versions/config.json')), deepLinks: false };
    assert.deepEqual(JSON.parse(await copied(page, 'Copy JSON')), expected);
    await bringBack(page, 'In the database');
    assert.deepEqual(await workOf(page), ['In the database', 'Harbour 120']);
    await bringBack(page, 'Waiting');
    assert.deepEqual(await workOf(page), ['Waiting', 'Kiln 130']);

    const fromZip = await studio.openCalmStudio(suite);
    await drop(fromZip, [join(ROOT, 'test/data/format-2-versions/site.zip')]);
    assert.deepEqual(JSON.parse(await copied(fromZip, 'Copy JSON')), expected);
  });
});

describe('“Your work is saved”', () => {
  const clearings = {
    'by the browser': async (page) =>
      (await page.createCDPSession()).send('Storage.clearDataForOrigin', {
        origin: suite.server.origin,
        storageTypes: 'all',
      }),
    'by a script of the page': (page) =>
      page.evaluate(async () => {
        localStorage.clear();
        for (const { name } of await indexedDB.databases())
          await new Promise((resolve) => (indexedDB.deleteDatabase(name).onsuccess = resolve));
      }),
  };
  for (const [how, clear] of Object.entries(clearings)) {
    it(`stays true when the storage is cleared ${how}`, async () => {
      const page = await openWithWork();
      await push(page, 'Start over');
      await bringBack(page, 'Salt');
      await type(page, '#headline', 'Stone');
      // Now its pictures come from the database, and no longer from the files.
      await reload(page);
      await page.waitForSelector('>>> .versions img', { visible: true });
      await untilIdle(page);
      await clear(page);
      await page.waitForFunction(
        async (key) => localStorage[key] && (await indexedDB.databases()).length === 2,
        { polling: 100 },
        DRAFT_KEY,
      );
      while ((await keysInStore(page, 'pictures')).length + (await keysInStore(page, 'versions')).length < 4)
        await frames(page);
      await reload(page);
      await untilPanelSays(page, /Your work is saved[^]*Earlier versions \(1\)/);
      assert.deepEqual(await workOf(page), WORK.with(0, 'Stone'));
    });
  }

  it('is not said while typing waits to be saved, nor when pictures are lost or refused', async () => {
    const status = (page) => page.$eval('>>> .draft [role=status]', (line) => line.innerText);
    const long = await studio.openCalmStudio(suite);
    await paste(long, Array.from({ length: 150 }, (_, i) => `Project ${i}\t/work/${i}`).join('\n'));
    await long.evaluate(() => (window.setTimeout = () => 0));
    await type(long, '#headline', 'x');
    assert.equal(await status(long), 'Saving…');

    const lost = await studio.openStudioWith(suite, { localStorage: { [DRAFT_KEY]: frozen('format-2/draft.json') } });
    assert.equal(await status(lost), 'Saved, but some pictures are lost.');

    const refused = await openWithWork((page) =>
      page.evaluateOnNewDocument(() => {
        window.put = IDBObjectStore.prototype.put;
        IDBObjectStore.prototype.put = () => window.noSuchThing.here;
      }),
    );
    assert.deepEqual([/^Unsaved/.test(await status(refused)), await asksBeforeClosing(refused)], [true, true]);
    await refused.evaluate(() => void (IDBObjectStore.prototype.put = window.put));
    await untilPanelSays(refused, /Your work is saved/);
    await reload(refused);
    assert.deepEqual(await workOf(refused), WORK);
  });

  it('is not said of work that only this tab keeps, and closing the tab asks', async () => {
    const page = await openWithWork();
    await page.evaluate(fillLocalStorage);
    await type(page, '#headline', 'Salt, stone and more words than there is room for');
    await untilPanelSays(page, /Unsaved edits/);
    assert.equal(await asksBeforeClosing(page), true);
    await downloaded(page, 'Download my work');
    await untilPanelSays(page, /A downloaded zip holds it too/);
    assert.equal(await asksBeforeClosing(page), false);
  });

  it('comes with a request for persistent storage, and says what no zip holds', async () => {
    const page = await openWithWork((fresh) =>
      fresh.evaluateOnNewDocument(
        () => (navigator.storage.persist = async () => (window.asked = (window.asked ?? 0) + 1)),
      ),
    );
    assert.equal(await page.evaluate(() => window.asked), 1);
    assert.match(await panelText(page), /No downloaded zip holds it yet/);
    await downloaded(page, 'Download site');
    await reload(page);
    await untilPanelSays(page, /A downloaded zip holds it too/);
    await type(page, '.name', 'Port');
    assert.match(await panelText(page), /No downloaded zip holds your latest changes/);
  });
});

describe('an import that is running', () => {
  /** Its third picture waits for `window.goOn()`. */
  async function openImporting() {
    const page = await studio.openCalmStudio(suite);
    const files = [];
    for (const [i, name] of ['a', 'b', 'c', 'd'].entries())
      files.push(await savedPhotograph(page, `${name}.jpg`, 100 + i));
    await page.evaluate(() => {
      const [decode, gate] = [createImageBitmap, new Promise((resolve) => (window.goOn = resolve))];
      window.createImageBitmap = async (file, options) => (
        file.name === 'c.jpg' && (await gate),
        decode(file, options)
      );
    });
    await dropFiles(page, files);
    await untilPanelSays(page, /3 of 4/);
    return page;
  }

  it('makes closing the tab ask, and Download site wait', async () => {
    const page = await openImporting();
    assert.doesNotMatch(await panelText(page), /is saved/);
    const zip = downloaded(page, 'Download site');
    await untilPanelSays(page, /Waiting for the import/);
    const asked = new Promise((resolve) =>
      page.once('dialog', (dialog) => resolve(dialog.dismiss().then(() => dialog.type()))),
    );
    await page.close({ runBeforeUnload: true });
    assert.equal(await asked, 'beforeunload');
    await page.evaluate(() => window.goOn());
    assert.equal(JSON.parse(strFromU8(unzipSync(await zip)['studio.json'])).projects.length, 4);
    assert.equal(await asksBeforeClosing(page), false);
  });

  it('stops on Start over, as does one that waits for its turn', async () => {
    const page = await openImporting();
    await dropFiles(page, [saved('list.csv', 'Name,Link\nA,/a\nAtlas,/atlas')]);
    await push(page, 'Start over');
    await page.evaluate(() => window.goOn());
    const [headline, first] = await workOf(page);
    assert.deepEqual([headline, first, await versionsOf(page)], [EXAMPLE, 'Tide Tables', [`${EXAMPLE}, 2 projects`]]);
    assert.deepEqual(page.errors, []);
  });

  it('is followed by the next, which builds on all that it has added', async () => {
    const page = await openImporting();
    await dropFiles(page, [saved('list.csv', 'Name,Link\nAtlas,/atlas\nTides,/tides')]);
    await page.evaluate(() => window.goOn());
    await untilPanelSays(page, /Replace your 4 projects/);
    await replaceMine(page);
    assert.deepEqual(await versionsOf(page), [`${EXAMPLE}, 4 projects`]);
  });
});
