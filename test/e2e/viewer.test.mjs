// The viewer's step in the history under real routers, and its clicks beside real libraries.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { axeViolations, frames, htmlPage, ROOT } from '../support/pages.mjs';
import { configOf, SCRIPT, useBrowser } from '../support/suite.mjs';

const suite = useBrowser();
const script = (path) => `<script src="${path}"></script>`;
const library = (path) => script(`/node_modules/${path}`);
const NAMES = ['tides', 'kiln', 'choir', 'type', 'moss', 'rain'];
const picture = (name) => `<img src="/demo/public/images/${name}.webp" alt="${name}" width="280" height="200">`;
const gallery = (attributes = '') =>
  `<a id="jump" href="#work">Gallery</a><div style="height: 900px"></div>
  <resonance-field id="work" preset="gallery" paused ${attributes}>
    ${NAMES.map((name) => `<resonance-project tags="all">${picture(name)}</resonance-project>`).join('')}
  </resonance-field><div style="height: 900px"></div>`;

const REACT_APP = `
  import { createElement as h } from 'react';
  import { createRoot } from 'react-dom/client';
  import { createBrowserRouter, Link, Outlet, RouterProvider, ScrollRestoration, useLocation } from 'react-router';
  import { ResonanceField } from './dist/frameworks/react.js';
  const Root = () => h('div', null, h('output', null, useLocation().search), h(Outlet), h(ScrollRestoration));
  const gap = () => h('div', { style: { height: 900 } });
  const Work = () => h('div', null, h(Link, { id: 'jump', to: '#work' }, 'Gallery'), gap(),
    h(ResonanceField, { id: 'work', preset: 'gallery', paused: true, deepLinks: location.pathname.includes('deep'), onFieldView: ({ detail }) => (window.lastView = detail) },
      ...${JSON.stringify(NAMES)}.map((name) => h('resonance-project', null, h('img', { src: '/demo/public/images/' + name + '.webp', alt: name, width: 280, height: 200 })))),
    gap());
  const home = h('div', { id: 'home' }, h(Link, { id: 'plain', to: '/plain.html' }, 'Plain'), h(Link, { id: 'deep', to: '/deep.html' }, 'Deep'));
  window.router = createBrowserRouter([{ Component: Root, children: [{ path: '/home.html', element: home }, { path: '*', Component: Work }] }]);
  createRoot(document.querySelector('main')).render(h(RouterProvider, { router }));`;

before(async () => {
  const { outputFiles } = await build({
    stdin: { contents: REACT_APP, resolveDir: ROOT },
    bundle: true,
    write: false,
    format: 'esm',
  });
  suite.reactApp = outputFiles[0].text;
});

const HOME = '<div id="home"><a id="plain" href="/plain.html">Plain</a> <a id="deep" href="/deep.html">Deep</a></div>';
const replaceState = "history.replaceState(history.state, '', '?sort=new')";
const ROUTERS = {
  'no router': { head: script(SCRIPT), replace: replaceState },
  'React Router': {
    head: '<script type="module" src="/app.js"></script>',
    isApp: true,
    replace: "router.navigate('?sort=new', { replace: true, preventScrollReset: true })",
  },
  Swup: {
    head: `${library('swup/dist/Swup.umd.js')}<script type="module">new Swup({ containers: ['main'], animationSelector: false })</script>${script(SCRIPT)}`,
    replace: "history.replaceState({ ...history.state, url: '/plain.html?sort=new' }, '', '?sort=new')",
  },
  Turbo: { head: library('@hotwired/turbo/dist/turbo.es2017-umd.js') + script(SCRIPT), replace: replaceState },
};

const untilViewed = (page, name) =>
  page.waitForFunction(
    (wanted) => {
      const field = document.querySelector('resonance-field');
      return (
        field?.shadowRoot &&
        (field.viewed?.name ?? null) === wanted &&
        !!field.shadowRoot.querySelector(':modal') === !!wanted
      );
    },
    { polling: 50 },
    name,
  );
const untilOffStep = async (page) => {
  await page.waitForFunction(() => !history.state?.['resonance-viewer'], { polling: 50 });
  await untilViewed(page, null);
  await frames(page, 15);
};
const placeOf = (page) => page.evaluate(() => [location.href, history.state, navigation.currentEntry.key, scrollY]);
const back = (page) => page.evaluate(() => history.back());

async function open(page, name = 'moss') {
  await page.$eval(`[alt=${name}]`, (each) => each.scrollIntoView({ block: 'center' }));
  await frames(page, 5);
  const place = await placeOf(page);
  await page.click(`[alt=${name}]`);
  await untilViewed(page, name);
  return place;
}

