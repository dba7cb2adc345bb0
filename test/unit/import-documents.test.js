import { expect, waitUntil } from '@open-wc/testing';
import { importSource, importText } from '../../src/author/import/import.ts';
import { importFile } from '../support/importing.js';

const fetched = (name) => fetch(`/test/data/imports/${name}`);
const EXPECTED = await (await fetched('expected.json')).json();
const [A, T] = ['https://example.com/atlas', 'https://example.com/tides'];
const BOTH = [
  { name: 'Atlas', url: A },
  { name: 'Tides', url: T },
];
const DESCRIBED = [
  { ...BOTH[0], description: 'A book' },
  { ...BOTH[1], description: 'Tables' },
];
const PICTURED = BOTH.map((project, i) => ({ ...project, image: `https://example.com/${i}.jpg` }));

/** Each project with only the keys that are expected of it. */
function expectProjects({ edits, notes, doubt }, expected) {
  expect(doubt).to.equal(undefined);
  const found = edits?.projects.map((project, i) =>
    Object.fromEntries(Object.keys(expected[i] ?? project).map((key) => [key, project[key] ?? null])),
  );
  expect(found ?? notes).to.deep.equal(expected);
}

describe('each sample', () => {
  for (const [name, expected] of Object.entries(EXPECTED)) {
    it(name, async () => {
      const content = await (await fetched(name.replace(/\.[jt]s$/, '$&.txt'))).blob();
      for (const file of [content, new File([content], name)]) expectProjects(await importFile(file), expected);
    });
  }
});

const wordPressItem = (title, type, status, more = '') =>
  `<item><title>${title}</title><link>https://example.com/${title.toLowerCase()}</link><wp:post_type>${type}</wp:post_type><wp:status>${status}</wp:status>${more}</item>`;

