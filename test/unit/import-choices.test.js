import { expect } from '@open-wc/testing';
import { importSource, importText } from '../../src/author/import/import.ts';
import { fc } from '../support/fast-check.js';
import { FLAGS, linkOf, NAMES, OPEN, pictureOf, PICTURES, PLAIN, RECORDS } from '../support/import-kinds.js';
import { escaped, importFile, workbookOf } from '../support/importing.js';

const valuesOf = ({ edits, notes }, key = 'name') => edits?.projects.map((project) => project[key]) ?? notes;
const importData = (data) => importText(JSON.stringify(data));

/** What each of the answers leads to, which must be what its option shows. */
async function readingsOf(read, answers = {}) {
  const imported = await read(answers);
  const open = imported.choices?.find(({ options }) => !options.some(({ isChosen }) => isChosen));
  if (!open) return imported.doubt ? [] : [valuesOf(imported)];
  expect(imported.doubt).to.be.a('string');
  const readings = [];
  for (const option of open.options) {
    const given = { ...answers, ...option.answers };
    expect(valuesOf(await read(given))).to.deep.equal(option.names);
    readings.push(...(await readingsOf(read, given)));
  }
  return readings;
}

describe('without a question, the projects are found among', () => {
  for (const [kind, text] of Object.entries(PLAIN)) {
    it(kind, async () => {
      const imported = await importText(text);
      expect([valuesOf(imported), imported.doubt]).to.deep.equal([NAMES, undefined]);
    });
  }

  it('works that are all untitled', async () => {
    const imported = await importText(
      'Title,Medium,Image\nUntitled,Oil,1.jpg\nUntitled,Ink,2.jpg\nUntitled,Clay,3.jpg',
    );
    expect([valuesOf(imported, 'image'), imported.doubt]).to.deep.equal([['1.jpg', '2.jpg', '3.jpg'], undefined]);
  });

  it('the pictures and links of a single project', async () => {
    const images = [{ title: 'Front', src: '/front.jpg' }];
    const imported = await importData({ title: 'Atlas', url: '/atlas', images, links: [{ label: 'Code', url: '/c' }] });
    expect([valuesOf(imported), imported.doubt]).to.deep.equal([['Atlas'], undefined]);
  });
});

describe('the owner is offered the right reading of', () => {
  const rows = (names) => [['Name', 'Link'], ...names.map((name) => [name, linkOf(name)])];
  const workbook = workbookOf({ Old: rows(['Loom']), New: rows(NAMES) });
  for (const [kind, content] of Object.entries({ ...OPEN, 'the sheets of a workbook': workbook })) {
    it(kind, async () => {
      const readings = await readingsOf((answers) => importFile(content, 'en', answers));
      expect(readings).to.deep.include(NAMES);
      expect(readings.length).to.be.above(1);
    });
  }

  it('a list first, and then its names', async () => {
    const stykker = NAMES.map((title, i) => ({ name: `Client ${i}`, title, url: linkOf(title) }));
    const text = JSON.stringify({ posts: [{ title: 'On paper', url: '/paper' }], stykker });
    expect(await readingsOf((answers) => importText(text, answers))).to.deep.equal([
      ['Client 0', 'Client 1', 'Client 2'],
      NAMES,
      ['On paper'],
      ['Client 0', 'Client 1', 'Client 2'],
      [...NAMES, 'On paper'],
    ]);
  });
});

describe('the owner is asked about', () => {
  for (const [kind, text] of Object.entries({
    'names that repeat, with no other to take': 'Name,Link\nRead on,/a\nRead on,/b\nRead on,/c',
    'jobs alone': '{"work": [{"name": "Mill Ltd", "position": "Designer", "url": "/mill"}]}',
    'testimonials alone': `<h2>Reviews</h2>${['Bo', 'Cy'].map((name) => `<div><img src="${name}.jpg"><h3>${name}</h3></div>`).join('')}`,
  })) {
    it(kind, async () => expect(await importText(text)).to.include.keys('edits', 'doubt'));
  }
});

