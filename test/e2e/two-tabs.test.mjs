// Whatever an owner does in two tabs, every portfolio that was replaced can be brought back.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { CHROME_ARGS, chromePath } from '../../scripts/browsers.mjs';
import { fc } from '../support/fast-check.js';
import { frames, ROOT, serve } from '../support/pages.mjs';
import { panelText, push, type } from '../support/panel.mjs';
import { buildSite } from '../support/site.mjs';
import { calm, drop, reload, saved, savedPhotograph, scratch, untilIdle, workOf } from '../support/studio.mjs';

const RUNS = Number(process.env.RUNS ?? 4);
const SEED = Number(process.env.SEED ?? 20261224);
/** The steps whose undoing or redoing replaces the work as a whole. */
const WHOLESALE = /import|add pictures|start over|bring back|another tab/;
let server;

before(async () => {
  buildSite();
  server = await serve(join(ROOT, 'site'), '/site/');
});
after(() => server.close());

/** A browser with a profile on disk and two tabs of the studio, and the portfolios that were replaced in it. */
class Owner {
  replaced = new Set();
  errors = [];

  constructor(profile) {
    this.profile = profile;
  }

  async start() {
    this.browser = await puppeteer.launch({
      executablePath: chromePath(),
      args: CHROME_ARGS,
      userDataDir: this.profile,
    });
    this.tabs = [await this.openTab(), await this.openTab()];
  }

  async openTab() {
    const page = await this.browser.newPage();
    page.on('pageerror', (error) => this.errors.push(error.message));
    await page.setViewport({ width: 800, height: 700 });
    await calm(page);
    await page.goto(`${server.origin}/site/studio.html`);
    await untilIdle(page);
    return page;
  }

  /** Turns to a tab, which must come to show what the other has left. */
  async turnTo(index) {
    const [page, deadline] = [this.tabs[index], Date.now() + 10_000];
    await page.bringToFront();
    while (this.present && Date.now() < deadline && (await shownBy(page)) !== this.present) await frames(page);
    assert.equal(await shownBy(page), (this.present ??= await shownBy(page)));
    return page;
  }

  async noteReplaced(page) {
    if (await isWork(page)) this.replaced.add(this.present);
  }
}

const isWork = async (page) => !/This is an example/.test(await panelText(page));
const shownBy = async (page) => JSON.stringify(await workOf(page));

async function travel(owner, page, selector) {
  const button = await page.$(selector);
  if (WHOLESALE.test(await button.evaluate(({ innerText, title }) => innerText + title)))
    await owner.noteReplaced(page);
  await button.click();
}

async function versionButtons(page) {
  const more = await page.$('>>> .versions .more');
  if (/Show all/.test(await more?.evaluate(({ innerText }) => innerText))) await more.click();
  return page.$$('>>> .versions li .words + button');
}

/** Each gets a number to make its choices by. */
const ACTIONS = {
  headline: (_owner, page, n) => type(page, '#headline', `H${n}`),
  rename: async (_owner, page, n) => (await page.$('>>> .name')) && type(page, '.name', `N${n}`),
  delete: async (_owner, page) => (await page.$('>>> .project .delete'))?.click(),
  photographs: async (_owner, page, n) =>
    drop(page, [await savedPhotograph(page, `p${n}.jpg`, 100 + n), await savedPhotograph(page, 'cover.jpg', 200 + n)]),
  async import(owner, page, n) {
    const wasWork = await isWork(page);
    await drop(page, [saved('list.csv', `Name,Link\nList ${n},/list/${n}\nList ${n + 1},/list/${n + 1}`)]);
    if (/Replace your/.test(await panelText(page))) await push(page, 'Replace mine');
    if (wasWork && (await shownBy(page)) !== owner.present) owner.replaced.add(owner.present);
  },
  async startOver(owner, page) {
    await owner.noteReplaced(page);
    await push(page, 'Start over');
  },
  async bringBack(owner, page, n) {
    const buttons = await versionButtons(page);
    if (buttons.length === 0) return;
    await owner.noteReplaced(page);
    await buttons[n % buttons.length].click();
  },
  undo: (owner, page) => travel(owner, page, '>>> .undo'),
  redo: (owner, page) => travel(owner, page, '>>> .undo + button'),
  reload: (_owner, page) => reload(page),
  async reopenTab(owner, page) {
    await page.close();
    owner.tabs[owner.tabs.indexOf(page)] = await owner.openTab();
  },
  async restartBrowser(owner) {
    await owner.browser.close();
    await owner.start();
  },
};
const KEEP_THE_WORK = ['reload', 'reopenTab', 'restartBrowser'];
const WEIGHTS = { headline: 3, photographs: 3, import: 3, startOver: 2, bringBack: 3, undo: 5, redo: 2, reload: 2 };

const step = fc.record({
  action: fc.oneof(
    ...Object.keys(ACTIONS).map((name) => ({ arbitrary: fc.constant(name), weight: WEIGHTS[name] ?? 1 })),
  ),
  tab: fc.nat(1),
  n: fc.nat(9),
});

it('every portfolio that was ever replaced in two tabs can be brought back with its pictures', async (test) => {
  const totals = { runs: 0, replaced: 0, withPictures: 0, actions: new Set() };
  async function holds(steps) {
    const owner = new Owner(join(scratch, `profile-${totals.runs++}`));
    await owner.start();
    try {
      for (const { action, tab, n } of steps) {
        const page = await owner.turnTo(tab);
        await ACTIONS[action](owner, page, n);
        if (!KEEP_THE_WORK.includes(action)) owner.present = (await frames(page), await shownBy(page));
        totals.actions.add(action);
      }
      await ACTIONS.restartBrowser(owner);
      const page = await owner.turnTo(0);
      await ACTIONS.startOver(owner, page);
      await reload(page);
      if (owner.replaced.size > 0) await page.waitForSelector('>>> .versions', { visible: true });
      const found = new Set();
      for (const button of await versionButtons(page)) {
        await button.click();
        await frames(page);
        found.add(await shownBy(page));
      }
      assert.deepEqual([[...owner.replaced].filter((each) => !found.has(each)), owner.errors], [[], []]);
      assert.doesNotMatch([...found].join(), /\(lost\)/);
      totals.replaced += owner.replaced.size;
      totals.withPictures += [...owner.replaced].filter((each) => /\d{3}"/.test(each)).length;
    } finally {
      await owner.browser.close();
    }
  }
  const steps = fc.array(step, { minLength: 30, maxLength: 30 });
  await fc.assert(fc.asyncProperty(steps, holds), { seed: SEED, numRuns: RUNS, endOnFailure: true, unbiased: true });
  test.diagnostic(`${totals.replaced} portfolios were replaced, ${totals.withPictures} of them with pictures.`);
  assert.ok(totals.withPictures >= RUNS && totals.actions.size === Object.keys(ACTIONS).length);
});
