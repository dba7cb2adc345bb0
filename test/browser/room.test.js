import { expect, waitUntil } from '@open-wc/testing';
import { clashesOn } from '../support/clashes.js';
import {
  box,
  centre,
  click,
  expectInside,
  frames,
  insert,
  mount,
  mountMarkup,
  names,
  part,
  parts,
  project,
  record,
  shown,
} from '../support/field.js';

const PORTFOLIO = await (await fetch('/test/data/portfolio.html')).text();
const UNTIDY = `<resonance-field autoplace drift="0.6"><h1>Studio</h1>${[
  'Donaudampfschifffahrtsgesellschaftskapitän',
  '潮汐表と地図のためのデザイン',
  'جداول المد والجزر في الميناء القديم',
  'A',
  'Untitled (after Agnes Martin), oil and graphite, 2019–2024',
  '🌊 Lab',
  'Wayfinding & Signage',
]
  .map((name, i) => project(name, `weight="${i < 3 ? 10 : 7}"`))
  .join('')}</resonance-field>`;

const mountAt = (markup, width, height, attributes = '') =>
  mountMarkup(
    markup
      .replace(/ style=".*?"/, '')
      .replace('autoplace', `autoplace quality="low" ${attributes} style="width: ${width}px; height: ${height}px"`),
  );

describe('a minute of autoplace', () => {
  // 70% of the height of phones, upright and on their side, and of a tablet.
  for (const [width, height] of [
    [320, 398],
    [390, 490],
    [568, 224],
    [667, 263],
    [780, 273],
    [768, 580],
  ]) {
    for (const [name, markup] of Object.entries({ 'a real portfolio': PORTFOLIO, 'an untidy one': UNTIDY })) {
      it(`with ${name} at ${width} × ${height} has no clash, mostly two projects, and a turn for all`, async () => {
        for (const seed of ['a', 'b']) {
          const placed = record(document, 'node-placed');
          const field = await mountAt(markup, width, height, `seed="${seed}"`);
          const counts = [];
          for (let moment = 0; moment < 60; moment++) {
            field.advance(1);
            await field.updateComplete;
            if (field.drift) await frames(1);
            expect(clashesOn(field), `at ${moment} s`).to.deep.equal([]);
            counts.push(field.nodes.length);
          }
          expect(counts.filter((count) => count >= 2).length).to.be.above(40);
          expect(new Set(placed.map(({ node }) => node.project.name)).size).to.equal(field.getConfig().projects.length);
          field.parentNode.remove();
        }
      });
    }
  }
});

describe('making room', () => {
  it('by taps places where they are made, and covers no target', async () => {
    const field = await mountAt(PORTFOLIO, 320, 398, 'paused order="listed"');
    const placed = record(field, 'node-placed');
    field.addEventListener('node-open', (event) => event.preventDefault());
    for (let i = 0; i < 16; i++) {
      const at = [30 + ((i * 97) % 260), i % 2 ? 75 + (i % 5) * 6 : 300 + (i % 3) * 12];
      const before = placed.length;
      await click(...at);
      if (placed.length > before) expect([placed.at(-1).node.x, placed.at(-1).node.y]).to.deep.equal(at);
      expect(
        clashesOn(field).filter((clash) => !/ on (chip|tagline|h1|p)$/.test(clash)),
        `tap ${i}`,
      ).to.deep.equal([]);
    }
    expect(placed.length).to.be.above(5);
  });

  it('takes a temporary node before a permanent one, and none for a position that is given', async () => {
    const long = (letter) => `${letter} project with a name that takes two lines`;
    const field = await mount(
      'paused',
      project(long('A'), 'weight="10"') + [...'BCDEFG'].map((letter) => project(long(letter))).join(''),
      'width: 320px; height: 300px',
    );
    for (let i = 0; i < 14; i++) field.place();
    expect([names(field)[0], field.nodes.length < 7]).to.deep.equal([long('A'), true]);
    const count = field.nodes.length;
    field.place(field.nodes[1]);
    expect(field.nodes).to.have.length(count + 1);
  });

  it('follows a phone that is turned', async () => {
    const field = await mountAt(PORTFOLIO, 780, 273, 'seed="a"');
    field.advance(30);
    await shown(field);
    Object.assign(field.style, { width: '360px', height: '500px' });
    await frames(4);
    expect([clashesOn(field), field.nodes.length > 1]).to.deep.equal([[], true]);
  });

  it('follows a headline that arrives late', async () => {
    const field = await mount('paused', project('Atlas'));
    field.place();
    const { id, x, y } = field.nodes[0];
    field.insertAdjacentHTML(
      'beforeend',
      `<h1 style="position: absolute; margin: 0; left: ${x - 40}px; top: ${y - 20}px">Headline</h1>`,
    );
    await waitUntil(() => clashesOn(field).length === 0 && field.nodes[0].y !== y);
    expect(field.nodes.map((node) => node.id)).to.deep.equal([id]);
  });

  it('never takes the node that has the focus', async () => {
    const field = await mount('autoplace="1" max-nodes="1"');
    await waitUntil(() => part(field, 'node'));
    part(field, 'node').focus();
    field.advance(10);
    expect(field.nodes.map(({ id }) => id)).to.deep.equal([1]);
  });
});

