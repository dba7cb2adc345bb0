import { expect, waitUntil } from '@open-wc/testing';
import {
  afterTest,
  box,
  canvasPixels,
  centre,
  emulateMedia,
  expectInside,
  fakeFrames,
  frames,
  insert,
  intersect,
  itInChromium,
  mount,
  part,
  parts,
  project,
  screenshot,
  shown,
  THREE,
} from '../support/field.js';
import { contrast } from '../support/formula.js';

const colorOf = (element) => getComputedStyle(element).color.match(/\d+/g).map(Number);
const hueOf = ([r, g, b]) => Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b);

function expectClear(field) {
  expect(parts(field, 'label')).to.have.length.above(0);
  const all = [
    ...parts(field, 'label'),
    part(field, 'chip'),
    part(field, 'pause'),
    part(field, 'reset'),
    part(field, 'tagline'),
  ];
  for (const label of parts(field, 'label')) {
    expectInside(label, field);
    const hit = all.filter((other) => other !== label && intersect(box(label), box(other)));
    expect(
      hit.map((other) => other.textContent),
      label.textContent,
    ).to.deep.equal([]);
  }
}

describe('label colours', () => {
  const LEVELS = [0, 90, 170, 255];
  const COLORS = LEVELS.flatMap((r) => LEVELS.flatMap((g) => LEVELS.map((b) => [r, g, b])));

  for (const [style, ground] of [
    ['', [245, 242, 237]],
    ['color-scheme: dark', [21, 22, 26]],
    ['--resonance-background: #3a5f8a', [58, 95, 138]],
    ['--resonance-background: linear-gradient(#102030, #203040)', [16, 32, 48]],
    ['--resonance-background: transparent', [255, 255, 255]],
  ]) {
    it(`reach 4.5:1 and keep their hue on ${style || 'the default'}`, async () => {
      const field = await mount('paused max-nodes="64"', THREE, style);
      for (const color of COLORS) field.place({ project: { name: 'x', color: `rgb(${color})` } });
      await shown(field);
      expect(contrast(colorOf(part(field, 'chip')), ground)).to.be.at.least(4.5);
      expect(parts(field, 'label')).to.have.length(COLORS.length);
      parts(field, 'label').forEach((label, i) => {
        expect(contrast(colorOf(label), ground), `${COLORS[i]}`).to.be.at.least(4.5);
        if (new Set(COLORS[i]).size > 1) expect(Math.cos(hueOf(colorOf(label)) - hueOf(COLORS[i]))).to.be.above(0.99);
      });
    });
  }

  it('reach 4.5:1 against the pixels behind them, over the strongest rings', async () => {
    const field = await mount('paused intensity="2" wavelength="300"');
    for (let i = 0; i < 3; i++)
      field.place({ x: 300, y: 200, project: { name: 'Label', color: i ? '#000' : '#fc0', weight: 4 } });
    await shown(field);
    const label = part(field, 'label');
    const { data, width } = await screenshot(label);
    expect(contrast(colorOf(label), data.slice(4 * (12 * width + 4)))).to.be.at.least(4.5);
  });
});

