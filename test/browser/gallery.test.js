import { expect } from '@open-wc/testing';
import * as page from '../support/field.js';
import { image, mountGallery, pictures, times, until, work } from '../support/gallery.js';
import { swatch } from '../support/pictures.js';

const { box, centre, click, codes, frames, insert, names, part, parts, record, recordOpens, shown } = page;

const area = (element) => box(element).width * box(element).height;
const boxesOf = (elements) => elements.map((each) => JSON.stringify(box(each)));
const isWet = (canvas) => {
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
};
const canvasesInSight = (field) =>
  [...field.shadowRoot.querySelectorAll('canvas')].filter(
    (each) => box(each).bottom > 6 && box(each).top < innerHeight - 6,
  );

function expectNodesAtPictures(field, shownPictures = pictures(field)) {
  const { x, y } = box(field);
  expect(field.nodes).to.have.length(shownPictures.length).and.length.above(0);
  for (const [i, node] of field.nodes.entries()) {
    expect(node.x + x).to.be.closeTo(centre(shownPictures[i])[0], 1);
    expect(node.y + y).to.be.closeTo(centre(shownPictures[i])[1], 1);
    expect(node.lifespan).to.equal(Infinity);
  }
}

describe('a gallery', () => {
  it('hangs the owner’s own pictures whole and in order, the first the largest, each with a node that stays', async () => {
    const placed = record(document, 'node-placed');
    const field = await mountGallery('autoplace="1" max-nodes="2" drift="1" tilt="40"');
    const all = pictures(field);
    for (const [i, each] of all.entries()) {
      expect(box(each).width / box(each).height).to.be.closeTo(each.naturalWidth / each.naturalHeight, 0.02);
      if (i === 0) continue;
      expect(area(each)).to.be.below(area(all[0]));
      expect(box(each).left > box(all[i - 1]).right || box(each).top > box(all[i - 1]).bottom).to.equal(true);
    }
    field.advance(600);
    expectNodesAtPictures(field);
    expect(placed.map(({ node }) => node.project.name)).to.deep.equal(names(field));
    expect(field.nodes.at(-1).age).to.be.at.least(600);
    expect([part(field, 'chip'), part(field, 'reset'), part(field, 'list'), part(field, 'picture')]).to.deep.equal([
      null,
      null,
      null,
      null,
    ]);
    expect(field.warnings).to.deep.equal([]);
  });

  it('gives a heavier project more room', async () => {
    const field = await mountGallery(
      '',
      work(0) + work(4, 'weight="2"') + work(8) + work(12, 'weight="10"') + times(4, work),
    );
    const [, light, plain, heavy] = pictures(field).map(area);
    expect(light < plain && plain < heavy).to.equal(true);
  });

  it('has the words beside the first picture if they are in one wrapper, and else above', async () => {
    const words = '<h1>Headline</h1><p>Introduction</p>';
    const beside = await mountGallery('', `<header>${words}</header>${times(3, work)}`);
    expect(box(beside.querySelector('header')).right).to.be.below(box(pictures(beside)[0]).left);
    const above = await mountGallery('', words + times(3, work));
    expect(box(above.querySelector('p')).bottom).to.be.below(box(pictures(above)[0]).top);
  });

  it('looks the same with a CMS’s wrappers, from values, from JSON and in a shadow root', async () => {
    const list = [0, 1, 2, 3].map((i) => ({
      name: `Work ${i}`,
      url: `#work-${i}`,
      tags: 'maps',
      image: swatch('teal', 1600, 1200),
    }));
    const own = ({ name, url, image: src }) =>
      `<resonance-project tags="maps"><a href="${url}"><img alt="" src="${src}">${name}</a></resonance-project>`;
    const layoutOf = async (field) => {
      const roots = [field, field.shadowRoot, ...[...field.children].flatMap((child) => child.shadowRoot ?? [])];
      const all = () => roots.flatMap((root) => [...root.querySelectorAll('img')]);
      await until(() => all().length === 4 && all().every(({ naturalWidth }) => naturalWidth));
      const layout = all().map((each) => [box(each).x, box(each).y - box(field).y, box(each).width].map(Math.round));
      await until(() => Math.abs(field.nodes[3].y + box(field).y - centre(all()[3])[1]) < 1);
      field.remove();
      return layout;
    };
    const expected = await layoutOf(await mountGallery('', list.map(own).join('')));
    for (const children of [
      `<div><ul>${list.map((each) => `<li>${own(each)}</li>`).join('')}</ul></div>`,
      list.map(({ name, url, image: src }) => page.project(name, `url="${url}" image="${src}" tags="maps"`)).join(''),
      list
        .map(
          ({ name, url, image: src }) =>
            `<resonance-project image="${src}" tags="maps"><a href="${url}">${name}</a></resonance-project>`,
        )
        .join(''),
    ]) {
      expect(await layoutOf(await mountGallery('', children)), children).to.deep.equal(expected);
    }
    expect(await layoutOf(Object.assign(await mountGallery('', ''), { projects: list }))).to.deep.equal(expected);
    const root = insert('').attachShadow({ mode: 'open' });
    root.innerHTML = `<resonance-field preset="gallery">${list.map(own).join('')}</resonance-field>`;
    expect(await layoutOf(root.firstChild)).to.deep.equal(expected);
  });

  it('names a picture without words by its alt and gives it no caption, and makes a card of a project without a picture', async () => {
    const bare = `<resonance-project tags="maps">${image(0).replace('alt=""', 'alt="A dune"')}</resonance-project>`;
    const field = await mountGallery(
      '',
      `${bare}${work(1)}<resonance-project><a href="#text">Text</a></resonance-project>`,
    );
    expect(names(field)).to.deep.equal(['A dune', 'Work 1', 'Text']);
    const [wordless, captioned] = [...field.children].map((child) =>
      parseFloat(getComputedStyle(child, '::after').height),
    );
    const showsTagsAnyway = CSS.supports('-moz-appearance: none');
    expect([wordless > 0, captioned > 10]).to.deep.equal([showsTagsAnyway, true]);
    const opens = recordOpens(field);
    field.lastChild.scrollIntoView();
    await click(box(field.lastChild).right - 10, box(field.lastChild).top + 10);
    expect(opens.map(({ url }) => url)).to.deep.equal(['#text']);
  });

  it('has light text on a dark background of its own', async () => {
    const field = await mountGallery('style="--resonance-background: #111"');
    expect(parseInt(getComputedStyle(field.querySelector('a')).color.slice(4))).to.be.above(200);
  });

  it('keeps text as text', async () => {
    const field = Object.assign(await mountGallery('', ''), {
      projects: [{ name: '<b>x</b>', tags: '<i>', description: '<u>' }],
    });
    await shown(field);
    expect([part(field, 'label').textContent, field.shadowRoot.querySelector('b, u')]).to.deep.equal([
      '<b>x</b>',
      null,
    ]);
  });

  it('yields to the owner’s plainest rules, but not to a reset or to a free field’s inline style', async () => {
    insert('<style>* { margin: 0; padding: 0 } img { border-radius: 20px }</style>');
    const field = await mountGallery('style="display: block; height: 200px; overflow: auto"');
    expect(getComputedStyle(pictures(field)[0]).borderRadius).to.equal('20px');
    expect(box(pictures(field)[0]).left).to.be.above(30);
    expect(box(pictures(field)[1]).top).to.be.below(box(pictures(field)[0]).bottom);
    expect(box(field).bottom).to.be.above(box(pictures(field).at(-1)).bottom);
    insert('<style>resonance-field { padding: 1px } resonance-project { margin: 2px }</style>');
    expect([getComputedStyle(field).padding, getComputedStyle(field.firstChild).margin]).to.deep.equal(['1px', '2px']);
  });

  it('mirrors for right-to-left', async () => {
    const field = await mountGallery('dir="rtl"');
    expect(box(pictures(field)[1]).right).to.be.below(box(pictures(field)[0]).left);
    expectNodesAtPictures(field);
  });

  it('does nothing for place, moveNode and removeNode, and says so', async () => {
    const field = await mountGallery();
    const warnings = record(field, 'field-warning');
    expect([field.place(), field.moveNode(field.nodes[0], { x: 1 }), field.removeNode(field.nodes[0])]).to.deep.equal([
      null,
      null,
      undefined,
    ]);
    expect(warnings.map(({ message }) => message.split(' ')[0])).to.deep.equal(['place', 'moveNode', 'removeNode']);
    field.reset();
    expectNodesAtPictures(field);
  });

  it('becomes a free field and a gallery again', async () => {
    const field = await mountGallery();
    field.preset = 'pond';
    expect(field.nodes).to.be.an('array');
    await shown(field);
    expect([pictures(field).length, field.offsetHeight, field.nodes.length > 0]).to.deep.equal([0, 480, true]);
    field.preset = 'gallery';
    expectNodesAtPictures(field, (await shown(field), pictures(field)));
    expect(parts(field, 'canvas')).to.have.length(1);
  });

  it('has a film’s poster in its own, and waits for slow pictures together', async () => {
    const film = `<resonance-project><video width="400" height="300" poster="${swatch('red', 400, 300)}"></video>Film</resonance-project>`;
    const field = await mountGallery('paused', film + times(3, work));
    const waiting = [];
    page.stub(HTMLImageElement.prototype, 'decode', (decode) => {
      const gate = new Promise((resolve) => (waiting.open = resolve));
      return function () {
        if (this.isConnected) waiting.push(this);
        return gate.then(() => decode.call(this));
      };
    });
    const blob = field.toBlob({ width: field.offsetWidth });
    await until(() => waiting.length > 1);
    waiting.open();
    const bitmap = await createImageBitmap(await blob);
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    expect([...context.getImageData(field.nodes[0].x, field.nodes[0].y, 1, 1).data]).to.deep.equal([255, 0, 0, 255]);
  });

  it('comes to rest with one canvas in the window', async () => {
    const field = await mountGallery('', times(60, work));
    for (const top of [1234, 1500]) {
      scrollTo(0, top);
      await frames();
      await until(() => canvasesInSight(field).filter((each) => box(each).bottom > 12).length === 1);
      // Firefox may give a blank copy while the worker sets up the other strips.
      const isItWet = () => isWet(canvasesInSight(field).at(-1));
      expect(isItWet() || (await frames(6), isItWet())).to.equal(true);
    }
  });

  it('gives a poster with its pictures', async () => {
    const field = await mountGallery('paused');
    const bitmap = await createImageBitmap(await field.toBlob({ width: field.offsetWidth }));
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    expect([...context.getImageData(field.nodes[0].x, field.nodes[0].y, 1, 1).data]).to.deep.equal([0, 128, 128, 255]);
  });
});