describe('a label', () => {
  it('stands beside its dot, or a line joins them', async () => {
    const field = await mount('paused');
    for (let i = 0; i < 12; i++)
      field.place({ x: 260 + ((i * 37) % 90), y: 170 + ((i * 23) % 60), project: { name: `Project ${i}` } });
    await shown(field);
    const gap = ([x, y], { left, top, right, bottom }) =>
      Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
    const far = parts(field, 'node').filter((link) => gap(centre(link), box(link.querySelector('[part~=label]'))) > 23);
    expect(far.length).to.be.above(2);
    for (const link of far) {
      const [line, label] = ['leader', 'label'].map((name) => box(link.querySelector(`[part~=${name}]`)));
      const corners = [line.left, line.right].flatMap((x) => [
        [x, line.top],
        [x, line.bottom],
      ]);
      expect(
        [gap(centre(link), line), Math.min(...corners.map((corner) => gap(corner, label)))].map(Math.floor),
      ).to.deep.equal([0, 0]);
    }
  });

  it('hugs its wrapped text', async () => {
    const field = await mount('paused', project('Riverside Community Library Wayfinding', 'at="50% 50%"'));
    const range = document.createRange();
    range.selectNodeContents(part(field, 'label').firstElementChild);
    expect(range.getClientRects().length).to.be.above(1);
    expect(box(part(field, 'label')).width - range.getBoundingClientRect().width).to.be.within(16, 20);
  });
});

describe('a small field', () => {
  it('has its controls in one row, and content at either end clear of them', async () => {
    const field = await mountAt(PORTFOLIO, 320, 180, 'movable');
    await waitUntil(() => part(field, 'reset').checkVisibility());
    const controls = ['chip', 'pause', 'reset', 'move'].map((name) => part(field, name));
    for (const control of controls) expectInside(control, field);
    expect(Math.max(...controls.map((control) => box(control).bottom))).to.be.below(45);
    expect(box(field.querySelector('h1')).top).to.be.above(box(controls[0]).bottom);
    part(field, 'content').scrollTop = 999;
    expect(box(field.querySelector('p')).bottom).to.be.below(box(part(field, 'tagline')).top);
  });
});

describe('text', () => {
  for (const [root, size] of [
    ['200%', 30],
    ['62.5%', 15],
    ['100px', 15],
  ]) {
    it(`is ${size} px when the root has ${root}`, async () => {
      const field = await mount('paused', project('A', 'weight="10" at="50% 50%"'));
      insert(`<style>html { font-size: ${root} }</style>`);
      await frames(4);
      expect(['label', 'chip'].map((name) => parseFloat(getComputedStyle(part(field, name)).fontSize))).to.deep.equal([
        size,
        0.8 * size,
      ]);
    });
  }
});
