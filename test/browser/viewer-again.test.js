import { expect } from '@open-wc/testing';
import { frames, mountMarkup, part, shown, stub } from '../support/field.js';
import { image, mountGallery, pictures, times, until } from '../support/gallery.js';

const named = (name, i, attributes = '') =>
  `<resonance-project name="${name}" ${attributes}>${image(i)}</resonance-project>`;
const works = (...names) => names.map((name, i) => named(name, i)).join('');

const isOpen = (field) => part(field, 'viewer')?.matches(':modal') === true;
const fragment = () => decodeURIComponent(location.hash);

async function atOwnEntry() {
  await until(() => JSON.stringify(history.state) === '{"own":1}');
  await frames(2);
}

async function mountTwo() {
  const gallery = `<resonance-field preset="gallery">${works('Untitled', 'Kiln')}</resonance-field>`;
  await mountMarkup(`<div>${gallery}${gallery}</div>`);
  const fields = [...document.querySelectorAll('resonance-field')];
  await shown(fields[0]);
  return fields;
}

describe('the viewer, beyond a first visit', () => {
  beforeEach(() => history.replaceState({ own: 1 }, ''));
  afterEach(async () => {
    for (const field of document.querySelectorAll('resonance-field')) field.remove();
    await atOwnEntry();
  });

  it('leaves the history and PopStateEvent as they were when it is closed at once, or removed', async () => {
    const field = await mountGallery('deep-links', works('潮汐 表', 'Kiln'));
    for (const end of [() => field.closeViewer(), () => field.remove()]) {
      field.openViewer('潮汐 表');
      expect(fragment()).to.equal('#潮汐-表');
      end();
      await atOwnEntry();
      expect([isOpen(field), fragment(), new PopStateEvent('popstate', { state: 1 }).state]).to.eql([false, '', 1]);
    }
  });

  it('opens although its timers run before its first render', async () => {
    const field = await mountGallery('', works('Study', 'Kiln'));
    const timers = [];
    stub(window, 'setInterval', () => (callback) => timers.push(callback));
    field.openViewer('Kiln');
    for (const callback of timers) callback();
    await shown(field);
    expect([timers.length, isOpen(field)]).to.eql([1, true]);
  });

  it('gives no two pictures one address, and an id to its own project', async () => {
    const field = await mountGallery(
      'deep-links',
      works('Study', 'Study', 'Study 2', 'Kiln') + named('Oven', 0, 'id="kiln"'),
    );
    const addresses = field.getConfig().projects.map((project) => (field.openViewer(project), fragment()));
    expect(addresses).to.eql(['#study', '#study-2', '#study-2-2', '#kiln-2', '#kiln']);
  });

  it('keeps a picture’s own label, and gives its attributes back', async () => {
    const own = ['alt="Kiln" aria-label="A kiln at dusk"', 'alt="" role="presentation" tabindex="-1"', 'alt=""'];
    const field = await mountGallery(
      '',
      times(3, (i) => named(`Work ${i}`, i).replace('alt=""', own[i])),
    );
    const attributes = () =>
      pictures(field).map((each) => ['role', 'tabindex', 'aria-label'].map((name) => each.getAttribute(name)));
    expect(attributes()).to.eql(['A kiln at dusk', 'Work 1', 'Work 2'].map((label) => ['button', '0', label]));
    expect(pictures(field).map((each) => each.getAttribute('alt'))).to.eql(['Kiln', null, null]);
    field.viewer = false;
    await frames(2);
    expect(attributes()).to.eql([
      [null, null, 'A kiln at dusk'],
      ['presentation', '-1', null],
      [null, null, null],
    ]);
    expect(pictures(field).map((each) => each.getAttribute('alt'))).to.eql(['Kiln', '', '']);
  });

  it('opens again by Forward in the field that had it, when another has the same name', async () => {
    const fields = await mountTwo();
    fields[1].openViewer('Untitled');
    fields[1].closeViewer();
    await atOwnEntry();
    history.forward();
    await until(() => fields.some(isOpen));
    expect(fields.map(isOpen)).to.eql([false, true]);
  });

  it('closes when another field’s opens, so that Back leaves none open', async () => {
    const fields = await mountTwo();
    for (const field of fields) {
      field.openViewer('Kiln');
      await until(() => isOpen(field));
    }
    history.back();
    await atOwnEntry();
    expect(fields.map(isOpen)).to.eql([false, false]);
  });

  it('leaves the page where a script has scrolled it after closing', async () => {
    const field = await mountGallery('style="margin-bottom: 300vh"', works('Kiln'));
    field.openViewer('Kiln');
    await until(() => isOpen(field));
    field.closeViewer();
    scrollTo(0, 500);
    await atOwnEntry();
    expect(scrollY).to.equal(500);
    scrollTo(0, 0);
  });

  it('opens the project whose id is 0', async () => {
    const field = await mountGallery('', named('Kiln', 0, 'id="0"'));
    field.openViewer(0);
    expect(field.viewed?.name).to.equal('Kiln');
  });
});
