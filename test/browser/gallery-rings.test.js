import { expect } from '@open-wc/testing';
import * as page from '../support/field.js';
import { image, mountGallery, pictures, times, until, work } from '../support/gallery.js';
import { ownRings } from '../support/rings-formula.js';

const { box, centre, click, frames, intersect, part, parts, record, shown } = page;

const wordsInSight = (field) =>
  parts(field, 'meeting').filter((word) => box(word).bottom > 0 && box(word).top < innerHeight);
const grid = (gap, item = work) =>
  `<style>.grid { display: grid; grid-template-columns: repeat(3, 1fr); gap: ${gap}px } .grid img { display: block; width: 100%; height: 120px }</style><div class="grid">${times(9, item)}</div>`;
const isWet = (field) => !!page.canvasOf(field) && page.isPainted(field);

describe('rings in a gallery', () => {
  it('lie around a picture as their formula says', async () => {
    await page.setViewport(1402, 700);
    const picture = image(0).replace('<img', '<img style="display: block; width: 300px; height: 200px"');
    const field = await mountGallery('layout="page" look="rings" intensity="1" paused style="padding: 150px"', picture);
    const [canvas, pixels, { top, left }] = [page.canvasOf(field), page.canvasPixels(field), box(pictures(field)[0])];
    const column = Math.round(left + 150 - box(canvas).left);
    let ink = 0;
    for (let d = 1.5; d < 90; d++) {
      const alpha = pixels[4 * (Math.floor(top - d - box(canvas).top) * canvas.width + column) + 3] / 255;
      ink += alpha;
      expect(alpha, `${d}`).to.be.closeTo(ownRings(d, 84, 0, 14), 0.02);
    }
    expect(ink).to.be.above(1);
  });

  it('meet only between related projects, once a pair, however the page scrolls', async () => {
    const met = record(document, 'node-meet');
    await mountGallery('look="rings"', times(40, work));
    for (const top of [2000, 4000, 0, 2000]) (scrollTo(0, top), await frames());
    const pairs = met.map(({ nodes }) => nodes.map(({ project }) => project.name).join());
    expect([pairs.length > 5, new Set(pairs).size]).to.deep.equal([true, pairs.length]);
    expect(met.filter(({ tags }) => tags.length === 0)).to.deep.equal([]);
  });

  for (const look of ['rings', 'lines']) {
    it(`have a word once in a window, on open water, and none for the filter’s tag, with ${look}`, async () => {
      const field = await mountGallery(`look="${look}" paused quality="low"`, times(40, work));
      const expectEachOnce = () => {
        const words = wordsInSight(field);
        expect(new Set(words.map(({ textContent }) => textContent)).size).to.equal(words.length);
        for (const word of words)
          expect(pictures(field).filter((each) => intersect(box(each), box(word)))).to.deep.equal([]);
        return words.length;
      };
      let count = 0;
      for (const top of [0, 700, 1400, 2100]) count += (scrollTo(0, top), await frames(), expectEachOnce());
      await page.setViewport(800, 2000);
      expect(count + expectEachOnce()).to.be.above(2);
      const allWords = () => parts(field, 'meeting').map(({ textContent }) => textContent);
      expect(allWords()).to.include('maps');
      field.filter = 'maps';
      await shown(field);
      expect(allWords()).not.to.include('maps');
    });
  }

  it('keep their words in place as the page scrolls', async () => {
    const field = await mountGallery('look="rings" paused', times(40, work));
    const placeOf = (word) => [word.textContent, word.style.translate];
    for (let top = 400; top < 2400; top += 400) {
      const before = wordsInSight(field).map(placeOf);
      scrollTo(0, top);
      await frames();
      expect(parts(field, 'meeting').map(placeOf)).to.include.deep.members(before);
    }
  });

  it('draw nothing in a grid with gutters of 24 px, and have no Pause there', async () => {
    const field = await mountGallery('layout="page" look="rings" style="padding: 60px"', grid(24));
    await page.hover(272, 100);
    field.advance(1);
    await shown(field);
    expect([isWet(field), part(field, 'pause').hidden, parts(field, 'meeting')]).to.deep.equal([false, true, []]);
    field.querySelector('.grid').style.gap = '64px';
    await until(() => !part(field, 'pause').hidden && (field.advance(0), isWet(field)));
  });

  it('tell a screen reader what meets in a page’s own grid, and filter by a click on a word', async () => {
    const field = await mountGallery('layout="page" look="rings" paused style="padding: 40px"', grid(70));
    const [word] = wordsInSight(field);
    expect(word.closest('[aria-hidden=true]')).to.equal(null);
    expect(word.getAttribute('aria-label')).to.match(/^maps: Work \d, Work \d$/);
    await click(...centre(word));
    expect(field.filter).to.equal('maps');
  });
});
