import { expect } from '@open-wc/testing';
import { box, setViewport } from '../support/field.js';
import { mountGallery, times, work } from '../support/gallery.js';

it('a gallery is as sharp as the screen in a frame that is as high as itself', async () => {
  await setViewport(320, 6000);
  const field = await mountGallery('look="rings" paused', times(44, work));
  const canvases = [...field.shadowRoot.querySelectorAll('canvas')];
  expect(box(field).height).to.be.above(5000);
  expect([...new Set(canvases.map(({ width }) => width))]).to.deep.equal([box(field).width]);
  expect(Math.min(...canvases.map((each) => box(each).top))).to.be.at.most(box(field).top);
  expect(Math.max(...canvases.map((each) => box(each).bottom))).to.be.at.least(6000);
});