describe('a picture is found', () => {
  for (const [where, valuesFor] of Object.entries(PICTURES)) {
    it(where, async () => {
      const imported = await importData(
        NAMES.map((title) => ({ title, href: linkOf(title), ...valuesFor(pictureOf(title)) })),
      );
      expect([valuesOf(imported, 'image'), valuesOf(imported, 'url')]).to.deep.equal([
        NAMES.map(pictureOf),
        NAMES.map(linkOf),
      ]);
    });
  }

  it('under src without an ending, unless that is code or a film', async () => {
    const sources = ['https://example.com/photo-15?w=900', 'https://github.com/a/b', '/film.mp4'];
    const found = await Promise.all(sources.map((src) => importData([{ title: 'Atlas', src }])));
    expect(found.flatMap((each) => valuesOf(each, 'image'))).to.deep.equal([sources[0], undefined, undefined]);
  });
});

describe('a flag', () => {
  const flagged = (key, on, off) =>
    importData([...NAMES.map((title) => ({ title, [key]: on })), { title: 'Old', [key]: off }]);
  for (const flag of FLAGS) {
    it(`${flag[0]} leaves a project out, and the owner is told`, async () => {
      const imported = await flagged(...flag);
      expect([valuesOf(imported), imported.notes]).to.deep.equal([
        NAMES,
        ['Left out as draft, archived or private: Old.'],
      ]);
    });
  }

  it('about a part of a project leaves nothing out', async () => {
    for (const key of ['featured', 'showDemo', 'showOnHomePage', 'displayTitle', 'showGallery'])
      expect(valuesOf(await flagged(key, true, false)), key).to.deep.equal([...NAMES, 'Old']);
  });
});

describe('the records of another format are no list of names', () => {
  for (const [format, text] of Object.entries(RECORDS)) {
    it(format, async () => {
      for (const name of ['', 'list.txt', 'list.csv', 'list.md']) {
        const { edits, doubt } = await importSource({ text, name });
        expect(!edits || !!doubt, name).to.equal(true);
      }
    });
  }

  it('and RIS is named', async () => {
    for (const source of [{ text: RECORDS.RIS }, { text: 'Atlas', name: 'papers.ris' }])
      expect((await importSource(source)).notes.join()).to.include('RIS');
  });

  it('but names with a short prefix are', async () => {
    const names = ['UX - Atlas', 'UI - Tides', 'UX - Kiln', '3D - Loom', 'UI - Moss'];
    const imported = await importText(names.join('\n'));
    expect([valuesOf(imported), imported.doubt]).to.deep.equal([names, undefined]);
  });
});

describe('a description', () => {
  for (const [markdown, text = markdown] of [
    ['Made with [Kiln](https://example.com/a_(b) "Press") &amp; `ink`.', 'Made with Kiln & ink.'],
    [
      '## About\n\nA _folding_ **chart**,\nin ~~two~~ parts. ![Map](/map.jpg)\n\n- paper\n- ink',
      'About\n\nA folding chart, in two parts.\n\n• paper\n• ink',
    ],
    ['\n    A [chart][1].\n\n    > Fine.\n\n    [1]: /chart\n  ', 'A chart.\n\nFine.'],
    ['**Bold** on a <canvas>, where a < b', 'Bold on a <canvas>, where a < b'],
    ['5*3*2 cm, snake_case_name, __init__, ~5 to ~9, C# and [sic] (really)'],
  ]) {
    it(`in Markdown is its text: ${text.slice(0, 20)}`, async () => {
      const sources = [
        JSON.stringify([{ name: 'Atlas', description: markdown }]),
        `Name,Summary\nAtlas,"${markdown.replaceAll('"', '""')}"`,
      ];
      for (const source of sources) expect(valuesOf(await importText(source), 'description')).to.deep.equal([text]);
    });
  }

  it('stays as it is in our own export, and where a page shows it so', async () => {
    const description = 'Type **two** stars.';
    const exported = await importData({ version: 1, renderer: 'auto', projects: [{ name: 'Atlas', description }] });
    const shown = await importText(`## Projects\n### [Atlas](/a)\nType \`**two**\` stars.`);
    for (const imported of [exported, shown]) expect(valuesOf(imported, 'description')).to.deep.equal([description]);
  });

  const paragraphs = ['First', 'Second', 'Third'].map((word) => `${word} of all,${' it goes on and on'.repeat(25)}.`);
  const [plain, rich] = [paragraphs.join('\n\n'), paragraphs.map((each) => `<p>${each}</p>`).join('\n')];
  const item = (more) =>
    `<rss xmlns:wp="w" xmlns:content="c"><channel><item><title>Atlas</title>${more}</item></channel></rss>`;
  for (const [source, text, html] of [
    ['CSV', `Name,Description\nAtlas,"${plain}"`],
    ['a CMS’s CSV', `Name,Description\nAtlas,"${rich}"`],
    [
      'copied cells',
      'Atlas',
      `<table><tr><td>Name<td>Description<tr><td><a href="/a">Atlas</a><td>${paragraphs.join('<br><br>')}</table>`,
    ],
    ['a list in JSON', JSON.stringify([{ title: 'Atlas', description: paragraphs }])],
    ['WordPress’s API', JSON.stringify([{ title: 'Atlas', content: { rendered: rich } }])],
    ['YAML', `- title: Atlas\n  summary: |\n${plain.replace(/^/gm, '    ')}`],
    ['a feed', item(`<description>${escaped(rich)}</description>`)],
    [
      'a WordPress export',
      item(
        `<wp:status>publish</wp:status><content:encoded>${escaped(plain.replace('all', '<b>all</b>'))}</content:encoded>`,
      ),
    ],
    ['Markdown', `## Projects\n### Atlas\n${plain}\n\n[Demo](/a)`],
    [
      'cards',
      NAMES.map((name) => `<article><a href="/${name}"><h3>${name}</h3></a>${rich}<p>2024</p></article>`).join(''),
    ],
  ]) {
    it(`from ${source} is whole, with its paragraphs`, async () => {
      expect(valuesOf(await importText(text, {}, html), 'description')[0]).to.equal(plain);
    });
  }
});

