import { expect } from '@open-wc/testing';
import * as page from '../support/field.js';
import { twoDots } from '../support/rings-formula.js';

const { box, canvasPixels, centre, click, codes, frames, mountMarkup, names, part, parts, project, record, shown } =
  page;

const DOTS = [
  { x: 220, y: 240 },
  { x: 550, y: 310 },
];
const pair = (first, second) =>
  DOTS.map(({ x, y }, i) =>
    project(['Atlas', 'Tides'][i], `at="${x / 8}% ${y / 5}%" weight="10" tags="${[first, second][i]}"`),
  ).join('');

/** As in a window of 1,400 px, where the scale is 1. */
async function mountRings(attributes, children, style = 'width: 800px; height: 500px') {
  await page.setViewport(1402, 700);
  return mountMarkup(
    `<resonance-field look="rings" wavelength="35" seed="test" ${attributes} style="${style}">${children}</resonance-field>`,
  );
}

const alphaReader = (field) => {
  const [pixels, { width }] = [canvasPixels(field), page.canvasOf(field)];
  return (x, y) => pixels[4 * (Math.floor(y) * width + Math.floor(x)) + 3] / 255;
};
/** How much is painted halfway between the two dots. */
function inkBetween(field) {
  const alphaAt = alphaReader(field);
  let sum = 0;
  for (let x = 355; x < 415; x++) for (let y = 195; y < 235; y++) sum += alphaAt(x, y);
  return sum;
}
const words = (field) => parts(field, 'meeting').map(({ textContent }) => textContent);

