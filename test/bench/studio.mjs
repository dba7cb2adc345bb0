// The studio with 300 photographs in 30 projects against 30 in 3, and Lighthouse on the site that it makes.
// Run it after `npm run build:site`. Its sections are `panel` and `lighthouse`. WIDTH is that of the photographs.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import lighthouse from 'lighthouse';
import { frames, launch, ROOT, serve } from '../support/pages.mjs';
import { downloaded, dropFiles, photograph, push } from '../support/panel.mjs';
import { calm, saved, scratch, untilIdle } from '../support/studio.mjs';

const WIDTH = Number(process.env.WIDTH ?? 1800);
const RUNS = Number(process.env.RUNS ?? 5);
const TAGS = ['Housing', 'Public', 'Landscape'];
/** Milliseconds. */
const PATIENCE = 150_000;

const server = await serve(join(ROOT, 'site'), '/site/');

async function inBrowser(work) {
  const browser = await launch();
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

async function timed(work) {
  const start = performance.now();
  await work();
  return Math.round(performance.now() - start);
}

/** Folders as an owner keeps them. They are made in a browser of their own, whose memory does not count. */
const makeFolders = (projects, picturesEach) =>
  inBrowser(async (browser) => {
    const [page, name] = [await browser.newPage(), `${projects}x${picturesEach}`];
    for (let project = 0; project < projects; project++) {
      const folder = `${name}/${TAGS[project % TAGS.length]}/Project ${project}`;
      saved(`${folder}/about.txt`, '2023 · Lead architect\n\nA house of larch on the quay.');
      for (let i = 0; i < picturesEach; i++) {
        const hue = (360 * (project * picturesEach + i)) / (projects * picturesEach);
        saved(
          `${folder}/view ${i}.jpg`,
          await photograph(page, { hue, width: WIDTH, height: Math.round(WIDTH / 1.5) }),
        );
      }
    }
    return join(scratch, name);
  });

/** In the browser's own profile, which stores on disk as an owner's does. A private window holds all in memory. */
async function openStudio(browser) {
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  page.on('dialog', (dialog) => {
    console.error('The studio asks before it is left, so the work is not saved and the figures do not hold.');
    process.exitCode = 1;
    return dialog.accept();
  });
  await page.setViewport({ width: 1400, height: 800 });
  await calm(page);
  await page.goto(`${server.origin}/site/studio.html`);
  await untilIdle(page);
  return page;
}

/** It asks again and again, since one call to the browser may take three minutes at most, and a drop longer. */
async function drop(page, folder) {
  await dropFiles(page, [folder], { x: 10, y: 10 });
  while (!(await page.$eval('>>> .outcome', ({ textContent }) => /Added|Nothing/.test(textContent)))) await wait(250);
  await untilIdle(page);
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

/** Pictures lie outside the script's heap, so the browser's processes are counted too. */
async function memoryOf(page) {
  await (await page.createCDPSession()).send('HeapProfiler.collectGarbage');
  const { processInfo } = await (await page.browser().target().createCDPSession()).send('SystemInfo.getProcessInfo');
  const sizes = `${execFileSync('ps', ['-o', 'rss=', '-p', processInfo.map(({ id }) => id).join()])}`.match(/\d+/g);
  return {
    'the script’s heap, MB': +((await page.metrics()).JSHeapUsedSize / 1e6).toFixed(1),
    'all processes, resident MB': Math.round(sizes.reduce((sum, size) => sum + 1024 * size, 0) / 1e6),
  };
}

async function measurePanel(browser, folder) {
  const page = await openStudio(browser);
  const result = { 'drop, ms': await timed(() => drop(page, folder)) };
  result['key in a name, ms'] = await typingIn(page, '.name');
  await push(page, 'Edit its page: Project 1');
  result['key in a caption, ms'] = await typingIn(page, '.item input');
  await push(page, 'Close its page: Project 1');
  await untilIdle(page);
  result['reopening to the first picture, ms'] = await timed(async () => {
    await page.reload();
    await page.waitForSelector('resonance-field img[src^=blob]');
  });
  result['and on to the last, ms'] = await timed(() => untilIdle(page));
  Object.assign(result, await memoryOf(page));
  let zip;
  result['download, ms'] = await timed(async () => (zip = await downloaded(page, 'Download site')));
  result['the zip, MB'] = +(zip.length / 1e6).toFixed(1);
  return result;
}

/** Text is compressed, as hosts do it. */
function publish(zip) {
  for (const [path, bytes] of Object.entries(unzipSync(zip))) {
    const compressed = /\.(html|css|js)$/.test(path) && {
      body: gzipSync(bytes),
      headers: { 'content-encoding': 'gzip' },
    };
    server.pages.set(`/made/${path}`, compressed || Buffer.from(bytes));
  }
}

async function makeSite() {
  const folder = await makeFolders(8, 4);
  return inBrowser(async (browser) => {
    const page = await openStudio(browser);
    await drop(page, folder);
    return downloaded(page, 'Download site');
  });
}

async function audit(browser, path) {
  const [runs, port] = [[], new URL(browser.wsEndpoint()).port];
  while (runs.length < RUNS) runs.push((await lighthouse(server.origin + path, { port })).lhr);
  const values = (name, digits) => runs.map(({ audits }) => audits[name].numericValue.toFixed(digits)).join(', ');
  const scores = (id) => [id, runs.map(({ categories }) => Math.round(100 * categories[id].score)).join(', ')];
  return {
    ...Object.fromEntries(Object.keys(runs[0].categories).map(scores)),
    'largest paint, ms': values('largest-contentful-paint', 0),
    'layout shift': values('cumulative-layout-shift', 2),
    'blocking time, ms': values('total-blocking-time', 0),
  };
}

function printColumns(columns) {
  const rowOf = (name) => [name, Object.fromEntries(Object.entries(columns).map(([head, each]) => [head, each[name]]))];
  console.table(Object.fromEntries(Object.keys(Object.values(columns)[0]).map(rowOf)));
}

const SECTIONS = {
  async panel() {
    const measure = (folder) => inBrowser((browser) => measurePanel(browser, folder));
    const [few, many] = [await measure(await makeFolders(3, 10)), await measure(await makeFolders(30, 10))];
    const ratios = Object.keys(few).map((name) => [name, +(many[name] / few[name]).toFixed(1)]);
    printColumns({ 30: few, 300: many, ratio: Object.fromEntries(ratios) });
  },

  /** On eight projects of four pictures, or on the zip that SITE names, with PAGE as a project's slug. */
  async lighthouse() {
    const { SITE, PAGE = 'project-1' } = process.env;
    publish(SITE ? readFileSync(SITE) : await makeSite());
    await inBrowser(async (browser) =>
      printColumns({
        'front page': await audit(browser, '/made/'),
        'a project’s page': await audit(browser, `/made/${PAGE}/`),
      }),
    );
  },
};

console.log(`${await inBrowser((browser) => browser.version())}, ${cpus().length} cores of ${cpus()[0].model}`);
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS)) await SECTIONS[name]();
} finally {
  server.close();
}