describe('projects are found', () => {
  for (const [where, text, expected = BOTH] of [
    [
      'in Markdown headings',
      `# Jo\n\nHello.\n\n## 🚀 Selected projects\n\n### [Atlas](${A})\nA book\n\n### Tides\nTables\n\n- Built with: paper\n- [Live demo](${T})\n\n## Skills\n- [Maps](/maps)`,
      DESCRIBED,
    ],
    [
      'in grouped Markdown lists',
      `## Work\n### Books\n1. **[Atlas](${A})** — A book\n### Charts\n* 🌊 [Tides][t]: Tables\n\n## Work experience\n- Fjord\n\n[t]: ${T}`,
      DESCRIBED,
    ],
    [
      'in a README that starts with HTML and badges',
      `<h1 align="center">Jo</h1>\n\n[![x](https://img.shields.io/x)](https://example.com)\n\n## Projects\n| What | Where |\n|--|--|\n| Atlas | [Demo](${A}) |\n| Tides | [Demo](${T}) |\n\n## Contact\n- [Mail](mailto:a@example.com)`,
    ],
    ['in Markdown links, one a line', `# Links\n[Atlas](${A})\n[Tides](${T})`],
    [
      'in YAML under a key',
      `title: My site\nmenu:\n  - name: Home\n    url: /\nprojects:\n  - title: Atlas\n    url: ${A}\n    tags: [maps, data]\n  - title: "Tides"\n    url: ${T}`,
    ],
    [
      'in YAML with a key for each',
      `# My work\natlas:\n  title: Atlas\n  link: ${A}\n  summary: >\n    A\n    book\ntides:\n  title: Tides\n  link: ${T}\n  summary: Tables`,
      DESCRIBED,
    ],
    ['in front matter', `---\ntitle: Atlas\nlink: ${A}\n---\nA long text: with a colon, and more.`, BOTH.slice(0, 1)],
    [
      'in YAML whose names look like other things',
      '- name: 1.10\n- name: no\n- name: 007',
      [{ name: '1.10' }, { name: 'no' }, { name: '007' }],
    ],
    [
      'in TypeScript, beside other lists, with the live link before the code',
      `import cover from './0.jpg';\ntype P = { title: string };\nconst SITE = 'https://example.com';
      export const skills = [{ name: 'Maps', url: '/maps' }];
      export const featuredProjects = [{ title: 'Atlas', repoUrl: '/code', liveUrl: \`\${SITE}/atlas\`, imgSrc: cover, icon: <Map /> }] as const;
      export const projects = [...featuredProjects, { title: 'Tides', links: [{ type: 'Source', href: '/code' }, { type: 'Website', href: '${T}' }] }] satisfies P[];`,
      [{ ...BOTH[0], image: './0.jpg' }, BOTH[1]],
    ],
    [
      'in the longer of two unlike lists',
      `const SOME_PROJECTS = [{ title: 'Atlas', href: '#' }]; const ALL_PROJECTS = ${JSON.stringify(BOTH)}`,
    ],
    ['in sections of JSON', JSON.stringify(BOTH.map((project, i) => ({ title: `${2020 + i}`, projects: [project] })))],
    [
      'in TOML front matter',
      `+++\ntitle = "Atlas"\ndate = 2024-01-05\nweight = 30\n[extra]\nlink = "${A}"\n+++\nA book`,
      [{ ...DESCRIBED[0], weight: null }],
    ],
    ['under front matter that only names the page', `---\ntitle: Projects\n---\n- [Atlas](${A})\n- [Tides](${T})`],
    [
      'in a README’s table of cards',
      `## Projects\n<table><tr>${PICTURED.map(({ name, url, image }) => `<td><img src="${image}"><br><b>${name}</b><br><a href="${url}">Demo</a></td>`).join('')}</tr></table>`,
      PICTURED,
    ],
    [
      'in cards whose links open something on their page',
      PICTURED.map(({ name, image }) => `<div><a href="#${name}"><img src="${image}"></a><h3>${name}</h3></div>`).join(
        '',
      ),
      PICTURED.map((project) => ({ ...project, url: null })),
    ],
    ['in a list with colons', `Atlas: ${A}\nTides: ${T}`],
    [
      'in cards that rows part, among other repeated things',
      `<link rel="canonical" href="https://example.com/"><header><a href="/"><img src="logo.png" alt="Home"></a><ul><li><a href="/a">About</a><li><a href="/b">Blog</a></ul></header>
      <section><h2>Services</h2>${['Print', 'Web', 'Signs'].map((each) => `<div><h3>${each}</h3><p>We do it.</p></div>`).join('')}</section>
      <section id="work"><h2>Work</h2>${BOTH.map(({ name }, i) => `<div class="row"><div class="col"><a href="${name.toLowerCase()}"><img src="data:," data-src="${i}.jpg" alt=""></a><h3>${name}</h3><a href="${name.toLowerCase()}">Read more</a></div></div>`).join('')}</section>
      <footer><a href="/x"><img src="x.png" alt="X"></a><a href="/y"><img src="y.png" alt="Y"></a></footer>`,
      PICTURED,
    ],
    [
      'in a grid of linked pictures',
      `<div>${PICTURED.map(({ name, url, image }) => `<a href="${url}"><img src="${image}" alt="${name}"></a>`).join('')}</div>`,
      PICTURED,
    ],
    [
      'in a page’s plain list',
      `<nav><a href="/">Home</a></nav><h2>Projects</h2><ul><li><a href="${A}">Atlas</a> – A book</li><li><a href="${T}">Tides</a> – Tables</li></ul>`,
      DESCRIBED,
    ],
    [
      'in a feed with HTML’s entities',
      `<rss><channel><item><title>Caf&eacute; &amp;amp; R&D</title><link>${A}</link></item></channel></rss>`,
      [{ name: 'Café & R&D' }],
    ],
    [
      'in a WordPress export',
      `<rss xmlns:wp="http://wordpress.org/export/1.2/"><channel>${[
        wordPressItem(
          'Atlas',
          'post',
          'publish',
          '<wp:postmeta><wp:meta_key>_thumbnail_id</wp:meta_key><wp:meta_value>7</wp:meta_value></wp:postmeta>',
        ),
        wordPressItem(
          'Photo',
          'attachment',
          'inherit',
          '<wp:post_id>7</wp:post_id><wp:attachment_url>https://example.com/0.jpg</wp:attachment_url>',
        ),
        wordPressItem('About', 'page', 'publish'),
        wordPressItem('Soon', 'post', 'future'),
        wordPressItem('Secret', 'post', 'publish', '<wp:post_password>x</wp:post_password>'),
      ].join('')}</channel></rss>`,
      PICTURED.slice(0, 1),
    ],
  ]) {
    it(where, async () => expectProjects(await importText(text), expected));
  }

  it('in a feed in the encoding that it declares', async () => {
    const ascii = (text) => [...text].map((letter) => letter.charCodeAt(0));
    const bytes = [
      ...ascii('<?xml version="1.0" encoding="KOI8-R"?><rss><channel><item><title>'),
      0xed,
      0xc9,
      0xd2,
      ...ascii('</title></item></channel></rss>'),
    ];
    expectProjects(await importFile(Uint8Array.from(bytes)), [{ name: 'Мир' }]);
  });

  it('in an export whose pictures alone are over the limit', async () => {
    const image = `data:image/webp;base64,${'A'.repeat(2 ** 21)}`;
    expectProjects(await importText(JSON.stringify({ projects: [{ name: 'Atlas', image }] })), [{ image }]);
  });

  it('without anything being fetched or run', async () => {
    const card = (name) =>
      `<article><img src="/probe-${name}.jpg" onerror="window.wasRun = true"><h3>${name}</h3></article>`;
    // A full buffer would note no request.
    performance.clearResourceTimings();
    await importText(`<script>window.wasRun = true</script>${card('a')}${card('b')}`);
    await importText(`# Projects\n- [A](/a) ![](/probe-c.jpg)\n\n${card('d')}`);
    await fetched('expected.json');
    const asked = (text) => performance.getEntriesByType('resource').filter(({ name }) => name.includes(text));
    await waitUntil(() => asked('expected.json').length > 0);
    expect([window.wasRun, asked('probe')]).to.deep.equal([undefined, []]);
  });
});

