import { expect } from '@open-wc/testing';
import * as page from '../support/field.js';
import { image, mountGallery, pictures, times, until } from '../support/gallery.js';
import { picturesShown, swatch } from '../support/pictures.js';

const { box, centre, click, frames, itInChromium, part, parts, press, shown } = page;

const FILES = ['tides', 'kiln', 'choir', 'type', 'moss'].map((name) => `/demo/public/images/${name}.webp`);
const linked = (i) =>
  `<resonance-project tags="${['maps', 'craft'][i % 2]}" description="About ${i}"><a href="${FILES[i]}">${image(0)}Work ${i}</a></resonance-project>`;
const bare = (i) => `<resonance-project>${image(0).replace('alt=""', `alt="Picture ${i}"`)}</resonance-project>`;

const isOpen = (field) => part(field, 'viewer')?.matches(':modal') === true;
const caption = (field) => part(field, 'viewer-caption').innerText.replace(/\s+/g, ' ').trim();
const inSight = (field) => parts(field, 'viewer-image').find((each) => Math.abs(box(each).left) < 2);

async function opened(field) {
  await until(
    () => isOpen(field) && field.shadowRoot.getAnimations().every(({ effect }) => !effect.target.closest('dialog')),
  );
  return field;
}

async function openFirst(attributes = '', children = times(5, linked)) {
  const field = await mountGallery(attributes, children);
  await click(...centre(pictures(field)[0]));
  return opened(field);
}

