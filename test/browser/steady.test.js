import { expect, waitUntil } from '@open-wc/testing';
import { clashesOn } from '../support/clashes.js';
import * as page from '../support/field.js';
import { picturesShown, plainPortfolio, swatch } from '../support/pictures.js';

const { box, centre, codes, frames, itInChromium, mount, mountMarkup, names, part, parts, project, record, shown } =
  page;

const places = (field) =>
  field.nodes.map(({ project, x, y }) => `${project.name} ${Math.round(x)} ${Math.round(y)}`).sort();
const pictured = (count, more = '') =>
  Array.from({ length: count }, (_, i) => project(`P${i}`, `url="#${i}" image="${swatch('teal')}" ${more}`)).join('');

async function resize(field, width, height) {
  Object.assign(field.style, { width: `${width}px`, height: `${height}px` });
  await frames(3);
  await shown(field);
}

describe('a change of size', () => {
  for (const [width, height] of [
    [1, 800],
    [150, 800],
    [1400, 120],
    [320, 400],
  ]) {
    for (const state of ['', 'paused']) {
      it(`to ${width} × ${height} and back leaves every project where it was ${state}`, async () => {
        const field = await mountMarkup(plainPortfolio(`preset="showcase" ${state}`, 1400, 800));
        const before = places(field);
        expect(before).to.have.length(7);
        await resize(field, width, height);
        await resize(field, 1400, 800);
        expect(places(field)).to.deep.equal(before);
        expect(clashesOn(field)).to.deep.equal([]);
      });
    }
  }

  it('to a sliver removes nothing', async () => {
    const field = await mountMarkup(plainPortfolio('preset="showcase"'));
    const removed = record(field, 'node-removed');
    await resize(field, 1, 580);
    expect(removed).to.deep.equal([]);
  });

  it('brings back what a visitor placed, but not what has expired or left the list meanwhile', async () => {
    const field = await mount('paused', pictured(4, 'weight="10"') + project('Brief', 'weight="1"'));
    field.pictures = true;
    for (let i = 0; i < 5; i++) field.place({ project: field.getConfig().projects.at(i - 1).name });
    await resize(field, 100, 200);
    expect(names(field).length).to.be.below(4);
    field.advance(30);
    field.children[0].remove();
    await resize(field, 600, 400);
    expect(names(field)).to.have.members(['P1', 'P2', 'P3']);
  });

  for (const state of ['', 'paused']) {
    it(`fills a field that has grown ${state}`, async () => {
      const field = await mountMarkup(plainPortfolio(`preset="showcase" ${state}`, 390, 600));
      expect(field.nodes.length).to.be.at.most(3);
      await resize(field, 1400, 800);
      expect(field.nodes).to.have.length(7);
      expect(clashesOn(field)).to.deep.equal([]);
    });
  }
});