describe('a mistake in YAML is refused with its cause', () => {
  for (const [lines, cause] of [
    [`- name: Atlas: a book\n  link: ${A}`, /line 1.*quotes/],
    [`- name: Atlas\n\tlink: ${A}`, /line 2.*not tabs/],
    [`- name:\u00a0Atlas\n  link: ${A}`, /line 1.*no-break space/],
  ]) {
    it(cause.source, async () => {
      const { edits, notes } = await importFile(`${lines}\n  tags: maps\n- name: Tides\n  link: ${T}`);
      expect(edits).to.equal(undefined);
      expect(notes[0]).to.match(cause);
    });
  }
});

describe('what is no list of projects is refused, and named', () => {
  for (const [text, kind] of [
    ['body {\n  margin: 0;\n  font-family: Inter, sans-serif;\n}\n\nh1, h2 {\n  color: red;\n}', 'style sheet'],
    ['body{margin:0;color:red}h1,h2{color:blue}', 'style sheet'],
    [
      "import { ResonanceField } from 'resonance-field/react';\n\nexport function Hero() {\n  return <ResonanceField fit></ResonanceField>;\n}",
      'React',
    ],
    ['import os\n\ndef main():\n    total = 1\n    print(total)', 'program code'],
    ['function add(a, b) {\n  return a + b;\n}', 'program code'],
    ['[[projects]]\nname = "Atlas\nurl = "/atlas"', 'TOML has a mistake on line 2'],
    ['@article{a,\n  title = {Atlas},\n  url = {https://example.com}\n}', 'BibTeX'],
    ['projects = [\n    {\n        "name": "Atlas",\n    },\n]\nprint(projects)', 'program code'],
    ...['', 'const projects = ', 'projects: ', '[a]\nb = '].map((start) => [
      start + '['.repeat(50_000) + ']'.repeat(50_000),
      '100 levels',
    ]),
    ['## Projects\n{% for each in projects %}\n- [{{ each.name }}](/a)\n{% endfor %}', 'template'],
    ['['.repeat(101) + ']'.repeat(101), '100 levels'],
    [`# Work\n${'>'.repeat(50_000)} a`, '100 levels'],
    [
      `const a0 = [{ name: 'a' }];${Array.from({ length: 40 }, (_, i) => `const a${i + 1} = [{ x: a${i}, y: a${i} }];`).join('')}`,
      'million values',
    ],
    [
      'Dear Jo,\n\nThank you for the drawings, which arrived on Monday and look very good.\nWe would like to talk about the next steps, if you have time this week.',
      'running text',
    ],
    [
      '# tidewatch\n\nReads tide gauges.\n\n## Installation\n- Download it\n- Run it\n\n## Usage\n- [Docs](/docs)',
      'README of one program',
    ],
    [
      'name: Build\non: push\njobs:\n  build:\n    steps:\n      - name: Check out\n      - name: Test',
      'settings of another program',
    ],
    ['{"name": "site", "description": "Mine", "scripts": {}}', 'settings of another program'],
    ['<?xml version="1.0"?><urlset><url><loc>https://example.com</loc></url></urlset>', 'no feed'],
    [
      '<!doctype html><nav><a href="/">Home</a><a href="/about">About</a></nav><div id="root"></div>',
      'no projects were found',
    ],
    ['- name: Atlas: a book\n  url: /a', 'line 1'],
    ['2026-01-05 10:00:01 INFO started\n2026-01-05 10:00:02 WARN slow', 'log'],
  ]) {
    it(`${kind}: ${text.slice(0, 20)}`, async () => {
      const { edits, notes } = await importText(text);
      expect(edits).to.equal(undefined);
      expect(notes.join()).to.include(kind);
    });
  }
});

