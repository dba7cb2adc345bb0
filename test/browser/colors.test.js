import { expect, waitUntil } from '@open-wc/testing';
import { codes, mount, mountMarkup, part, parts, project, shown } from '../support/field.js';
import { contrast } from '../support/formula.js';

const tagged = (...tags) => tags.map((each, i) => project(`P${i}`, `tags="${each}"`)).join('');
const colorsOf = (field) => field.getConfig().projects.map(({ color }) => color);
const numbersIn = (color) => color.match(/[\d.]+/g).map(Number);
const rgbOf = (element, property) => numbersIn(getComputedStyle(element)[property]).slice(0, 3);

const onPage = (style, attributes = '', children = project('Atlas', 'at="50% 50%"'), own = '') =>
  mountMarkup(
    `<div style="${style}"><resonance-field theme="page" paused ${attributes} style="width: 700px; height: 500px; ${own}">${children}</resonance-field></div>`,
  );

describe('palette', () => {
  it('gives disciplines its colours in the order in which they appear', async () => {
    const field = await mount(
      'palette="red, rgb(0, 128, 0), 00f"',
      tagged('maps', 'sound', 'Maps, type', 'type', 'craft') + project('Own', 'color="pink"'),
    );
    expect(colorsOf(field)).to.deep.equal(['red', 'rgb(0, 128, 0)', 'red', '#00f', 'red', 'pink']);
  });

  it('passes over a tag that nearly all share, and gives a project without any its own colour', async () => {
    const field = await mount(
      'palette="red, green, blue, gold"',
      tagged('work, maps', 'work, sound', 'work, maps', 'work', ''),
    );
    expect(colorsOf(field)).to.deep.equal(['red', 'green', 'red', 'blue', 'gold']);
  });

  it('recolours the nodes that are there, and without it the colours come back', async () => {
    const field = await mount('paused', project('Atlas', 'at="50% 50%"'));
    const [before, { id }] = [colorsOf(field), field.nodes[0]];
    field.palette = 'red';
    await shown(field);
    expect([rgbOf(part(field, 'dot'), 'backgroundColor'), field.nodes[0].id]).to.deep.equal([[255, 0, 0], id]);
    field.palette = null;
    expect(colorsOf(field)).to.deep.equal(before);
  });

  it('leaves out what is no colour, and says so', async () => {
    const field = await mount('palette="red, banana, blue"', tagged('a', 'b'));
    expect([colorsOf(field), codes(field)]).to.deep.equal([['red', 'blue'], ['invalid-attribute']]);
  });

  for (const [ground, ink, leastGap] of [
    [[255, 255, 255], '#111', 50],
    [[13, 15, 20], '#eee', 50],
    [[31, 60, 255], '#fff', 20],
    [[255, 59, 29], '#fff', 20],
  ]) {
    it(`auto gives eight colours that are apart, and show on ${ground}`, async () => {
      const field = await onPage(`background: rgb(${ground}); color: ${ink}`, 'palette="auto"', tagged(...'abcdefgh'));
      for (let i = 0; i < 8; i++) field.place({ project: `P${i}`, x: 80 * i + 40, y: 200 });
      await shown(field);
      const tints = parts(field, 'dot').map((dot) => rgbOf(dot, 'backgroundColor'));
      expect(tints).to.have.length(8);
      const gaps = tints.flatMap((a, i) =>
        tints.slice(0, i).map((b) => Math.hypot(...a.map((value, k) => value - b[k]))),
      );
      expect(Math.min(...gaps)).to.be.above(leastGap);
      expect(Math.min(...tints.map((tint) => contrast(tint, ground)))).to.be.above(1.8);
    });
  }
});

describe('theme="page"', () => {
  it('takes the page’s ground, ink and font, and follows a change', async () => {
    const field = await onPage('background: #102030; color: #fed; font-family: cursive');
    const seen = () => [rgbOf(part(field, 'chip'), 'backgroundColor'), rgbOf(part(field, 'chip'), 'color')];
    expect([getComputedStyle(field).backgroundColor, getComputedStyle(part(field, 'label')).fontFamily]).to.deep.equal([
      'rgba(0, 0, 0, 0)',
      'cursive',
    ]);
    expect(seen()).to.deep.equal([
      [16, 32, 48],
      [255, 238, 221],
    ]);
    field.parentNode.style.cssText = 'background: #fff; color: #123';
    await waitUntil(() => `${seen()}` === '255,255,255,17,34,51', '', { timeout: 3000 });
  });

  it('loses to the custom properties', async () => {
    const own = '--resonance-background: #fee; --resonance-ink: #400; --resonance-font: fantasy';
    const chip = part(await onPage('background: #000; color: #fff', '', undefined, own), 'chip');
    expect([rgbOf(chip, 'backgroundColor'), rgbOf(chip, 'color'), getComputedStyle(chip).fontFamily]).to.deep.equal([
      [255, 238, 238],
      [68, 0, 0],
      'fantasy',
    ]);
  });

  it('finds an ink of its own for a ground on which the page’s would not show', async () => {
    const field = await onPage(
      'background: #fff; color: #111',
      '',
      '<h1>Hello</h1>',
      '--resonance-background: #0e1420',
    );
    expect(contrast(rgbOf(field.querySelector('h1'), 'color'), [14, 20, 32])).to.be.above(10);
  });

  for (const background of ['url(/demo/public/images/choir.webp)', '#ff3b1d']) {
    it(`keeps light ink, on a backing where it can be read, over ${background}`, async () => {
      const chip = part(await onPage(`background: ${background}; color: #fff`), 'chip');
      expect(rgbOf(chip, 'color')).to.deep.equal([255, 255, 255]);
      expect(contrast(rgbOf(chip, 'backgroundColor'), [255, 255, 255])).to.be.above(4.5);
    });
  }
});