describe('what a visitor reaches for', () => {
  for (const count of [3, 9]) {
    it(`stays after a click beside it, in a list of ${count}`, async () => {
      const field = await mount('preset="pond" paused', pictured(count), 'width: 390px; height: 560px');
      for (const [dx, dy] of [
        [1, 0],
        [-1, 0],
        [0, -1],
      ]) {
        const { id, x, y } = field.nodes[0];
        const reach = box(parts(field, 'node')[0]).width / 2 + 20;
        await page.click(Math.max(1, Math.min(389, x + dx * reach)), Math.max(1, y + dy * reach));
        expect(field.nodes.map((node) => node.id)).to.include(id);
        expect(new Set(names(field)).size).to.equal(field.nodes.length);
      }
    });
  }

  itInChromium('stays under a resting finger, and goes when that has lifted', async () => {
    await page.enableTouch();
    const field = await mount('pictures paused', pictured(1, 'at="50% 50%"'));
    const [x, y] = centre(part(field, 'node'));
    await page.devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    await frames();
    field.advance(600);
    expect(names(field)).to.deep.equal(['P0']);
    await page.devtools('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
    await frames();
    field.advance(600);
    expect(names(field)).to.deep.equal([]);
  });

  it('is the first of a listed order, which is the last of the first scene to go', async () => {
    const field = await mount('preset="showcase"', pictured(12), 'width: 790px; height: 590px');
    const [opening, removed] = [names(field), record(field, 'node-removed')];
    field.advance(60);
    expect(removed.slice(0, opening.length).map(({ node }) => node.project.name)).to.deep.equal(opening.reverse());
  });

  it('is there once, however often the chip is pressed', async () => {
    const field = await mount('pictures', pictured(2));
    for (let i = 0; i < 4; i++) await page.click(...centre(part(field, 'chip')));
    expect(names(field)).to.have.members(['P0', 'P1']);
  });
});

describe('a meeting word', () => {
  it('keeps its distance from the headline and the sentence on a phone', async () => {
    let seen = 0;
    for (let seed = 0; seed < 12; seed++) {
      const field = await mountMarkup(plainPortfolio(`seed="${seed}" preset="showcase" paused`, 390, 700));
      await shown(field);
      const range = document.createRange();
      range.setStart(field.querySelector('h1').firstChild, 0);
      range.setEnd(field.querySelector('p a').firstChild, 12);
      const { left, right, top, bottom } = box(range);
      const near = { left: left - 16, right: right + 16, top: top - 16, bottom: bottom + 16 };
      for (const word of parts(field, 'meeting').filter(({ style }) => style.visibility !== 'hidden')) {
        expect(page.intersect(box(word), near), `seed ${seed}`).to.equal(false);
        seen++;
      }
      field.remove();
    }
    expect(seen).to.be.above(3);
  });

  it('follows its tag’s spelling, and goes with the tag', async () => {
    const pair = project('A', 'tags="mapz, ink" at="20% 50%"') + project('B', 'tags="mapz, ink" at="80% 50%"');
    const field = await mount('pictures paused', pair);
    const wordsAfter = async (tags) => {
      for (const child of field.children) child.tags = tags;
      await shown(field);
      await shown(field);
      return parts(field, 'meeting').map((word) => word.textContent);
    };
    expect(await wordsAfter('MAPZ, ink')).to.deep.equal(['MAPZ']);
    expect(await wordsAfter('maps, ink')).to.deep.equal(['maps']);
    expect(await wordsAfter('')).to.deep.equal([]);
  });
});

describe('at 200% text on a phone', () => {
  for (const [width, height] of [
    [390, '480px'],
    [390, '590px'],
    [320, '400px'],
    [360, 'auto'],
  ]) {
    it(`a picture on a field of ${width} × ${height} has its name`, async () => {
      document.documentElement.style.fontSize = '32px';
      page.afterTest(() => (document.documentElement.style.fontSize = ''));
      const markup = plainPortfolio('preset="showcase"', width, 0).replace('height: 0px', `height: ${height}`);
      const field = await mountMarkup(markup);
      let turnsWithPicture = 0;
      for (let turn = 0; turn < 6; turn++) {
        // One project in four has none.
        if (field.nodes.some((node) => node.project.image)) {
          await picturesShown(field);
          turnsWithPicture++;
        }
        await shown(field);
        const links = parts(field, 'node').filter((link) => !link.parentElement.inert && box(link).width > 0);
        for (const link of links) expect(box(link.querySelector('[part~=label]')).width).to.be.above(0);
        expect(links.length).to.be.above(0);
        for (const link of links) page.expectInside(link.querySelector('[part~=label]'), field);
        field.advance(7.5);
      }
      expect(turnsWithPicture).to.be.above(2);
    });
  }
});

describe('lifting a filter', () => {
  const PINS =
    project('Brief', 'weight="1" at="20% 30%" tags="a"') +
    project('Moved', 'weight="10" at="50% 50%" tags="a"') +
    project('Other', 'weight="10" at="80% 70%" tags="b"');

  for (const filter of ['a', 'b']) {
    it(`leaves an expired pin gone, and follows an at that changed under "${filter}"`, async () => {
      const field = await mount('paused', PINS);
      field.advance(20);
      field.filter = filter;
      await shown(field);
      field.children[1].at = '10% 80%';
      await shown(field);
      field.filter = null;
      expect(places(field)).to.deep.equal(['Moved 60 320', 'Other 480 280']);
    });
  }
});

describe('the first scene', () => {
  it('has as many projects as max-nodes says', async () => {
    expect(
      (await mount('preset="pond" max-nodes="7"', pictured(12), 'width: 780px; height: 580px')).nodes,
    ).to.have.length(7);
  });

  it('has the order of its seed however the list arrived', async () => {
    const orderAfter = async (early) => {
      const field = await mountMarkup(`<resonance-field pictures seed="7">${pictured(early)}</resonance-field>`);
      field.innerHTML = pictured(9);
      await shown(field);
      return Array.from({ length: 9 }, () => field.place().project.name);
    };
    const whole = await orderAfter(9);
    for (const early of [0, 2, 5]) expect(await orderAfter(early)).to.deep.equal(whole);
  });
});

describe('colours', () => {
  it('of a palette do not hide a listed project from place', async () => {
    const field = await mount('palette="auto"', '');
    const list = [{ name: 'Atlas', tags: 'maps' }, { name: 'Kiln' }];
    field.projects = list;
    const placed = [list[1], field.getConfig().projects[0]].map((each) => field.place({ project: each }).project);
    expect(placed).to.deep.equal(field.getConfig().projects.reverse());
    field.projects = [];
    expect(names(field)).to.deep.equal([]);
  });

  it('of the owner stay as they are on a dark page', async () => {
    const pin = project('Own', 'color="oklch(0.63 0.18 30)" at="50% 50%"');
    const tintOn = async (background) =>
      getComputedStyle(part(await mount('palette="auto"', pin, `background: ${background}`), 'dot')).backgroundColor;
    expect(await tintOn('black')).to.equal(await tintOn('white'));
  });
});

it('reads no project while the headline is typed', async () => {
  const field = await mount('', `<h1>A</h1>${pictured(3)}`);
  let reads = 0;
  page.stub(field.lastChild, 'getAttribute', (get) => (name) => (reads++, get.call(field.lastChild, name)));
  for (const change of [(h1) => (h1.firstChild.data += 'b'), (h1) => h1.append('c'), (h1) => (h1.className = 'd')]) {
    change(field.firstChild);
    await shown(field);
  }
  expect(reads).to.equal(0);
  field.lastChild.append('text');
  await shown(field);
  expect(reads).to.be.above(0);
});

it('keeps a field with an aspect-ratio inside a narrow column', async () => {
  const field = await mountMarkup(
    '<div style="width: 320px"><resonance-field style="aspect-ratio: 3 / 2"></resonance-field></div>',
  );
  expect(field.offsetWidth).to.equal(320);
  const css = await (await fetch(document.querySelector('script[src*="resonance-field"]').src)).text();
  for (const fallback of ['-moz-available', '-webkit-fill-available', '-webkit-user-select'])
    expect(css).to.include(fallback);
});

it('measures its labels anew for a font that sends no event', async () => {
  const name = 'iiii iiii iiii iiii iiii iiii iiii iiii iiii';
  const stop = (event) => event.stopImmediatePropagation();
  document.fonts.addEventListener('loadingdone', stop);
  page.afterTest(() => document.fonts.removeEventListener('loadingdone', stop));
  const field = await mount('paused', project(name, 'at="50% 50%"'), '--resonance-font: Late, monospace');
  const { width } = part(field, 'label').style;
  const font = await new FontFace('Late', 'local("DejaVu Sans"), local("Liberation Sans")').load();
  document.fonts.add(font);
  page.afterTest(() => document.fonts.delete(font));
  await waitUntil(() => part(field, 'label').style.width !== width, 'the label keeps its width', { timeout: 3000 });
  expect(box(part(field, 'label')).width).to.be.within(1, parseFloat(width));
});

it('gives a poster waves where the headline was', async () => {
  const posterOf = async (content) => {
    const field = await mount('paused look="glow"', content + project('A', 'weight="10" at="20% 85%"'));
    const bitmap = await createImageBitmap(await field.toBlob());
    const context = new OffscreenCanvas(600, 400).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    return context.getImageData(250, 180, 100, 40).data.join();
  };
  expect((await posterOf('<h1>A headline</h1>')) === (await posterOf(''))).to.equal(true);
});

it('warns of flashing at half the speed with lines, which has two to a wavelength', async () => {
  expect(codes(await mount('speed="1"'))).to.deep.equal([]);
  expect(codes(await mount('speed="1" look="lines"'))).to.deep.equal(['flashing']);
});
