// Runs the element, the baseline and the floor in one browser, and prints Markdown tables.
// `npm run bench -- looks memory` runs only those sections.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import lighthouse from 'lighthouse';
import { closePage, frames, htmlPage, launch, openPage, ROOT, serve } from '../support/pages.mjs';
import { framesOf, memoryOf, startOf, timingOf } from './measure.mjs';
import {
  FIELD,
  GALLERY_SCRIPT,
  map,
  mountMany,
  placeMany,
  plainGrid,
  portfolio,
  SCRIPT,
  showScene,
  STYLES,
  countLongTasks,
  timeReading,
} from './pages.mjs';
import { COLUMNS, printHead, printResult, printRow } from './report.mjs';

const SIZE = [1400, 800];
const PHONE = [390, 844, 3];
const BARE_PAGE = '<style>body { margin: 0 } h1 { display: none }</style>';

const browser = await launch();
const server = await serve();
const SNIPPET = readFileSync(join(ROOT, 'test/examples/showcase.html'), 'utf8').replaceAll(
  '"images/',
  '"/demo/public/images/',
);
for (const file of ['resonance-field.min.js', 'resonance-field-gallery.min.js']) {
  const body = gzipSync(readFileSync(join(ROOT, 'dist', file)));
  server.pages.set(`/${file}`, { body, headers: { 'content-encoding': 'gzip' } });
}
server.pages.set('/field.html', FIELD);
server.pages.set('/snippet.html', htmlPage(`${SNIPPET}<p>More of the page.</p>`));
server.pages.set('/bare.html', htmlPage(`${SNIPPET.replace(/<script.*?<\/script>/, '')}<p>More of the page.</p>`));
const SHOWCASE = portfolio(12, 'preset="showcase" style="display: block; height: 90vh"');
server.pages.set('/showcase.html', htmlPage(SCRIPT + SHOWCASE));
server.pages.set('/grid.html', htmlPage(plainGrid(12)));
for (const count of [12, 60, 200, 2000]) {
  const page = (head) => htmlPage(portfolio(count, 'preset="gallery"'), head + BARE_PAGE);
  server.pages
    .set(`/gallery-${count}.html`, page(STYLES + GALLERY_SCRIPT))
    .set(`/gallery-${count}-bare.html`, page(STYLES));
  server.pages.set(`/gallery-${count}-early.html`, page(STYLES + GALLERY_SCRIPT.replace(' defer', '')));
}

for (const count of [12, 200, 2000]) {
  const gallery = portfolio(count, 'preset="gallery" look="rings"');
  server.pages.set(`/rings-${count}.html`, htmlPage(gallery, STYLES + GALLERY_SCRIPT + BARE_PAGE));
}
server.pages.set('/map.html', htmlPage(map(12), SCRIPT + BARE_PAGE));

const open = (path, [width, height, deviceScaleFactor] = SIZE) =>
  openPage(browser, server.origin + path, { viewport: { width, height, deviceScaleFactor } });

async function halfway(path, size) {
  const page = await open(path, size);
  await page.evaluate(() => scrollTo(0, (document.body.scrollHeight - innerHeight) / 2));
  await sleep(3000);
  return page;
}

const canvasOf = (page) => page.$eval('>>> canvas', ({ width, height }) => `${width} × ${height}`);

async function measure(page) {
  // The governor needs longer than this to take its first step.
  await frames(page, 3);
  const finest = await canvasOf(page);
  await sleep(2000);
  const timings = [];
  for (let i = 0; i < 3; i++) timings.push(await timingOf(browser, page, 2));
  const median = timings.sort((a, b) => a.cpu - b.cpu)[1];
  const result = { ...median, ...(await framesOf(page, 2)), ...(await memoryOf(page)) };
  result.canvas = await canvasOf(page);
  result.isCoarse = result.canvas !== finest;
  await closePage(page);
  return result;
}

async function openField(scene, config = {}, size = SIZE) {
  const page = await open('/field.html', size);
  await page.evaluate(showScene, scene, config, size);
  const active = await page.$eval('resonance-field', (field) => field.activeRenderer);
  if (config.renderer && active !== config.renderer) throw new Error(`${config.renderer} did not start`);
  return page;
}

async function sceneOf(nodes) {
  const page = await open(`/test/bench/baseline.html?nodes=${nodes}`);
  const scene = await page.evaluate(() => window.scene);
  await closePage(page);
  return scene;
}

