// For tests that work the author panel, on a page of its own or in the studio.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { frames, untilFound } from './pages.mjs';
import { scratchFolder } from './projects.mjs';
import { configOf } from './suite.mjs';

const downloadPath = scratchFolder();

/** The values that a config from before presets and layouts lacks, at their defaults. */
export const ADDED_WITH_PRESETS = {
  preset: null,
  layout: 'free',
  palette: null,
  theme: 'own',
  pictures: false,
  browse: false,
  viewer: false,
  deepLinks: false,
  reactive: false,
  filter: null,
};

export const panelText = (page) => page.$eval('>>> aside', (aside) => aside.innerText);
export const namesOf = async (page) => (await configOf(page)).projects.map(({ name }) => name);

/** The answer to "Where is your site?" under which a button stands. */
const DESTINATIONS = {
  site: /^(Download site|See it as a visitor)$/,
  page: /^Download page$/,
  webflow: /^(Copy piece|Download the files)/,
  shopify: /^Copy Shopify/,
  squarespace: /^Copy code$/,
  ghost: /^Copy code for Ghost$/,
  frame: /^Copy code for a frame$/,
  grid: /^Copy (the two tags|script piece)/,
  wordpress: /^(Copy for WordPress|Download the plugin)$/,
  upload: /^(Copy HTML|resonance-field.*\.(js|css))$/,
  react: /^Copy React$/,
};

export const chooseDestination = async (page, destination) =>
  (await untilFound(page, '>>> #destination')).select(destination);

async function showWayWith(page, name) {
  const destination = Object.keys(DESTINATIONS).find((each) => DESTINATIONS[each].test(name));
  if (destination) await chooseDestination(page, destination);
}

export async function push(page, name) {
  await showWayWith(page, name);
  await page.locator(`::-p-aria([name="${name}"][role="button"])`).click();
  await frames(page);
}

export async function type(page, selector, text) {
  await page.$eval(`>>> ${selector}`, (input) => (input.focus(), input.select()));
  await page.keyboard.type(text);
}

export async function paste(page, text) {
  await page.$eval('>>> #pasted', (box) => (box.focus(), box.select()));
  await page.keyboard.sendCharacter(text);
  await push(page, 'Import');
  await page.waitForFunction(() =>
    /mported/.test(document.querySelector('resonance-author').shadowRoot.querySelector('.outcome').textContent),
  );
}

export const openMoreLooks = (page) => page.locator('>>> details.more > summary').click();

/** Answers the question of an import that matches none of the owner's projects. */
export async function replaceMine(page) {
  await push(page, 'Replace mine');
  await untilPanelSays(page, /Imported/);
}

/** Presses the button of the latest version with this headline. */
export async function bringBack(page, headline) {
  const button = await page.waitForFunction(
    (wanted) =>
      [...(document.querySelector('resonance-author')?.shadowRoot.querySelectorAll('.versions li') ?? [])]
        .find((version) => version.querySelector('b').textContent === wanted)
        ?.querySelector('button'),
    {},
    headline,
  );
  await button.click();
  await untilPanelSays(page, /It is back/);
  await frames(page);
}

/** Drags files from the desktop to a point of the page. */
export async function dropFiles(page, files, { x, y } = { x: 300, y: 300 }) {
  const session = await page.createCDPSession();
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x, y, data: { items: [], files, dragOperationsMask: 1 } });
  }
}

export const untilPanelSays = (page, pattern) =>
  page.waitForFunction(
    (source) =>
      new RegExp(source).test(document.querySelector('resonance-author').shadowRoot.querySelector('aside').innerText),
    {},
    pattern.source,
  );

export async function copied(page, button) {
  await page.bringToFront();
  await page
    .browserContext()
    .overridePermissions(new URL(page.url()).origin, ['clipboard-read', 'clipboard-sanitized-write']);
  await page.evaluate(() => navigator.clipboard.writeText(''));
  await push(page, button);
  return (await page.waitForFunction(() => navigator.clipboard.readText())).jsonValue();
}

/** The file that a button or link of the panel downloads. */
export async function downloaded(page, name) {
  const session = await page.browser().target().createCDPSession();
  const browserContextId = page.browserContext().id;
  await session.send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath,
    eventsEnabled: true,
    browserContextId,
  });
  const done = new Promise((resolve) =>
    session.on('Browser.downloadProgress', ({ state }) => state === 'completed' && resolve()),
  );
  await page.bringToFront();
  await showWayWith(page, name);
  await page.locator(`::-p-aria(${name})`).click();
  await done;
  const path = join(downloadPath, readdirSync(downloadPath)[0]);
  const bytes = readFileSync(path);
  rmSync(path);
  return bytes;
}

/** The studio of the built site, which `suite` serves under /site/. */
export async function openStudio(suite, { layout, ...options } = {}) {
  const page = await suite.open('/site/studio.html', { viewport: { width: 1400, height: 800 }, ...options });
  await untilFound(page, '>>> aside');
  if (layout) await page.locator(`>>> [name=layout][value=${layout}]`).click();
  await frames(page);
  return page;
}

/** Tells a viewer to turn the picture a quarter to the right, as a camera held upright does. */
const EXIF_TURNED = Buffer.from('ffe1002245786966000049492a0008000000010012010300010000000600000000000000', 'hex');

/** A grainy JPEG of one hue, with a black square at its top left as it is stored. */
export async function photograph(page, { hue = 0, width = 3000, height = 2000, isUpright = false } = {}) {
  const base64 = await page.evaluate(
    (first, size) => {
      const canvas = Object.assign(document.createElement('canvas'), size);
      const context = canvas.getContext('2d');
      const side = size.width / 120;
      for (let i = 0; i < (120 * size.height) / side; i++) {
        context.fillStyle = `hsl(${first + ((i * i) % 13)} 80% ${25 + ((i * i * 7) % 41)}%)`;
        context.fillRect(side * (i % 120), side * Math.floor(i / 120), side, side);
      }
      context.fillStyle = 'black';
      context.fillRect(0, 0, 20 * side, 20 * side);
      return canvas.toDataURL('image/jpeg').split(',')[1];
    },
    hue,
    { width, height },
  );
  const bytes = Buffer.from(base64, 'base64');
  return isUpright ? Buffer.concat([bytes.subarray(0, 2), EXIF_TURNED, bytes.subarray(2)]) : bytes;
}