for (const [name, { head, isApp, replace }] of Object.entries(ROUTERS)) {
  describe(`the viewer under ${name}`, () => {
    function serve() {
      const pages = { home: HOME, plain: gallery(), deep: gallery('deep-links') };
      for (const [path, body] of Object.entries(pages))
        suite.server.pages.set(`/${path}.html`, htmlPage(isApp ? '' : body, head));
      suite.server.pages.set('/app.js', suite.reactApp);
    }
    async function visit(link) {
      serve();
      const page = await suite.open('/home.html');
      await page.locator(link).click();
      await page.waitForSelector('[alt=moss][role=button]');
      return page;
    }
    async function assertBackLeadsHome(page) {
      await back(page);
      await page.waitForSelector('#home');
      assert.deepEqual(page.errors, []);
    }

    for (const link of ['#plain', '#deep']) {
      it(`leaves the entry, the scroll position and the focus as they were, with an anchor, on ${link}`, async () => {
        const page = await visit(link);
        await page.click('#jump');
        await page.waitForFunction(() => location.hash === '#work' && scrollY > 0);
        await frames(page, 15);
        const field = await page.$('resonance-field');
        for (const close of [() => page.keyboard.press('Escape'), () => back(page)]) {
          const place = await open(page);
          await page.keyboard.press('ArrowLeft');
          assert.equal(await page.evaluate('location.hash'), link === '#deep' ? '#type' : '#work');
          await close();
          await untilOffStep(page);
          assert.deepEqual([await placeOf(page), await page.evaluate('document.activeElement.alt')], [place, 'moss']);
        }
        assert.ok(await field.evaluate(({ isConnected }) => isConnected));
        if (isApp) assert.deepEqual(await page.evaluate('lastView'), { project: null });
      });
    }

    it('is open again after a reload, and leaves no dead step', async () => {
      const page = await visit('#plain');
      await open(page);
      await page.reload();
      await untilViewed(page, 'moss');
      await page.keyboard.press('Escape');
      await untilOffStep(page);
      await assertBackLeadsHome(page);
    });

    it('keeps an address that the page replaces meanwhile', async () => {
      for (const close of [(page) => page.keyboard.press('Escape'), back]) {
        const page = await visit('#plain');
        const [, , key, top] = await open(page);
        await page.evaluate(`void ${replace}`);
        await frames(page, 5);
        await close(page);
        await page.waitForFunction((wanted) => navigation.currentEntry.key === wanted, {}, key);
        await untilOffStep(page);
        assert.deepEqual(await page.evaluate('[location.search, scrollY]'), ['?sort=new', top]);
        if (isApp) assert.equal(await page.$eval('output', (each) => each.textContent), '?sort=new');
        await assertBackLeadsHome(page);
      }
    });

    it('opens by its address on a fresh load, and again by Forward', async () => {
      serve();
      const page = await suite.open('/deep.html#choir');
      await untilViewed(page, 'choir');
      await page.keyboard.press('Escape');
      await untilOffStep(page);
      assert.deepEqual(await page.evaluate('[location.hash, document.activeElement.alt]'), ['', 'choir']);
      await page.evaluate(() => history.forward());
      await untilViewed(page, 'choir');
    });
  });
}

it('goes back to an anchor’s entry without a jump in a browser that lacks the Navigation API', async () => {
  const page = await suite.show(
    htmlPage(gallery(), `<script>const real = navigation; navigation = undefined</script>${script(SCRIPT)}`),
  );
  await page.click('#jump');
  await page.$eval('[alt=moss]', (each) => each.scrollIntoView({ block: 'center' }));
  const top = await page.evaluate('scrollY');
  await page.locator('[alt=moss][role=button]').click();
  await untilViewed(page, 'moss');
  await page.keyboard.press('Escape');
  await untilOffStep(page);
  assert.deepEqual(await page.evaluate('[scrollY, document.activeElement.alt]'), [top, 'moss']);
});

