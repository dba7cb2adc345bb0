import { expect } from '@open-wc/testing';
import { box, frames, parts, setViewport, stub } from '../support/field.js';
import { mountGallery, times, until, work } from '../support/gallery.js';

it('a gallery is as sharp as the screen in a frame that is as high as itself', async () => {
  await setViewport(320, 6000);
  const field = await mountGallery('look="rings" paused', times(44, work));
  const canvases = [...field.shadowRoot.querySelectorAll('canvas')];
  expect(box(field).height).to.be.above(5000);
  expect([...new Set(canvases.map(({ width }) => width))]).to.deep.equal([box(field).width]);
  expect(Math.min(...canvases.map((each) => box(each).top))).to.be.at.most(box(field).top);
  expect(Math.max(...canvases.map((each) => box(each).bottom))).to.be.at.least(6000);
});

async function scrollBySteps(count) {
  for (let i = 0; i < count; i++) {
    scrollBy(0, 280);
    await frames();
  }
}

it('a gallery that is scrolled leaves its strips to a worker that is behind', async () => {
  const field = await mountGallery('look="rings"', times(60, work));
  let drawnByPage = 0;
  stub(CanvasRenderingContext2D.prototype, 'putImageData', () => () => drawnByPage++);
  // The page draws until the worker has taken over.
  await until(async () => ((drawnByPage = 0), await frames(6), drawnByPage === 0));
  stub(Worker.prototype, 'postMessage', () => () => {});
  await scrollBySteps(8);
  expect([scrollY, drawnByPage, field.warnings]).to.deep.equal([8 * 280, 0, []]);
});

it('a gallery fades in no word that comes by scrolling', async () => {
  const field = await mountGallery('look="rings"', times(60, work));
  const first = parts(field, 'meeting');
  const animationsOf = (words) => [...new Set(words.map((word) => getComputedStyle(word).animationName))];
  expect(animationsOf(first)).to.deep.equal(['fade-in']);
  field.advance(2);
  await scrollBySteps(8);
  const later = parts(field, 'meeting').filter((word) => !first.includes(word));
  expect(animationsOf(later)).to.deep.equal(['none']);
});
