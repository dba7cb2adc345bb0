// The layouts in which CSS places the projects, as whole pages and with other people's libraries.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { axeViolations, frames, ROOT, serve } from '../support/pages.mjs';
import { SCRIPT, useBrowser } from '../support/suite.mjs';

const suite = useBrowser();
const read = (path) => readFileSync(join(ROOT, path));
const EXAMPLE = `${read('test/examples/gallery.html')}`
  .replace(/"(resonance-field\.)/g, '"/dist/$1')
  .replaceAll('"images/', '"/demo/public/images/');
const [LINK, TAG] = EXAMPLE.split('\n');
const [LAPTOP, PHONE] = [
  { width: 1400, height: 800 },
  { width: 390, height: 844, isMobile: true, hasTouch: true, deviceScaleFactor: 2 },
];

const pageOf = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Work</title><main>${body}</main>`;
const show = (body, viewport = LAPTOP, prepare = undefined) =>
  suite.show(pageOf(body), '/page.html', { viewport, prepare });
const boxesOn = (page, selector = 'img, a, h1, resonance-field') =>
  page.$$eval(selector, (all) => all.map((each) => each.getBoundingClientRect().toJSON()));

/** Until each picture that is displayed has a node at its centre. */
const untilFollowed = (page, selector = 'resonance-field img') =>
  page.waitForFunction(
    (wanted) => {
      const field = document.querySelector('resonance-field');
      const { x, y } = field.getBoundingClientRect();
      const boxes = [...document.querySelectorAll(wanted)].map((each) => each.getBoundingClientRect());
      const isAt = (node, box) =>
        Math.hypot(node.x + x - box.x - box.width / 2, node.y + y - box.y - box.height / 2) < 1.5;
      return (
        boxes.length > 0 && field.nodes?.length === boxes.length && field.nodes.every((node, i) => isAt(node, boxes[i]))
      );
    },
    { polling: 100, timeout: 8000 },
    selector,
  );

describe('the gallery example', () => {
  for (const [viewport, least] of [
    [LAPTOP, 0.28],
    [PHONE, 0.35],
  ]) {
    it(`stands the same without the script, with it and with it alone, at ${viewport.width} px`, async () => {
      const plain = await boxesOn(await show(EXAMPLE.replace(TAG, ''), viewport));
      for (const markup of [EXAMPLE, EXAMPLE.replace(LINK, '')]) {
        const page = await show(markup, viewport);
        await untilFollowed(page);
        assert.deepEqual([await boxesOn(page), page.errors], [plain, []]);
      }
    });

    it(`fills ${Math.round(100 * least)}% of the first screen with work at ${viewport.width} px`, async (test) => {
      for (const markup of [EXAMPLE, EXAMPLE.replace(/<\/?header>/g, '')]) {
        const boxes = await boxesOn(await show(markup, viewport), 'img');
        const seen = boxes.reduce(
          (sum, { top, bottom, width }) => sum + width * Math.max(0, Math.min(bottom, viewport.height) - top),
          0,
        );
        const share = seen / viewport.width / viewport.height;
        test.diagnostic(share.toFixed(2));
        assert.ok(share >= least, `${share}`);
      }
    });
  }

  it('leaves its first waves to a worker that is slow to start, even while the visitor scrolls', async () => {
    const page = await show(EXAMPLE, PHONE, (loading) =>
      loading.evaluateOnNewDocument(() => {
        window.drawnByPage = 0;
        CanvasRenderingContext2D.prototype.putImageData = () => window.drawnByPage++;
        const post = Worker.prototype.postMessage;
        const started = new Promise((resolve) => (window.startWorker = resolve));
        Worker.prototype.postMessage = function (...message) {
          started.then(() => post.apply(this, message));
        };
      }),
    );
    await untilFollowed(page);
    await page.evaluate(() => scrollBy(0, 600));
    await frames(page, 4);
    await page.evaluate('startWorker()');
    await page.waitForFunction(
      (field) => field.shadowRoot.querySelector('canvas').width > 1,
      {},
      await page.$('resonance-field'),
    );
    assert.deepEqual([await page.evaluate('drawnByPage'), page.workers().length], [0, 1]);
  });

  it('shows its pictures in every frame while a late script starts', async () => {
    const page = await show(EXAMPLE.replace(TAG, ''));
    const seen = await page.evaluate(async (src) => {
      const states = new Set();
      document.head.append(Object.assign(document.createElement('script'), { src }));
      for (let left = 10; left > 0; left -= document.querySelector('resonance-field').hasUpdated ? 1 : 0) {
        await new Promise(requestAnimationFrame);
        states.add(JSON.stringify([...document.images].map((each) => each.getBoundingClientRect())));
      }
      return states.size;
    }, SCRIPT);
    assert.equal(seen, 1);
  });

  it('needs no more than the documented content policy, also with the script alone', async () => {
    const headers = { 'content-security-policy': `${read('test/examples/policy.txt')}`.trim() };
    const plain = await boxesOn(await show(EXAMPLE));
    const page = await suite.show({ body: pageOf(EXAMPLE.replace(LINK, '')), headers }, '/strict.html', {
      viewport: LAPTOP,
    });
    await page.waitForFunction(() =>
      document.querySelector('resonance-field').nodes?.[0]?.project.color.includes('0.6 '),
    );
    assert.deepEqual([await boxesOn(page), page.errors], [plain, []]);
  });

  for (const [name, style, width] of [
    ['plain', '', 1400],
    ['on a brand colour', 'html { background: #2563eb; color: #fff }', 1400],
    ['at 200% text', 'html { font-size: 200% }', 390],
    ['at 400% zoom', '', 320],
  ]) {
    it(`passes axe and does not scroll sideways ${name}`, async () => {
      const page = await show(`<style>${style}</style>${EXAMPLE}`, { width, height: 700 });
      await untilFollowed(page);
      assert.deepEqual(await axeViolations(page), []);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
    });
  }

  it('is tabbed through from its buttons to its links, in order', async () => {
    const page = await show(EXAMPLE);
    await untilFollowed(page);
    const stops = [];
    while (stops.length < 10) {
      await page.keyboard.press('Tab');
      stops.push(
        await page.evaluate(() =>
          (({ shadowRoot, textContent }) => shadowRoot?.activeElement.part[0] ?? textContent)(document.activeElement),
        ),
      );
    }
    assert.deepEqual(stops, [
      'browse',
      ...Array(4).fill('discipline'),
      'pause',
      'Tide Tables',
      'Kiln Notes',
      'Night Choir',
      'Slow Type',
    ]);
  });

  it('prints its pictures without water or buttons', async () => {
    const page = await show(EXAMPLE);
    await untilFollowed(page);
    await page.emulateMediaType('print');
    const shown = (selector) =>
      page.$$eval(selector, (all) => all.filter((each) => each.checkVisibility({ visibilityProperty: true })).length);
    assert.deepEqual([await shown('img'), await shown('>>> canvas'), await shown('>>> button')], [4, 0, 0]);
  });
});

describe('colours from another origin', () => {
  it('are read where it allows that, and one that refuses is asked once', async (test) => {
    const [open, closed] = [await serve(), await serve()];
    test.after(() => [open, closed].forEach((server) => server.close()));
    const body = read('demo/public/images/moss.webp');
    const projects = [open, closed].flatMap((server) =>
      [1, 2, 3].map((i) => {
        server.pages.set(`/${i}.webp`, {
          body,
          headers: server === open ? { 'access-control-allow-origin': '*' } : {},
        });
        return { name: `Work ${i}`, image: `${server.origin}/${i}.webp` };
      }),
    );
    const page = await show(
      `${TAG}<resonance-field preset="gallery" projects='${JSON.stringify(projects.reverse())}'></resonance-field>`,
    );
    await page.waitForFunction(
      () =>
        document.querySelector('resonance-field').nodes?.filter(({ project }) => project.color.includes('0.6 '))
          .length === 3,
    );
    await frames(page, 20);
    assert.equal(closed.requests.length, 4);
  });
});

describe('layout="page"', () => {
  const NAMES = ['tides', 'kiln', 'choir', 'type', 'moss', 'rain'];
  const cards = (className, height = () => 200) =>
    NAMES.map((name, i) => {
      const src = `/demo/public/images/${name}.webp`;
      return `<div class="${className}"><a href="${src}" data-pswp-width="640" data-pswp-height="480"><img src="${src}" alt="${name}" width="280" height="${height(i)}"></a></div>`;
    }).join('');
  const wrapped = (grid) => `${TAG}<resonance-field preset="gallery" layout="page">${grid}</resonance-field>`;

  it('follows Masonry as it lays out anew', async () => {
    const page = await show(
      `<script src="/node_modules/masonry-layout/dist/masonry.pkgd.min.js"></script>
      ${wrapped(`<div id="grid">${cards('card', (i) => 120 + 70 * (i % 3))}</div>`)}
      <script>const masonry = new Masonry('#grid', { gutter: 60 })</script>`,
    );
    await untilFollowed(page);
    await page.evaluate(
      `new Promise((done) => { masonry.once('layoutComplete', () => done()); masonry.remove(grid.firstChild); masonry.layout(); })`,
    );
    await page.waitForFunction(() => document.images.length === 5);
    await untilFollowed(page);
    assert.deepEqual(page.errors, []);
  });

  it('follows Swiper to its next slide, and leaves the drag to it', async () => {
    const page = await show(
      `<link rel="stylesheet" href="/node_modules/swiper/swiper-bundle.min.css"><script src="/node_modules/swiper/swiper-bundle.min.js"></script>
      ${wrapped(`<div class="swiper"><div class="swiper-wrapper">${cards('swiper-slide')}</div></div>`)}
      <script>const slides = new Swiper('.swiper', { slidesPerView: 3 })</script>`,
    );
    await untilFollowed(page);
    await page.mouse.move(620, 100);
    await page.mouse.down();
    await page.mouse.move(150, 100, { steps: 10 });
    await page.mouse.up();
    await page.waitForFunction('slides.activeIndex > 0 && !slides.animating');
    await untilFollowed(page);
    assert.deepEqual([await page.$('>>> dialog'), new URL(page.url()).pathname, page.errors], [null, '/page.html', []]);
  });

  it('leaves the click to PhotoSwipe', async () => {
    const page = await show(
      `<link rel="stylesheet" href="/node_modules/photoswipe/dist/photoswipe.css">
      ${wrapped(`<div id="grid">${cards('card')}</div>`)}
      <script type="module">
        import Lightbox from '/node_modules/photoswipe/dist/photoswipe-lightbox.esm.js';
        import pswpModule from '/node_modules/photoswipe/dist/photoswipe.esm.js';
        new Lightbox({ gallery: '#grid', children: 'a', pswpModule }).init();
      </script>`,
    );
    await untilFollowed(page);
    await page.click('[alt=kiln]');
    await page.waitForSelector('.pswp--open');
    assert.deepEqual(
      [await page.evaluate('pswp.currIndex'), await page.$('>>> dialog[open]'), page.errors],
      [1, null, []],
    );
  });
});
