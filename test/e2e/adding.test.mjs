// What is dropped on the studio adds to the work, or asks.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { htmlPage, ROOT } from '../support/pages.mjs';
import * as panel from '../support/panel.mjs';
import { buildSite } from '../support/site.mjs';
import * as studio from '../support/studio.mjs';
import { configOf, useBrowser } from '../support/suite.mjs';

const { copied, downloaded, namesOf, panelText, paste, push, replaceMine, type, untilPanelSays } = panel;
const { DRAFT_KEY, drop, saved, savedPhotograph, scratch, versionsOf, workOf } = studio;
const suite = useBrowser(join(ROOT, 'site'), '/site/');
const OLD_SITE = join(ROOT, 'test/data/format-2/site.zip');
const MINE = ['Harbour 120', 'Kiln 130'];
const LIST = 'Name,Link\nAtlas,/atlas\nTides,/tides';

before(buildSite);

const openStudio = () => studio.openCalmStudio(suite);
const projectsOf = async (page) => (await workOf(page)).slice(1);
const jsonOf = async (page) => JSON.parse(await copied(page, 'Copy JSON'));

async function openWithWork() {
  const page = await openStudio();
  await drop(page, [await savedPhotograph(page, 'harbour.jpg', 120), await savedPhotograph(page, 'kiln.jpg', 130)]);
  return page;
}

function unpack(zip, folder) {
  for (const [path, bytes] of Object.entries(unzipSync(zip))) saved(`${folder}/${path}`, bytes);
}

describe('an import that matches none of the owner’s projects', () => {
  it('asks, and changes nothing until it is answered', async () => {
    const page = await openWithWork();
    for (const [answer, expected] of [
      ['Leave it', MINE],
      ['Add to mine', [...MINE, 'Atlas', 'Tides']],
      ['Replace mine', ['Atlas', 'Tides']],
    ]) {
      await drop(page, [saved('list.csv', LIST)]);
      assert.match(await panelText(page), /Replace your 2 projects\? This import has none of them/);
      assert.deepEqual(await projectsOf(page), MINE);
      await push(page, answer);
      assert.deepEqual(await projectsOf(page), expected);
      if (expected !== MINE) await page.click('>>> .undo');
    }
  });

  it('asks for another site too, whose projects can be added without its words', async () => {
    const page = await openWithWork();
    await type(page, '#headline', 'Mine');
    await drop(page, [OLD_SITE]);
    await push(page, 'Add to mine');
    assert.deepEqual(await workOf(page), ['Mine', ...MINE, 'Harbour house 600', 'A blue wall 60']);
    await page.click('>>> #adds');
    await replaceMine(page);
    assert.equal((await workOf(page))[0], 'Salt & stone');
    await page.click('>>> #adds');
    await untilPanelSays(page, /Added: Harbour house/);
    assert.deepEqual([(await workOf(page))[0], await versionsOf(page)], ['Mine', ['Mine, 2 projects']]);
  });

  it('does not ask over what is left of the example, nor where one matches', async () => {
    const page = await openStudio();
    await push(page, 'Delete Kiln Notes');
    await paste(page, LIST);
    await paste(page, 'Name,Link\nAtlas,/atlas\nMoss,/moss');
    assert.deepEqual(await projectsOf(page), ['Atlas', 'Moss']);
  });
});

