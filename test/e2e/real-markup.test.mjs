// The layouts on the markup that sites really have.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { frames, htmlPage, launch, openPage } from '../support/pages.mjs';
import { SCRIPT, useBrowser } from '../support/suite.mjs';

const suite = useBrowser();
const TAG = `<script src="${SCRIPT}"></script>`;
const PHONE = { width: 390, height: 800, isMobile: true, hasTouch: true };
const NAMES = ['tides', 'kiln', 'choir', 'type', 'moss', 'rain'];
const file = (name) => `/demo/public/images/${name}.webp`;
const picture = (name) => `<img src="${file(name)}" alt="${name}" width="280" height="200">`;
const show = (body, viewport) => suite.show(htmlPage(body, TAG), '/page.html', { viewport });
const boxesOn = (page, selector) =>
  page.$$eval(selector, (all) => all.map((each) => each.getBoundingClientRect().toJSON()));
const untilNodes = (page, count) =>
  page.waitForFunction((wanted) => document.querySelector('resonance-field').nodes?.length === wanted, {}, count);
const gallery = (inner, attributes = '') =>
  `<resonance-field preset="gallery" ${attributes}>${inner}</resonance-field>`;
const projects = (count, inner, tags = () => 'all') =>
  Array.from(
    { length: count },
    (_, i) => `<resonance-project tags="${tags(i)}">${inner(NAMES[i % 6], i)}</resonance-project>`,
  ).join('');
const linked = (name, i) => `<a href="/other.html">${picture(name)}Work ${i}</a>`;

describe('layout="page"', () => {
  const cards = NAMES.map((name) => `<figure>${picture(name)}</figure>`).join('');
  const STYLE = `<style>section { background: ivory } figure { margin: 30px } img { display: block; width: 100%; height: auto }
    .grid { display: grid; grid-template-columns: repeat(3, 1fr) } .floats figure { float: left; width: 25% }</style>`;
  const contents = (inner) => gallery(inner, 'layout="page" style="display: contents"');
  const isUnderPictures = () => {
    const water = document.querySelector('resonance-field').shadowRoot.querySelector('.waves').getBoundingClientRect();
    const boxes = [...document.images].map((each) => each.getBoundingClientRect());
    const [top, bottom] = [Math.min(...boxes.map((box) => box.top)), Math.max(...boxes.map((box) => box.bottom))];
    return [top - water.top, water.bottom - bottom].every((margin) => margin > -1 && margin < 150);
  };

  for (const [kind, markup] of Object.entries({
    'inside a grid': (wrap) => `<div class="grid">${wrap(cards)}</div>`,
    'in a flex parent': (wrap) =>
      `<div style="display: flex"><p>Aside</p>${wrap(`<div class="grid" style="flex: 1">${cards}</div>`)}</div>`,
    'around floats': (wrap) => wrap(`<div class="floats">${cards}</div>`),
    'around floats, as a block': (wrap) => wrap(`<div class="floats">${cards}</div>`).replace('display: contents', ''),
  })) {
    it(`moves nothing ${kind}, and has water that shows and follows`, async () => {
      const pageWith = (wrap) =>
        show(`${STYLE}<section><div id="above"></div>${markup(wrap)}<p style="clear: both">End</p></section>`);
      const plain = await boxesOn(await pageWith((inner) => inner), 'img, p, html');
      const page = await pageWith(contents);
      await untilNodes(page, 6);
      assert.deepEqual(await boxesOn(page, 'img, p, html'), plain);
      await page.waitForFunction(isUnderPictures);
      const [first] = await boxesOn(page, 'img');
      const clip = { x: first.right + 5, y: first.top + 20, width: 50, height: 60 };
      const gap = () => page.screenshot({ clip, encoding: 'base64', captureBeyondViewport: false });
      const water = await page.$('>>> .waves');
      await water.evaluate(({ style }) => (style.visibility = 'hidden'));
      const dry = await gap();
      await water.evaluate(({ style }) => (style.visibility = ''));
      for (let tries = 0; (await gap()) === dry; tries++) assert.ok(tries < 40, 'No water shows');
      await page.evaluate('above.style.height = "1500px"');
      await page.waitForFunction(isUnderPictures);
      assert.deepEqual([await page.$eval('resonance-field', (field) => field.warnings), page.errors], [[], []]);
    });
  }

  it('warns of a grid without a picture', async () => {
    const page = await show(contents(`<div style="height: 200px; background: url(${file('kiln')})"></div>`));
    await page.waitForFunction(() => document.querySelector('resonance-field').warnings.length);
    const { warnings, nodes } = await page.$eval('resonance-field', ({ warnings, nodes }) => ({ warnings, nodes }));
    assert.deepEqual([warnings.map(({ code }) => code), nodes], [['no-pictures'], []]);
  });
});

