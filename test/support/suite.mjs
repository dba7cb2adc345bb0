import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { closePage, frames, launch, openPage, serve } from './pages.mjs';

export const SCRIPT = '/dist/resonance-field.min.js';

/** A browser and a server for the tests of one file. The pages that `open` gives are closed after each test. */
export function useBrowser(...serverArguments) {
  const pages = [];
  const suite = {
    async open(url, options) {
      const page = await openPage(suite.browser, new URL(url, suite.server.origin).href, options);
      pages.push(page);
      if (!page.isJavaScriptEnabled()) return page;
      // A field starts in several tasks, which may outlast the page's loading.
      await page.$$eval('resonance-field', (fields) => Promise.all(fields.map((field) => field.updateComplete)));
      await frames(page);
      return page;
    },
    /** Serves `content` at `path`, and opens it. */
    show(content, path = '/page.html', options = undefined) {
      suite.server.pages.set(path.split('?')[0], content);
      return suite.open(path, options);
    },
  };
  before(async () => {
    [suite.browser, suite.server] = await Promise.all([launch(), serve(...serverArguments)]);
  });
  afterEach(() => Promise.all(pages.splice(0).map(closePage)));
  after(async () => {
    suite.server.close();
    await suite.browser.close();
  });
  return suite;
}

export const configOf = (page, index = 0) =>
  page.$$eval('resonance-field', (fields, i) => fields[i].getConfig(), index);

/** Clicks the first field at a point from its top left corner. */
export async function clickField(page, x, y) {
  const bounds = await (await page.$('resonance-field')).boundingBox();
  await page.mouse.click(bounds.x + x, bounds.y + y);
  await frames(page);
}

/** The labels on the first field, and whether it has painted anything two seconds on. */
export const stateOf = (page) =>
  page.$eval('resonance-field', async (field) => {
    field.advance(2);
    for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
    const canvas = field.shadowRoot.querySelector('canvas');
    const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
    context.drawImage(canvas, 0, 0);
    return {
      labels: [...field.shadowRoot.querySelectorAll('[part~=label]')].map((label) => label.textContent),
      painted: context.getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean),
    };
  });

/** Opens a picture without a link, and goes back. The page must be the very same afterwards. */
export async function assertBackClosesViewer(page, selector = 'img') {
  await page.waitForFunction(() => document.querySelector('resonance-field')?.nodes?.length);
  // First, since a router may note the scroll position in its state.
  await page.$eval(selector, (picture) => picture.scrollIntoView({ block: 'center' }));
  await frames(page, 20);
  const place = () => page.evaluate(() => [location.href, history.state, scrollY]);
  const [field, before] = [await page.$('resonance-field'), await place()];
  await page.click(selector);
  await page.waitForSelector('>>> dialog[open]', { visible: true });
  await page.evaluate(() => history.back());
  await page.waitForSelector('>>> dialog', { hidden: true });
  await frames(page, 20);
  assert.deepEqual(await place(), before);
  assert.ok(await field.evaluate(({ isConnected }) => isConnected));
}