describe('a visit to a gallery', () => {
  it('opens a project with one click on the owner’s own link, unless that is cancelled', async () => {
    const field = await mountGallery();
    const [opens, clicks] = [record(field, 'node-open'), []];
    field
      .querySelector('a')
      .addEventListener('click', (event) => (clicks.push(event.isTrusted), event.preventDefault()));
    await click(...centre(pictures(field)[0]));
    expect([opens.map(({ node, url }) => [node.project.name, url]), clicks]).to.deep.equal([
      [['Work 0', '#work-0']],
      [true],
    ]);
    recordOpens(field);
    await click(...centre(pictures(field)[0]));
    expect([opens.length, clicks.length]).to.deep.equal([2, 1]);
  });

  it('hands a click on a project from JSON to the page once', async () => {
    const field = Object.assign(await mountGallery('', ''), {
      projects: [{ name: 'A', url: '/a', image: swatch('teal', 400, 300) }],
    });
    await until(() => part(field, 'picture')?.naturalWidth);
    const [opens, seen] = [record(field, 'node-open'), []];
    field.parentNode.addEventListener(
      'click',
      (event) => (seen.push(event.target.getAttribute('href')), event.preventDefault()),
    );
    await click(...centre(part(field, 'picture')));
    expect([opens.length, seen]).to.deep.equal([1, ['/a']]);
  });

  it('tells of the pointer and of the focus', async () => {
    const field = await mountGallery();
    await page.hover(...centre(pictures(field)[0]).with(0, 2));
    const [entered, left] = [record(field, 'node-enter'), record(field, 'node-leave')];
    await page.hover(...centre(pictures(field)[0]));
    await page.hover(2, 2);
    field.querySelectorAll('a')[1].focus();
    expect([entered, left].map((each) => each.map(({ node }) => node.project.name))).to.deep.equal([
      ['Work 0', 'Work 1'],
      ['Work 0'],
    ]);
  });

  it('makes a passing ring with a click on open water', async () => {
    const field = await mountGallery('speed="0" renderer="js" look="glow"', work(0));
    const picture = () =>
      canvasesInSight(field)
        .map((canvas) => canvas.toDataURL())
        .join();
    await until(() => field.nodes[0].project.color.includes('0.6 '));
    const calm = picture();
    await click(30, 200);
    await until(() => picture() !== calm);
    await page.leave();
    await until(() => (field.advance(3), picture() === calm));
    expect(field.nodes).to.have.length(1);
  });

  it('filters without holes, wrappers too, and makes the first that is left the largest', async () => {
    const field = await mountGallery(
      '',
      times(6, (i) => `<div>${work(i)}</div>`),
    );
    const [before, removed] = [boxesOf(pictures(field)), record(field, 'node-removed')];
    await click(...centre(part(field, 'tag-craft')));
    expect([names(field), removed.length]).to.deep.equal([['Work 1', 'Work 4'], 4]);
    expectNodesAtPictures(field);
    const filtered = boxesOf(pictures(field));
    await click(...centre(part(field, 'browse')));
    expect(boxesOf(pictures(field))).to.deep.equal(before);
    expect(field.getConfig().projects[0].data).to.equal(null);
    field.parentNode.remove();
    expect(boxesOf(pictures(await mountGallery('', work(1) + work(4))))).to.deep.equal(filtered);
  });

  it('shows a few shared tags, on open water', async () => {
    const field = await mountGallery('', times(24, work));
    const words = parts(field, 'meeting');
    expect(words.length).to.be.above(0);
    expect(words.filter((word) => box(word).top < innerHeight).length).to.be.at.most(3);
    for (const word of words)
      expect(pictures(field).filter((each) => page.intersect(box(each), box(word)))).to.deep.equal([]);
  });

  for (const state of ['', 'paused', 'renderer="js"']) {
    it(`has water in the whole window at once after a jump, on few canvases, with Pause in reach ${state}`, async () => {
      const field = await mountGallery(state, times(300, work));
      for (const top of [9000, 20_000, 3000]) {
        scrollTo(0, top);
        await frames(1);
        await frames(1);
        const inSight = canvasesInSight(field).sort((a, b) => box(a).top - box(b).top);
        expect([box(inSight[0]).top <= 0, box(inSight.at(-1)).bottom >= innerHeight]).to.deep.equal([true, true]);
        expect(
          inSight.map((canvas) => isWet(canvas) && canvas.checkVisibility({ opacityProperty: true })),
        ).to.not.include(false);
        expect(field.shadowRoot.querySelectorAll('canvas').length).to.be.at.most(10);
      }
      if (state === 'paused') return;
      await click(...centre(part(field, 'pause')));
      expect(field.paused).to.equal(true);
    });
  }
});

