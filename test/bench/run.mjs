// Runs the element and the baseline on the same scene in one browser, and prints Markdown tables.
// `npm run bench -- looks memory` runs only those sections.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import lighthouse from 'lighthouse';
import { closePage, frames, htmlPage, launch, openPage, ROOT, serve } from '../support/pages.mjs';
import { framesOf, memoryOf, timingOf } from './measure.mjs';
import { FIELD, mountMany, placeMany, showScene, timeReading } from './pages.mjs';
import { COLUMNS, printHead, printResult, printRow } from './report.mjs';

const SIZE = [1400, 800];

const browser = await launch();
const server = await serve();
server.pages.set('/field.html', FIELD);

const open = (path, [width, height] = SIZE) => openPage(browser, server.origin + path, { viewport: { width, height } });

async function measure(page) {
  await sleep(2000);
  const timings = [];
  for (let i = 0; i < 3; i++) timings.push(await timingOf(browser, page, 2));
  const median = timings.sort((a, b) => a.cpu - b.cpu)[1];
  const result = { ...median, ...(await framesOf(page, 2)), ...(await memoryOf(page)) };
  result.canvas = await page.$eval('>>> canvas', ({ width, height }) => `${width} × ${height}`);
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

/** Each row is a name, the field's values, and how many of the scene's nodes it shows. */
async function compare(nodes, rows) {
  printHead(`${nodes} nodes at 1400 × 800. In brackets: how many times less than the baseline.`, 'scene', ...COLUMNS);
  const scene = await sceneOf(nodes);
  const baseline = await measure(await open(`/test/bench/baseline.html?nodes=${nodes}`));
  printResult('baseline', baseline);
  for (const [name, config, count] of rows) {
    printResult(name, await measure(await openField(scene.slice(0, count), config)), baseline);
  }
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
      ['defaults', {}],
      ['defaults, 1 node', {}, 1],
      ['`quality="medium"`', { quality: 'medium' }],
      ...['water', 'lines', 'dots'].map((look) => [`\`${look}\``, { look }]),
    ]),

  others: () =>
    compare(12, [
      ['`water`, tilt 50', { look: 'water', tilt: 50 }],
      ['`autoplace`', { autoplace: 4, maxNodes: 12 }],
      ['drift 0.5', { drift: 0.5 }],
      ['`renderer="js"`', { renderer: 'js' }],
      ['`renderer="webgl"`, no GPU', { renderer: 'webgl' }],
    ]),

  crowd: () => compare(128, [['defaults', {}]]),

  async area() {
    printHead('The defaults with 12 nodes, stretched to fit.', 'size', ...COLUMNS);
    const scene = await sceneOf(12);
    for (const size of [
      [390, 600],
      [2800, 1600],
    ])
      printResult(size.join(' × '), await measure(await openField(scene, {}, size)));
  },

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
      'The README’s snippet in five of Lighthouse’s mobile runs.',
      'performance',
      'layout shift',
      'blocking time, ms',
    );
    const snippet = readFileSync(join(ROOT, 'test/examples/plain.html'), 'utf8');
    const script = gzipSync(readFileSync(join(ROOT, 'dist/resonance-field.min.js')));
    server.pages.set('/snippet.html', htmlPage(`${snippet}<p>More of the page.</p>`));
    server.pages.set('/resonance-field.min.js', { body: script, headers: { 'content-encoding': 'gzip' } });
    const port = new URL(browser.wsEndpoint()).port;
    for (let run = 0; run < 5; run++) {
      const { lhr } = await lighthouse(`${server.origin}/snippet.html`, { port, onlyCategories: ['performance'] });
      const value = (audit) => lhr.audits[audit].numericValue;
      printRow(
        Math.round(100 * lhr.categories.performance.score),
        value('cumulative-layout-shift'),
        value('total-blocking-time').toFixed(0),
      );
    }
  },
};

console.log(`${await browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
const chosen = process.argv.slice(2);
for (const name of chosen.length ? chosen : Object.keys(SECTIONS)) await SECTIONS[name]();
await browser.close();
server.close();
