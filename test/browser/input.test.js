import { expect } from '@open-wc/testing';
import { fc } from '../support/fast-check.js';
import { codes, insert, listed, mount, mountMarkup, part, project, shown } from '../support/field.js';

const { cases } = await (await fetch('/test/data/markup.json')).json();

function read(projects) {
  const field = Object.assign(document.createElement('resonance-field'), { projects });
  return { projects: field.getConfig().projects, codes: codes(field) };
}

describe('untidy markup', () => {
  for (const { about, html, projects, warnings, config = {} } of cases) {
    it(about, async () => {
      const field = await mountMarkup(html);
      const actual = field.getConfig();
      expect(actual).to.include(config);
      expect(actual.projects).to.have.length(projects.length);
      projects.forEach((expected, i) => expect(actual.projects[i]).to.include(expected));
      expect(codes(field)).to.have.members(warnings);
    });
  }

  it('leaves out hidden tags for as long as they are hidden, and a nested field’s', async () => {
    const field = await mount(
      '',
      `<div hidden>${project('A')}</div>${project('B', 'hidden')}<resonance-field>${project('C')}</resonance-field>`,
    );
    expect([listed(field), listed(field.lastChild)]).to.deep.equal([[], ['C']]);
    field.firstChild.hidden = false;
    expect(listed(field)).to.deep.equal(['A']);
  });

  it('takes a name from the link, then the text, then the title, and never from a nested tag', async () => {
    const field = await mount(
      '',
      `<resonance-project title="T">Own <a href="/a" target="_top">Link<br>text</a></resonance-project>
      <resonance-project title="T">Own</resonance-project>
      <resonance-project title="T" href="/t" /><resonance-project><a href="/n">Nested</a></resonance-project>`,
    );
    expect(field.getConfig().projects.map(({ name, url, target }) => [name, url, target])).to.deep.equal([
      ['Link text', '/a', '_top'],
      ['Own', null, null],
      ['T', '/t', null],
      ['Nested', '/n', null],
    ]);
  });

  it('follows tags that are forwarded through a slot', async () => {
    const host = insert(`<div>${project('A')}</div>`).firstChild;
    host.attachShadow({ mode: 'open' }).innerHTML = '<resonance-field><slot></slot></resonance-field>';
    const field = host.shadowRoot.firstChild;
    host.insertAdjacentHTML('beforeend', `<p>${project('B')}</p>`);
    await shown(field);
    host.querySelector('p > *').name = 'C';
    await shown(field);
    expect(listed(field)).to.deep.equal(['A', 'C']);
  });

  it('keeps markup as text', async () => {
    const markup = '<img src=x>';
    const field = await mount('paused');
    field.place({ project: { name: markup, description: markup } });
    await shown(field);
    part(field, 'node').focus();
    await shown(field);
    expect([part(field, 'label').textContent, part(field, 'card').textContent.trim()]).to.deep.equal([markup, markup]);
    expect(field.shadowRoot.querySelector('img')).to.equal(null);
  });
});

describe('untidy JSON', () => {
  for (const [text, name] of [
    ['\ufeff[{"name": "A",},]', 'A'],
    ['/* all */ [{name: "A // B", weight: .5e1, url: undefined}] // done', 'A // B'],
    ["[{'name': 'Cook\\'s \"tour\"'}]", 'Cook\'s "tour"'],
    ["[{name: 'Cook's tour'}]", "Cook's tour"],
    ['[{‘name’: ‘Cook’s tour’}]', 'Cook’s tour'],
    ['[{„name“: „A“}, ]', 'A'],
    ['[{“name”: “The “Atlas” years”}]', 'The “Atlas” years'],
    ['[{"name": "A", "url": “/a"}]', 'A'],
    ['[{&#34;name&#x22;: &amp;quot;R&amp;amp;D&quot;}]', 'R&D'],
    ['[{"name": "R&amp;D"}]', 'R&amp;D'],
    ['[{"name": "Two\r\n\tlines"}]', 'Two lines'],
    ['{"PROJECTS": {"Label": "A"}}', 'A'],
    ['"[\\"A\\"]"', 'A'],
    ['[\u00a0{"name": "", "title": 1984}]', '1984'],
  ]) {
    it(`reads ${text}`, () => {
      const result = read(text);
      expect([result.projects.map((each) => each.name), result.codes]).to.deep.equal([[name], []]);
    });
  }

  for (const text of [
    '[{"name": "A"}',
    '[{"name": "A"},',
    '["A" "B"]',
    '[object Object]',
    'Atlas',
    '7',
    '[alert(1)]',
    '“'.repeat(2e5),
  ]) {
    it(`refuses ${text.slice(0, 20)}, and keeps the last good list`, async () => {
      const field = await mount(`projects='["Good"]'`);
      field.projects = text;
      expect([listed(field), codes(field)]).to.deep.equal([['Good'], ['invalid-json']]);
    });
  }

  it('loses only the value to a NaN or a control character', () => {
    const result = read('[{"name": "A\\u0000", "weight": NaN}, "B"]');
    expect([result.projects.map(({ name }) => name), result.codes]).to.deep.equal([['A', 'B'], ['invalid-weight']]);
  });

  it('reads 2,000 projects, and refuses more without looking at them', async () => {
    const field = await mount();
    field.projects = Array.from({ length: 2000 }, (_, i) => `P${i}`);
    let looks = 0;
    const row = {
      get name() {
        return looks++;
      },
    };
    for (const tooLarge of [Array(2001).fill(row), `["${'é'.repeat(6e5)}"]`]) {
      field.projects = tooLarge;
      expect([listed(field).length, codes(field), looks]).to.deep.equal([2000, ['too-large'], 0]);
    }
  });
});

