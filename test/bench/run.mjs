// Runs the element and the baseline on the same scene in one browser, and prints Markdown tables.
// `npm run bench -- 12` runs only the scenes with that many nodes.
import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { closePage, frames, launch, openPage, serve } from '../support/pages.mjs';
import { memoryOf, timingOf } from './measure.mjs';
import { FIELD, FLOOR, instrument, showScene, timeReading } from './pages.mjs';

const SECONDS = 4;
const SIZE = [1400, 800];
const chosen = process.argv.slice(2).map(Number);

const browser = await launch();
const server = await serve();
server.pages.set('/floor.html', FLOOR).set('/field.html', FIELD);

const open = (path, [width, height] = SIZE) =>
  openPage(browser, server.origin + path, {
    viewport: { width, height },
    prepare: (page) => page.evaluateOnNewDocument(instrument),
  });

async function measure(page, warmUp = 1.5) {
  await sleep(1000 * warmUp);
  const result = { ...(await timingOf(browser, page, SECONDS)), ...(await memoryOf(page)) };
  await closePage(page);
  return result;
}

async function openField(scene, config, size = SIZE) {
  const page = await open('/field.html', size);
  await page.evaluate(showScene, scene, { quality: 'medium', ...config }, size);
  const active = await page.$eval('resonance-field', (field) => field.activeRenderer);
  if (config.renderer && active !== config.renderer) throw new Error(`${config.renderer} did not start`);
  return page;
}

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
function printHead(title, ...cells) {
  console.log(`\n${title}\n`);
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}
function printResult(nodes, name, { main, cpu, fps, buffers, layouts }, baseline) {
  const withRatio = (value, base) => value.toFixed(1) + (base ? ` (${(base / value).toFixed(1)}×)` : '');
  printRow(
    nodes,
    name,
    withRatio(main, baseline?.main),
    withRatio(cpu, baseline?.cpu),
    fps.toFixed(0),
    buffers.toFixed(1),
    layouts,
  );
}

console.log(`${await browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
const COLUMNS = ['main thread, ms', 'whole browser, ms', 'frames a second', 'buffers, MB', 'layouts'];
printHead(
  'For each frame at 1400 × 800; in brackets, how many times less than the baseline.',
  'nodes',
  'drawn by',
  ...COLUMNS,
);
printResult('', 'floor', await measure(await open('/floor.html')));

const scenes = {};
for (const count of chosen.length ? chosen : [3, 12, 48, 128]) {
  const page = await open(`/test/bench/baseline.html?nodes=${count}`);
  const scene = (scenes[count] = await page.evaluate(() => window.scene));
  const baseline = await measure(page);
  printResult(count, 'baseline', baseline);
  for (const renderer of ['simd', 'js', 'webgl']) {
    printResult(count, renderer, await measure(await openField(scene, { renderer })), baseline);
  }
  if (count === 12) {
    for (const renderer of ['simd', 'js']) {
      printResult(
        count,
        `${renderer}, vivid`,
        await measure(await openField(scene, { renderer, blend: 'vivid' })),
        baseline,
      );
    }
    printResult(
      count,
      'simd, drift 1',
      await measure(await openField(scene, { renderer: 'simd', drift: 1 })),
      baseline,
    );
  }
  if (count === 128)
    printResult(count, 'auto quality', await measure(await openField(scene, { quality: 'auto' }), 4), baseline);
}

if (!chosen.length) {
  printHead('Against area, with the scene of 12 stretched to fit.', 'area', 'size', ...COLUMNS);
  for (const area of [0.25, 1, 4, 10]) {
    const size = SIZE.map((side) => Math.round(side * Math.sqrt(area)));
    printResult(`${area}×`, size.join(' × '), await measure(await openField(scenes[12], {}, size)));
  }

  printHead('Reading projects, in ms: the least of five, until the field has rendered.', 'projects', 'JSON', 'tags');
  const reader = await open('/field.html');
  await sleep(1500);
  for (const count of [200, 2000, 2001]) printRow(count, ...(await reader.evaluate(timeReading, count)));
  await closePage(reader);

  printHead('Memory while placing.', 'placements', 'heap, MB', 'buffers, MB', 'DOM nodes', 'listeners');
  const page = await openField(scenes[48], { maxNodes: 32 });
  for (let placed = 0; placed < 11_000;) {
    await page.$eval('resonance-field', async (field) => {
      for (let i = 0; i < 1000; i++) {
        field.place({ x: (i * 37) % 1400, y: (i * 53) % 800, age: 1 });
        if (i % 10 === 0) await new Promise(requestAnimationFrame);
      }
      field.advance(1);
    });
    placed += 1000;
    if (placed % 5000 !== 1000) continue;
    await frames(page);
    const { heap, buffers } = await memoryOf(page);
    const { Nodes, JSEventListeners } = await page.metrics();
    printRow(placed, heap.toFixed(2), buffers.toFixed(1), Nodes, JSEventListeners);
  }
}

await browser.close();
server.close();