describe('any projects among other lists', () => {
  const names = fc.shuffledSubarray([...NAMES, 'Loom', 'Café Nord', 'Атлас', '潮汐', 'R&D'], { minLength: 2 });
  const title = fc.constantFrom('Projects', 'Work', 'Case studies', 'Arbeiten', 'Gallery', 'Paintings', 'Leirmunir');
  const others = fc.shuffledSubarray(['Testimonials', 'Team', 'Blog', 'Clients', 'Experience', 'Talks', 'Kunden'], {
    maxLength: 3,
  });
  const itemsOf = (list) =>
    list.map((name) => ({ title: name, url: `/${name.length}`, image: `/${encodeURI(name)}.jpg` }));
  const cardsOf = (list) =>
    itemsOf(list)
      .map((each) => `<div><a href="${each.url}"><img src="${each.image}"></a><h3>${escaped(each.title)}</h3></div>`)
      .join('');
  const FORMATS = {
    JSON: (lists) => JSON.stringify(Object.fromEntries(lists.map(([key, list]) => [key, itemsOf(list)]))),
    'sections in JSON': (lists) => JSON.stringify(lists.map(([key, list]) => ({ title: key, items: itemsOf(list) }))),
    'a script': (lists) =>
      lists
        .map(([key, list]) => `export const ${key.replace(' ', '_')} = ${JSON.stringify(itemsOf(list))};`)
        .join('\n'),
    'a page of sections': (lists) =>
      lists.map(([key, list]) => `<section><h2>${key}</h2><div>${cardsOf(list)}</div></section>`).join(''),
    'a page of headings': (lists) => lists.map(([key, list]) => `<h2>${key}</h2><div>${cardsOf(list)}</div>`).join(''),
  };
  for (const [format, write] of Object.entries(FORMATS)) {
    it(`come back from ${format}, or are among the options`, () =>
      fc.assert(
        fc.asyncProperty(
          names,
          title,
          others,
          fc.nat(3),
          fc.integer({ min: 2, max: 9 }),
          async (own, key, keys, place, size) => {
            const lists = keys.map((each) => [each, Array.from({ length: size }, (_, i) => `${each} no. ${i}`)]);
            const text = write(lists.toSpliced(place, 0, [key, own]));
            expect(await readingsOf((answers) => importText(text, answers))).to.deep.include(own);
          },
        ),
        { numRuns: 60 },
      ));
  }
});

it('a lone link in a site’s settings is no project without a question', async () => {
  const links = [{ label: 'Write to me', url: 'contact.html' }];
  const [alone, named] = [await importData({ about: { links } }), await importData({ projects: links })];
  expect([typeof alone.doubt, named.doubt, valuesOf(named)]).to.deep.equal(['string', undefined, ['Write to me']]);
});