describe('look="rings"', () => {
  it('matches its formula, away from text', async () => {
    const field = await mountRings('paused', pair('maps', 'maps'));
    const texts = [
      ...parts(field, 'label'),
      ...parts(field, 'meeting'),
      ...field.shadowRoot.querySelectorAll('button, .buttons'),
    ].map(box);
    const isClear = (x, y) =>
      texts.every((each) => x < each.left - 20 || x > each.right + 20 || y < each.top - 20 || y > each.bottom + 20);
    const [alphaAt, errors] = [alphaReader(field), []];
    let ink = 0;
    for (let y = 40.5; y < 460; y++) {
      for (let x = 0.5; x < 800; x += 3) {
        if (!isClear(x, y) || DOTS.some((dot) => Math.hypot(dot.x - x, dot.y - y) < 10)) continue;
        const expected = twoDots({ x, y }, DOTS, 230, 14);
        ink += expected;
        errors.push(Math.abs(alphaAt(x, y) - expected));
      }
    }
    errors.sort((a, b) => a - b);
    expect(errors.reduce((sum, error) => sum + error) / ink).to.be.below(0.06);
    expect(errors[Math.floor(0.999 * errors.length)]).to.be.below(0.12);
  });

  it('shows a meeting, its word and its event between related projects, and none between others', async () => {
    const met = record(document, 'node-meet');
    const related = await mountRings('paused', pair('Maps', 'maps, data'));
    const ink = inkBetween(related);
    expect([words(related), met.map(({ tags }) => tags)]).to.deep.equal([['Maps'], [['Maps']]]);
    related.remove();
    const unrelated = await mountRings('paused', pair('maps', 'data'));
    unrelated.advance(60);
    await shown(unrelated);
    expect([words(unrelated), met.length]).to.deep.equal([[], 1]);
    expect(ink).to.be.above(4 * inkBetween(unrelated));
  });

  it('lets a plain list meet without a word', async () => {
    const field = await mountRings('paused', pair('', ''));
    expect([inkBetween(field) > 150, words(field)]).to.deep.equal([true, []]);
  });

  it('is the same picture with every renderer, and as sharp as the screen', async () => {
    const field = await mountRings('paused', pair('maps', 'maps'));
    const expected = canvasPixels(field).join();
    for (const renderer of ['webgl', 'simd', 'js']) {
      field.renderer = renderer;
      await shown(field);
      expect(canvasPixels(field).join() === expected, renderer).to.equal(true);
    }
    if (!page.isChromium) return;
    field.play();
    await page.setPixelRatio(3);
    field.advance(0.1);
    await frames(1);
    expect(page.canvasOf(field).width).to.equal(2400);
  });

  it('grows a meeting from both ends, and fades it when a project leaves', async () => {
    const field = await mountRings('speed="0" renderer="js"', pair('maps', 'maps'));
    const inkAfter = async (seconds) => (field.advance(seconds), await frames(1), inkBetween(field));
    const whole = await inkAfter(5);
    const run = await page.fakeFrames();
    const after = async (seconds) => (
      await field.updateComplete,
      field.advance(seconds),
      run(60, 1 / 60),
      inkBetween(field)
    );
    field.removeNode(field.nodes[1]);
    expect(await after(0.2)).to.be.within(0.3 * whole, 0.95 * whole);
    const alone = await after(1);
    expect(alone).to.be.below(0.2 * whole);
    field.place({ ...DOTS[1], project: 'Tides' });
    expect(await after(0.3)).to.be.below(0.3 * whole);
    expect(await after(3)).to.be.closeTo(whole, 0.05 * whole);
  });

  it('does not light up again when a project has expired', async () => {
    const field = await mountRings(
      'speed="0" renderer="js"',
      pair('maps', 'maps').replace('weight="10"', 'weight="5"'),
    );
    const inkAfter = async (seconds) => (field.advance(seconds), await frames(1), inkBetween(field));
    const whole = await inkAfter(5);
    const [{ age, lifespan }] = field.nodes;
    expect(await inkAfter(lifespan - age + 0.2)).to.be.below(0.2 * whole);
    expect(names(field)).to.deep.equal(['Tides']);
  });

  it('strengthens the meetings of the project in focus, and drops the others', async () => {
    const field = await mountRings(
      'reactive speed="0" renderer="js"',
      pair('maps', 'maps') + project('Kiln', 'at="90% 15%" weight="10" tags="craft"'),
    );
    const inkWith = async (index) => (
      parts(field, 'node')[index]?.focus(),
      field.advance(5),
      await frames(),
      inkBetween(field)
    );
    const [calm, grown, dropped] = [await inkWith(), await inkWith(0), await inkWith(2)];
    expect([grown > 1.3 * calm, dropped < 0.6 * calm]).to.deep.equal([true, true]);
  });

  it('fades the rings of a dot that leaves, also among pictures', async () => {
    const field = await mountRings('pictures speed="0" renderer="js"', pair('maps', 'craft'));
    const inkAround = () => {
      const alphaAt = alphaReader(field);
      return Array.from({ length: 60 }, (_, i) => alphaAt(DOTS[0].x, DOTS[0].y - 20 - i)).reduce((a, b) => a + b);
    };
    field.advance(5);
    await frames(1);
    const [whole, run] = [inkAround(), await page.fakeFrames()];
    field.removeNode(field.nodes[0]);
    await field.updateComplete;
    field.advance(0.1);
    run(60, 1 / 60);
    expect(inkAround()).to.be.within(0.3 * whole, 0.95 * whole);
  });

  it('keeps a meeting while its projects drift', async () => {
    const field = await mountRings('drift="0.3"', pair('maps', 'maps'));
    const word = part(field, 'meeting');
    for (let second = 0; second < 10; second++) {
      field.advance(1);
      await frames(1);
      expect(parts(field, 'meeting')[0] === word).to.equal(true);
    }
  });

  it('sets the filter by a click on a word, and places nothing by it', async () => {
    const field = await mountRings('paused browse', pair('maps', 'maps') + project('Kiln', 'tags="craft"'));
    await click(...centre(part(field, 'meeting')));
    await shown(field);
    expect([field.filter, names(field), words(field)]).to.deep.equal(['maps', ['Atlas', 'Tides'], []]);
  });

  it('has Pause from the start where all projects are pinned and permanent', async () => {
    const field = await mountRings('head-start="60"', pair('maps', 'maps'));
    expect([field.playing, part(field, 'pause').hidden]).to.deep.equal([true, false]);
  });

  it('is checked for flashing at twice the rate of its rings', async () => {
    const field = await mountRings('paused speed="0.29"', '');
    expect(codes(field)).to.deep.equal([]);
    field.speed = 0.31;
    expect(codes(field)).to.deep.equal(['flashing']);
  });

  it('gives a screen reader the tags, and a poster the meeting', async () => {
    const field = await mountRings('paused', pair('maps', 'maps, data'));
    const [about] = parts(field, 'node')[1].getAttribute('aria-describedby').split(' ');
    expect(field.shadowRoot.getElementById(about).textContent).to.equal('maps · data');
    const bitmap = await createImageBitmap(await field.toBlob({ width: 1600 }));
    const context = new OffscreenCanvas(1600, 1000).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    expect(Math.min(...context.getImageData(730, 440, 80, 40).data)).to.be.below(150);
  });

  page.itInChromium('is whole at once under reduced motion', async () => {
    const paused = await mountRings('paused', pair('maps', 'maps'));
    const whole = inkBetween(paused);
    paused.remove();
    await page.emulateMedia('prefers-reduced-motion', 'reduce');
    const field = await mountRings('', pair('maps', 'maps'));
    expect([field.playing, inkBetween(field), words(field)]).to.deep.equal([false, whole, ['maps']]);
  });
});