describe('untidy values', () => {
  const UNSAFE = [
    'java\tscript:x',
    '\u0001JAVASCRIPT:x',
    'java\u200bscript:x',
    '&#106;avascript:x',
    'javascript&colon;x',
    'data:text/html,x',
    'ftp://x',
  ];
  for (const [key, typed, value, code] of [
    ...UNSAFE.map((url) => ['url', url, null, 'unsafe-url']),
    ...['atlas.html', '../a', '/a:b', '#a', '//example.com', 'mailto:a@example.com', 'tel:+1'].map((url) => [
      'url',
      url,
      url,
    ]),
    ['url', 'WWW.example.com:8080', 'https://WWW.example.com:8080'],
    ['url', 'example.co.uk', 'example.co.uk', 'ambiguous-url'],
    ['image', 'javascript:x', null, 'unsafe-url'],
    ['image', 'data:image/png;base64,AA', 'data:image/png;base64,AA'],
    ['color', 'F80', '#F80'],
    ['color', 'var(--brand, red)', 'var(--brand, red)'],
    ['at', '30,5 %, 40%', '30.5% 40%'],
    ['at', [30, 40], '30% 40%'],
    ['at', 'middle', null, 'invalid-position'],
    ['at', '130% 40%', null, 'invalid-position'],
    ['weight', '99', 10, 'invalid-weight'],
    ['weight', '7 of 9', 5, 'invalid-weight'],
    ['tags', [{ name: 'maps' }], [], 'invalid-json'],
    ['tags', ' Maps,, maps , sound', ['Maps', 'sound']],
  ]) {
    it(`reads the ${key} ${JSON.stringify(typed)}`, () => {
      const result = read([{ name: 'A', [key]: typed }]);
      expect([result.projects[0][key], result.codes]).to.deep.equal([value, code ? [code] : []]);
    });
  }
});

describe('for any input', () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
  });
  const typed = fc.oneof(
    anything,
    fc.constantFrom('0,4', '-0', '7 s', '1e-9% 2%', '30% 40%', 'red', 'www.a.b', 'false', 'Vivid', 'a, A'),
  );
  const keysOf = (...keys) => fc.dictionary(fc.constantFrom(...keys), typed);
  const row = fc.tuple(
    fc.string(),
    keysOf('Title', 'url', 'color', 'weight', 'at', 'id', 'tags', 'target', 'image', 'description'),
  );
  const rows = fc.array(row.map(([name, rest]) => ({ name, ...rest })));
  const tuning = keysOf(
    'speed',
    'wavelength',
    'fade-base',
    'blend',
    'seed',
    'autoplace',
    'maxNodes',
    'paused',
    'target',
  );

  it('nothing throws, and setting the config that results changes nothing', async () => {
    const field = await mount();
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(anything, tuning),
        fc.oneof(anything, rows, fc.json()),
        anything,
        async (values, projects, argument) => {
          field.setConfig(typeof values === 'object' ? { ...values, author: 'off' } : values);
          field.projects = projects;
          field.place(argument);
          field.removeNode(argument);
          const [config, nodes] = [field.getConfig(), field.nodes];
          field.setConfig(config);
          expect([field.getConfig(), field.nodes]).to.deep.equal([config, nodes]);
          const fresh = document.createElement('resonance-field');
          fresh.setConfig(JSON.stringify(config));
          expect(fresh.getConfig()).to.deep.equal(config);
          await field.updateComplete;
        },
      ),
    );
  });

  it('JSON that is cut off is never taken for a list', () => {
    fc.assert(
      fc.property(fc.array(fc.record({ name: fc.string() }), { minLength: 1 }), fc.nat(), (list, cut) => {
        const text = JSON.stringify(list);
        expect(read(text.slice(0, 1 + (cut % (text.length - 1)))).codes).to.deep.equal(['invalid-json']);
      }),
    );
  });
});