describe('the viewer', () => {
  beforeEach(() => history.replaceState({ own: 1 }, ''));
  afterEach(async () => {
    document.querySelector('resonance-field')?.remove();
    await until(() => JSON.stringify(history.state) === '{"own":1}');
    await new Promise((resolve) => setTimeout(resolve, 100));
  });

  it('shows the linked file as large as the window allows, with its words, and holds only its neighbours', async () => {
    const field = await openFirst();
    expect(caption(field)).to.equal('Work 0 About 0 maps 1 of 5');
    expect([inSight(field).getAttribute('src'), box(inSight(field)).width]).to.deep.equal([
      FILES[0],
      document.documentElement.clientWidth,
    ]);
    expect(box(inSight(field)).height).to.be.above(0.8 * innerHeight);
    expect(getComputedStyle(inSight(field)).objectFit).to.equal('contain');
    await press('ArrowRight', 'ArrowRight');
    expect(parts(field, 'viewer-image').map((each) => each.getAttribute('src'))).to.deep.equal(FILES.slice(1, 4));
  });

  it('keeps the small picture while the large one does not come', async () => {
    const field = await openFirst('', linked(0).replace(FILES[0], '/no-such-picture.jpg'));
    expect(getComputedStyle(inSight(field)).backgroundImage).to.include('teal');
  });

  it('goes through what the filter shows, by buttons that stay in place', async () => {
    const field = await openFirst('filter="maps"');
    const place = centre(part(field, 'next'));
    for (const expected of ['Work 2 About 2 maps 2 of 3', 'Work 4 About 4 maps 3 of 3', 'Work 4 About 4 maps 3 of 3']) {
      await click(...place);
      expect(caption(field)).to.equal(expected);
    }
    await click(...centre(part(field, 'previous')));
    expect(inSight(field).getAttribute('src')).to.equal(FILES[2]);
  });

  it('mirrors its keys for right-to-left, and has no English once its slots are filled', async () => {
    const words = ['next', 'previous', 'close'].map((name) => `<span slot="${name}-label">ء</span>`).join('');
    const field = await openFirst('dir="rtl"', times(3, linked) + words);
    await press('ArrowLeft');
    expect([caption(field), inSight(field).getAttribute('src')]).to.deep.equal([
      'Work 1 About 1 craft 2 / 3',
      FILES[1],
    ]);
  });

  itInChromium('follows a thumb from the first picture to the last and back', async () => {
    await page.enableTouch();
    const field = await mountGallery('', times(3, linked));
    await page.touch(centre(pictures(field)[0]));
    await opened(field);
    for (const [from, to, count] of [
      [700, 100, 2],
      [700, 100, 3],
      [100, 700, 2],
      [100, 700, 1],
    ]) {
      await page.touch([from, 200], [400, 200], [to, 200]);
      await until(() => caption(field).endsWith(`${count} of 3`) && inSight(field));
    }
    await page.touch(centre(part(field, 'close')));
    expect(isOpen(field)).to.equal(false);
  });

  for (const [how, close] of Object.entries({
    Escape: () => press('Escape'),
    Close: (field) => click(...centre(part(field, 'close'))),
    Back: () => history.back(),
  })) {
    it(`closes by ${how}, gives the focus back and leaves the history as it was`, async () => {
      const field = await mountGallery('', times(3, linked));
      const [link, entry] = [field.querySelectorAll('a')[1], window.navigation?.currentEntry.key];
      link.focus();
      await press('Enter');
      await close(await opened(field));
      await until(() => !isOpen(field) && history.state?.own === 1 && window.navigation?.currentEntry.key === entry);
      expect(document.activeElement).to.equal(link);
    });
  }

  it('goes back only once when Back follows Close at once', async () => {
    history.pushState({ own: 2 }, '');
    const field = await openFirst();
    part(field, 'close').click();
    history.back();
    // The history does not follow the field's clock.
    await new Promise((resolve) => setTimeout(resolve, 400));
    expect(history.state).to.deep.equal({ own: 2 });
    history.back();
  });

  for (const layout of ['gallery', 'page']) {
    it(`opens a picture without a link by pointer and by keyboard, in ${layout}`, async () => {
      const field = await mountGallery(
        `layout="${layout}"`,
        layout === 'page'
          ? times(2, (i) => `<p>${bare(i).replace(/<\/?resonance-project>/g, '')}</p>`)
          : times(2, bare),
      );
      part(field, 'pause').focus();
      await press('Tab', 'Tab');
      expect(document.activeElement).to.equal(pictures(field)[1]);
      await press('Enter');
      expect(caption(await opened(field))).to.equal('Picture 1 2 of 2');
      await press('Escape');
      await until(() => document.activeElement === pictures(field)[1]);
      await click(...centre(pictures(field)[1]));
      await opened(field);
    });
  }

  it('opens from a free field’s node, whose waves rest meanwhile', async () => {
    const field = await page.mount('viewer pictures', page.project('A', `at="50% 50%" image="${swatch('teal')}"`));
    await picturesShown(field);
    await click(...centre(part(field, 'picture')));
    const { age } = (await opened(field)).nodes[0];
    await frames(20);
    expect(field.nodes[0].age).to.equal(age);
    await press('Escape');
    await until(() => field.nodes[0].age > age);
  });

  it('stays shut for a link to a page, a cancelled node-open and a click that the page takes', async () => {
    const field = await mountGallery('', linked(0));
    const staysShut = async () => {
      await click(...centre(pictures(field)[0]));
      await shown(field);
      expect(isOpen(field)).to.equal(false);
    };
    document.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await staysShut();
    field.addEventListener('node-open', (event) => event.preventDefault(), { once: true });
    await staysShut();
    field.querySelector('a').href = '#page';
    await shown(field);
    document.addEventListener(
      'click',
      () => addEventListener('click', (event) => event.preventDefault(), { once: true }),
      { once: true },
    );
    await staysShut();
  });

  itInChromium('grows out of its picture, except under reduced motion', async () => {
    for (const [motion, grows] of [
      ['no-preference', true],
      ['reduce', false],
    ]) {
      await page.emulateMedia('prefers-reduced-motion', motion);
      const field = await mountGallery('', linked(0));
      field.querySelector('a').click();
      await field.updateComplete;
      await Promise.resolve();
      expect(box(part(field, 'viewer-image')).height < box(pictures(field)[0]).height + 1).to.equal(grows);
      await press('Escape');
      field.parentNode.remove();
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  });

  const TALL = `<resonance-project><img alt="Scroll" width="700" height="4200" src="${swatch('teal', 700, 4200)}"></resonance-project>`;
  const slideOf = (field) => part(field, 'viewer-image').closest('div');
  const paintedWidth = (field) => Math.round(box(part(field, 'viewer-image')).height / 6);
  const loaded = (field) => until(() => part(field, 'viewer-image').style.cssText.includes('ratio'));
  const openByName = async (children, name, attributes = '') => {
    const field = await mountGallery(attributes, children);
    field.openViewer(name);
    return opened(field);
  };

  it('zooms by click, wheel and keys up to the picture’s own size, and pans by dragging', async () => {
    const field = await openByName(TALL, 'Scroll');
    await loaded(field);
    const [fitted, slide] = [paintedWidth(field), slideOf(field)];
    await click(400, slide.clientHeight / 4);
    expect(paintedWidth(field)).to.equal(700);
    expect(slide.scrollTop + slide.clientHeight / 4).to.be.closeTo(1050, 8);
    const top = slide.scrollTop;
    await page.drag([400, 300], [400, 100]);
    await press('ArrowDown');
    expect([paintedWidth(field), slide.scrollTop - top]).to.deep.equal([700, 280]);
    await press('-');
    expect(paintedWidth(field)).to.be.within(fitted + 1, 699);
    await press('+', '+');
    expect(paintedWidth(field)).to.equal(700);
    await press('0');
    expect(paintedWidth(field)).to.equal(fitted);
    await page.mouse('wheel', { deltaY: -200 });
    await until(() => paintedWidth(field) > fitted);
    await click(400, 200);
    expect(paintedWidth(field)).to.equal(fitted);
  });

  it('takes the largest file of a srcset when it zooms, and goes no farther', async () => {
    const srcset = `${FILES[0]}?small 800w, ${FILES[0]}?large 2000w`;
    const field = await openByName(bare(0).replace('<img', `<img sizes="300px" srcset="${srcset}"`), 'Picture 0');
    await loaded(field);
    await click(400, 200);
    await until(() => part(field, 'viewer-image').currentSrc.endsWith('large'));
    expect(box(part(field, 'viewer-image')).width).to.be.closeTo(2000, 5);
  });

  itInChromium('zooms by a double tap, pans under a finger, and closes by a swipe down only when it fits', async () => {
    await page.enableTouch();
    const field = await openByName(TALL, 'Scroll');
    await loaded(field);
    const doubleTap = async () => {
      // With their own times, since a busy machine sends them late.
      const start = Date.now() / 1000;
      for (const [i, type] of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'].entries()) {
        const touchPoints = i % 2 ? [] : [{ x: 400, y: 300 }];
        await page.devtools('Input.dispatchTouchEvent', { type, touchPoints, timestamp: start + 0.06 * i });
      }
    };
    await doubleTap();
    await until(() => paintedWidth(field) === 700);
    const top = slideOf(field).scrollTop;
    await page.touch([400, 100], [400, 200], [400, 300]);
    expect(slideOf(field).scrollTop).to.be.below(top - 100);
    await doubleTap();
    await until(() => paintedWidth(field) < 100);
    await page.touch([400, 100], [400, 200], [400, 300]);
    expect(isOpen(field)).to.equal(false);
  });

  it('closes by a click beside the picture, with the focus on the picture and the page where it was', async () => {
    const field = await mountGallery('', times(8, bare) + TALL);
    const picture = pictures(field).at(-1);
    picture.scrollIntoView({ block: 'center' });
    const top = scrollY;
    await click(...centre(picture));
    await loaded(await opened(field));
    await press('ArrowLeft', 'ArrowRight', 'PageUp', 'Home', 'ArrowUp');
    await page.hover(200, 590);
    await page.mouse('wheel', { deltaY: -300 });
    await frames(15);
    expect(scrollY).to.equal(top);
    await click(100, 200);
    expect([isOpen(field), document.activeElement, scrollY]).to.deep.equal([false, picture, top]);
  });

  const FILM = '/test/data/film.webm';
  for (const [kind, markup] of Object.entries({
    'a project’s video': `<video muted width="160" height="90"><source src="${FILM}"></video>Film`,
    'a link to a video file': `<a href="${FILM}">${image(0)}Film</a>`,
  })) {
    it(`plays ${kind} with controls, and stops it on leaving`, async () => {
      const field = await mountGallery('', `<resonance-project>${markup}</resonance-project>${bare(1)}`);
      await click(...centre(field.querySelector('video,img')));
      const first = part(await opened(field), 'viewer-video');
      await until(() => first.videoWidth > 0);
      // A browser may refuse to start a film with sound by itself.
      await Object.assign(first, { muted: true }).play();
      expect([first.controls, first.autoplay, first.closest('[aria-hidden=true]')]).to.deep.equal([true, true, null]);
      expect(box(first).width).to.be.above(700);
      await press('ArrowRight');
      await until(() => first.paused);
      await press('ArrowLeft');
      const second = part(field, 'viewer-video');
      await Object.assign(second, { muted: true }).play();
      await press('Escape');
      await until(() => second.paused);
    });
  }

  it('keeps a description’s paragraphs, in short lines', async () => {
    const words = 'Some words about it. '.repeat(12);
    const field = await openFirst('', linked(0).replace('About 0', `${words}\n\nThe end.`));
    const paragraphs = [...part(field, 'viewer-caption').querySelectorAll('p')];
    expect(paragraphs.map((each) => each.innerText.trim())).to.deep.equal([words.trim(), 'The end.']);
    expect(box(paragraphs[0]).width).to.be.below(600);
  });

  it('offers up to three related projects by their tag, and goes to one', async () => {
    const tagged = (tags, i) => bare(i).replace('>', ` tags="${tags}">`);
    const field = await openFirst('', ['ink, maps', 'clay', 'Maps', 'ink', 'ink', 'maps, ink'].map(tagged).join(''));
    const offered = () => parts(field, 'related').map((each) => each.innerText.replace(/\s+/g, ' ').trim());
    expect(offered()).to.deep.equal(['ink · maps Picture 5', 'maps Picture 2', 'ink Picture 3']);
    await click(...centre(parts(field, 'related')[1]));
    await press('ArrowLeft');
    expect([field.viewed.name, offered()]).to.deep.equal(['Picture 1', []]);
    await press('ArrowLeft');
    expect(field.viewed.name).to.equal('Picture 0');
  });

  it('is opened by id, name or project, tells what it shows, and warns of a wrong name', async () => {
    const field = await mountGallery('', times(3, linked).replace('tags=', 'id="first" tags='));
    const [views, warnings] = ['field-view', 'field-warning'].map((type) => page.record(field, type));
    page.stub(console, 'warn', () => () => {});
    field.openViewer('Nothing');
    expect([field.viewed, warnings[0].code]).to.deep.equal([null, 'invalid-argument']);
    field.openViewer('first');
    expect(field.viewed.name).to.equal('Work 0');
    field.openViewer('Work 2');
    expect(caption(await opened(field))).to.include('3 of 3');
    await press('ArrowLeft');
    field.closeViewer();
    field.closeViewer();
    field.openViewer(field.getConfig().projects[0]);
    await opened(field);
    await frames(12);
    await press('Escape');
    await until(() => field.viewed === null);
    const names = views.map(({ project }) => project?.name ?? project);
    expect(names).to.deep.equal(['Work 0', 'Work 2', 'Work 1', null, 'Work 0', null]);
  });

  it('puts the picture in the address only with deep-links: its id, else its name’s slug', async () => {
    const named = ['id="a b" name="One"', 'name="Été à Kōbe!"', 'name="Twin"', 'name="Twin"'];
    const children = named.map((each, i) => bare(i).replace('>', ` ${each}>`).replace('teal', `%23${i}00`)).join('');
    const field = await openByName(children, 'One', 'deep-links');
    const hashes = [];
    for (const key of Array(4).fill('ArrowRight')) {
      hashes.push(decodeURIComponent(location.hash));
      await press(key);
    }
    expect(hashes).to.deep.equal(['#a b', '#été-à-kōbe', '#twin', '#twin-2']);
    await press('Escape');
    await until(() => location.hash === '');
    field.deepLinks = false;
    field.openViewer('One');
    await opened(field);
    expect(location.hash).to.equal('');
  });

  const grid = (...cards) => `<div style="display: flex">${cards.join('')}</div>`;
  const small = (name) => image(3).replace('alt=""', `alt="${name}" style="width: 100px; height: 100px"`);
  const stopper = (card) => `<div onclick="event.stopPropagation()">${card}${small('Other')}</div>`;
  for (const [kind, card] of Object.entries({
    'through a caption over the picture': `<figure style="position: relative">${small('A')}<figcaption style="position: absolute; inset: 0">A</figcaption></figure>`,
    'inside an ancestor that stops the click': stopper(`<a href="${FILES[0]}">${small('A')}</a>`),
    'inside such an ancestor without a link': stopper(small('A')),
    'for a link that tells only its type': `<a href="/file?id=1" type="image/png">${small('A')}</a>`,
  })) {
    it(`opens ${kind}, also with a target on the field`, async () => {
      const field = await openFirst('layout="page" target="_blank"', grid(card, small('B')));
      expect(caption(field)).to.equal(`A 1 of ${pictures(field).length}`);
    });
  }

  it('leaves a download to the browser, and a click to the page’s own overlay', async () => {
    const overlay = '<div hidden style="position: fixed; inset: 0"></div>';
    const field = await mountGallery(
      'layout="page"',
      grid(`<a download href="${FILES[0]}">${small('A')}</a>`, small('B')),
    );
    let wasCancelled;
    const note = (event) => ((wasCancelled = event.defaultPrevented), event.preventDefault());
    document.addEventListener('click', () => addEventListener('click', note, { once: true }), { once: true });
    await click(...centre(pictures(field)[0]));
    const own = page.insert(overlay).firstChild;
    pictures(field)[1].onclick = () => requestAnimationFrame(() => (own.hidden = false));
    await click(...centre(pictures(field)[1]));
    await frames(10);
    expect([wasCancelled, own.hidden, field.viewed]).to.deep.equal([false, false, null]);
  });

  it('leaves out what the page hides or removes, also meanwhile, and closes when the field is hidden', async () => {
    const field = await openFirst('', times(5, linked).replace('description="About 4"', 'style="display: none"'));
    const projects = [...field.children];
    expect(caption(field)).to.include('1 of 4');
    await press('ArrowRight');
    projects[0].remove();
    await until(() => caption(field) === 'Work 1 About 1 craft 1 of 3');
    projects[1].style.visibility = 'hidden';
    await until(() => caption(field) === 'Work 2 About 2 maps 1 of 2');
    expect(inSight(field).getAttribute('src')).to.equal(FILES[2]);
    field.parentNode.hidden = true;
    await until(() => !isOpen(field) && field.viewed === null);
  });

  it('puts black line art on a light ground', async () => {
    const art = swatch('none', 400, 400).replace('%2F%3E', encodeURIComponent(' stroke="#000" stroke-width="4"/>'));
    const field = await openFirst('', `<resonance-project><img alt="Art" src="${art}"></resonance-project>`);
    const ground = () =>
      getComputedStyle(inSight(field))
        .backgroundColor.match(/[\d.]+/g)
        .map(Number);
    await until(() => ground()[0] > 110);
    const [red, green, blue, alpha = 1] = ground();
    expect(alpha * Math.min(red, green, blue)).to.be.above(110);
  });

  it('shows the small picture for a missing file, and the name if that is missing too', async () => {
    const missing = linked(0).replace(FILES[0], '/no-such-picture.jpg').replace('<img', '<img crossorigin');
    const field = await openFirst(
      '',
      `${missing}<resonance-project name="Lost" image="/lost.jpg"></resonance-project>`,
    );
    await until(() => inSight(field).naturalWidth > 0);
    expect(inSight(field).crossOrigin).to.equal('anonymous');
    await press('ArrowRight');
    await until(() => !inSight(field));
    expect(field.shadowRoot.elementFromPoint(400, 270).textContent).to.equal('Lost');
  });

  it('makes no caption of a camera’s file name', async () => {
    const file = (name) =>
      `<resonance-project><img width="99" height="99" alt="" src="/${name}.jpg"></resonance-project>`;
    const field = await openByName(file('IMG_2041%20final-scaled') + file('Old%20harbour-300x200'), 'IMG_2041 final');
    expect(caption(field)).to.equal('1 of 2');
    await press('ArrowRight');
    expect(caption(field)).to.equal('Old harbour 2 of 2');
  });

  it('suits its text and buttons to --resonance-viewer-background', async () => {
    const field = await openFirst('style="--resonance-viewer-background: ivory"');
    const colors = ['viewer-caption', 'next'].map((name) => getComputedStyle(part(field, name)).color);
    expect(getComputedStyle(part(field, 'viewer')).backgroundColor).to.equal('rgb(255, 255, 240)');
    expect(colors).to.deep.equal(Array(2).fill('rgb(17, 17, 17)'));
  });

  it('is tabbed to in the page’s order when only some pictures have links', async () => {
    const field = await mountGallery('', bare(0) + linked(1) + bare(2) + linked(3));
    part(field, 'pause').focus();
    for (const project of field.children) {
      await press('Tab');
      expect(document.activeElement.parentNode).to.equal(project);
    }
    field.viewer = false;
    await shown(field);
    expect(field.querySelector('[tabindex],[role]')).to.equal(null);
  });
});
