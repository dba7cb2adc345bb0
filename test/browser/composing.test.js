import { expect } from '@open-wc/testing';
import {
  box,
  centre,
  emulateMedia,
  frames,
  intersect,
  isPainted,
  itInChromium,
  mount,
  names,
  part,
  parts,
  project,
  record,
  shown,
  THREE,
} from '../support/field.js';

const many = (count, attributes) => Array.from({ length: count }, (_, i) => project(`P${i}`, attributes)).join('');
const spots = (field) => field.nodes.map(({ x, y }) => [x, y]);

describe('at', () => {
  it('puts a project on the field from the start, after a reset, and where it is edited to', async () => {
    const placed = record(document, 'node-placed');
    const field = await mount('paused', project('Pinned', 'at="30% 40%"') + THREE);
    expect([spots(field), placed[0].trigger, isPainted(field)]).to.deep.equal([[[180, 160]], 'auto', true]);
    expect(placed[0].node).to.include({ x: 180, y: 160 });
    expect(field.place().project.name).to.equal('Atlas');
    field.reset();
    field.firstChild.at = '50% 50%';
    expect(spots(field)).to.deep.equal([[300, 200]]);
  });

  it('does not bring back an expired project when another is edited', async () => {
    const field = await mount('', project('Pinned', 'at="30% 40%"') + THREE);
    field.advance(40);
    field.lastChild.weight = 3;
    expect(field.nodes).to.deep.equal([]);
  });
});

describe('autoplace', () => {
  it('starts at once and keeps its interval, only while seen and playing', async () => {
    const field = await mount('autoplace="60" fade-base="600"', many(9));
    field.advance(130);
    expect(names(field)).to.deep.equal(['P0', 'P1', 'P2']);
    field.pause();
    field.advance(130);
    field.style.marginTop = '3000px';
    await frames(3);
    field.play();
    field.advance(130);
    expect(field.nodes).to.have.length(3);
  });

  it('leaves permanent projects where they are', async () => {
    const field = await mount('autoplace="1"', many(2, 'weight="10"'));
    const removed = record(field, 'node-removed');
    field.advance(20);
    expect([names(field), removed]).to.deep.equal([['P0', 'P1'], []]);
  });

  it('spreads ten spots clear of each other, the edges, the controls and the content, for any seed', async () => {
    const field = await mount(
      'autoplace="10" max-nodes="10"',
      `${many(10, 'weight="10"')}<h1><span>A headline over it</span></h1>`,
      'width: 900px; height: 600px',
    );
    const scatter = (seed) => {
      field.seed = seed;
      field.reset();
      field.advance(101);
      return spots(field);
    };
    for (let seed = 0; seed < 20; seed++) {
      const all = scatter(seed);
      expect(all).to.have.length(10);
      for (const [i, [x, y]] of all.entries()) {
        expect(Math.min(x, y, 900 - x, 600 - y)).to.be.at.least(30);
        expect(Math.min(...all.slice(0, i).map(([a, b]) => Math.hypot(a - x, b - y)))).to.be.at.least(110);
        const room = { left: x - 24, right: x + 24, top: y - 24, bottom: y + 24 };
        expect(
          [field.querySelector('span'), part(field, 'chip'), part(field, 'reset')].some((other) =>
            intersect(room, box(other)),
          ),
        ).to.equal(false);
      }
    }
    expect(scatter('same')).to.deep.equal(scatter('same'));
  });

  itInChromium('shows a still composition under reduced motion', async () => {
    await emulateMedia('prefers-reduced-motion', 'reduce');
    const field = await mount('autoplace', many(9));
    expect([field.nodes.length, field.playing, isPainted(field)]).to.deep.equal([6, false, true]);
  });
});

describe('meetings', () => {
  const words = (field) => parts(field, 'meeting').filter((word) => word.checkVisibility({ visibilityProperty: true }));

  it('fire once when fronts first touch, and show the shared tag there for a while', async () => {
    const field = await mount('paused', project('A', 'tags="Maps, sound"') + project('B', 'tags="type, MAPS"'));
    const met = record(field, 'node-meet');
    for (const x of [195, 405]) field.place({ x, y: 200, age: 0 });
    field.advance(4.9);
    expect(met).to.deep.equal([]);
    field.advance(2);
    await shown(field);
    expect([met[0].tags, met[0].nodes.map((node) => node.project.name)]).to.deep.equal([['Maps'], ['A', 'B']]);
    expect(words(field).map((word) => [word.textContent, ...centre(word).map(Math.round)])).to.deep.equal([
      ['Maps', 300, 200],
    ]);
    field.advance(10);
    await shown(field);
    expect([met.length, words(field)]).to.deep.equal([1, []]);
  });

  it('fire without a word when no tag is shared, and never beyond reach', async () => {
    const field = await mount('paused wavelength="20"', many(3, 'weight="1"'));
    const met = record(field, 'node-meet');
    for (const x of [50, 150, 550]) field.place({ x, y: 200 });
    await shown(field);
    expect([met.map(({ tags }) => tags), words(field)]).to.deep.equal([[[]], []]);
  });

  it('stay few and off the labels on a busy field', async () => {
    const field = await mount('paused seed="busy"', many(16, 'tags="a, b, c, d, e, f"'));
    for (let i = 0; i < 16; i++) field.place();
    await shown(field);
    expect(words(field).length).to.be.within(1, 3);
    expect(parts(field, 'label')).to.have.length(field.nodes.length);
    for (const word of words(field))
      expect(parts(field, 'label').some((label) => intersect(box(word), box(label)))).to.equal(false);
  });
});