describe('label places', () => {
  for (const [name, attributes, style] of [
    ['left to right'],
    ['right to left', 'dir="rtl"'],
    ['320 px wide', '', 'width: 320px'],
    ['zoomed', '', 'width: 320px; height: 290px; zoom: 2'],
  ]) {
    it(`are inside and clear at every edge and corner, ${name}`, async () => {
      const field = await mount(attributes, `${THREE}<span slot="tagline">A tagline</span>`, style);
      for (const x of [0, 0.5, 1]) {
        for (const y of [0, 0.5, 1])
          field.place({ x: x * field.clientWidth, y: y * field.clientHeight, project: 'Kiln' });
      }
      await shown(field);
      expectClear(field);
    });
  }

  it('are clear in a crowd', async () => {
    const field = await mount('paused');
    for (let i = 0; i < 12; i++)
      field.place({ x: 260 + ((i * 37) % 90), y: 170 + ((i * 23) % 60), project: { name: `Project ${i}` } });
    await shown(field);
    expectClear(field);
  });

  it('wrap long names in any script', async () => {
    const field = await mount('paused', THREE, 'width: 320px; height: 560px');
    for (const name of [
      'A long name '.repeat(30),
      'x'.repeat(200),
      '潮汐表と地図'.repeat(8),
      'جداول المد والجزر '.repeat(4),
      '🌊👩‍🔬 Lab',
    ]) {
      field.place({ project: { name } });
    }
    await shown(field);
    expectClear(field);
    expect(getComputedStyle(parts(field, 'label')[3]).direction).to.equal('rtl');
  });

  it('do not hop to and fro under drift', async () => {
    const field = await mount('drift="1" fade-base="600" quality="low"');
    const run = await fakeFrames();
    for (let i = 0; i < 8; i++)
      field.place({ x: 200 + 30 * i, y: 170 + 25 * (i % 3), project: { name: `Project ${i}` } });
    await field.updateComplete;
    const labels = parts(field, 'label');
    const paths = labels.map(() => []);
    for (let step = 0; step < 200; step++) {
      run(20, 0.1);
      labels.forEach((label, i) => paths[i].push(centre(label)));
    }
    const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
    const hopsBack = (path) =>
      path.filter((at, i) => i > 2 && gap(at, path[i - 1]) > 12 && [2, 3].some((back) => gap(at, path[i - back]) < 8));
    expect(paths.flatMap(hopsBack)).to.deep.equal([]);
  });
});

describe('a change of theme', () => {
  const PINNED = project('Atlas', 'color="var(--brand)" at="50% 50%"');
  const hasColor = (field, rgb) =>
    canvasPixels(field).some(
      (_, i, data) => i % 4 === 3 && data[i] > 20 && rgb.every((value, c) => Math.abs(data[i - 3 + c] - value) < 12),
    );

  it('shows on a still field', async () => {
    const field = await mount('paused', PINNED, '--brand: #f00');
    expect(hasColor(field, [255, 0, 0])).to.equal(true);
    field.style.setProperty('--brand', '#00f');
    await frames(3);
    expect(hasColor(field, [0, 0, 255])).to.equal(true);
    field.style.setProperty('--resonance-trough', '#0f0');
    await waitUntil(() => hasColor(field, [0, 255, 0]));
    field.style.background = '#000';
    await waitUntil(() => contrast(colorOf(part(field, 'label')), [0, 0, 0]) >= 4.5);
  });

  it('is followed by a field that is moved under another one', async () => {
    const field = await mount('paused', PINNED);
    field.parentNode.style.setProperty('--brand', '#f00');
    await frames(4);
    expect(hasColor(field, [255, 0, 0])).to.equal(true);
    insert('<div style="--brand: #00f"></div>').firstChild.append(field);
    await frames(4);
    expect(hasColor(field, [0, 0, 255])).to.equal(true);
  });

  it('is followed by a transparent field', async () => {
    const field = await mount('paused', PINNED, '--brand: #00f; background: none');
    document.head.append(
      Object.assign(document.createElement('style'), { textContent: '.night { background: #000 }' }),
    );
    document.body.className = 'night';
    afterTest(() => (document.body.className = ''));
    await shown(field);
    expect(contrast(colorOf(part(field, 'label')), [0, 0, 0])).to.be.at.least(4.5);
  });

  itInChromium('follows forced colours', async () => {
    const field = await mount('paused', PINNED, '--brand: #ff0; --resonance-background: #000');
    await emulateMedia('forced-colors', 'active');
    await shown(field);
    const { data, width } = await screenshot(part(field, 'label'));
    expect(contrast(colorOf(part(field, 'label')), data.slice(4 * (12 * width + 4)))).to.be.at.least(4.5);
    expect(getComputedStyle(part(field, 'dot')).borderTopStyle).to.equal('solid');
  });
});
