import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { frames, htmlPage } from '../support/pages.mjs';
import { bringBack, copied, namesOf, panelText, push, type } from '../support/panel.mjs';
import { configOf, SCRIPT, useBrowser } from '../support/suite.mjs';

const suite = useBrowser();
const TAGS = `<resonance-project at="20% 30%"><a href="/atlas" rel="noreferrer" data-bs-toggle="modal">Atlas</a></resonance-project>
  <resonance-project at="70% 30%">Kiln</resonance-project><resonance-project><a href="/tides">Tides</a></resonance-project>`;

async function edit(children = `<h2>Hello <em>there</em></h2>${TAGS}`) {
  const html = htmlPage(`<resonance-field>${children}</resonance-field>`, `<script src="${SCRIPT}" defer></script>`);
  const page = await suite.show(html, '/page.html?edit');
  await page.waitForSelector('>>> aside');
  return page;
}

async function shortcut(page, ...keys) {
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys) await page.keyboard.up(key);
  await frames(page);
}

describe('no work is lost', () => {
  it('to another tab', async () => {
    const first = await edit();
    const second = await first.browserContext().newPage();
    await second.goto(first.url());
    await second.waitForSelector('>>> aside');
    await first.bringToFront();
    for (let i = 0; i < 3; i++) await push(first, 'Add a project');
    await second.bringToFront();
    await push(second, 'Pond');
    await first.bringToFront();
    await first.reload();
    await first.waitForSelector('>>> aside');
    assert.deepEqual([(await namesOf(first)).length, (await configOf(first)).look], [6, 'water']);
  });

  it('to Ctrl+Z after a deletion, and redo has its keys', async () => {
    const page = await edit();
    await type(page, '[inputmode=url]', '/new');
    const typed = await configOf(page);
    await push(page, 'Delete Atlas');
    await shortcut(page, 'Control', 'z');
    assert.deepEqual(await configOf(page), typed);
    await shortcut(page, 'Control', 'Shift', 'Z');
    assert.deepEqual(await namesOf(page), ['Kiln', 'Tides']);
    await shortcut(page, 'Meta', 'z');
    await shortcut(page, 'Control', 'y');
    assert.deepEqual(await namesOf(page), ['Kiln', 'Tides']);
  });

  it('to restoring the page’s values, even after a reload', async () => {
    const page = await edit();
    const markup = () => page.$eval('resonance-field', (field) => field.outerHTML);
    const own = await markup();
    await type(page, '#headline', 'New words');
    await type(page, '#height', '300');
    await push(page, 'Restore page values');
    assert.equal(await markup(), own);
    await page.reload();
    await push(page, 'Bring back');
    assert.match(await markup(), /height: 300px[^]*<h2>New words/);
  });
});

describe('no work is lost, either,', () => {
  it('to starting over twice', async () => {
    const page = await edit();
    await type(page, '#headline', 'A week of work');
    await push(page, 'Restore page values');
    await type(page, '#headline', 'x');
    await push(page, 'Restore page values');
    await page.reload();
    await bringBack(page, 'A week of work');
    assert.equal(await page.$eval('h2', (heading) => heading.textContent), 'A week of work');
    await bringBack(page, 'x');
    assert.equal(await page.$eval('h2', (heading) => heading.textContent), 'x');
  });

  it('to a full storage, of which the panel warns in sight', async () => {
    const page = await edit();
    await page.evaluate(() => {
      for (let size = 2 ** 22; size >= 1; size /= 2) {
        try {
          localStorage.setItem(size, 'x'.repeat(size));
        } catch {
          // The next size may fit.
        }
      }
    });
    await type(page, '#headline', 'Unsaved words');
    assert.ok(await (await page.$('>>> .foot [role=alert]')).isIntersectingViewport());
    page.once('dialog', (dialog) => dialog.accept());
    await page.reload();
    await page.waitForSelector('>>> .foot [role=alert]');
    assert.equal(await page.$eval('h2', (heading) => heading.textContent), 'Unsaved words');
    await push(page, 'Restore page values');
    await page.waitForFunction(() => document.querySelector('h2').textContent === 'Hello there');
    await page.reload();
    await bringBack(page, 'Unsaved words');
    assert.equal(await page.$eval('h2', (heading) => heading.textContent), 'Unsaved words');
  });

  it('to a reload in the middle of typing into a long list', async () => {
    const page = await edit(
      Array.from({ length: 300 }, (_, i) => `<resonance-project>P${i}</resonance-project>`).join(''),
    );
    await type(page, '.name', 'Atlas');
    await page.reload();
    await page.waitForSelector('>>> aside');
    assert.equal((await namesOf(page))[0], 'Atlas');
  });
});

describe('a row', () => {
  it('keeps its colour and its node through a rename, even by way of another’s name', async () => {
    const page = await edit();
    const look = () =>
      page.$eval('resonance-field', ({ nodes }) => nodes.map(({ id, x, project }) => [id, x, project.color]));
    const before = await look();
    await type(page, '.project + .project .name', 'Atlas II');
    assert.deepEqual([await look(), await namesOf(page)], [before, ['Atlas', 'Atlas II', 'Tides']]);
  });

  it('alone is deleted by a double click, and stays open when it moves', async () => {
    const page = await edit();
    await page.locator('::-p-aria(Delete Atlas)').click({ count: 2, delay: 40 });
    await page.click('>>> .project summary');
    await push(page, 'Move Kiln down');
    const rows = await page.$$eval('>>> .project', (all) =>
      all.map((row) => [row.ariaLabel, row.querySelector('details').open]),
    );
    assert.deepEqual(rows, [
      ['Tides', false],
      ['Kiln', true],
    ]);
  });
});

describe('an export', () => {
  it('keeps the other attributes of the owner’s links, and takes Pause for no edit', async () => {
    const page = await edit();
    await type(page, '.name', 'Maps');
    await push(page, 'Pause');
    const html = await copied(page, 'Copy HTML');
    assert.match(html, /<resonance-field>[^]*<a href="\/atlas" rel="noreferrer" data-bs-toggle="modal">Maps/);
  });

  it('of a field that a collection fills is its attributes, and no list', async () => {
    const page = await edit(`<div class="w-dyn-list"><div class="w-dyn-item">${TAGS}</div></div>`);
    await push(page, 'Pond');
    assert.match(await copied(page, 'Copy attributes'), /^preset="pond"$/);
    assert.doesNotMatch(await panelText(page), /Copy HTML|Copy piece|Download page/);
  });
});
