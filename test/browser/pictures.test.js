import { expect, waitUntil } from '@open-wc/testing';
import { clashesOn } from '../support/clashes.js';
import {
  box,
  click,
  drag,
  expectInside,
  hover,
  insert,
  mount,
  mountMarkup,
  names,
  part,
  parts,
  project,
  record,
  recordOpens,
  shown,
} from '../support/field.js';
import { pixelsOf } from '../support/formula.js';
import { picturesShown, plainPortfolio, PORTFOLIO, swatch } from '../support/pictures.js';

const RED = swatch('red');
const FILE = `${location.origin}/demo/public/images/kiln.webp`;
const tag = (inside) => `<resonance-project at="50% 40%"><a href="#kiln">${inside}Kiln</a></resonance-project>`;
const pictured = (more = '') => project('Kiln', `url="#kiln" weight="10" at="50% 40%" image="${RED}" ${more}`);

describe('a picture', () => {
  for (const [kind, markup] of Object.entries({
    'a plain image': `<img src="${FILE}">`,
    'a srcset': `<img srcset="${FILE} 600w">`,
    'a picture element': `<picture><source srcset="${FILE}"><img src="/demo/public/images/moss.webp"></picture>`,
    'a lazy loader': `<img src="${RED}" data-src="${FILE}">`,
  })) {
    it(`comes from ${kind} inside the tag`, async () => {
      const field = await mount('pictures paused', tag(markup));
      await picturesShown(field);
      expect([names(field), part(field, 'picture').currentSrc]).to.deep.equal([['Kiln'], FILE]);
    });
  }

  it('is not taken from the tag of a field without the attribute', async () => {
    const field = await mount('paused', tag(`<img src="${RED}">`));
    expect([part(field, 'picture'), field.nodes[0].project.image]).to.deep.equal([null, null]);
  });

  it('leaves a dot when it is broken', async () => {
    const field = await mount('pictures paused', tag('<img src="data:image/png;base64,AAAA">'));
    await waitUntil(() => !part(field, 'picture'));
    await shown(field);
    expect(box(part(field, 'node')).width).to.equal(36);
  });

  it('is fetched only when shown or next', async () => {
    const tags = [1, 2, 3, 4].map((n) => project(`P${n}`, `image="/demo/public/images/tides.webp?only${n}"`));
    const field = await mount('pictures paused', tags.join(''));
    field.place();
    const fetched = () =>
      performance.getEntriesByType('resource').flatMap(({ name }) => /only(\d)/.exec(name)?.[1] ?? []);
    performance.setResourceTimingBufferSize(5000);
    await waitUntil(() => fetched().includes('2'));
    await picturesShown(field);
    expect([...new Set(fetched())].sort()).to.deep.equal(['1', '2']);
  });

  it('is part of the link, can be dragged, and is not repeated in the card', async () => {
    const field = await mount('pictures paused movable', pictured('description="Glazes"'));
    await picturesShown(field);
    const opens = recordOpens(field);
    await hover(340, 160);
    expect([part(field, 'card-text').textContent, part(field, 'card-image')]).to.deep.equal(['Glazes', null]);
    await click(340, 160);
    await drag([340, 160], [240, 180]);
    expect([opens.length, field.nodes[0].x]).to.deep.equal([1, 200]);
  });

  it('is in a poster', async () => {
    const field = await mount('pictures paused', pictured());
    const { data } = await pixelsOf(await field.toBlob({ width: 600 }));
    expect([...data.subarray(4 * (160 * 600 + 330)).slice(0, 3)]).to.deep.equal([255, 0, 0]);
  });

  it('leaves a dot in a poster where the browser forbids reading it', async () => {
    const elsewhere = `http://127.0.0.1:${location.port}/demo/public/images/type.webp`;
    const field = await mount('pictures paused', project('Kiln', `color="#00f" at="50% 40%" image="${elsewhere}"`));
    await picturesShown(field);
    const { data } = await pixelsOf(await field.toBlob({ width: 600 }));
    expect([...data.subarray(4 * (160 * 600 + 300)).slice(0, 3)]).to.deep.equal([0, 0, 255]);
  });

  it('can be styled by its project and by its tag', async () => {
    insert(
      '<style>::part(picture project-kiln) { border-radius: 0 } ::part(label tag-fine-art) { color: lime }</style>',
    );
    const field = await mount('pictures paused', pictured('tags="Fine art"'));
    const styles = [
      getComputedStyle(part(field, 'picture')).borderRadius,
      getComputedStyle(part(field, 'label')).color,
    ];
    expect(styles).to.deep.equal(['0px', 'rgb(0, 255, 0)']);
  });

  it('makes the word of a meeting large, for as long as both are there', async () => {
    const pair = ['20%', '80%'].map((x) => project(x, `weight="10" tags="maps" at="${x} 50%"`));
    const field = await mount('pictures', pair.join(''));
    field.advance(100);
    await shown(field);
    const { fontSize, opacity } = getComputedStyle(part(field, 'meeting'));
    expect([parseFloat(fontSize) > 17, opacity]).to.deep.equal([true, '1']);
    field.removeNode(field.nodes[0]);
    field.advance(3);
    await shown(field);
    expect(parts(field, 'meeting')).to.have.length(0);
  });
});

describe('three minutes of autoplace', () => {
  for (const [width, height, most] of [
    [1280, 720, 7],
    [390, 590, 3],
    [320, 400, 3],
    [667, 263, 3],
  ]) {
    it(`with pictures at ${width} × ${height} has no clash, no repeat, and a turn for all`, async () => {
      const placed = record(document, 'node-placed');
      const field = await mountMarkup(plainPortfolio('pictures browse fit autoplace', width, height));
      for (let second = 0; second < 180; second += 2) {
        field.advance(2);
        await field.updateComplete;
        expect(clashesOn(field), `at ${second} s`).to.deep.equal([]);
        expect(new Set(names(field)).size)
          .to.equal(field.nodes.length)
          .and.within(1, most);
        expect(parts(field, 'picture')).to.have.length.at.least(
          field.nodes.filter((node) => node.project.image).length,
        );
        for (const picture of parts(field, 'picture')) expectInside(picture, field);
      }
      expect(new Set(placed.map(({ node }) => node.project.name)).size).to.equal(12);
    });
  }

  it('fills a field as far as its own max-nodes says', async () => {
    const field = await mountMarkup(
      PORTFOLIO.replace(
        /autoplace style=".*?"/,
        'autoplace max-nodes="11" fade-base="600" style="width: 1400px; height: 800px"',
      ),
    );
    field.advance(180);
    expect(new Set(names(field)).size).to.equal(11);
  });
});

describe('the page’s content', () => {
  const CONTENT =
    '<h1>We design public things for all</h1><p>Maps and sound.</p><span slot="tagline">All of it touches</span>';

  it('is not covered by the tagline at 400% zoom', async () => {
    const field = await mount('', CONTENT + project('A'), 'width: 320px; height: 180px');
    const [sentence, tagline] = field.querySelectorAll('p, span');
    await waitUntil(() => box(tagline).top >= box(sentence).bottom);
    expect(Math.min(box(sentence).height, box(tagline).height)).to.be.above(0);
  });

  it('makes a field of automatic height grow, and shrink again', async () => {
    const field = await mount('', '<div style="height: 700px">Tall</div>', 'height: auto; min-height: 500px');
    await waitUntil(() => box(field).height > 700);
    expectInside(field.firstChild, field);
    field.firstChild.style.height = '50px';
    await waitUntil(() => box(field).height === 500);
  });
});
