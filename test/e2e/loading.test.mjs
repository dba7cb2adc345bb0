import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { frames, htmlPage, ROOT } from '../support/pages.mjs';
import { scratchFolder } from '../support/projects.mjs';
import { clickField, configOf, SCRIPT, stateOf, useBrowser } from '../support/suite.mjs';

const suite = useBrowser();
const folder = scratchFolder();
const example = (name) => readFileSync(join(ROOT, 'test/examples', name), 'utf8');
const withScript = (markup) => markup.replace('resonance-field.min.js', SCRIPT);
const FIELD = example('plain.html')
  .replace(/<script.*\n/, '')
  .replace(/<\/?div>(?=<resonance-field|\n$)/g, '')
  .replace(/<resonance-field .*?>/, '<resonance-field order="listed">');
const TAG = `<script src="${SCRIPT}"></script>`;

async function assertWorks(page) {
  await clickField(page, 700, 200);
  await clickField(page, 900, 300);
  const { labels, painted } = await stateOf(page);
  assert.deepEqual([labels.sort(), painted, page.errors], [['Atlas', 'Kiln Notes', 'Tide Tables'], true, []]);
}

describe('the script', () => {
  for (const [name, head] of Object.entries({
    'in the head': TAG,
    deferred: TAG.replace('>', ' defer>'),
    'as a module': TAG.replace('>', ' type="module">'),
    'loaded twice': TAG + TAG.replace('.js', '.js?again'),
  })) {
    it(`works ${name}, and its panel loads`, async () => {
      const page = await suite.show(htmlPage(FIELD, head));
      await assertWorks(page);
      await page.$eval('resonance-field', (field) => (field.author = 'on'));
      await page.waitForSelector('>>> aside');
    });
  }

  it('works from file://, and its panel loads', async () => {
    for (const file of ['resonance-field.min.js', 'resonance-field-author.min.js'])
      copyFileSync(join(ROOT, 'dist', file), join(folder, file));
    writeFileSync(join(folder, 'index.html'), example('plain.html'));
    const url = pathToFileURL(join(folder, 'index.html'));
    await assertWorks(await suite.open(url));
    const page = await suite.open(`${url}?edit`);
    await page.waitForSelector('>>> aside');
    assert.deepEqual(page.errors, []);
  });

  it('works when loaded late, with the properties that were set before', async () => {
    const page = await suite.show(htmlPage(FIELD + `<resonance-field speed="2" projects='["Old"]'></resonance-field>`));
    await page.evaluate(() => {
      Object.assign(document.querySelectorAll('resonance-field')[1], {
        speed: 1,
        paused: true,
        projects: [{ name: 'Early' }],
      });
      document.querySelector('resonance-project').color = 'red';
    });
    await page.addScriptTag({ url: SCRIPT });
    await assertWorks(page);
    const { speed, paused, projects } = await configOf(page, 1);
    assert.deepEqual(
      [speed, paused, projects[0].name, (await configOf(page)).projects[0].color],
      [1, true, 'Early', 'red'],
    );
  });

  it('reads children that are parsed after the field connects, with no warning meanwhile', async () => {
    const html = htmlPage(
      FIELD,
      `${TAG}<script>warnings = []; addEventListener('field-warning', (event) => warnings.push(event.detail))</script>`,
    );
    const cut = html.indexOf('Tide Tables');
    const page = await suite.show((response) => {
      response.writeHead(200, { 'content-type': 'text/html' }).write(html.slice(0, cut));
      setTimeout(() => response.end(html.slice(cut)), 400);
    });
    await assertWorks(page);
    assert.deepEqual(await page.evaluate('warnings'), []);
  });
});

describe('without script', () => {
  it('the links show, and the page does not shift when the script comes', async () => {
    const page = await suite.show(
      htmlPage(`${FIELD}<p id="below">Below</p>`, `<style>${example('no-script.css')}</style>`),
    );
    const look = () =>
      page.evaluate(() => [
        [...document.links].filter((link) => link.checkVisibility()).length,
        document.querySelector('#below').offsetTop,
      ]);
    const [links, top] = await look();
    await page.addScriptTag({ url: SCRIPT });
    await frames(page);
    assert.deepEqual([links, await look()], [3, [0, top]]);
  });
});

