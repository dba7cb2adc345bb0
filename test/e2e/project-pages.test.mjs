// An architect's way from folders to a site with a page for each project.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { axeViolations, frames, ROOT } from '../support/pages.mjs';
import { chooseDestination, downloaded, panelText, push, type, untilPanelSays } from '../support/panel.mjs';
import { buildSite } from '../support/site.mjs';
import * as studio from '../support/studio.mjs';
import { useBrowser } from '../support/suite.mjs';

const { DRAFT_KEY, drop, openCalmStudio, saved, savedPhotograph, scratch, untilIdle } = studio;
const suite = useBrowser(join(ROOT, 'site'), '/site/');
const data = (path) => readFileSync(join(ROOT, 'test/data', path));
const WORK = join(scratch, 'Work');
const TEXT = `# Harbour House

2023 · Lead architect

A house of **larch** on the quay, <b>for two</b>.

It floods, and is meant to.

https://youtu.be/aaaaaaaaaaa?si=private
`;

before(buildSite);

async function dropWork(page) {
  const names = ['01 harbour/01 cover', '01 harbour/drawings/02 plan', 'Dune Cabins/a', 'Dune Cabins/b'];
  for (const [i, name] of names.entries()) await savedPhotograph(page, `Work/Housing/${name}.jpg`, 120 + i);
  await savedPhotograph(page, 'Work/Public/Bücherei/IMG_0001.jpg', 130);
  saved('Work/Housing/01 harbour/IMG_0002.jpg', data('photographs/edited.jpg'));
  saved('Work/Housing/01 harbour/walk.mp4', data('films/located.mp4'));
  saved('Work/Public/Bücherei/tour.webm', data('films/located.webm'));
  saved('Work/Housing/01 harbour/about.md', TEXT);
  return drop(page, [WORK]);
}

/** The draft's rows, without their random keys. */
async function rowsOf(page) {
  await untilIdle(page);
  const { edits } = JSON.parse(await page.evaluate((key) => localStorage.getItem(key), DRAFT_KEY));
  return edits.projects.map((row) => ({ ...row, key: undefined }));
}

const pagesOf = async (page) => (await rowsOf(page)).map(({ name, image, page: own }) => ({ name, image, ...own }));
const captionsOf = async (page) => (await pagesOf(page)).map(({ items }) => items.map(({ name }) => name ?? ''));

/** A visitor without a network. What a page asks of other hosts is noted in `page.outside`, and answered here. */
const visit = (url, hasScript = true, viewport) =>
  suite.open(url, {
    viewport,
    async prepare(page) {
      page.outside = [];
      await studio.calm(page);
      await page.setJavaScriptEnabled(hasScript);
      await page.setRequestInterception(true);
      page.on('request', (request) => {
        if (!request.url().startsWith('http') || request.url().startsWith(suite.server.origin))
          return request.continue();
        page.outside.push(request.url());
        return request.respond({ contentType: 'text/html', body: '' });
      });
    },
  });

const follow = (page, selector) => Promise.all([page.waitForNavigation(), page.click(selector)]);
const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));

