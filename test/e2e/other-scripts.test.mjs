// The field among the real libraries that portfolios use.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { frames, htmlPage, launch, openPage, serve } from '../support/pages.mjs';
import { assertBackClosesViewer, SCRIPT, useBrowser } from '../support/suite.mjs';

const suite = useBrowser();
const script = (path) => `<script src="${path}"></script>`;
const library = (path) => script(`/node_modules/${path}`);
const sheet = (path) => `<link rel="stylesheet" href="/node_modules/${path}">`;
const fieldWith = (link, attributes = '') =>
  `<resonance-field paused ${attributes} style="height: 400px"><resonance-project at="50% 50%">${link}</resonance-project></resonance-field>`;
const clickDot = (page) => page.locator('>>> [part~=dot]').click();

const PICTURE = '/demo/public/images/kiln.webp';
const VIEWABLE = `<resonance-field preset="gallery"><resonance-project><img src="${PICTURE}" alt="Kiln"></resonance-project></resonance-field>`;
const browsable = (link, count = 2) =>
  `<resonance-field browse paused style="height: 500px">${Array.from({ length: count }, (_, i) => `<resonance-project tags="tag${i % 2}" image="${PICTURE}">${link}</resonance-project>`).join('')}</resonance-field>`;
const BROWSABLE = browsable('<a href="/atlas.html">Atlas</a>');
const press = (page, part) => page.locator(`>>> [part~=${part}]`).click();
const isListOpen = (page) => page.$eval('>>> [part=browse]', (button) => button.ariaExpanded === 'true');
const untilEntryHasFocus = (page) =>
  page.waitForFunction(() => document.activeElement.shadowRoot?.activeElement?.matches('[part~=entry] a'));

async function assertBackKeepsChoice(page) {
  await press(page, 'tag-tag1');
  await press(page, 'browse');
  await press(page, 'entry');
  await page.waitForSelector('h2');
  await page.evaluate(() => history.back());
  await page.waitForSelector('resonance-field[filter=tag1] >>> [aria-expanded=true]', { visible: true });
}

it('Back to a page that was not cached finds the filter and the open list, and a new visit does not', async (test) => {
  const browser = await launch('--disable-back-forward-cache');
  test.after(() => browser.close());
  suite.server.pages
    .set('/atlas.html', htmlPage('<h2>Atlas</h2>'))
    .set('/work.html', htmlPage(BROWSABLE, script(SCRIPT)));
  const page = await openPage(browser, `${suite.server.origin}/work.html`);
  await page.evaluate(() => (window.isSamePage = true));
  await assertBackKeepsChoice(page);
  assert.equal(await page.evaluate('window.isSamePage'), undefined);
  await page.goto(page.url());
  await frames(page, 10);
  assert.deepEqual([await isListOpen(page), await page.$('[filter]')], [false, null]);
});

it('Lenis leaves the wheel to the list', async () => {
  const lenis = `${library('lenis/dist/lenis.min.js')}<script>new Lenis({ autoRaf: true })</script>`;
  const page = await suite.show(
    htmlPage(`${browsable('<a href="/a">Atlas</a>', 30)}<div style="height: 3000px"></div>`, lenis + script(SCRIPT)),
  );
  await press(page, 'browse');
  await page.mouse.move(300, 350);
  await page.mouse.wheel({ deltaY: 200 });
  await page.waitForFunction(
    () => document.querySelector('resonance-field').shadowRoot.querySelector('[part=list]').scrollTop > 100,
  );
  assert.equal(await page.evaluate('scrollY'), 0);
});

it('PhotoSwipe lies over the list, and its Escape leaves that open and in focus', async () => {
  const lightbox = `${sheet('photoswipe/dist/photoswipe.css')}<script type="module">
    import Lightbox from '/node_modules/photoswipe/dist/photoswipe-lightbox.esm.js';
    import pswpModule from '/node_modules/photoswipe/dist/photoswipe.esm.js';
    new Lightbox({ gallery: 'resonance-field', children: 'a', pswpModule }).init();
  </script>`;
  const link = `<a href="${PICTURE}" data-pswp-width="640" data-pswp-height="480">Kiln</a>`;
  const page = await suite.show(
    htmlPage(browsable(link).replace(' browse', ' viewer browse'), script(SCRIPT) + lightbox),
  );
  await press(page, 'browse');
  await press(page, 'entry');
  await page.waitForFunction('window.pswp?.opener.isOpen');
  assert.equal(await page.$('>>> dialog'), null);
  await page.keyboard.press('Escape');
  await page.waitForSelector('.pswp', { hidden: true });
  await untilEntryHasFocus(page);
  assert.equal(await isListOpen(page), true);
});

