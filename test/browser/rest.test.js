import { expect, waitUntil } from '@open-wc/testing';
import {
  afterTest,
  devtools,
  fakeFrames,
  frames,
  isPainted,
  itInChromium,
  mount,
  part,
  shown,
  stub,
} from '../support/field.js';

/** How many frames others ask for while ten go by. */
async function requestsInTenFrames() {
  await frames(4);
  const original = window.requestAnimationFrame;
  let count = 0;
  window.requestAnimationFrame = (callback) => (count++, original(callback));
  for (let i = 0; i < 10; i++) await new Promise(original);
  window.requestAnimationFrame = original;
  return count;
}

function setHidden(hidden) {
  Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
  afterTest(() => delete document.hidden);
  document.dispatchEvent(new Event('visibilitychange'));
}

const RESTS = {
  still: (field, on) => (field.paused = on),
  'off screen': (field, on) => (field.style.marginTop = on ? '3000px' : ''),
  'just scrolled past': (field, on) => (field.style.marginTop = on ? '-400px' : ''),
  'of zero size': (field, on) => (field.style.height = on ? '0' : '400px'),
  'not displayed': (field, on) => (field.hidden = on),
  'in a hidden tab': (_field, on) => setHidden(on),
  'out of the document': (field, on, parent) => (on ? field.remove() : parent.append(field)),
};

describe('rest', () => {
  for (const [name, rest] of Object.entries(RESTS)) {
    it(`asks for no frame when ${name}, and resumes without a jump`, async () => {
      const field = await mount('renderer="js"');
      const parent = field.parentNode;
      field.place({ age: 2 });
      expect(await requestsInTenFrames()).to.be.above(5);
      rest(field, true, parent);
      expect(await requestsInTenFrames()).to.equal(0);
      const { age } = field.nodes[0];
      rest(field, false, parent);
      await frames(1);
      expect(field.nodes[0].age).to.equal(age);
      expect(await requestsInTenFrames()).to.be.above(5);
      expect(isPainted(field)).to.equal(true);
    });
  }

  for (const [property, value] of Object.entries({ visibility: 'hidden', opacity: '0' })) {
    it(`asks for no frame under an ancestor with ${property}: ${value}`, async () => {
      const field = await mount('renderer="js"');
      field.place({ age: 2 });
      field.parentNode.style[property] = value;
      await waitUntil(async () => (await requestsInTenFrames()) === 0, '', { timeout: 4000 });
      expect([await requestsInTenFrames(), field.playing]).to.deep.equal([0, true]);
      field.parentNode.style[property] = '';
      await waitUntil(async () => (await requestsInTenFrames()) > 5, '', { timeout: 4000 });
    });
  }

  it('asks for no frame when empty, or when its rings stand for good', async () => {
    const field = await mount('speed="0"');
    expect(await requestsInTenFrames()).to.equal(0);
    field.place({ project: 'Tides' });
    field.advance(20);
    expect(await requestsInTenFrames()).to.equal(0);
    field.place({ project: 'Atlas', age: 1 });
    expect(await requestsInTenFrames()).to.equal(0);
  });

  for (const [hertz, drawn] of [
    [30, 30],
    [60, 60],
    [75, 75],
    [144, 72],
    [240, 75],
  ]) {
    it(`keeps time at ${hertz} Hz, with at most ${drawn} pictures a second`, async () => {
      const field = await mount('renderer="js" quality="low"');
      const run = await fakeFrames();
      let pictures = 0;
      stub(CanvasRenderingContext2D.prototype, 'putImageData', () => () => pictures++);
      field.place({ age: 1 });
      await field.updateComplete;
      run(hertz, 2);
      expect(field.nodes[0].age).to.be.closeTo(3, 0.04);
      expect(pictures / 2).to.be.within(Math.min(hertz, 60) - 1, drawn + 1);
    });
  }

  it('moves on by at most 0.05 s in a frame', async () => {
    const field = await mount('renderer="js"');
    const run = await fakeFrames();
    field.place();
    await field.updateComplete;
    run(1, 3);
    expect(field.nodes[0].age).to.be.closeTo(0.1, 1e-9);
  });

  itInChromium('causes no layout and no render in a steady frame, even under drift', async () => {
    const field = await mount('drift="1" quality="medium" fade-base="600"');
    for (const x of [100, 300, 500]) field.place({ x, y: 200, age: 50 });
    field.advance(1);
    await shown(field);
    await Promise.all(field.shadowRoot.getAnimations().map(({ finished }) => finished));
    await devtools('Performance.enable');
    const layouts = async () =>
      (await devtools('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
    await frames();
    const [before, update, place] = [await layouts(), field.updateComplete, part(field, 'node').style.translate];
    await frames(20);
    expect(await layouts()).to.equal(before);
    expect(field.updateComplete).to.equal(update);
    expect(part(field, 'node').style.translate).not.to.equal(place);
  });
});