describe('a site with projects’ pages', () => {
  let [zip, files, made] = [];
  const onDisk = (path) => pathToFileURL(join(scratch, 'site', path)).href;

  it('is made from nested folders with captions, a text and films', async () => {
    const page = await openCalmStudio(suite);
    assert.match(await dropWork(page), /Added 3 projects with pages: 6 pictures and 3 films\./);
    const [harbour, dune, library] = await pagesOf(page);
    assert.deepEqual([harbour.name, dune.name, library.name], ['Harbour House', 'Dune Cabins', 'Bücherei']);
    assert.equal(harbour.line, '2023 · Lead architect');
    assert.equal(harbour.text, 'A house of larch on the quay, <b>for two</b>.\n\nIt floods, and is meant to.');
    assert.deepEqual((await captionsOf(page))[0], ['', 'Plan', 'Fjord, før regnet', 'Walk', '']);
    assert.match(await drop(page, [WORK]), /^Here already/);

    await type(page, '.name', 'Quay House');
    await type(page, '#siteAddress', 'example.org/work');
    zip = await downloaded(page, 'Download site');
    [files, made] = [unzipSync(zip), await pagesOf(page)];
    for (const [path, bytes] of Object.entries(files)) saved(`site/${path}`, bytes);
    const html = strFromU8(files['harbour-house/index.html']);
    assert.match(html, /<title>Quay House · Nothing stands alone<\/title>/);
    assert.match(html, /"og:image" content="https:\/\/example.org\/work\/harbour-house\/preview.jpg"/);
    assert.notDeepEqual(files['harbour-house/preview.jpg'], files['dune-cabins/preview.jpg']);
    assert.deepEqual(
      strFromU8(files['sitemap.xml']).match(/(?<=<loc>https:\/\/example.org)[^<]+/g),
      ['', 'harbour-house/', 'dune-cabins/', 'bucherei/'].map((path) => `/work/${path}`),
    );

    await chooseDestination(page, 'squarespace');
    await untilPanelSays(page, /leaves out the pages of Quay House, Dune Cabins, Bücherei/);
    assert.deepEqual(page.errors, []);
  });

  it('publishes no film with where or when it was taken', () => {
    const films = Object.keys(files).filter((path) => path.startsWith('films/'));
    assert.equal(films.length, 2);
    for (const name of ['located.mp4', 'located.webm'])
      assert.match(data(`films/${name}`).toString('latin1'), /SECRET-ROUTE/);
    for (const path of films) assert.doesNotMatch(strFromU8(files[path], true), /SECRET|48\.8577|loci/);
  });

  it('opens from disk at a picture’s address, and plays its film', async () => {
    const page = await visit(`${onDisk('harbour-house/index.html')}#plan`);
    await page.waitForFunction(() => document.querySelector('resonance-field').viewed?.name === 'Plan');
    await page.waitForSelector('>>> dialog[open]', { visible: true });
    await page.keyboard.press('Escape');
    await page.waitForSelector('>>> dialog[open]', { hidden: true });
    await page.waitForFunction(() => !location.hash);
    await frames(page);
    await page.click('a[type="video/mp4"] img');
    // With `visible`, it looks on every frame. Else it looks when the document changes, which a shadow tree does not count as.
    const video = await page.waitForSelector('>>> video', { visible: true });
    assert.equal(await video.evaluate((film) => film.play().then(() => film.videoWidth)), 160);
    await page.keyboard.press('Escape');
    assert.deepEqual(await textsOf(page, '.related :is(h2, a)'), ['Housing', 'Dune Cabins', 'Quay House']);
    assert.deepEqual([page.outside, page.errors], [[], []]);
  });

  it('on a phone keeps its one Pause off the text, and ends with projects that meet', async () => {
    const page = await visit(onDisk('harbour-house/index.html'), true, { width: 360, height: 420, isMobile: true });
    await page.emulateMediaFeatures([]);
    await page.evaluateOnNewDocument(() => {
      addEventListener('node-meet', ({ target }) => target.matches('.related') && (window.hasMet = true), true);
    });
    await page.reload();
    const pause = await page.waitForSelector('.work >>> [part=pause]', { visible: true });
    await frames(page);
    const [button, title] = await Promise.all([pause.boundingBox(), (await page.$('h1')).boundingBox()]);
    assert.ok(button.y + button.height <= title.y, `Pause is at ${button.y}, and the title at ${title.y}`);
    await page.$eval('.related', (field) => field.scrollIntoView());
    await page.waitForFunction(() => window.hasMet);
    await page.waitForSelector('.related >>> [part=pause]', { hidden: true });
  });

  it('keeps the words and the credit of a picture in a subfolder', () => {
    const html = strFromU8(files['harbour-house/index.html']);
    const [tag] = html.match(/<resonance-project (?:(?!<\/resonance-project>).)*Fjord, før regnet/);
    assert.match(tag, /description="Low cloud over &lt;Lyngen&gt;.*alt="A grey fjord"/);
    assert.match(strFromU8(files['index.html']), /tags="Housing, Norway/);
    assert.match(strFromU8(files[/ src="\.\.\/([^"]+)/.exec(tag)[1]]), /<dc:creator>.*Zoë 東/);
  });

  it('leads from page to page without the script', async () => {
    const page = await visit(onDisk('index.html'), false);
    await follow(page, 'resonance-project a');
    assert.deepEqual((await textsOf(page, 'header > :is(h1, p)')).slice(0, 3), [
      'Quay House',
      '2023 · Lead architect',
      'A house of larch on the quay, <b>for two</b>.',
    ]);
    const targets = await page.$$eval('[href], [src]', (all) => all.map(({ href, src }) => href || src));
    const lacking = targets.filter(
      (url) => url.startsWith('file:') && !files[url.slice(onDisk('').length + 1).replace(/#$/, '')],
    );
    assert.deepEqual(lacking, []);
    await follow(page, '.related a');
    assert.deepEqual(await textsOf(page, 'h1'), ['Dune Cabins']);
    await follow(page, '.home a');
    assert.equal(page.url(), onDisk('index.html'));
  });

  it('works under a sub-path, and asks YouTube for nothing until its film is clicked', async () => {
    for (const [path, bytes] of Object.entries(files)) suite.server.pages.set(`/a/b/${path}`, Buffer.from(bytes));
    const page = await visit('/a/b/harbour-house/');
    assert.deepEqual(await axeViolations(page), []);
    assert.deepEqual([page.outside, page.errors], [[], []]);
    await Promise.all([page.waitForRequest((request) => request.url().includes('youtube')), page.click('.film a')]);
    assert.deepEqual(page.outside, ['https://www.youtube-nocookie.com/embed/aaaaaaaaaaa?autoplay=1']);
  });

  it('imports into a new profile with nothing lost', async () => {
    const page = await openCalmStudio(suite);
    assert.equal(await drop(page, [saved('site.zip', zip)]), 'Imported 3 projects.');
    await studio.reload(page);
    assert.deepEqual(await pagesOf(page), made);
    const again = unzipSync(await downloaded(page, 'Download site'));
    assert.deepEqual(Object.keys(again), Object.keys(files));
    for (const path of Object.keys(files).filter((each) => /^(films|pictures)\/|html$/.test(each)))
      assert.equal(strFromU8(again[path], true), strFromU8(files[path], true), path);
  });
});

describe('a folder that is dropped again', () => {
  let width = 200;
  /** Adds these photographs to a folder, and drops it. */
  async function dropWith(page, folder, ...names) {
    for (const name of names) await savedPhotograph(page, `${folder}/${name}.jpg`, width++);
    return drop(page, [join(scratch, folder)]);
  }
  const outlineOf = async (page) =>
    (await rowsOf(page)).map(({ name, tags, page: own }) => [tags, name, own?.items.length].filter(Boolean).join(' '));

  it('keeps a new project apart from one with its name', async () => {
    const page = await openCalmStudio(suite);
    await dropWith(page, 'Years', '2023/House/a', '2024/Barn/b');
    await dropWith(page, 'Years', '2022/House/c', '2022/House/d');
    assert.deepEqual(await outlineOf(page), ['2023 House 1', '2024 Barn 1', '2022 House 2']);
  });

  it('keeps projects that are called as the parts of one would be', async () => {
    const page = await openCalmStudio(suite);
    await dropWith(page, 'Kinds', 'Drawings/a', 'images/b', 'Sketches/c');
    await dropWith(page, 'Kinds', 'images/d');
    await dropWith(page, 'Mill', 'drawings/e', 'images/f');
    assert.deepEqual(await outlineOf(page), ['Drawings 1', 'Images 2', 'Sketches 1', 'Mill 2']);
  });

  it('gets no page of pictures that are projects already', async () => {
    const page = await openCalmStudio(suite);
    await page.click('>>> #folderTags');
    await dropWith(page, 'Series', 'Coast/a', 'Coast/b', 'Town/c');
    await studio.reload(page);
    await dropWith(page, 'Series', 'Coast/d');
    assert.deepEqual(await outlineOf(page), ['Coast A', 'Coast B', 'Town C', 'Coast D']);
  });

  it('with front matter leaves a renamed project alone, and a draft out', async () => {
    const page = await openCalmStudio(suite);
    for (const [name, more] of Object.entries({ Atlas: '', Secret: 'draft: true\n', Tides: '' }))
      saved(`content/${name}/index.md`, `---\ntitle: ${name}\n${more}---\nWords.`);
    assert.match(await dropWith(page, 'content', 'Atlas/a', 'Secret/b', 'Tides/c'), /Left out.*Secret/);
    await type(page, '.name', 'Maps');
    await dropWith(page, 'content', 'Atlas/d');
    assert.deepEqual(await outlineOf(page), ['Maps 2', 'Tides 1']);
  });
});

describe('a project’s page in the panel', () => {
  it('publishes the words that were given for a cover without a caption', async () => {
    const page = await openCalmStudio(suite);
    await drop(page, [await savedPhotograph(page, 'IMG_0009.jpg', 150)]);
    await push(page, 'Give it a page: Untitled');
    await chooseDestination(page, 'site');
    await type(page, '.describe input', 'A red barn');
    const site = unzipSync(await downloaded(page, 'Download site'));
    for (const path of ['index.html', 'untitled/index.html']) assert.match(strFromU8(site[path]), /alt="A red barn"/);
  });

  it('is previewed, and its pictures move by keys and by dragging', async () => {
    const page = await openCalmStudio(suite, { viewport: { width: 1400, height: 1300 } });
    await dropWork(page);
    await push(page, 'Edit its page: Dune Cabins');
    const preview = await (await page.waitForSelector('main > iframe')).contentFrame();
    await type(page, '.facts', '2021 · Competition');
    await preview.waitForFunction(() => document.querySelector('.line')?.textContent === '2021 · Competition');
    // The heading is in the frame, into which axe does not look.
    assert.deepEqual(await axeViolations(page), ['page-has-heading-one: <html lang="en">']);

    const press = async (name) => {
      await page.focus(`>>> [aria-label="${name}"]`);
      await page.keyboard.press('Enter');
      await frames(page);
    };
    await press('Move picture 2 up');
    assert.deepEqual((await captionsOf(page))[1], ['B', 'A']);
    assert.match((await rowsOf(page))[1].image, /-123x80$/);

    const drag = async (from, to) => {
      await page.$eval('>>> .items', (list) => list.scrollIntoView({ block: 'center' }));
      const [start, end] = await Promise.all(
        [from, to].map(async (each) => (await page.$(`>>> ${each}`)).boundingBox()),
      );
      await page.mouse.move(start.x + 9, start.y + 9);
      await page.mouse.down();
      await page.mouse.move(end.x + 9, end.y + 5, { steps: 3 });
      await page.mouse.up();
      await frames(page);
    };
    await drag('.item:nth-child(2) .grip', '.item .grip');
    assert.deepEqual((await captionsOf(page))[1], ['A', 'B']);
    await drag('.item .grip', '.project[aria-label=Bücherei] .name');
    assert.deepEqual((await captionsOf(page)).slice(1), [['B'], ['', 'Tour', 'A']]);
    await press('More for picture 1');
    await push(page, 'Move');
    assert.equal((await captionsOf(page))[0].at(-1), 'B');

    // What was moved does not come again.
    assert.match(await drop(page, [WORK]), /^Here already/);
    await push(page, 'Close its page: Dune Cabins');
    assert.equal(await page.$('main > iframe'), null);
    assert.deepEqual(page.errors, []);
  });

  it('gives way to tags by one switch, also for the drop before', async () => {
    const page = await openCalmStudio(suite);
    await dropWork(page);
    await page.click('>>> #folderTags');
    await untilPanelSays(page, /Added 6 projects\./);
    const rows = await rowsOf(page);
    assert.ok(rows.every((row) => !row.page));
    assert.match(rows.at(-1).tags, /^Public, Bücherei/);
    assert.match(await panelText(page), /A film belongs on a project’s page/);
  });

  it('opens from the frozen draft and zip of version 3', async () => {
    const storage = JSON.parse(data('format-3/storage.json'));
    const expected = JSON.parse(storage.localStorage[DRAFT_KEY]).edits.projects.map(({ page }) => page);
    const fromDraft = await studio.openStudioWith(suite, storage);
    const site = unzipSync(await downloaded(fromDraft, 'Download site'));
    const paths = (all) => Object.keys(all).filter((path) => path.includes('/'));
    assert.deepEqual(paths(site), paths(unzipSync(data('format-3/site.zip'))));

    const fromZip = await openCalmStudio(suite);
    await drop(fromZip, [join(ROOT, 'test/data/format-3/site.zip')]);
    assert.deepEqual(
      (await rowsOf(fromZip)).map(({ page }) => page),
      expected,
    );
  });
});