describe('layout="page"', () => {
  const card = (i) =>
    `<article><a href="#work-${i}">${image(i)}</a><h3>Work ${i}</h3><p>About ${i}</p><img alt="Icon" width="20" height="20" src="${swatch('red')}"></article>`;
  const GRID = `<style>.grid { display: grid; grid-template-columns: repeat(3, 1fr); gap: 30px; margin: 20px } .grid a img { width: 100%; height: auto }</style><div class="grid">${times(6, card)}</div>`;
  const mountPage = (children = GRID, attributes = '') => mountGallery(`layout="page" ${attributes}`, children);
  const large = (field) => pictures(field).filter((each) => each.offsetWidth > 20);

  for (const [kind, grid] of Object.entries({
    cards: GRID,
    tags: GRID.replaceAll('<article>', '<resonance-project tags="a">').replaceAll('</article>', '</resonance-project>'),
  })) {
    it(`changes no box of a grid of ${kind}`, async () => {
      const plain = insert(grid.replaceAll('resonance-project', 'own-card'));
      const before = boxesOf([...plain.querySelectorAll('.grid, .grid *')]);
      plain.remove();
      const field = await mountPage(grid);
      expect(boxesOf([...field.querySelectorAll('.grid, .grid *')])).to.deep.equal(before);
      expectNodesAtPictures(field, large(field));
    });
  }

  it('takes each picture of 64 px or more for a project, with its card’s link, name and caption', async () => {
    const { projects } = (await mountPage()).getConfig();
    expect(projects).to.have.length(6);
    expect(projects[4]).to.include({ name: 'Work 4', url: '#work-4', description: 'About 4' });
  });

  it('follows when the page adds, hides, shows or moves a card', async () => {
    const field = await mountPage();
    const [grid, ids] = [field.querySelector('.grid'), field.nodes.map(({ id }) => id)];
    const isFollowed = () => {
      const all = large(field);
      return field.nodes.length === all.length && field.nodes.every(({ x }, i) => Math.abs(x - centre(all[i])[0]) < 1);
    };
    for (const change of [
      () => grid.insertAdjacentHTML('afterbegin', card(9)),
      () => (grid.children[2].style.display = 'none'),
      () => (grid.children[2].style.display = ''),
      () => (grid.children[1].style.translate = '25px'),
      () => grid.children[3].animate({ translate: '-20px' }, { duration: 1, fill: 'both' }).finished,
    ]) {
      await change();
      await until(isFollowed);
    }
    expect(field.nodes.at(-1).id).to.equal(ids.at(-1));
  });

  it('has no rings from a slide that is scrolled out of its track', async () => {
    const slides = times(2, (i) =>
      image(0, ['red', 'blue'][i]).replace('<img', '<img style="width: 300px; height: 200px; flex: none"'),
    );
    const field = await mountPage(
      `<div style="display: flex; width: 300px; margin: 100px; overflow: auto">${slides}</div>`,
      'paused look="glow"',
    );
    const redness = () => {
      const pixels = page.canvasPixels(field);
      return pixels.reduce((sum, value, i) => sum + (i % 4 === 3 ? value * (pixels[i - 3] - pixels[i - 1]) : 0), 0);
    };
    await until(() => redness() > 1e6);
    field.firstChild.scrollLeft = 300;
    await until(() => redness() < -1e6);
    const isRed = (alpha, i, pixels) => i % 4 === 3 && alpha > 20 && pixels[i - 3] > pixels[i - 1];
    expect(page.canvasPixels(field).some(isRed)).to.equal(false);
  });
});