describe('among photographs', () => {
  const extras = {
    'a note': { 'notes.txt': 'Moss\nBuy film\nCall the framer' },
    'two notes in Markdown': { 'README.md': '# Trip\n\nIt rained.', 'todo.md': '- Print\n- Frame' },
    sidecars: {
      'moss.jpg.json': '{"title":"Moss","url":"https://example.org/photo/1"}',
      'moss.xmp': '<x:xmpmeta xmlns:x="adobe:ns:meta/"/>',
    },
    'a list of other things': { 'orders.csv': LIST },
  };
  for (const [kind, files] of Object.entries(extras)) {
    it(`${kind}, loose or in the folder, replaces nothing and is named`, async () => {
      const page = await openWithWork();
      const paths = Object.entries(files).map(([name, text]) => saved(`${kind}/${name}`, text));
      const loose = [...paths, await savedPhotograph(page, `${kind}/moss.jpg`, 140)];
      for (const dropped of [loose, [join(scratch, kind)]]) {
        const said = await drop(page, dropped);
        for (const name of Object.keys(files)) assert.match(said, new RegExp(`Not read: .*${name}`));
        assert.deepEqual(await projectsOf(page), [...MINE, 'Moss 140']);
      }
    });
  }

  for (const place of ['Around/site', 'Beside']) {
    it(`a site that is unpacked into ${place} replaces nothing, adds nothing and is named`, async () => {
      const page = await openWithWork();
      const [folder] = place.split('/');
      unpack(readFileSync(OLD_SITE), place);
      await savedPhotograph(page, `${folder}/moss.jpg`, 140);
      assert.match(await drop(page, [join(scratch, folder)]), /Not read: the downloaded site around .*studio.json/);
      assert.deepEqual(await projectsOf(page), [...MINE, 'Moss 140']);
    });
  }

  it('a list that names them is read, and only adds', async () => {
    const page = await openWithWork();
    const list = saved('works.csv', 'Name,Image\nAtlas,img/one.jpg\nTides,img/two.jpg');
    await drop(page, [await savedPhotograph(page, 'one.jpg', 140), await savedPhotograph(page, 'two.jpg', 150), list]);
    assert.deepEqual(await projectsOf(page), [...MINE, 'Atlas 140', 'Tides 150']);
  });

  it('pages with front matter are read, and get their own covers', async () => {
    const page = await openStudio();
    for (const [i, name] of ['Atlas', 'Tides'].entries()) {
      saved(`content/${name}/index.md`, `---\ntitle: ${name}\nimage: ${name}/cover.jpg\n---\nWords.`);
      await savedPhotograph(page, `content/${name}/cover.jpg`, 140 + i);
    }
    await drop(page, [join(scratch, 'content')]);
    assert.deepEqual(await projectsOf(page), ['Atlas 140', 'Tides 141']);
  });
});

