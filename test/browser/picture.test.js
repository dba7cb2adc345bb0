import { expect } from '@open-wc/testing';
import {
  canvasPixels,
  fakeFrames,
  hasWebgl,
  insert,
  isPainted,
  mount,
  screenshot,
  setPixelRatio,
  shown,
} from '../support/field.js';
import { differenceFromFormula, pixelsOf } from '../support/formula.js';

const { nodes: NODES } = await (await fetch('/test/data/vectors.json')).json();
const DARK = { style: 'color-scheme: dark', ground: [21, 22, 26], trough: [0, 0, 0] };

async function mountScene(attributes, nodes = NODES, style = '') {
  insert('<style>::part(node), ::part(chip), ::part(pause), ::part(reset) { visibility: hidden }</style>');
  const field = await mount(`paused max-nodes="128" ${attributes}`, '', style);
  for (const { x, y, age, weight, color } of nodes) field.place({ x, y, age, project: { name: '.', weight, color } });
  await shown(field);
  return field;
}

function expectFormula(pixels, nodes, options) {
  const { mean, p99 } = differenceFromFormula(pixels, pixels.width / 600, nodes, options);
  expect(mean, 'mean').to.be.at.most(1.5);
  expect(p99, '99th percentile').to.be.at.most(6);
}

for (const renderer of ['js', 'simd', 'webgl']) {
  (renderer === 'webgl' && !hasWebgl ? describe.skip : describe)(`the picture of ${renderer}`, () => {
    for (const ratio of [1, 2]) {
      for (const [scheme, theme] of Object.entries({ light: {}, dark: DARK })) {
        it(`follows the formula on ${scheme} at ${ratio}×`, async () => {
          await setPixelRatio(ratio);
          const field = await mountScene(`renderer="${renderer}"`, NODES, theme.style);
          const pixels = await screenshot(field);
          expect([field.activeRenderer, pixels.width]).to.deep.equal([renderer, 600 * ratio]);
          expectFormula(pixels, NODES, theme);
        });
      }
    }

    for (const options of [
      { blend: 'vivid' },
      { waveform: 'triangle' },
      { waveform: 'square' },
      { waveform: 'sawtooth' },
      { intensity: 0.5 },
    ]) {
      it(`follows the formula with ${JSON.stringify(options)}`, async () => {
        const field = await mountScene(`renderer="${renderer}"`);
        field.setConfig(options);
        await shown(field);
        expectFormula(await screenshot(field), NODES, options);
      });
    }

    it('is as exact after a day and after a year', async () => {
      const field = await mountScene(`renderer="${renderer}"`, [NODES[0]]);
      for (const age of [86_400.3, 31e6]) {
        field.advance(age - field.nodes[0].age);
        await shown(field);
        expectFormula(await screenshot(field), [{ ...NODES[0], age }]);
      }
    });

    it('has every one of 128 waves', async () => {
      const nodes = [...Array(128).keys()].map((i) => ({
        ...NODES[i % 3],
        x: 30 + 36 * (i % 16),
        y: 40 + 45 * (i >> 4),
        age: 1.4,
      }));
      expectFormula(await screenshot(await mountScene(`renderer="${renderer}" quality="high"`, nodes)), nodes);
    });

    it('lags with smoothing, is exact once paused, and leaves no ghost', async () => {
      const field = await mountScene(`renderer="${renderer}" smoothing="0.9" speed="2" quality="low"`, [
        { ...NODES[0], x: 0, y: 0, age: 1 },
      ]);
      const run = await fakeFrames();
      const strength = (from = 0) =>
        canvasPixels(field)
          .slice(from)
          .reduce((sum, value, i) => sum + (i % 4 === 3 ? value : 0), 0);
      const apply = async (change, seconds) => {
        change();
        await field.updateComplete;
        run(60, seconds);
      };
      await apply(() => field.play(), 0.5);
      const smoothed = strength();
      await apply(() => field.pause(), 0.1);
      expect(smoothed).to.be.below(0.95 * strength());

      await apply(() => field.setConfig({ speed: 0.01, paused: false }), 0.1);
      await apply(() => field.place({ x: 590, y: 390, age: 60, project: { name: 'Ghost', weight: 10 } }), 0.3);
      const lowerRows = 4 * 100 * 50;
      expect(strength(lowerRows)).to.be.above(0);
      await apply(() => field.removeNode(field.nodes[1]), 1.5);
      expect([strength(lowerRows), isPainted(field)]).to.deep.equal([0, true]);
    });

    it('makes a sharp poster with its background', async () => {
      const field = await mountScene(`renderer="${renderer}" quality="low"`, NODES, DARK.style);
      const pixels = await pixelsOf(await field.toBlob({ width: 1800 }));
      expect([pixels.width, pixels.height]).to.deep.equal([1800, 1200]);
      expectFormula(pixels, NODES, DARK);
    });
  });
}

describe('the picture', () => {
  it('does not jump when the speed changes', async () => {
    const field = await mountScene('');
    field.speed = 2;
    await shown(field);
    expectFormula(await screenshot(field), NODES);
  });

  for (const attributes of ['paused', 'speed="0"']) {
    it(`has a new node’s rings at full reach with ${attributes}`, async () => {
      const field = await mountScene('', []);
      field.setConfig({ paused: attributes === 'paused', speed: attributes === 'paused' ? 0.3 : 0 });
      field.place({ x: 200, y: 200, project: { name: '.', weight: 10, color: NODES[0].color } });
      if (field.playing) field.advance(1);
      await shown(field);
      expectFormula(await screenshot(field), [{ ...NODES[0], age: 798.6 / 21 }]);
    });
  }

  it('takes colours of any CSS form', async () => {
    const forms = ['hsl(17.9 62.7% 47.3%)', 'var(--sea)', 'oklch(58% 0.1248 135)'];
    const field = await mountScene(
      '',
      NODES.map((node, i) => ({ ...node, color: forms[i] })),
      '--sea: #3a7ca5',
    );
    expectFormula(await screenshot(field), NODES);
  });
});

describe('a poster', () => {
  it('has the labels, in the type that is asked for', async () => {
    const field = await mount('paused intensity="0"');
    field.place({ x: 300, y: 200, project: { name: 'MMMMMM', color: '#00f' } });
    const { data } = await pixelsOf(await field.toBlob());
    const belowDot = data.slice(4 * 600 * 216, 4 * 600 * 238);
    expect(belowDot.filter((red, i) => i % 4 === 0 && red < 120).length).to.be.above(40);
    expect((await field.toBlob({ type: 'image/jpeg' })).type).to.equal('image/jpeg');
  });

  it('is refused at an absurd width', async () => {
    const field = await mount();
    for (const width of [0, -5, 1e6, NaN, 'wide']) {
      const error = await field.toBlob({ width }).catch((reason) => reason);
      expect(error).to.be.instanceOf(RangeError).with.property('message').that.includes('from 1 to 8192');
    }
  });
});
