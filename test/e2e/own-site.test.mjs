// An owner's way from a folder of photographs to a site of their own.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { axeViolations, frames, ROOT } from '../support/pages.mjs';
import * as panel from '../support/panel.mjs';
import { buildSite } from '../support/site.mjs';
import { saved, scratch } from '../support/studio.mjs';
import { configOf, useBrowser } from '../support/suite.mjs';

const { copied, downloaded, dropFiles, namesOf, panelText, paste, photograph, push, type, untilPanelSays } = panel;
const suite = useBrowser(join(ROOT, 'site'), '/site/');
const KEY = 'resonance-field:draft:/site/studio.html#1';
const SMALL = { width: 960, height: 640 };

before(buildSite);

const openStudio = (options) => panel.openStudio(suite, options);
const frozen = (name) => join(ROOT, 'test/data', name);

async function addPhotographs(page, names, firstHue = 0) {
  const files = [];
  for (const [i, name] of names.entries())
    files.push(saved(name, await photograph(page, { hue: firstHue + 70 * i, ...SMALL })));
  await dropFiles(page, files);
  await untilPanelSays(page, /Added|Gave|Here already/);
}

async function reload(page) {
  await page.reload();
  await page.waitForSelector('>>> aside');
}

const untilPicturesShow = (page, count) =>
  page.waitForFunction(
    (wanted) =>
      [...document.images].filter((each) => each.currentSrc.startsWith('blob:') && each.naturalWidth).length === wanted,
    {},
    count,
  );

const storedCount = (page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('resonance-field-pictures'));
    return done(database.transaction('pictures').objectStore('pictures').count());
  });

const offline = { prepare: (page) => page.setOfflineMode(true) };
const blankPage = (body) => `<!doctype html><meta charset="utf-8"><body style="margin: 0">${body}`;

