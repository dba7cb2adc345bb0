import { expect } from '@open-wc/testing';
import { readable } from '../../src/model/contrast.ts';
import { createDeck } from '../../src/features/free/model/deck.ts';
import { fall, rise } from '../../src/model/envelope.ts';
import { colorOfPixels } from '../../src/model/picture-color.ts';
import { seededRandom, shuffled } from '../../src/model/random.ts';
import { amplitudeAt, steepnessOf, swingAt } from '../../src/model/wave.ts';
import { shapeOf } from '../../src/model/weight.ts';
import { fc } from '../support/fast-check.js';
import { colorAt, contrast, waveOf } from '../support/formula.js';

const vectors = await (await fetch('/test/data/vectors.json')).json();
const DEFAULTS = { wavelength: 66, fadeBase: 21 };
const between = (min, max) => fc.double({ min, max, noNaN: true });

describe('the expected values', () => {
  it('hold for weights', () => {
    for (const { weight, wavelength, reach, lifespan } of vectors.weights) {
      const shape = shapeOf(weight, DEFAULTS);
      expect(shape.wavelength).to.be.closeTo(wavelength, 1e-3);
      expect(shape.reach).to.be.closeTo(reach, 1e-3);
      expect(1 / shape.lifespan).to.be.closeTo(lifespan ? 1 / lifespan : 0, 1e-6);
    }
  });

  it('hold for strengths', () => {
    for (const { age, lifespan, strength } of vectors.strengths) {
      expect(rise(age) * fall(age, lifespan ?? Infinity)).to.be.closeTo(strength, 1e-4);
    }
  });

  it('hold for heights', () => {
    for (const sample of vectors.samples) {
      const heights = vectors.nodes.map(({ x, y, weight, age }) => {
        const { wavelength, reach, lifespan } = shapeOf(weight, DEFAULTS);
        const behindFront = 21 * age - Math.hypot(sample.x - x, sample.y - y);
        const amplitude = amplitudeAt(21 * age - behindFront, rise(age) * fall(age, lifespan), reach);
        return behindFront < 0 ? 0 : amplitude * swingAt(behindFront / wavelength);
      });
      expect(heights.reduce((a, b) => a + b)).to.be.closeTo(sample.height, 1e-4);
    }
  });

  it('hold for the formula that the picture tests use', () => {
    const waves = vectors.nodes.map(waveOf);
    for (const { x, y, rgb, vivid } of vectors.samples) {
      colorAt(x, y, waves).forEach((value, i) => expect(value).to.be.closeTo(rgb[i], 0.06));
      colorAt(x, y, waves, { blend: 'vivid' }).forEach((value, i) => expect(value).to.be.closeTo(vivid[i], 0.06));
    }
  });
});

describe('for any input', () => {
  it('a heavier project has tighter rings and lives at least as long', () => {
    const tuning = fc.record({ wavelength: between(10, 300), fadeBase: between(1, 600) });
    fc.assert(
      fc.property(between(1, 9), between(0.01, 1), tuning, (weight, more, values) => {
        const [light, heavy] = [shapeOf(weight, values), shapeOf(weight + more, values)];
        expect(heavy.wavelength).to.be.within(10, light.wavelength);
        expect(light.lifespan).to.be.within(3, heavy.lifespan);
      }),
    );
  });

  it('a waveform stays within ±1, repeats, and has no jump', () => {
    const waveform = fc.constantFrom('sine', 'triangle', 'square', 'sawtooth');
    fc.assert(
      fc.property(between(-50, 50), waveform, between(10, 480), (cycles, form, wavelength) => {
        const steepness = steepnessOf(wavelength, 3);
        const swing = swingAt(cycles, form, steepness);
        expect(swing).to.be.within(-1, 1);
        expect(swingAt(cycles + 1, form, steepness)).to.be.closeTo(swing, 1e-6);
        expect(swingAt(cycles + 0.5 / wavelength, form, steepness)).to.be.closeTo(swing, 0.35);
      }),
    );
  });

  it('the deck deals each card once a round, and none twice running', () => {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 9 }), fc.integer(), (count, seed) => {
        const cards = [...Array(count).keys()];
        const random = seededRandom(seed);
        const deck = createDeck((all) => shuffled(all, random));
        deck.setItems(cards);
        const rounds = [1, 2, 3, 4].map(() => cards.map(() => deck.deal(() => true)));
        for (const round of rounds) expect(round).to.have.members(cards);
        expect(rounds.flat().every((card, i, all) => card !== all[i - 1])).to.equal(true);
      }),
    );
  });

  it('the shuffle favours no order', () => {
    const random = seededRandom(1);
    const counts = {};
    for (let i = 0; i < 6000; i++) counts[shuffled([1, 2, 3], random).join('')] ??= 0;
    for (let i = 0; i < 6000; i++) counts[shuffled([1, 2, 3], random).join('')]++;
    expect(Object.keys(counts)).to.have.length(6);
    for (const count of Object.values(counts)) expect(count).to.be.within(900, 1100);
  });

  it('text can be read on its ground', () => {
    const color = fc.array(fc.nat(255), { minLength: 3, maxLength: 3 });
    fc.assert(fc.property(color, color, (text, ground) => contrast(readable(text, ground), ground) >= 4.5));
  });
});

describe('a picture’s colour', () => {
  const byte = fc.nat(255);
  const greys = fc.array(
    byte.map((level) => [level, level, level, 255]),
    { maxLength: 40 },
  );
  const clear = fc.array(fc.tuple(byte, byte, byte, fc.nat(127)), { maxLength: 40 });
  const colorOf = (pixels) => colorOfPixels(Uint8ClampedArray.from(pixels.flat()));
  // With their hues in Oklch.
  const PRIMARIES = [
    [[255, 0, 0, 255], 29],
    [[0, 255, 0, 255], 142],
    [[0, 0, 255, 255], 264],
  ];

  it('is grey without a colour that shows', () => {
    fc.assert(fc.property(greys, clear, (grey, unseen) => colorOf([...grey, ...unseen]) === 'grey'));
  });

  it('is the commonest hue, not the mean, whatever is grey or transparent', () => {
    const pair = fc.shuffledSubarray(PRIMARIES, { minLength: 2, maxLength: 2 });
    fc.assert(
      fc.property(pair, fc.nat(10), greys, clear, ([[common, hue], [rare]], count, grey, unseen) => {
        const [found] = colorOf([...Array(count).fill(rare), ...grey, ...Array(20).fill(common), ...unseen]);
        expect(found).to.be.closeTo(hue, 1);
      }),
    );
  });
});
