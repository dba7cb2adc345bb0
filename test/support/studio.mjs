// For tests of what the studio keeps: files to drop on it, and what it shows of the work.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { untilFound } from './pages.mjs';
import { dropFiles, openStudio, photograph } from './panel.mjs';
import { scratchFolder } from './projects.mjs';

export const DRAFT_KEY = 'resonance-field:draft:/site/studio.html#1';
export const scratch = scratchFolder();

/** Moving water is not what these tests are about, and takes most of their time. */
export const calm = (page) => page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);

export const openCalmStudio = (suite, { prepare, ...options } = {}) =>
  openStudio(suite, { ...options, prepare: async (page) => (await calm(page), prepare?.(page)) });

export function saved(path, content) {
  mkdirSync(dirname(join(scratch, path)), { recursive: true });
  writeFileSync(join(scratch, path), content);
  return join(scratch, path);
}

/** A small photograph that is known by its `width`. */
export const savedPhotograph = async (page, path, width) =>
  saved(path, await photograph(page, { hue: 37 * width, width, height: 80 }));

export async function reload(page) {
  await page.reload();
  await untilFound(page, '>>> aside');
}

export const untilIdle = (page) =>
  page.waitForFunction(() => {
    const panel = document.querySelector('resonance-author')?.shadowRoot;
    return (
      panel?.querySelector('.draft') &&
      !panel.querySelector('progress') &&
      !/…/.test(panel.querySelector('.draft').innerText)
    );
  });

/** Drops files, and gives what the panel says once it has taken them. */
export async function drop(page, files, point = { x: 10, y: 10 }) {
  await page.evaluate(() => {
    window.dropped = new Promise((resolve) =>
      addEventListener('drop', () => requestAnimationFrame(resolve), { once: true }),
    );
  });
  await dropFiles(page, files, point);
  await page.evaluate(() => window.dropped);
  await untilIdle(page);
  return page.$eval('>>> .outcome', (outcome) => outcome.innerText);
}

/** The headline, and each project as "name" or "name 120" with the width of its picture, read from the picture's own bytes. */
export async function workOf(page) {
  await untilIdle(page);
  return page.$eval('resonance-field', async (field) => {
    const describe = async ({ name, image }) => {
      if (!image?.startsWith('blob:')) return image?.startsWith('data:') ? `${name} (lost)` : name;
      return `${name} ${(await createImageBitmap(await (await fetch(image)).blob())).width}`;
    };
    return [field.querySelector('h1').textContent, ...(await Promise.all(field.getConfig().projects.map(describe)))];
  });
}

export const versionsOf = (page) =>
  page.$$eval('>>> .versions li .words', (all) => all.map((words) => words.innerText.replace(/\n.* · /, ', ')));

/** Runs in the page. Fills its storage from a frozen sample, in which blobs are `data:` addresses. */
export async function fillStorage({ localStorage: texts = {}, databases = {} }) {
  for (const pair of Object.entries(texts)) localStorage.setItem(...pair);
  for (const [name, records] of Object.entries(databases)) {
    const store = name.split('-').at(-1);
    const opening = indexedDB.open(name);
    opening.onupgradeneeded = () => opening.result.createObjectStore(store);
    await new Promise((resolve) => (opening.onsuccess = resolve));
    for (const [key, value] of records) {
      if (store === 'pictures') for (const variant of value) variant.blob = await (await fetch(variant.blob)).blob();
      const writing = opening.result.transaction(store, 'readwrite');
      writing.objectStore(store).put(value, key);
      await new Promise((resolve) => (writing.oncomplete = resolve));
    }
    opening.result.close();
  }
}

/** The studio, opened in a browser whose storage holds this. */
export async function openStudioWith(suite, storage) {
  const page = await suite.show('<title>Empty</title>', '/empty.html', {
    viewport: { width: 1400, height: 800 },
    prepare: calm,
  });
  await page.evaluate(fillStorage, storage);
  await page.goto(`${suite.server.origin}/site/studio.html`);
  await untilIdle(page);
  return page;
}

export const keysInStore = (page, store) =>
  page.evaluate(async (name) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open(`resonance-field-${name}`));
    const keys = await done(database.transaction(name).objectStore(name).getAllKeys());
    database.close();
    return keys;
  }, store);