describe('a gallery', () => {
  // As next/image writes it for `fill`.
  const nextFill = (name) =>
    `<div style="position:relative;aspect-ratio:3/2"><img alt="" loading="lazy" decoding="async" data-nimg="fill" style="position:absolute;height:100%;width:100%;left:0;top:0;right:0;bottom:0;color:transparent" sizes="100vw" srcset="${file(name)} 640w" src="${file(name)}"></div>`;
  for (const [kind, inner] of Object.entries({
    'next/image’s fill': nextFill,
    'a picture that a class makes fill its box': (name) => `<div class="box"><img alt="" src="${file(name)}"></div>`,
    'lazysizes’ data-sizes="auto"': (name) =>
      `<img alt="" class="lazyload" data-sizes="auto" data-srcset="${file(name)} 800w">`,
  })) {
    it(`hangs ${kind} large`, async () => {
      const page =
        await show(`<style>.box { position: relative; padding-top: 66% } .box img { position: absolute; inset: 0; width: 100%; height: 100% }</style>
        ${gallery(projects(3, (name) => `<a href="/other.html">${inner(name)}${name}</a>`))}<script defer src="/node_modules/lazysizes/lazysizes.min.js"></script>`);
      await page.waitForFunction(() =>
        [...document.images].every((each) => each.naturalWidth && !each.matches('.lazyload,.lazyloading')),
      );
      await frames(page, 10);
      const boxes = await boxesOn(page, 'img');
      assert.equal(boxes.length, 3);
      for (const { width, height } of boxes) assert.ok(Math.min(width, height) > 180, `${width} x ${height}`);
    });
  }

  it('follows --resonance-size, --resonance-gap and --resonance-radius', async () => {
    const [usual, tuned] = [
      await show(gallery(projects(12, linked))),
      await show(
        gallery(projects(12, linked), 'style="--resonance-size: 0.5; --resonance-gap: 20px; --resonance-radius: 0"'),
      ),
    ];
    const [[before], [after], items] = [
      (await boxesOn(usual, 'img')).slice(6),
      (await boxesOn(tuned, 'img')).slice(6),
      await boxesOn(tuned, 'resonance-project'),
    ];
    assert.ok(after.width < 0.7 * before.width, `${after.width} of ${before.width}`);
    assert.equal(Math.round(items[1].left - items[0].right), 20);
    assert.equal(await tuned.$eval('img', (each) => getComputedStyle(each).borderRadius), '0px');
  });

  for (const [by, viewport] of Object.entries({ mouse: undefined, thumb: PHONE })) {
    it(`has arrows that lead to its last tag, by ${by}`, async () => {
      const page = await show(gallery(projects(24, linked, (i) => `subject ${i}`)), viewport);
      await untilNodes(page, 24);
      const press = (element) => (viewport ? element.tap() : element.click());
      const arrow = await page.$('>>> [part=bar] i:last-child');
      for (let presses = 0; await arrow.isVisible(); presses++) {
        assert.ok(presses < 20);
        await press(arrow);
        await frames(page, 3);
      }
      const last = await page.$('>>> [part~=tag-subject-23]');
      assert.ok(await last.isIntersectingViewport({ threshold: 1 }));
      await press(last);
      await untilNodes(page, 1);
    });
  }

  it('keeps Pause off its captions on a phone, and the focus ring off its tags', async () => {
    const page = await show(gallery(`${projects(8, linked)}<p slot="tagline">The end</p>`), PHONE);
    await untilNodes(page, 8);
    await page.evaluate(() => scrollBy(0, 300));
    const [[pause], [first]] = [await boxesOn(page, '>>> [part=pause]'), await boxesOn(page, 'img')];
    assert.ok(pause.width > 0 && pause.bottom <= first.top);
    await page.focus('>>> [part=pause]');
    await page.keyboard.press('Tab');
    const rings = await page.$$eval('a:focus, a:focus img', (all) =>
      all.map((each) => getComputedStyle(each).outlineStyle),
    );
    assert.deepEqual(rings, ['none', 'solid']);
  });
});