describe('a strict content policy', () => {
  const show = (policy) =>
    suite.show({ body: htmlPage(FIELD, TAG), headers: { 'content-security-policy': policy } }, '/page.html', {
      prepare: (page) =>
        page.evaluateOnNewDocument(() => {
          window.blocked = [];
          addEventListener('securitypolicyviolation', (event) => window.blocked.push(event.blockedURI));
        }),
    });

  for (const [policy, renderer, blocked] of [
    ["default-src 'self'; require-trusted-types-for 'script'", 'js', ['wasm-eval']],
    [example('policy.txt').trim(), 'simd', []],
    [`${example('policy.txt').trim()}; trusted-types lit-html resonance-field 'allow-duplicates'`, 'simd', []],
  ]) {
    it(`${policy} lets the field and the panel run`, async () => {
      const page = await show(policy);
      await assertWorks(page);
      await frames(page, 40);
      assert.equal(page.workers().length, renderer === 'simd' ? 1 : 0);
      await page.$eval('resonance-field', (field) => (field.author = 'on'));
      await (await page.waitForSelector('>>> #speed')).press('End');
      assert.equal((await configOf(page)).speed, 2);
      const active = await page.$eval('resonance-field', (field) => field.activeRenderer);
      assert.deepEqual([active, await page.evaluate('blocked'), page.errors], [renderer, blocked, []]);
    });
  }

  for (const policy of [
    "script-src 'self' 'wasm-unsafe-eval'",
    "require-trusted-types-for 'script'; trusted-types lit-html",
  ]) {
    it(`${policy} forbids the worker, and the page draws on`, async () => {
      const page = await show(policy);
      await page.waitForFunction('blocked.length');
      await frames(page, 40);
      assert.deepEqual(
        [await stateOf(page), await page.evaluate('blocked.length')],
        [{ labels: ['Atlas'], painted: true }, 1],
      );
    });
  }
});

describe('site builders', () => {
  it('a Collection List fills the project tags', async () => {
    const items = [
      { Name: 'R&amp;D', Slug: 'rd', Weight: 9, Color: 'hsla(200, 50%, 40%, 1)' },
      { Name: 'Bare', Slug: 'bare' },
    ];
    const embeds = items.map((item) => example('webflow-item.html').replace(/\{(\w+)\}/g, (_, key) => item[key] ?? ''));
    const list = embeds
      .map((embed) => `<div role="listitem" class="w-dyn-item"><div class="w-embed">${embed}</div></div>`)
      .join('');
    const page = await suite.show(
      htmlPage(`<resonance-field><div class="w-dyn-list"><div role="list">${list}</div></div></resonance-field>`, TAG),
    );
    await clickField(page, 600, 240);
    const { projects } = await configOf(page);
    assert.deepEqual(
      projects.map(({ name, url, weight }) => [name, url, weight]),
      [
        ['R&D', '/projects/rd', 9],
        ['Bare', '/projects/bare', 5],
      ],
    );
    assert.equal((await stateOf(page)).labels.length, 1);
  });

  it('a link leaves an iframe embed', async () => {
    suite.server.pages.set('/embed.html', withScript(example('iframe.html'))).set('/atlas', 'Atlas');
    const page = await suite.show(
      '<body style="margin: 0"><iframe src="/embed.html" width="600" height="400" style="border: 0"></iframe>',
    );
    await page.frames()[1].waitForSelector('>>> [part~=node]', { visible: true });
    await Promise.all([page.waitForNavigation(), page.mouse.click(300, 200)]);
    assert.equal(new URL(page.url()).pathname, '/atlas');
  });
});

describe('a phone', () => {
  it('zooms with a pinch over the field', async () => {
    const page = await suite.show(htmlPage(FIELD, TAG), '/page.html', {
      viewport: { width: 390, height: 700, isMobile: true, hasTouch: true },
    });
    const session = await page.createCDPSession();
    for (let spread = 20; spread < 140; spread += 15) {
      const touchPoints = [-1, 1].map((side, id) => ({ id, x: 195 + side * spread, y: 420 }));
      await session.send('Input.dispatchTouchEvent', { type: spread === 20 ? 'touchStart' : 'touchMove', touchPoints });
      await frames(page);
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    assert.deepEqual(
      [await page.evaluate('visualViewport.scale > 1.5'), (await stateOf(page)).labels],
      [true, ['Atlas']],
    );
  });
});

describe('mounting and unmounting 100 times', () => {
  for (const renderer of ['simd', 'webgl']) {
    it(`keeps nothing, with ${renderer}`, async () => {
      const page = await suite.show(htmlPage('', TAG), '/page.html', { viewport: { width: 300, height: 300 } });
      const session = await page.createCDPSession();
      const cycle = async (times) => {
        const renderers = await page.evaluate(
          async (markup, count) => {
            const main = document.querySelector('main');
            const used = new Set();
            for (let i = 0; i < count; i++) {
              main.innerHTML = markup;
              main.firstChild.place({ age: 3 });
              await new Promise(requestAnimationFrame);
              used.add(main.firstChild.activeRenderer);
              main.replaceChildren();
            }
            return [...used];
          },
          FIELD.replace('order', `renderer="${renderer}" order`),
          times,
        );
        for (let i = 0; i < 3; i++) {
          await frames(page, 5);
          await session.send('HeapProfiler.collectGarbage');
        }
        const { Nodes, JSEventListeners } = await page.metrics();
        const alive = [];
        for (const type of [
          'ResizeObserver',
          'IntersectionObserver',
          'MutationObserver',
          'WebGL2RenderingContext',
          'WebAssembly.Instance',
        ]) {
          alive.push(
            await (
              await page.queryObjects(await page.evaluateHandle(`${type}.prototype`))
            ).evaluate((all) => all.splice(0).length),
          );
        }
        return { renderers, Nodes, JSEventListeners, alive };
      };
      const warm = await cycle(2);
      assert.deepEqual(await cycle(100), { ...warm, renderers: [renderer], alive: [0, 0, 0, 0, 0] });
    });
  }
});
