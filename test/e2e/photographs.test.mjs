// What photographs say of themselves becomes the portfolio. ExifTool tags the files, and reads what is published.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { unzipSync } from 'fflate';
import { programPath } from '../../scripts/browsers.mjs';
import { ROOT } from '../support/pages.mjs';
import { downloaded, panelText, paste, push } from '../support/panel.mjs';
import { buildSite } from '../support/site.mjs';
import { DRAFT_KEY, drop, openCalmStudio, reload, saved, savedPhotograph, scratch } from '../support/studio.mjs';
import { configOf, useBrowser } from '../support/suite.mjs';

const suite = useBrowser(join(ROOT, 'site'), '/site/');
const sample = (name) => join(ROOT, 'test/data/photographs', name);
const exiftool = (...args) => execFileSync(programPath('exiftool', ['libimage-exiftool-perl']), ['-q', ...args]);
const projectsOf = async (page, ...keys) => (await configOf(page)).projects.map((each) => keys.map((key) => each[key]));

before(buildSite);

/** For each picture of a site, the tags that are not about its pixels and colours. */
function tagsOfPictures(zip, folder) {
  const pictures = Object.entries(unzipSync(zip)).filter(([path]) => /\.(webp|jpg)$/.test(path));
  const paths = pictures.map(([path, bytes]) => saved(join(folder, path), bytes));
  const groups = ['-EXIF:all', '-XMP:all', '-IPTC:all', '-MakerNotes:all', '-Comment', '-Warning'];
  return JSON.parse(exiftool('-json', ...groups, ...paths)).map((tags) => (delete tags.SourceFile, tags));
}