describe('the filter', () => {
  const tagged = (attributes) =>
    `${gallery(
      projects(36, linked, (i) => (i % 3 ? 'many' : 'few')),
      attributes,
    )}<footer style="height: 3000px"></footer>`;

  it('brings a visitor who has scrolled down back to the work', async () => {
    const page = await show(
      `<style>resonance-project, img { display: block }</style>${tagged('layout="page" style="display: contents"')}`,
    );
    await untilNodes(page, 36);
    await page.evaluate(() => scrollTo(0, 5000));
    await page.click('>>> [part~=tag-few]');
    await untilNodes(page, 12);
    assert.ok(await (await page.$('img')).isIntersectingViewport());
  });

  it('comes back with its scroll position, and only on its own page', async (test) => {
    const browser = await launch('--disable-back-forward-cache');
    test.after(() => browser.close());
    suite.server.pages.set(
      '/index.html',
      htmlPage(
        tagged(),
        `<link rel="stylesheet" href="/dist/resonance-field.css"><script defer src="${SCRIPT}"></script>`,
      ),
    );
    const page = await openPage(browser, `${suite.server.origin}/?page_id=1`);
    await untilNodes(page, 36);
    await page.goto(`${suite.server.origin}/?page_id=2`);
    await page.locator('>>> [part~=tag-many]').click();
    await untilNodes(page, 24);
    await page.evaluate(() => scrollTo(0, 1800));
    await page.goto(`${suite.server.origin}/test/data/markup.json`);
    await page.goBack();
    await page.waitForSelector('[filter=many]');
    await frames(page, 30);
    assert.equal(await page.evaluate('scrollY'), 1800);
    await page.goBack();
    await frames(page, 30);
    await untilNodes(page, 36);
  });
});

describe('a free field', () => {
  const pinned = (inner) =>
    `<resonance-field pictures paused><resonance-project at="50% 50%">${inner}</resonance-project></resonance-field>`;

  it('shows a project’s other image when a class on <html> switches the theme', async () => {
    const page = await show(`<style>html:not(.dark) .night, .dark .day { display: none }</style>
      ${pinned(`<img class="day" src="${file('kiln')}"><img class="night" src="${file('rain')}">A`)}`);
    await page.waitForSelector('>>> [part~=picture][src*=kiln]');
    await page.evaluate(() => document.documentElement.classList.add('dark'));
    await page.waitForFunction(() => document.querySelector('resonance-field').shadowRoot.querySelector('[src*=rain]'));
    assert.deepEqual(await page.$$eval('>>> [part~=picture]', (all) => all.map((each) => each.getAttribute('src'))), [
      file('rain'),
    ]);
  });

  it('lets the focus go on from the anchor that a project leads to', async () => {
    const page = await show(
      `${pinned('<a href="#work">Work</a>')}<a href="#no">Before</a><h2 id="work">Work</h2><a id="after" href="#no">After</a>`,
    );
    await (await page.waitForSelector('>>> [part~=node]')).focus();
    await page.keyboard.press('Enter');
    await frames(page, 40);
    await page.keyboard.press('Tab');
    assert.equal(await page.evaluate('document.activeElement.id'), 'after');
  });
});

it('a gallery reaches screen readers when its script is not deferred', async (test) => {
  const browser = await launch('--force-renderer-accessibility');
  test.after(() => browser.close());
  suite.server.pages.set('/early.html', htmlPage(gallery(projects(2, linked)), TAG));
  const page = await openPage(browser, `${suite.server.origin}/early.html`);
  await page.waitForSelector('>>> [part=pause]', { visible: true });
  assert.match(JSON.stringify(await page.accessibility.snapshot()), /Work 0.*Work 1/);
});