async function yardsticks(title, nodes = 12) {
  printHead(title, 'scene', ...COLUMNS);
  const baseline = await measure(await open(`/test/bench/baseline.html?nodes=${nodes}`));
  const floor = await measure(await open('/test/bench/floor.html'));
  for (const [name, result] of Object.entries({ baseline, floor })) printResult(name, result, { baseline, floor });
  return { baseline, floor };
}

/** Each row is a name, and the field's values or a function that opens a page. */
async function compare(nodes, rows) {
  const scene = await sceneOf(nodes);
  const against = await yardsticks(`${nodes} nodes at 1400 × 800.`, nodes);
  for (const [name, config] of rows) {
    const page = await (typeof config === 'function' ? config(scene) : openField(scene, config));
    printResult(name, await measure(page), against);
  }
}

/** A mouse that circles for as long as the page is open, with 60 moves a second. */
async function withMovingPointer(page) {
  const started = Date.now();
  const timer = setInterval(() => {
    const angle = (Date.now() - started) / 500;
    page.mouse.move(700 + 300 * Math.cos(angle), 400 + 200 * Math.sin(angle)).catch(() => clearInterval(timer));
  }, 1000 / 60);
  return page;
}

async function printMemory(page, name) {
  // Long enough for the worker to have taken over.
  await sleep(1500);
  const { heap, buffers } = await memoryOf(page);
  const { Nodes, JSEventListeners } = await page.metrics();
  printRow(name, heap.toFixed(2), buffers.toFixed(1), page.workers().length, Nodes, JSEventListeners);
}