describe('photographs', () => {
  it('bring their words and tags, and are published with their credit alone', async () => {
    const page = await openCalmStudio(suite);
    const readers = () =>
      page.evaluate(() => performance.getEntriesByType('resource').filter(({ name }) => /exif/.test(name)).length);
    const file = await savedPhotograph(page, 'IMG_0001.jpg', 1000);
    exiftool('-overwrite_original', '-tagsFromFile', sample('edited.jpg'), '-all:all', file);
    assert.equal(await readers(), 0);
    await drop(page, [file]);
    assert.equal(await readers(), 1);
    await reload(page);
    assert.deepEqual(await projectsOf(page, 'name', 'description', 'tags'), [
      ['Fjord, før regnet', 'Low cloud over <Lyngen> & the ferry.\nJune.', ['Norway', 'Lund Åse', '2020']],
    ]);
    assert.equal(await page.$eval('resonance-project img', ({ alt }) => alt), 'A grey fjord');
    const zip = await downloaded(page, 'Download site');
    assert.equal(await readers(), 0);
    const credited = Array(4).fill({ Creator: ['Zoë 東', 'A & B'], Rights: '© 2026 Zoë <studio>' });
    assert.deepEqual(tagsOfPictures(zip, 'first'), credited);

    const other = await openCalmStudio(suite);
    await drop(other, [saved('site.zip', zip)]);
    assert.deepEqual(tagsOfPictures(await downloaded(other, 'Download site'), 'second'), credited);
  });

  it('fill in only what a listed project lacks, and a camera’s filler names none', async () => {
    const page = await openCalmStudio(suite);
    await paste(page, JSON.stringify([{ name: 'Über Land', description: 'My own words', tags: 'Road' }]));
    await drop(page, [sample('iptc.jpg'), saved('DSC00042.JPG', readFileSync(sample('edited.webp')))]);
    // The samples have the same pixels, and would count as one picture.
    const fromCamera = await savedPhotograph(page, 'DSC00043.JPG', 90);
    exiftool('-tagsFromFile', sample('camera.jpg'), '-overwrite_original', fromCamera);
    await drop(page, [fromCamera]);
    const [listed, , bare] = await projectsOf(page, 'name', 'description', 'tags');
    assert.deepEqual(listed, ['Über Land', 'My own words', ['Road', 'été']]);
    assert.deepEqual(bare, ['Untitled', null, []]);
  });

  it('with very many keywords get those that join projects, and the others are offered or dropped', async () => {
    const page = await openCalmStudio(suite);
    const [files, commands] = [[], []];
    for (let i = 0; i < 6; i++) {
      files.push(await savedPhotograph(page, `many/IMG_000${i}.jpg`, 100 + i));
      const keywords = [
        'Zoë',
        ...(i % 2 ? ['sea', 'ocean'] : ['city']),
        ...[1, 2, 3, 4].map((n) => `Private ${i}${n}`),
      ];
      commands.push(...keywords.map((keyword) => `-XMP-dc:Subject=${keyword}`), files[i], '-execute');
    }
    exiftool(...commands.slice(0, -1), '-common_args', '-overwrite_original');
    await drop(page, files);
    const firstTwo = async () => (await projectsOf(page, 'tags')).slice(0, 2).flat();
    assert.deepEqual(await firstTwo(), [['city'], ['sea']]);
    assert.match(await panelText(page), /have 28 keywords/);
    await push(page, 'ocean, 3 projects');
    await push(page, 'sea, 3 projects');
    assert.deepEqual(await firstTwo(), [['city'], ['ocean']]);
    assert.doesNotMatch((await downloaded(page, 'Download site')).toString('latin1'), /Private \d/);
  });

  it('that were stored without their credit are known again, and gain it', async () => {
    const page = await openCalmStudio(suite);
    const file = await savedPhotograph(page, 'again/IMG_0001.jpg', 200);
    await drop(page, [file]);
    exiftool('-overwrite_original', '-Artist=Jo', file);
    assert.match(await drop(page, [file]), /Here already/);
    await reload(page);
    assert.deepEqual(
      tagsOfPictures(await downloaded(page, 'Download site'), 'third'),
      Array(2).fill({ Creator: 'Jo' }),
    );
  });

  it('that a released draft has get their titles when they are dropped again, loose or in folders', async () => {
    const page = await openCalmStudio(suite);
    const files = [];
    for (const [i, name] of ['Coast/IMG_0001', 'Coast/pier_2', 'Town/IMG_0002', 'Town/IMG_0003'].entries())
      files.push(await savedPhotograph(page, `Series/${name}.jpg`, 100 + i));
    await drop(page, files);
    await page.evaluate((key) => {
      const draft = JSON.parse(localStorage.getItem(key));
      for (const row of draft.edits.projects) delete row.original;
      draft.edits.projects.find(({ image }) => image.endsWith('-103x80')).name = 'My own';
      localStorage.setItem(key, JSON.stringify({ ...draft, version: 2, saves: undefined }));
    }, DRAFT_KEY);
    await reload(page);
    exiftool('-overwrite_original', '-XMP:Title<Title ${ImageWidth}', ...files);
    assert.match(await drop(page, [files[0]]), /Gave 1 project the words/);
    assert.match(await drop(page, [join(scratch, 'Series')]), /^Here already[^]*Gave 2 projects the words/);
    assert.deepEqual((await projectsOf(page, 'name')).flat().sort(), ['My own', 'Title 100', 'Title 101', 'Title 102']);
  });

  it('on a page are known again after they were given titles, and get those', async () => {
    const page = await openCalmStudio(suite);
    const files = [];
    for (const i of [1, 2]) files.push(await savedPhotograph(page, `Edited/Coast/IMG_000${i}.jpg`, 100 + i));
    await drop(page, [join(scratch, 'Edited')]);
    exiftool('-overwrite_original', '-XMP:Title<Title ${ImageWidth}', ...files);
    assert.equal(await drop(page, [join(scratch, 'Edited')]), 'Here already: IMG_0001.jpg, IMG_0002.jpg.');
    const { edits } = JSON.parse(await page.evaluate((key) => localStorage.getItem(key), DRAFT_KEY));
    assert.deepEqual(
      edits.projects.map((row) => row.page.items.map(({ name }) => name)),
      [['Title 101', 'Title 102']],
    );
  });

  it('that moved are named', async () => {
    const page = await openCalmStudio(suite);
    const said = await drop(page, ['moving.gif', 'moving.webp', 'lossy.webp'].map(sample));
    assert.match(said, /animation of moving.gif, moving.webp was stopped/);
  });
});