describe('a picture', () => {
  it('is known by its content, whatever was renamed', async () => {
    const page = await openWithWork();
    await type(page, '.name', 'Port');
    await savedPhotograph(page, 'Renamed/Sea/quay.jpg', 120);
    await savedPhotograph(page, 'Renamed/IMG_0007.jpg', 130);
    await savedPhotograph(page, 'Renamed/moss.jpg', 140);
    await savedPhotograph(page, 'Renamed/moss copy.jpg', 140);
    assert.match(
      await drop(page, [join(scratch, 'Renamed')]),
      /quay.jpg.\s+Added 1 project.\s+Here already: IMG_0007.jpg/,
    );
    assert.deepEqual(await projectsOf(page), ['Port 120', 'Kiln 130', 'Moss 140']);
  });

  it('is known in a browser that encodes it differently, after the way through a zip', async () => {
    const first = await openWithWork();
    const zip = saved('mine.zip', await downloaded(first, 'Download site'));
    const page = await openStudio();
    await page.evaluate(() => {
      const { toBlob } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.toBlob = function (done, kind) {
        toBlob.call(this, done, kind, 0.5);
      };
    });
    await drop(page, [zip]);
    assert.match(await drop(page, [join(scratch, 'harbour.jpg'), join(scratch, 'kiln.jpg')]), /^Here already/);
  });

  it('that the browser has lost comes back to its project when its file is dropped again', async () => {
    const first = await openWithWork();
    await type(first, '.name', 'Port');
    const draft = await first.evaluate((key) => localStorage[key], DRAFT_KEY);
    const page = await studio.openStudioWith(suite, { localStorage: { [DRAFT_KEY]: draft } });
    assert.match(await drop(page, [join(scratch, 'harbour.jpg'), join(scratch, 'kiln.jpg')]), /Gave 2/);
    assert.deepEqual(await projectsOf(page), ['Port 120', 'Kiln 130']);
  });

  it('is not replaced by another of its name, from a file or from a list', async () => {
    const page = await openStudio();
    await paste(page, 'Name,Link\nCover,/cover\nAtlas,/atlas');
    await drop(page, [await savedPhotograph(page, 'a/cover.jpg', 120)]);
    await drop(page, [await savedPhotograph(page, 'b/cover.jpg', 130)]);
    assert.deepEqual(await projectsOf(page), ['Cover 120', 'Atlas', 'Cover 130']);
    await paste(page, 'Name,Link,Image\nCover,/cover,cover.jpg');
    assert.deepEqual(await projectsOf(page), ['Cover 120']);
  });

  it('that the owner’s own page shows is not replaced by a file of its name', async () => {
    const field = `<resonance-field><resonance-project name="Tides" image="/site/images/tides.webp"></resonance-project></resonance-field>`;
    const page = await suite.show(
      htmlPage(field, '<script src="/site/resonance-field.min.js" defer></script>'),
      '/page.html?edit',
    );
    await page.waitForSelector('>>> aside');
    await drop(page, [await savedPhotograph(page, 'tides.webp', 120)], { x: 1000, y: 20 });
    assert.deepEqual(
      (await configOf(page)).projects.map(({ image }) => image.slice(0, 5)),
      ['/site', 'blob:'],
    );
  });

  it('goes to the row that it is dropped on only if it comes alone', async () => {
    const page = await openWithWork();
    const { x, y } = await (await page.$('>>> .project')).boundingBox();
    const onRow = { x: x + 20, y: y + 20 };
    await drop(page, [await savedPhotograph(page, 'a.jpg', 140), await savedPhotograph(page, 'b.jpg', 150)], onRow);
    await savedPhotograph(page, 'Single/c.jpg', 160);
    await drop(page, [join(scratch, 'Single')], onRow);
    assert.deepEqual(await projectsOf(page), [...MINE, 'A 140', 'B 150', 'C 160']);
    await drop(page, [await savedPhotograph(page, 'd.jpg', 170)], onRow);
    assert.deepEqual([(await projectsOf(page))[0], (await versionsOf(page)).length], ['Harbour 170', 1]);
  });

  it('that moves is not replaced by a name, and stays in a version when a file takes its place', async () => {
    const page = await openStudio();
    const image = `data:image/gif;base64,${readFileSync(join(ROOT, 'test/data/camera/located.gif'), 'base64')}`;
    await drop(page, [saved('moving.json', JSON.stringify([{ name: 'Atlas', url: '/atlas', image }]))]);
    await drop(page, [saved('named.csv', 'Name,Link,Image\nAtlas,/atlas,cover.jpg')]);
    assert.equal((await configOf(page)).projects[0].image.slice(0, 14), 'data:image/gif');
    const { length } = await versionsOf(page);
    const row = await page.$('>>> .project');
    await row.scrollIntoView();
    const { x, y } = await row.boundingBox();
    await drop(page, [await savedPhotograph(page, 'd.jpg', 170)], { x: x + 20, y: y + 20 });
    assert.deepEqual([await projectsOf(page), (await versionsOf(page)).length], [['Atlas 170'], length + 1]);
  });

  it('comes in the order of the names, dropped or chosen', async () => {
    for (const bring of [drop, async (page, files) => (await page.$('>>> [type=file]')).uploadFile(...files)]) {
      const page = await openStudio();
      const files = [];
      for (const [i, name] of ['wall 10', 'Zinc', 'wall 2', 'arch'].entries())
        files.push(await savedPhotograph(page, `${name}.jpg`, 120 + i));
      await bring(page, files);
      await untilPanelSays(page, /Added 4/);
      assert.deepEqual(await namesOf(page), ['Arch', 'Wall 2', 'Wall 10', 'Zinc']);
    }
  });
});