const SECTIONS = {
  looks: () =>
    compare(12, [
      ...['wash', 'water', 'glow', 'lines', 'dots'].map((look) => [`\`${look}\``, { look }]),
      ['`renderer="webgl"`, no GPU', { renderer: 'webgl' }],
      ['the manual’s `showcase`', () => open('/snippet.html')],
    ]),

  pointer: () =>
    compare(12, [
      ['a moving pointer on the floor', async () => withMovingPointer(await open('/test/bench/floor.html'))],
      ['on `glow`', async (scene) => withMovingPointer(await openField(scene, { look: 'glow' }))],
      [
        'on `glow` with `reactive`',
        async (scene) => withMovingPointer(await openField(scene, { look: 'glow', reactive: true })),
      ],
    ]),

  others: () =>
    compare(12, [
      ['`water`, tilt 50', { look: 'water', tilt: 50 }],
      ['`autoplace`', { autoplace: 4, maxNodes: 12 }],
      ['drift 0.5', { drift: 0.5 }],
      ['`renderer="js"`', { renderer: 'js' }],
      ['a phone’s 390 × 600', (scene) => openField(scene, {}, [390, 600])],
    ]),

  gallery: () =>
    compare(
      12,
      [12, 2000].map((count) => [`a gallery of ${count}, halfway down`, () => halfway(`/gallery-${count}.html`)]),
    ),

  async rings() {
    const against = await yardsticks('`rings` at 1400 × 800.');
    for (const [name, path] of Object.entries({
      'a map of 12': '/map.html',
      'a gallery of 12, halfway down': '/rings-12.html',
      'of 2,000': '/rings-2000.html',
    }))
      printResult(name, await measure(await halfway(path)), against);
    const floor = await measure(await open('/test/bench/floor.html?phone', PHONE));
    printResult('the floor at 390 × 844, pixel ratio 3', floor, { ...against, floor });
    printResult('a gallery of 12 there', await measure(await halfway('/rings-12.html', PHONE)), { ...against, floor });
  },

  async scrolling() {
    printHead(
      'Scrolling through a gallery of 200 at 1,200 px a second: the median of three.',
      'page',
      'main thread, ms a second',
      'its CPU time',
      'long tasks',
    );
    for (const [name, path] of Object.entries({
      'without the script': '/gallery-200-bare.html',
      'with it': '/gallery-200.html',
      'with `rings`': '/rings-200.html',
    })) {
      const page = await open(path);
      await sleep(2000);
      await page.evaluate(countLongTasks);
      const session = await page.createCDPSession();
      const gesture = session.send('Input.synthesizeScrollGesture', {
        x: 700,
        y: 400,
        yDistance: -15_000,
        speed: 1200,
      });
      const times = [];
      for (let i = 0; i < 3; i++) times.push(await timingOf(browser, page, 4));
      await gesture;
      const { main, mainCpu } = times.sort((a, b) => a.main - b.main)[1];
      printRow(name, main.toFixed(1), mainCpu.toFixed(1), await page.evaluate(() => window.longTasks));
      await closePage(page);
    }
  },

  async start() {
    printHead(
      'The first three seconds of a page: the median of three.',
      'page',
      'main thread, ms',
      'layouts',
      'blocking at 4 times, ms',
      'at 12 times',
    );
    const galleries = [60, 200].flatMap((count) => [
      [`a gallery of ${count} without the script`, `/gallery-${count}-bare.html`],
      ['with `defer`', `/gallery-${count}.html`],
      ['without `defer`', `/gallery-${count}-early.html`],
    ]);
    const twelve = [
      ['a gallery of 12 without the script', '/gallery-12-bare.html'],
      ['with it', '/gallery-12.html'],
      ['a plain grid', '/grid.html'],
      ['`showcase`', '/showcase.html'],
    ];
    for (const [name, path] of [...galleries, ...twelve]) {
      const runs = [];
      while (runs.length < 3) runs.push(await startOf(browser, server.origin + path));
      const median = (valueOf) =>
        runs
          .map(valueOf)
          .sort((a, b) => a - b)[1]
          .toFixed(0);
      const blocking = (slowdown) =>
        median(({ tasks }) => tasks.reduce((sum, task) => sum + Math.max(0, slowdown * task - 50), 0));
      printRow(
        name,
        median(({ tasks }) => tasks.reduce((sum, task) => sum + task)),
        median(({ layouts }) => layouts),
        blocking(4),
        blocking(12),
      );
    }
  },

  crowd: () => compare(128, [['`wash`', {}]]),

  async reading() {
    printHead('Reading projects, in ms: the least of five, until the field has rendered.', 'projects', 'JSON', 'tags');
    const page = await open('/field.html');
    for (const count of [200, 2000]) printRow(count, ...(await page.evaluate(timeReading, count)));
    await closePage(page);
  },

  async memory() {
    printHead(
      'Memory of the page and its worker.',
      'after',
      'heap, MB',
      'buffers, MB',
      'workers',
      'DOM nodes',
      'listeners',
    );
    const page = await openField(await sceneOf(48), { maxNodes: 32 });
    for (const [count, total] of [
      [1000, 1000],
      [5000, 6000],
      [5000, 11_000],
    ]) {
      await page.$eval('resonance-field', placeMany, count);
      await printMemory(page, `${total} placements`);
    }
    for (const [count, total] of [
      [10, 10],
      [100, 110],
    ]) {
      await page.evaluate(mountMany, count);
      await frames(page);
      await printMemory(page, `and ${total} mounts`);
    }
    await closePage(page);
  },

  async lighthouse() {
    printHead(
      'Five of Lighthouse’s mobile runs.',
      'page',
      'performance',
      'largest paint, ms',
      'layout shift',
      'blocking time, ms',
    );
    const port = new URL(browser.wsEndpoint()).port;
    for (const [name, path] of Object.entries({
      'without the script': '/bare.html',
      'the manual’s `showcase`': '/snippet.html',
      'a plain grid of twelve pictures': '/grid.html',
      '`showcase` with them': '/showcase.html',
      'a gallery of them without the script': '/gallery-12-bare.html',
      'with it': '/gallery-12.html',
    })) {
      const runs = [];
      while (runs.length < 5)
        runs.push((await lighthouse(server.origin + path, { port, onlyCategories: ['performance'] })).lhr);
      const values = (audit, digits) => runs.map(({ audits }) => audits[audit].numericValue.toFixed(digits)).join(', ');
      const scores = runs.map(({ categories }) => Math.round(100 * categories.performance.score)).join(', ');
      printRow(
        name,
        scores,
        values('largest-contentful-paint', 0),
        values('cumulative-layout-shift', 2),
        values('total-blocking-time', 0),
      );
    }
  },
};

console.log(`${await browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
const chosen = process.argv.slice(2);
for (const name of chosen.length ? chosen : Object.keys(SECTIONS)) await SECTIONS[name]();
await browser.close();
server.close();