describe('a picture from elsewhere', () => {
  const WHITE_MARK =
    '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="80"><circle cx="40" cy="40" r="30" fill="#fff"/></svg>';
  const pictured = (src) =>
    htmlPage(
      `<resonance-field pictures paused><resonance-project name="A" at="50% 50%" image="${src}"></resonance-project></resonance-field>`,
      script(SCRIPT),
    );
  const lookOf = async (page) =>
    (await page.waitForSelector('>>> [part~=picture].loaded', { visible: true })).evaluate((image) =>
      ['objectFit', 'backgroundColor'].map((key) => getComputedStyle(image)[key]),
    );

  it('shows a white logo, with CORS and without, and does not shrink an opaque banner', async (test) => {
    const cdn = await serve();
    test.after(cdn.close);
    const headers = { 'access-control-allow-origin': '*' };
    cdn.pages
      .set('/open.svg', { body: WHITE_MARK, headers })
      .set('/closed.svg', WHITE_MARK)
      .set('/banner.png', {
        body: WHITE_MARK.replace('<circle', '<rect width="300" height="80"/><circle'),
        headers: { 'content-type': 'image/svg+xml' },
      });
    const looks = [];
    for (const name of ['open.svg', 'closed.svg', 'banner.png'])
      looks.push(await lookOf(await suite.show(pictured(`${cdn.origin}/${name}`))));
    assert.deepEqual(
      looks.map(([fit]) => fit),
      ['contain', 'contain', 'cover'],
    );
    for (const [, backing] of looks.slice(0, 2)) assert.ok(backing.match(/\d+/)[0] < 150, backing);
  });

  it('comes back after it has failed once', async () => {
    const page = await suite.show(pictured('/late.svg'));
    await page.waitForSelector('>>> [part~=picture]', { hidden: true });
    const timesAsked = () => suite.server.requests.filter((path) => path.startsWith('/late.svg')).length;
    const failures = timesAsked();
    suite.server.pages.set('/late.svg', WHITE_MARK);
    await page.waitForSelector('>>> [part~=picture].loaded', { visible: true });
    assert.ok(failures > 0 && timesAsked() > failures, `${failures} of ${timesAsked()} requests failed`);
  });
});

describe('Bootstrap', () => {
  it('gives the focus back to the open list after its modal', async () => {
    const modal = '<div class="modal" id="m" tabindex="-1"><div class="modal-dialog">Atlas</div></div>';
    const head = sheet('bootstrap/dist/css/bootstrap.min.css') + library('bootstrap/dist/js/bootstrap.bundle.min.js');
    const page = await suite.show(
      htmlPage(browsable('<a href="#m" data-bs-toggle="modal">Atlas</a>') + modal, head + script(SCRIPT)),
    );
    await press(page, 'browse');
    await press(page, 'entry');
    await page.waitForSelector('#m.show:focus');
    await page.keyboard.press('Escape');
    await untilEntryHasFocus(page);
    assert.equal(await isListOpen(page), true);
  });

  it('opens the modal that the owner’s link names', async () => {
    const modal = '<div class="modal" id="m" tabindex="-1"><div class="modal-dialog">Atlas</div></div>';
    const head = sheet('bootstrap/dist/css/bootstrap.min.css') + library('bootstrap/dist/js/bootstrap.bundle.min.js');
    const page = await suite.show(
      htmlPage(fieldWith('<a href="#m" data-bs-toggle="modal">Atlas</a>') + modal, head + script(SCRIPT)),
    );
    await clickDot(page);
    await page.waitForSelector('#m.show');
    assert.equal(new URL(page.url()).hash, '');
  });
});

const ROUTERS = {
  Swup: `${library('swup/dist/Swup.umd.js')}<script type="module">new Swup({ containers: ['main'], animationSelector: false })</script>`,
  Turbo: library('@hotwired/turbo/dist/turbo.es2017-umd.js'),
};

for (const [name, router] of Object.entries(ROUTERS)) {
  describe(name, () => {
    const pageOf = (body) => htmlPage(body, router + script(SCRIPT));

    for (const [kind, field] of Object.entries({
      'the owner’s link': fieldWith('<a href="/atlas.html">Atlas</a>'),
      'a project in JSON': `<resonance-field projects='[{name: "Atlas", url: "/atlas.html", at: "50% 50%"}]'></resonance-field>`,
    })) {
      it(`follows ${kind} without a page load`, async () => {
        suite.server.pages.set('/atlas.html', pageOf('<h2>Atlas</h2>'));
        const page = await suite.show(pageOf(field));
        await page.evaluate(() => (window.isSamePage = true));
        await clickDot(page);
        await page.waitForSelector('h2');
        assert.deepEqual([await page.evaluate('window.isSamePage'), page.errors], [true, []]);
      });
    }

    it('stays on the same page when Back closes the viewer, and goes on from there', async () => {
      suite.server.pages.set('/next.html', pageOf(VIEWABLE));
      const page = await suite.show(pageOf('<a id="next" href="/next.html">Next</a>'));
      await page.click('#next');
      await assertBackClosesViewer(page);
      await page.evaluate(() => history.back());
      await page.waitForSelector('#next');
    });

    it('finds the filter and the open list again after Back', async () => {
      suite.server.pages.set('/atlas.html', pageOf('<h2>Atlas</h2>'));
      await assertBackKeepsChoice(await suite.show(pageOf(BROWSABLE)));
    });

    it('keeps the panel for a field that stays on the next page', async () => {
      const field = fieldWith('Atlas', 'id="hero" author="on" data-turbo-permanent data-swup-persist="hero"');
      suite.server.pages.set('/next.html', pageOf(`${field}<h2>Next</h2>`));
      const page = await suite.show(pageOf(`${field}<a id="next" href="/next.html">Next</a>`));
      await page.waitForSelector('>>> aside', { visible: true });
      const before = await page.$('resonance-field');
      await page.click('#next');
      await page.waitForSelector('h2');
      await page.waitForSelector('>>> aside:popover-open', { visible: true });
      assert.deepEqual(
        [await before.evaluate(({ isConnected }) => isConnected), (await page.$$('>>> aside')).length],
        [true, 1],
      );
    });
  });
}