describe('a site’s zip', () => {
  it('brings its own about text, links and address, also where it has none', async () => {
    const zip = saved('plain.zip', await downloaded(await openWithWork(), 'Download site'));
    const page = await openStudio();
    await drop(page, [OLD_SITE]);
    assert.equal((await jsonOf(page)).site.siteAddress, 'example.org');
    await drop(page, [zip]);
    await replaceMine(page);
    assert.equal((await jsonOf(page)).site, undefined);
    assert.match(await panelText(page), /A downloaded zip holds it too/);
  });

  it('holds no file that is taken for a stranger', async () => {
    const page = await openWithWork();
    const zip = await downloaded(page, 'Download site');
    assert.ok(unzipSync(zip)['resonance-field-gallery.min.js']);
    assert.equal(await drop(page, [saved('own.zip', zip)]), 'Imported 2 projects.');
  });

  it('imports again with 1,800 projects and long descriptions', async () => {
    const description = 'Words that go on. '.repeat(25).trim();
    const projects = Array.from({ length: 1800 }, (_, i) => ({ name: `Project ${i}`, url: `/work/${i}`, description }));
    const first = await studio.openCalmStudio(suite, { layout: 'free' });
    await drop(first, [saved('many.json', JSON.stringify(projects))]);
    const zip = await downloaded(first, 'Download site');
    assert.ok(unzipSync(zip)['studio.json'].length > 2 ** 20);
    const page = await openStudio();
    assert.match(await drop(page, [saved('many.zip', zip)]), /Imported 1800 projects/);
    assert.equal((await configOf(page)).projects[1799].description, description);
  });

  const withFlippedByte = (zip, content) => {
    const bytes = Buffer.from(zip);
    bytes[bytes.indexOf(content) + content.length - 5] ^= 1;
    return bytes;
  };

  it('is checked: a damaged picture is named and its next width serves, and a damaged list imports nothing', async () => {
    const page = await openStudio();
    const [zip, files] = [readFileSync(OLD_SITE), unzipSync(readFileSync(OLD_SITE))];
    const stored = zipSync(files, { level: 0 });
    assert.match(
      await drop(page, [saved('bad.zip', withFlippedByte(stored, files['studio.json']))]),
      /^Nothing was imported.\s+Left out of the zip as damaged: studio.json.$/,
    );
    const { image } = JSON.parse(strFromU8(unzipSync(zip)['studio.json'])).projects[0];
    const said = await drop(page, [saved('bad.zip', withFlippedByte(stored, files[image]))]);
    assert.ok(said.includes(`Left out of the zip as damaged: ${image}.`), said);
    assert.deepEqual(await projectsOf(page), ['Harbour house 400', 'A blue wall 60']);
  });

  it('names what it holds besides the site', async () => {
    const page = await openStudio();
    const zip = zipSync({ ...unzipSync(readFileSync(OLD_SITE)), 'cv.pdf': strToU8('%PDF') });
    assert.match(await drop(page, [saved('more.zip', zip)]), /Imported 2[^]*no part of the studio’s site: cv.pdf/);
  });
});

describe('a zip of photographs', () => {
  /** Changes each entry of the directory, which starts with its flags at 8 and its method at 10. */
  function changed(zip, change) {
    const bytes = Buffer.from(zip);
    for (let i = 0, at = -1; (at = bytes.indexOf('PK\x01\x02', at + 1)) >= 0; i++) change(bytes.subarray(at), i);
    return bytes;
  }
  const photographs = async (page, ...names) => {
    const files = {};
    for (const [i, name] of names.entries())
      files[name] = readFileSync(await savedPhotograph(page, 'each.jpg', 120 + i));
    return files;
  };

  it('keeps the names that Finder has written, and those of older programs', async () => {
    const page = await openStudio();
    await page.click('>>> #folderTags');
    const names = ['Küste/Möwe.jpg'.normalize('NFD'), '東京/夜.jpg', '__MACOSX/._x.jpg', 'Town/CafX.jpg'];
    const zip = changed(zipSync(await photographs(page, ...names)), (entry, i) => {
      entry[9] &= ~8;
      if (i === 3) entry[entry.indexOf('CafX') + 3] = 0x82;
    });
    await drop(page, [saved('Archive.zip', zip)]);
    assert.deepEqual(
      (await configOf(page)).projects.map(({ name, tags }) => `${tags}/${name}`),
      ['Küste/Möwe', 'Town/Café', '東京/夜'],
    );
  });

  it('gives what it can, and names each entry that it cannot with the reason', async () => {
    const page = await openStudio();
    const files = await photographs(page, 'good.jpg', 'locked.jpg', 'lzma.jpg', 'wrong.jpg', 'larger.jpg');
    const faults = [
      () => {},
      (entry) => (entry[8] |= 1),
      (entry) => (entry[10] = 14),
      (entry) => entry[16]++,
      (entry) => entry.writeUInt32LE(9, 24),
    ];
    assert.match(
      await drop(page, [
        saved(
          'mixed.zip',
          changed(zipSync(files), (entry, i) => faults[i](entry)),
        ),
      ]),
      /Added 1 project[^]*password: locked.jpg[^]*not read here: lzma.jpg[^]*damaged: wrong.jpg, larger.jpg/,
    );
  });
});