describe('palette="pictures"', () => {
  const hueOf = ({ color }) => Number(/ (\d+)\)/.exec(color)[1]);
  const halves = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="90" height="60"><rect width="90" height="60" fill="#888"/><rect width="40" height="60" fill="blue"/><rect x="70" width="20" height="60" fill="orange"/></svg>')}`;
  const LIST = [swatch('red'), halves, swatch('#777'), '/no-such-picture.png'].map((src, i) =>
    page.project(`P${i}`, `image="${src}" at="${20 + 20 * i}% 50%"`),
  );

  for (const layout of ['free', 'gallery']) {
    it(`takes the commonest hue, the text colour for grey, and auto for what cannot be read, in ${layout}`, async () => {
      const own = page.project('Own', `color="pink" image="${swatch('red')}" at="50% 20%"`);
      const field = await page.mount(`palette="pictures" paused layout="${layout}"`, LIST.join('') + own);
      const projects = () => field.getConfig().projects;
      await until(
        () =>
          projects()[2].color === 'currentColor' &&
          projects()
            .slice(0, 2)
            .every(({ color }) => color.includes('0.6 ')),
      );
      expect(hueOf(projects()[0])).to.be.closeTo(29, 3);
      expect(hueOf(projects()[1])).to.be.closeTo(264, 3);
      expect(
        projects()
          .slice(3)
          .map(({ color }) => color),
      ).to.deep.equal(['oklch(0.63 0.18 350)', 'pink']);
      expect(codes(field)).to.deep.equal([]);
    });
  }
});