describe('Swiper', () => {
  const slides = `<div class="swiper"><div class="swiper-wrapper">
    <div class="swiper-slide">${fieldWith('Atlas', 'movable')}</div><div class="swiper-slide">Two</div>
  </div></div><script>window.swiper = new Swiper('.swiper', { keyboard: true, speed: 0 })</script>`;
  const head = sheet('swiper/swiper-bundle.min.css') + library('swiper/swiper-bundle.min.js') + script(SCRIPT);
  const stateOf = (page) =>
    page.$eval('resonance-field', ({ nodes }) => [window.swiper.activeIndex, nodes.map(({ x }) => Math.round(x))]);

  for (const hasTouch of [false, true]) {
    it(`leaves a node’s drag to the field, and takes any other, by ${hasTouch ? 'finger' : 'mouse'}`, async () => {
      const page = await suite.show(htmlPage(slides, head), '/page.html', {
        viewport: { width: 816, height: 600, hasTouch },
      });
      const { x, y } = await (await page.$('resonance-field')).boundingBox();
      const drag = async (from, to) => {
        if (hasTouch) await page.touchscreen.touchStart(x + from, y + 200);
        else await page.mouse.move(x + from, y + 200).then(() => page.mouse.down());
        for (const share of [0.2, 0.6, 1]) {
          await (hasTouch ? page.touchscreen.touchMove : page.mouse.move).call(
            hasTouch ? page.touchscreen : page.mouse,
            x + from + share * (to - from),
            y + 200,
          );
          await frames(page);
        }
        await (hasTouch ? page.touchscreen.touchEnd() : page.mouse.up());
        await frames(page);
      };
      await drag(400, 50);
      await page.focus('>>> [part~=node]');
      await page.keyboard.press('ArrowRight');
      assert.deepEqual(await stateOf(page), [0, [60]]);
      await drag(700, 150);
      assert.deepEqual(await stateOf(page), [1, [60]]);
    });
  }
});

describe('Dark Reader', () => {
  it('leaves each project its own colour', async () => {
    const field = `<resonance-field paused projects='[{name: "A", color: "#f00"}, {name: "B", color: "#00f"}]' order="listed"></resonance-field>`;
    const page = await suite.show(htmlPage(field, script(SCRIPT) + library('darkreader/darkreader.js')));
    await page.evaluate(() => window.DarkReader.enable({}));
    await frames(page, 10);
    const colors = await page.$eval('resonance-field', async (element) => {
      for (const x of [100, 1000]) {
        element.place({ x, y: 240, age: 3.6 });
        for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame);
      }
      const context = new OffscreenCanvas(element.clientWidth, 480).getContext('2d');
      context.drawImage(element.shadowRoot.querySelector('canvas'), 0, 0, element.clientWidth, 480);
      return [100, 1000].map((x) => [...context.getImageData(x, 240, 1, 1).data].slice(0, 3));
    });
    assert.deepEqual(colors, [
      [255, 0, 0],
      [0, 0, 255],
    ]);
  });
});

describe('html2canvas', () => {
  it('takes a picture of a page with a field, its waves included', async () => {
    const field = `<resonance-field paused pictures browse look="water" intensity="2" style="height: 400px">
      <resonance-project color="#f00" weight="10" tags="maps" at="50% 50%" description="A chart.">Atlas</resonance-project>
    </resonance-field>`;
    const page = await suite.show(htmlPage(field, script(SCRIPT) + library('html2canvas/dist/html2canvas.min.js')));
    const reds = await page.evaluate(async () => {
      const canvas = await window.html2canvas(document.body, { logging: false });
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((red, i) => i % 4 === 0 && red > data[i + 1] + 30).length;
    });
    assert.ok(reds > 5000, `${reds} red pixels`);
  });
});