describe('a folder of photographs', () => {
  it('becomes a site that works from disk, with and without the script, and imports again', async () => {
    const page = await openStudio();
    saved('Work/Coast/IMG_0001.jpg', await photograph(page, { hue: 200 }));
    saved('Work/Coast/harbour_house.jpg', await photograph(page, { hue: 30, isUpright: true }));
    saved('Work/Town/IMG_0001.jpg', await photograph(page, { hue: 120, ...SMALL }));
    saved('Work/Town/notes.txt', 'Buy film');
    saved('Work/.DS_Store', 'x');
    await page.click('>>> #folderTags');
    await dropFiles(page, [join(scratch, 'Work')]);
    await page.waitForSelector('>>> progress[value]');
    await untilPanelSays(page, /Added 3 projects.\s+Not read: notes.txt/);
    assert.match(await panelText(page), /who cannot see \(2 missing\)/);
    for (const [box, text] of Object.entries({
      '#headline': 'Salt & <stone>',
      '#intro': 'Photographs.',
      '#about': 'I live by the sea.\n\nPrints {on} request.',
      '.describe input': 'A blue wall',
      '#siteAddress': 'example.org',
    })) {
      await type(page, box, text);
    }
    for (const link of ['jo@example.org', 'example.org/prints']) {
      await push(page, 'Add a link');
      await page.keyboard.type(link);
    }
    await reload(page);
    await untilPicturesShow(page, 3);

    const zip = await downloaded(page, 'Download site');
    const files = unzipSync(zip);
    for (const [path, bytes] of Object.entries(files)) saved(`unpacked/${path}`, bytes);
    assert.match(strFromU8(files['index.html']), /og:image" content="https:\/\/example.org\/preview.jpg"/);
    assert.ok(files['preview.jpg'].length > 1000 && files['icon.png'].length > 1000);
    const address = pathToFileURL(join(scratch, 'unpacked/index.html'));
    const lookAt = (visited) =>
      visited.evaluate(() => ({
        pictures: [...document.images].map(({ alt, naturalWidth, srcset, attributes, parentNode }) => [
          ...[alt, parentNode.textContent, `${attributes.width.value}x${attributes.height.value}`],
          ...[naturalWidth > 0, srcset.split(',').length],
        ]),
        boxes: [...document.images].map((image) => JSON.stringify(image.getBoundingClientRect())),
        about: [...document.querySelectorAll('footer p, footer a')].map((each) => each.href ?? each.textContent),
        title: document.title,
      }));
    const visited = await suite.open(address, offline);
    const seen = await lookAt(visited);
    assert.deepEqual(seen.pictures, [
      ['', 'Harbour house', '1600x2400', true, 3],
      ['A blue wall', '', '2400x1600', true, 4],
      ['Untitled', '', '960x640', true, 3],
    ]);
    assert.deepEqual(
      [seen.title, ...seen.about],
      [
        'Salt & <stone>',
        'I live by the sea.',
        'Prints {on} request.',
        'mailto:jo@example.org',
        'https://example.org/prints',
      ],
    );
    assert.deepEqual(
      (await configOf(visited)).projects.map(({ tags }) => `${tags}`),
      ['Coast', 'Coast', 'Town'],
    );
    await visited.click('img');
    const large = await visited.waitForSelector('>>> [part=viewer-image]', { visible: true });
    assert.deepEqual(await large.evaluate(async (image) => (await image.decode(), image.naturalHeight)), 2400);
    assert.deepEqual(visited.errors, []);
    await visited.keyboard.press('Escape');
    assert.deepEqual(await axeViolations(visited), []);
    const plain = await suite.open(address, { prepare: (fresh) => fresh.setJavaScriptEnabled(false) });
    assert.deepEqual(await lookAt(plain), seen);

    const json = await copied(page, 'Copy JSON');
    for (const path of [saved('site.zip', zip), join(scratch, 'unpacked')]) {
      const elsewhere = await openStudio();
      await dropFiles(elsewhere, [path]);
      await untilPanelSays(elsewhere, /Imported 3/);
      assert.ok((await copied(elsewhere, 'Copy JSON')) === json, path);
      assert.deepEqual(elsewhere.errors, []);
    }
  });

  it('keeps an upright photograph upright', async () => {
    const page = await openStudio();
    await dropFiles(page, [saved('up.jpg', await photograph(page, { isUpright: true }))]);
    await untilPicturesShow(page, 1);
    const corners = await page.$eval('img[src^=blob]', (image) => {
      const context = new OffscreenCanvas(20, 30).getContext('2d');
      context.drawImage(image, 0, 0, 20, 30);
      return [1, 18].map((x) => context.getImageData(x, 1, 1, 1).data[0] < 20);
    });
    assert.deepEqual(corners, [false, true]);
  });

  it('takes another photograph with a camera’s name for another project, and the same one not', async () => {
    const page = await openStudio();
    await addPhotographs(page, ['DSC_0042.JPG']);
    await type(page, '#headline', 'x');
    await addPhotographs(page, ['DSC_0042.JPG'], 100);
    await type(page, '#headline', 'y');
    await addPhotographs(page, ['DSC_0042.JPG'], 100);
    assert.deepEqual(await namesOf(page), ['Untitled', 'Untitled']);
  });

  it('refuses a zip that is damaged or unpacks to too much', async () => {
    const page = await openStudio();
    const before = await namesOf(page);
    const zip = Buffer.from(zipSync({ 'a.jpg': new Uint8Array(100) }));
    await dropFiles(page, [saved('cut.zip', zip.subarray(0, 40))]);
    await untilPanelSays(page, /cut.zip is cut off/);
    const files = Array.from({ length: 10_001 }, (_, i) => [`${i}.jpg`, new Uint8Array(1)]);
    await dropFiles(page, [saved('large.zip', zipSync(Object.fromEntries(files), { level: 0 }))]);
    await untilPanelSays(page, /large.zip unpacks to more than 1 GB/);
    assert.deepEqual([await namesOf(page), page.errors], [before, []]);
  });
});

describe('stored pictures', () => {
  it('outlast undo, a second tab and starting over, and go once no draft and no tab can use them', async () => {
    const page = await openStudio();
    await addPhotographs(page, ['one.jpg', 'two.jpg']);
    await push(page, 'Delete Two');
    const second = await page.browserContext().newPage();
    await second.goto(page.url());
    await untilPicturesShow(second, 1);
    await page.bringToFront();
    await page.click('>>> .undo');
    await second.bringToFront();
    await untilPicturesShow(second, 2);
    await second.close();

    await push(page, 'Delete Two');
    await push(page, 'Start over');
    await reload(page);
    await push(page, 'Bring back');
    await untilPicturesShow(page, 1);
    assert.equal(await storedCount(page), 1);
  });

  it('that the browser has lost are named', async () => {
    const page = await openStudio({
      prepare: (fresh) =>
        fresh.evaluateOnNewDocument(
          (...pair) => localStorage.setItem(...pair),
          KEY,
          readFileSync(frozen('format-2/draft.json'), 'utf8'),
        ),
    });
    await untilPanelSays(page, /has lost the pictures of Harbour house, A blue wall/);
    assert.deepEqual((await namesOf(page)).slice(-2), ['Harbour house', 'A blue wall']);
  });

  it('that the browser refuses are warned of, and can still be downloaded', async () => {
    const page = await openStudio({
      prepare: (fresh) => fresh.evaluateOnNewDocument(() => (indexedDB.open = () => window.noSuchThing.here)),
    });
    await addPhotographs(page, ['one.jpg']);
    assert.match(await panelText(page), /Cannot save/);
    assert.ok(
      Object.keys(unzipSync(await downloaded(page, 'Download my work'))).some((path) =>
        path.startsWith('pictures/one-'),
      ),
    );
  });

  it('of a version 1 draft move out of its text', async () => {
    const page = await openStudio();
    await page.evaluate(
      (...pair) => localStorage.setItem(...pair),
      KEY,
      readFileSync(frozen('format-1-presets/draft.json'), 'utf8'),
    );
    await reload(page);
    await page.waitForFunction((key) => /^\{"version":3.*"picture:/.test(localStorage[key]), {}, KEY);
    await reload(page);
    const { projects } = JSON.parse(await copied(page, 'Copy JSON'));
    assert.deepEqual(projects, JSON.parse(readFileSync(frozen('format-1-presets/config.json'))).projects);
  });

  it('of version 2 open whole, from the site’s zip and from a draft with its store', async () => {
    const expected = { ...JSON.parse(readFileSync(frozen('format-2/config.json'))), deepLinks: false };
    const fromZip = await openStudio();
    await dropFiles(fromZip, [frozen('format-2/site.zip')]);
    await untilPanelSays(fromZip, /Imported 2/);
    assert.deepEqual(JSON.parse(await copied(fromZip, 'Copy JSON')), expected);

    const page = await openStudio();
    await page.evaluate(
      async (key, draft, pictures) => {
        localStorage.setItem(key, draft);
        const opening = indexedDB.open('resonance-field-pictures');
        opening.onupgradeneeded = () => opening.result.createObjectStore('pictures');
        await new Promise((resolve) => (opening.onsuccess = resolve));
        for (const [name, variants] of Object.entries(pictures)) {
          for (const variant of variants) variant.blob = await (await fetch(variant.blob)).blob();
          const writing = opening.result.transaction('pictures', 'readwrite');
          writing.objectStore('pictures').put(variants, name);
          await new Promise((resolve) => (writing.oncomplete = resolve));
        }
      },
      KEY,
      readFileSync(frozen('format-2/draft.json'), 'utf8'),
      JSON.parse(readFileSync(frozen('format-2/picture-store.json'))),
    );
    await reload(page);
    await untilPicturesShow(page, 2);
    assert.deepEqual(JSON.parse(await copied(page, 'Copy JSON')), expected);
  });
});

describe('the studio', () => {
  it('starts as a gallery, and shows only the controls that work in the layout', async () => {
    const page = await openStudio();
    const state = async () => [
      (await configOf(page)).layout,
      ...(await Promise.all(
        ['#autoplace', '#height', '.pin', '#speed'].map(async (each) => !!(await page.$(`>>> ${each}`))),
      )),
    ];
    assert.deepEqual(await state(), ['gallery', false, false, false, true]);
    assert.deepEqual(await axeViolations(page), []);
    await type(page, '.name', 'Atlas');
    await page.click('>>> [value=free]');
    assert.deepEqual(await state(), ['free', true, true, true, true]);
    await page.click('>>> [value=gallery]');
    await page.click('>>> .undo');
    await page.click('>>> .undo');
    assert.equal((await namesOf(page))[0], 'Atlas');
    await page.click('>>> .undo');
    assert.deepEqual((await namesOf(page)).slice(0, 2), ['Tide Tables', 'Kiln Notes']);
  });

  it('reorders by dragging', async () => {
    const page = await openStudio({ viewport: { width: 1400, height: 1100 } });
    const [first, , third] = await Promise.all((await page.$$('>>> .handle')).map((each) => each.boundingBox()));
    await page.mouse.move(third.x + 10, third.y + 10);
    await page.mouse.down();
    await page.mouse.move(first.x + 10, first.y, { steps: 5 });
    await page.mouse.up();
    assert.deepEqual((await namesOf(page)).slice(0, 3), ['Night Choir', 'Tide Tables', 'Kiln Notes']);
  });

  it('completes a link as it is typed, and says that a handle is none', async () => {
    const page = await openStudio();
    for (const [typed, url] of [
      ['example.org/prints', 'https://example.org/prints'],
      ['work.html', 'work.html'],
      ['@jo', null],
    ]) {
      await type(page, '.project [inputmode=url]', typed);
      assert.equal((await configOf(page)).projects[0].url, url);
    }
    assert.match(await panelText(page), /“@jo” makes no link/);
  });

  it('asks where imported pictures with relative addresses are', async () => {
    const page = await openStudio();
    const list = 'Name,Image\nAtlas,img/a/cover.jpg\nKiln,img/b/cover.jpg\nMoss,/img/moss.jpg';
    await paste(page, list);
    assert.match(await panelText(page), /names 3 pictures without saying on which site/);
    await downloaded(page, 'Download page');
    await untilPanelSays(page, /lacks the pictures of Atlas, Kiln, Moss/);
    saved('old/img/b/cover.jpg', await photograph(page, { width: 480, height: 480 }));
    saved('old/img/a/cover.jpg', await photograph(page, SMALL));
    saved('old/logo.jpg', await photograph(page, SMALL));
    await dropFiles(page, [join(scratch, 'old')]);
    await untilPanelSays(page, /Gave 2 projects a picture/);
    assert.deepEqual(await page.$$eval('img[src^=blob]', (all) => all.map((each) => each.getAttribute('width'))), [
      '960',
      '480',
    ]);
    await type(page, '#oldSite', `${suite.server.origin}/work/\n`);
    assert.equal((await configOf(page)).projects[2].image, `${suite.server.origin}/img/moss.jpg`);
  });
});

describe('pasted code with photographs', () => {
  const piecesOf = async (page, kind = '') => {
    await panel.chooseDestination(page, kind ? 'grid' : 'webflow');
    await untilPanelSays(page, /piece 1 of/);
    const names = (await panelText(page)).match(new RegExp(`Copy ${kind}piece \\d of \\d`, 'g'));
    const pieces = [];
    for (const name of names) pieces.push(await copied(page, name));
    return pieces;
  };
  const untilWorkShows = (page, count) =>
    page.waitForFunction(
      (wanted) =>
        document.querySelector('resonance-field').nodes?.length === wanted &&
        [...document.images].every((each) => each.naturalWidth > 0),
      {},
      count,
    );

  it('holds them for Ghost, and for Webflow names them once their addresses are pasted in one go', async () => {
    const page = await openStudio();
    await addPhotographs(page, ['IMG_1.jpg', 'IMG_2.jpg', 'kiln.jpg']);
    await untilWorkShows(await suite.show(blankPage(await copied(page, 'Copy code for Ghost'))), 3);
    const files = Object.entries(unzipSync(await downloaded(page, 'Download the files')));
    const paths = files.map(([name], i) => `/cdn/64f${i}_${name}`);
    paths.forEach((path, i) => suite.server.pages.set(path, Buffer.from(files[i][1])));
    await page.focus('>>> #filesAddress');
    await page.keyboard.sendCharacter(
      paths
        .map((path) => suite.server.origin + path)
        .reverse()
        .join('\n'),
    );
    await type(page, '.name', 'A new caption');
    await untilPanelSays(page, /now names your 3 files/);
    const visited = await suite.show(blankPage((await piecesOf(page)).join('')));
    await untilWorkShows(visited, 3);
    assert.deepEqual(await visited.$$eval('img', (all) => all.map(({ src }) => new URL(src).pathname)), paths);
  });

  it('goes around a grid that the builder has', async () => {
    const page = await openStudio();
    const grid = ['tides', 'kiln']
      .map((name) => `<img width="200" alt="${name}" src="/site/images/${name}.webp">`)
      .join('');
    const tags = (await copied(page, 'Copy the two tags')).replace('\n\n', grid);
    const visited = await suite.show(blankPage(tags + (await piecesOf(page, 'script ')).join('')));
    await untilWorkShows(visited, 2);
    await frames(visited);
    assert.equal((await configOf(visited)).layout, 'page');
    assert.equal(await visited.$eval('resonance-field', (field) => getComputedStyle(field).display), 'contents');
  });
});
