import { expect } from '@open-wc/testing';
import * as page from '../support/field.js';
import { contrast } from '../support/formula.js';
import { mountGallery, times, until, work } from '../support/gallery.js';
import { picturesShown, plainPortfolio, swatch } from '../support/pictures.js';

const { box, centre, click, focused, insert, itInChromium, mount, mountMarkup, part, parts, press, shown } = page;

const showcase = (width, height, more = '') =>
  mountMarkup(plainPortfolio(`preset="showcase" paused ${more}`, width, height));
const isOpen = (field) => part(field, 'browse').ariaExpanded === 'true';

/** The box around all parts of these names, each of which must be displayed. */
function boxAround(field, names) {
  const boxes = names.flatMap((name) => {
    const displayed = parts(field, name).filter((each) => box(each).width > 0);
    expect(displayed, name).to.have.length.above(0);
    return displayed.map(box);
  });
  const edges = (side) => boxes.map((each) => each[side]);
  const [left, top] = ['left', 'top'].map((side) => Math.min(...edges(side)));
  const [right, bottom] = ['right', 'bottom'].map((side) => Math.max(...edges(side)));
  return { left, top, right, bottom };
}

const HEADER = '<header style="position: fixed; inset: 0 0 auto; height: 70px; z-index: 5"></header>';

describe('what the page lays over the field’s edge', () => {
  it('is kept clear of by buttons and nodes, also when it comes late', async () => {
    const field = await showcase(780, 580);
    insert(`${HEADER}<div style="position: fixed; inset: 520px 0 0"></div>`);
    const used = () => boxAround(field, ['bar', 'chip', 'reset', 'picture', 'label']);
    await until(() => used().top >= 70 && used().bottom <= 520);
    await click(...centre(part(field, 'browse')));
    expect([isOpen(field), box(part(field, 'list')).bottom <= 520]).to.deep.equal([true, true]);
  });

  it('leaves a gallery’s tags within reach', async () => {
    const field = await mountGallery();
    insert(HEADER);
    await until(() => box(part(field, 'bar')).top >= 70);
    await click(...centre(part(field, 'tag-craft')));
    expect(field.filter).to.equal('craft');
  });

  it('is not the field’s padding alone, which insets them too', async () => {
    const field = await showcase(780, 580);
    const isInset = () => {
      const { left, right, top } = boxAround(field, ['bar', 'reset', 'picture']);
      return left >= 90 && right <= 690 && top >= 40;
    };
    expect(isInset()).to.equal(false);
    field.style.padding = '40px 90px';
    await until(isInset);
  });
});

describe('the list of all work', () => {
  it('takes the focus on its first button', async () => {
    const field = await showcase(780, 580);
    await click(...centre(part(field, 'browse')));
    expect(focused(field)).to.equal(part(field, 'close'));
  });

  it('lets the page scroll where it cannot', async () => {
    const field = await showcase(780, 580, 'filter="sound"');
    insert('<div style="height: 2000px"></div>');
    await click(...centre(part(field, 'browse')));
    await page.hover(...centre(part(field, 'list')));
    expect([isOpen(field), scrollY]).to.deep.equal([true, 0]);
    await page.mouse('wheel', { deltaY: 200 });
    await until(() => scrollY > 0);
  });

  it('opens on more than a sliver of a picture on a low field', async () => {
    const field = await showcase(780, 260);
    await click(...centre(part(field, 'browse')));
    expect(box(part(field, 'list')).bottom - box(part(field, 'entry')).top).to.be.above(150);
  });

  it('counts what a pressed tag leaves', async () => {
    expect(part(await showcase(780, 580, 'filter="maps"'), 'browse').innerText).to.match(/All work\s*3 \/ 12/);
  });

  it('has a gap before its count on a right-to-left page', async () => {
    const button = part(await showcase(780, 580, 'dir="rtl"'), 'browse');
    const [words, count] = [...button.querySelectorAll('span')].map(box);
    expect(Math.max(words.left - count.right, count.left - words.right)).to.be.above(3);
  });

  it('keeps the focus on a tag that is lifted by key on a phone', async () => {
    const field = await showcase(320, 580, 'filter="type"');
    part(field, 'tag-type').focus();
    await press('Enter');
    await page.frames(4);
    expect([field.filter, focused(field)?.textContent]).to.deep.equal([null, 'type']);
  });

  itInChromium('marks the pressed tag in forced colours', async () => {
    await page.emulateMedia('forced-colors', 'active');
    const field = await showcase(780, 580, 'filter="maps"');
    const edgeOf = (tag) => getComputedStyle(part(field, `tag-${tag}`)).borderTopWidth;
    expect([edgeOf('maps'), edgeOf('design')]).to.deep.equal(['3px', '1px']);
  });

  it('shows no project under another’s picture after a filter', async () => {
    const field = await showcase(780, 580);
    await click(...centre(part(field, 'browse')));
    const before = new Map(parts(field, 'entry-image').map((each) => [each, each.src]));
    field.filter = 'maps';
    await shown(field);
    expect(parts(field, 'entry-image').length).to.be.within(1, before.size - 1);
    expect(
      parts(field, 'entry-image').filter((each) => before.has(each) && before.get(each) !== each.src),
    ).to.deep.equal([]);
  });
});