describe('a file’s name', () => {
  for (const [name, cause] of [
    ['list.py', 'program code'],
    ['list.bib', 'BibTeX'],
    ['list.json', 'JSON'],
    ['list.ts', 'script'],
    ['list.toml', 'TOML'],
    ['list.xml', 'feed'],
  ]) {
    it(`${name} decides the reader, which says why it cannot read a plain list`, async () => {
      const { edits, notes } = await importFile(new File(['Tide Tables\nKiln Notes'], name));
      expect([edits, notes.join().includes(cause)], notes.join()).to.deep.equal([undefined, true]);
    });
  }
});

describe('several pages', () => {
  it('are a project each, without drafts', async () => {
    const pages = [
      { name: 'a.md', text: `---\r\ntitle: Atlas\r\nlink: ${A}\r\n---\r\nA book` },
      { name: '2024-01-05-tides.md', text: '+++\ntitle = "Tides"\n+++\nTables' },
      { name: 'soon.md', text: '---\ntitle: Soon\ndraft: true\n---\n' },
      { name: '_index.md', text: '---\ntitle: Work\n---\n' },
    ];
    expectProjects(await importSource({ pages }, { slugPrefix: 'https://example.com' }), DESCRIBED);
  });
});

describe('the owner is asked about', () => {
  for (const [kind, text] of [
    ['names from a column of ids', `ID,Link\na1,${A}\nb2,${T}`],
    ['one link in a document about something else', `## Theme\n\n### Page\n\n* default [variables](${A})\n* others`],
    ['a list that nothing calls projects', 'const colours = [{ name: "Red", description: "Warm" }];'],
    ['another program’s settings, of which one has a name of ours', '{"speed": 1, "gravity": 9, "lives": 3}'],
  ]) {
    it(kind, async () => expect(await importText(text)).to.include.keys('edits', 'doubt'));
  }
});
