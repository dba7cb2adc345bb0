// The studio with 300 photographs in 30 projects against 30 in 3, and Lighthouse on the site that it makes.
// Run it after `npm run build:site`. WIDTH is that of the photographs.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import lighthouse from 'lighthouse';
import { frames, launch, openPage, ROOT, serve } from '../support/pages.mjs';
import { downloaded, photograph, push } from '../support/panel.mjs';
import { calm, drop, untilIdle } from '../support/studio.mjs';

const width = Number(process.env.WIDTH ?? 1800);
const folder = mkdtempSync(join(tmpdir(), 'studio-bench-'));
const [browser, server] = await Promise.all([launch(), serve(join(ROOT, 'site'), '/site/')]);

function save(path, bytes) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), bytes);
}

async function timed(work) {
  const start = performance.now();
  await work();
  return Math.round(performance.now() - start);
}

/** The script's and the layout's work for one key, in milliseconds. */
async function typingIn(page, selector) {
  const TEXT = 'a few more words';
  await page.focus(`>>> ${selector}`);
  const before = await page.metrics();
  for (const key of TEXT) {
    await page.keyboard.type(key);
    await frames(page, 1);
  }
  return Math.round((1000 * ((await page.metrics()).TaskDuration - before.TaskDuration)) / TEXT.length);
}

async function measure(count) {
  const viewport = { width: 1400, height: 800 };
  const page = await openPage(browser, `${server.origin}/site/studio.html`, { viewport, prepare: calm });
  page.setDefaultTimeout(0);
  for (let i = 0; i < count; i++) {
    const bytes = await photograph(page, { hue: 1.2 * i, width, height: Math.round(width / 1.5) });
    save(`${count}/Project ${Math.floor(i / 10)}/view ${i}.jpg`, bytes);
  }
  const result = { 'drop, ms': await timed(() => drop(page, [join(folder, `${count}`)])) };
  result['key in a name, ms'] = await typingIn(page, '.name');
  await push(page, 'Edit its page: Project 1');
  result['key in a caption, ms'] = await typingIn(page, '.item input');
  await push(page, 'Close its page: Project 1');
  await (await page.createCDPSession()).send('HeapProfiler.collectGarbage');
  result['heap, MB'] = +((await page.metrics()).JSHeapUsedSize / 1e6).toFixed(1);
  result['reopening to the first picture, ms'] = await timed(async () => {
    await page.reload();
    await page.waitForSelector('resonance-field img[src^=blob]');
  });
  result['and on to the last, ms'] = await timed(() => untilIdle(page));
  result['download, ms'] = await timed(async () => save('site.zip', await downloaded(page, 'Download site')));
  result['pictures held, MB'] = +(readFileSync(join(folder, 'site.zip')).length / 1e6).toFixed(1);
  await page.browserContext().close();
  return result;
}

try {
  const [few, many] = [await measure(30), await measure(300)];
  const rowOf = (name) => [name, { 30: few[name], 300: many[name], ratio: +(many[name] / few[name]).toFixed(1) }];
  console.table(Object.fromEntries(Object.keys(few).map(rowOf)));

  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(join(folder, 'site.zip')))))
    server.pages.set(`/made/${path}`, Buffer.from(bytes));
  for (const path of ['/made/', '/made/project-1/']) {
    const { lhr } = await lighthouse(server.origin + path, { port: new URL(browser.wsEndpoint()).port });
    console.log(
      path,
      Object.values(lhr.categories)
        .map(({ id, score }) => `${id} ${Math.round(100 * score)}`)
        .join(', '),
    );
  }
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}