for (const background of [
  [37, 99, 235],
  [194, 65, 12],
]) {
  it(`gives tag lines 4.5:1 on rgb(${background})`, async () => {
    const field = await mountMarkup(
      `<div style="background: rgb(${background}); color: #fff">${plainPortfolio('preset="showcase" paused')}</div>`,
    );
    expect(contrast(getComputedStyle(part(field, 'tags')).color.match(/\d+/g).map(Number), background)).to.be.at.least(
      4.5,
    );
  });
}

itInChromium('prints a dark page’s light headline on a dark background', async () => {
  const field = await mountMarkup(
    `<div style="background: #111; color: #eee">${plainPortfolio('preset="showcase" paused')}</div>`,
  );
  await page.devtools('Emulation.setEmulatedMedia', { media: 'print' });
  page.afterTest(() => page.devtools('Emulation.setEmulatedMedia', { media: '' }));
  expect(getComputedStyle(part(field, 'canvas').parentNode).backgroundColor).to.equal('rgb(17, 17, 17)');
});

describe('a picture as sites write it', () => {
  const [REAL, OTHER] = ['kiln', 'moss'].map((name) => `/demo/public/images/${name}.webp`);
  const mountWith = (markup, style = '') =>
    mount('pictures paused', `<resonance-project name="A" at="50% 50%">${markup}</resonance-project>`, style);
  const imageOf = (field) => field.getConfig().projects[0].image;

  for (const [kind, markup] of Object.entries({
    'after a spacer and a blurred stand-in': `<div><img alt="" role="presentation" aria-hidden="true" src="${swatch('none')}"></div><img aria-hidden="true" data-placeholder-image src="${swatch('black')}" alt=""><picture><img data-main-image data-src="${REAL}" alt=""></picture>`,
    'after one that is hidden': `<span style="display: none"><img src="${OTHER}" alt=""></span><img src="${REAL}" alt="">`,
    'as a video’s poster': `<video poster="${REAL}"></video>`,
  })) {
    it(`is found ${kind}`, async () => expect(imageOf(await mountWith(markup))).to.equal(REAL));
  }

  it('follows the theme from the light image to the dark one', async () => {
    insert(
      '<style>.dark .day, resonance-field:not(.dark) .night { display: none } .dark { color-scheme: dark }</style>',
    );
    const field = await mountWith(`<img class="day" src="${REAL}" alt=""><img class="night" src="${OTHER}" alt="">`);
    expect(imageOf(field)).to.equal(REAL);
    insert(
      '<style>resonance-field { color-scheme: dark } .day { display: none } resonance-field resonance-project .night.night { display: block }</style>',
    );
    await until(() => imageOf(field) === OTHER);
  });

  it('keeps its focal point and its crossorigin', async () => {
    const picture = part(
      await mountWith(`<img src="${REAL}" alt="" crossorigin style="object-position: 10% 90%">`),
      'picture',
    );
    expect([getComputedStyle(picture).objectPosition, picture.crossOrigin]).to.deep.equal(['10% 90%', 'anonymous']);
  });

  it('stands still as a GIF while the field does', async () => {
    const field = await mountWith(
      '<img alt="" src="data:image/gif;base64,R0lGODlhAQABAIAAAACAgAAAACwAAAAAAQABAAACAkQBADs=">',
    );
    await picturesShown(field);
    const shownKinds = () =>
      parts(field, 'picture')
        .filter((each) => box(each).width > 40)
        .map(({ localName }) => localName);
    await until(() => `${shownKinds()}` === 'canvas');
    const still = parts(field, 'picture').find(({ localName }) => localName === 'canvas');
    expect([...still.getContext('2d').getImageData(0, 0, 1, 1).data]).to.deep.equal([0, 128, 128, 255]);
    field.play();
    await until(() => `${shownKinds()}` === 'img');
  });
});

describe('fixed content', () => {
  for (const attributes of ['preset="showcase"', 'preset="gallery"', 'preset="gallery" layout="page"']) {
    it(`escapes a field with ${attributes}, over its pictures and the rest of the page`, async () => {
      const menu = '<div id="menu" hidden style="position: fixed; inset: 0; z-index: 100; background: white"></div>';
      const field = await page.mountMarkup(
        `<resonance-field ${attributes} style="max-width: 600px"><div>${menu}</div>${times(2, work)}</resonance-field>`,
      );
      page.insert('<div style="position: fixed; inset: auto 0 0; height: 60px; z-index: 5"></div>');
      await until(() => field.nodes.length > 0);
      const points = [
        [field.nodes[0].x, field.nodes[0].y],
        [700, 100],
        [100, document.documentElement.clientHeight - 10],
      ];
      const isOnTop = () => points.map((point) => document.elementFromPoint(...point).id === 'menu');
      field.querySelector('#menu').hidden = false;
      await until(() => isOnTop().every(Boolean));
      field.querySelector('#menu').hidden = true;
      await until(() => getComputedStyle(field).zIndex === 'auto');
      expect(isOnTop()).to.deep.equal([false, false, false]);
    });
  }
});