describe('the viewer around a page’s own grid', () => {
  const wrapped = (grid) => `<resonance-field preset="gallery" layout="page" paused>${grid}</resonance-field>`;
  const captionOn = (page) =>
    page.$eval('>>> [part=viewer-caption]', (each) => each.innerText.replace(/\s+/g, ' ').trim());

  it('leaves the click to medium-zoom', async () => {
    const zoom = `${library('medium-zoom/dist/medium-zoom.min.js')}<script>mediumZoom('[alt=kiln]')</script>`;
    const page = await suite.show(htmlPage(wrapped(NAMES.map(picture).join('')) + zoom, script(SCRIPT)));
    await page.locator('[alt=kiln][role=button]').click();
    await page.waitForSelector('.medium-zoom--opened');
    await frames(page, 15);
    assert.equal(await page.$('>>> dialog'), null);
    await page.keyboard.press('Escape');
    await page.waitForSelector('.medium-zoom-overlay', { hidden: true });
    await page.click('[alt=moss]');
    await untilViewed(page, 'moss');
    await frames(page, 25);
    assert.deepEqual(await axeViolations(page), []);
  });

  for (const [version, folder] of Object.entries({ 'moves its slides': 'swiper', 'copies its slides': 'swiper-8' })) {
    it(`counts each picture once in a Swiper that ${version} to loop`, async () => {
      const slides = NAMES.map((name) => `<div class="swiper-slide">${picture(name)}</div>`).join('');
      const page = await suite.show(
        htmlPage(
          `${wrapped(`<div class="swiper"><div class="swiper-wrapper">${slides}</div></div>`)}
          <script>const slider = new Swiper('.swiper', { loop: true, slidesPerView: 3, speed: 0 })</script>`,
          `<link rel="stylesheet" href="/node_modules/${folder}/swiper-bundle.min.css">${library(`${folder}/swiper-bundle.min.js`)}${script(SCRIPT)}`,
        ),
      );
      await page.locator('.swiper-slide-active [role=button]').click();
      await untilViewed(page, 'tides');
      assert.equal(await captionOn(page), 'tides 1 of 6');
      await page.evaluate('slider.slidePrev(); slider.slidePrev()');
      await frames(page, 15);
      await page.keyboard.press('ArrowRight');
      assert.equal(await captionOn(page), 'kiln 2 of 6');
    });
  }
});

it('opens a stored config with deepLinks whole, and then the picture of the address', async () => {
  const stored = JSON.parse(readFileSync(join(ROOT, 'test/data/format-1-deep-links/config.json'), 'utf8'));
  suite.server.pages.set('/stored.html', htmlPage('<resonance-field></resonance-field>', script(SCRIPT)));
  const page = await suite.open('/stored.html#kiln');
  await page.$eval('resonance-field', (field, config) => field.setConfig(config), stored);
  await untilViewed(page, 'Kiln Notes');
  const config = await configOf(page);
  assert.deepEqual({ ...config, ...stored }, config);
});

describe('the same visit in the viewer and in PhotoSwipe', () => {
  const links = NAMES.map(
    (name) =>
      `<a href="/demo/public/images/${name}.webp" data-pswp-width="800" data-pswp-height="600">${picture(name)}</a>`,
  ).join('');
  const LIGHTBOXES = {
    'the viewer': {
      body: `${script(SCRIPT)}<resonance-field layout="page" viewer paused>${links}</resonance-field>`,
      isReady: 'document.querySelector("resonance-field").nodes?.length',
      shown: 'document.querySelector("resonance-field").viewed?.name',
    },
    PhotoSwipe: {
      body: `<link rel="stylesheet" href="/node_modules/photoswipe/dist/photoswipe.css">${links}<script type="module">
        import Lightbox from '/node_modules/photoswipe/dist/photoswipe-lightbox.esm.js';
        import pswpModule from '/node_modules/photoswipe/dist/photoswipe.esm.js';
        (window.lightbox = new Lightbox({ gallery: 'main', children: 'a', pswpModule })).init();
      </script>`,
      isReady: 'window.lightbox',
      shown: '(window.pswp?.opener.isOpening ? "" : window.pswp?.currSlide.data.alt)',
    },
  };
  async function swipe(page, [x, y], [across, down]) {
    await page.touchscreen.touchStart(x, y);
    for (let i = 1; i <= 8; i++) await page.touchscreen.touchMove(x + (across * i) / 8, y + (down * i) / 8);
    await page.touchscreen.touchEnd();
  }
  const VISITS = {
    thumb: [
      (page) => page.tap('a'),
      (page) => swipe(page, [350, 380], [-320, 0]),
      (page) => swipe(page, [200, 330], [0, 400]),
    ],
    keyboard: ['Enter', 'ArrowRight', 'Escape'].map((key) => (page) => page.keyboard.press(key)),
  };

  for (const [name, { body, isReady, shown }] of Object.entries(LIGHTBOXES)) {
    for (const [by, steps] of Object.entries(VISITS)) {
      it(`opens, goes on and closes in ${name}, by ${by}`, async () => {
        const viewport = { width: 390, height: 800, isMobile: true, hasTouch: true };
        const page = await suite.show(htmlPage(body), '/page.html', { viewport });
        await page.waitForFunction(isReady);
        await page.focus('a');
        for (const [i, expected] of ['tides', 'kiln', undefined].entries()) {
          await steps[i](page);
          await page.waitForFunction(`${shown} === ${JSON.stringify(expected)}`, { timeout: 10_000 });
          await frames(page, 30);
        }
        assert.equal(await page.evaluate('document.activeElement.firstChild.alt'), 'tides');
      });
    }
  }
});
