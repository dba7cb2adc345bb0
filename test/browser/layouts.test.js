import { expect, waitUntil } from '@open-wc/testing';
import {
  afterTest,
  box,
  click,
  codes,
  expectInside,
  insert,
  intersect,
  mount,
  mountMarkup,
  names,
  part,
  project,
  shown,
  THREE,
} from '../support/field.js';
import { contrast } from '../support/formula.js';

const FIELD = `<resonance-field>${THREE}</resonance-field>`;
const colorOf = (element) => getComputedStyle(element).color.match(/\d+/g).map(Number);

describe('the width', () => {
  for (const [parent, wrapper] of [
    ['display: flex; flex-direction: column; align-items: center', ''],
    ['display: flex; justify-content: center', ''],
    ['display: grid; place-items: center', ''],
    ['', 'display: inline-block'],
    ['', 'float: left'],
    ['', 'display: table'],
    ['', 'width: fit-content'],
    ['position: relative', 'position: absolute'],
  ]) {
    it(`fills, and never overflows, a phone’s column with ${parent} ${wrapper}`, async () => {
      const field = await mountMarkup(
        `<section style="width: 320px; ${parent}"><div style="${wrapper}">${FIELD}</div></section>`,
      );
      expect([box(field).left, box(field).width]).to.deep.equal([0, 320]);
    });
  }

  it('takes in negative margins, as WordPress’s alignfull has them', async () => {
    const field = await mountMarkup(
      `<div style="width: 400px; padding: 0 50px">${FIELD.replace('>', ' style="margin: 0 -50px">')}</div>`,
    );
    expect([box(field).left, box(field).width]).to.deep.equal([0, 500]);
  });

  it('is warned of when the page leaves none, but not while the field is hidden', async () => {
    const field = await mount('', THREE, 'width: 0');
    expect(codes(field)).to.deep.equal(['no-room']);
    field.hidden = true;
    expect(codes(field)).to.deep.equal([]);
  });
});

describe('content that cannot be seen', () => {
  const TEXT = 'A long headline that would lie across the middle of the field';
  for (const style of [
    'position: absolute; width: 1px; height: 1px; overflow: hidden; white-space: nowrap',
    'position: absolute; clip: rect(1px, 1px, 1px, 1px)',
    'clip-path: inset(50%)',
    'opacity: 0',
    'visibility: hidden',
    'height: 0; overflow: hidden',
  ]) {
    it(`takes no clicks with ${style}`, async () => {
      const field = await mount('', `${THREE}<h1 style="${style}; margin: 0; top: 190px"><span>${TEXT}</span></h1>`);
      const [{ left, top }] = field.querySelector('span').getClientRects();
      await click(left + 100, top + 10);
      expect(names(field)).to.deep.equal(['Atlas']);
    });
  }
});

describe('a label gets out of the way of a headline', () => {
  const PINNED = project('Atlas', 'at="50% 42%"');
  const HEADLINE = '<h2 style="margin: 0; translate: 0 120px"><span>A headline</span></h2>';

  for (const [how, bring] of Object.entries({
    'that slides in by a transition': (headline) =>
      Object.assign(headline.style, { transition: '0.2s', translate: '0 0' }),
    'that a script animates': (headline) => headline.animate({ translate: '0 0' }, { duration: 200, fill: 'forwards' }),
    'that a late style sheet moves': () => insert('<style>h2 { translate: 0 0 !important }</style>'),
  })) {
    it(how, async () => {
      const field = await mount('paused', PINNED + HEADLINE);
      const [label, words] = [part(field, 'label'), field.querySelector('span')];
      const before = box(label);
      bring(words.parentNode);
      await waitUntil(() => intersect(before, box(words)) && !intersect(box(label), box(words)), 'Not clear', {
        timeout: 3000,
      });
      expectInside(label, field);
    });
  }
});

describe('the ground of the labels', () => {
  it('follows a page that fades to dark behind a transparent field', async () => {
    const field = await mount('paused', project('Atlas', 'color="#00f" at="50% 50%"'), 'background: none');
    insert('<style>body { background: #fff; transition: background-color 0.4s } .night { background: #000 }</style>');
    await shown(field);
    document.body.className = 'night';
    afterTest(() => (document.body.className = ''));
    const backing = () => getComputedStyle(part(field, 'label')).backgroundColor;
    await waitUntil(() => backing().startsWith('rgba(0, 0, 0'), 'Not dark', { timeout: 3000 });
    expect(contrast(colorOf(part(field, 'label')), [0, 0, 0])).to.be.at.least(4.5);
  });

  for (const background of [
    'linear-gradient(transparent, #000), url(data:,a) #112',
    "url('data:image/svg+xml,rgb(255,255,255)') #112",
    'linear-gradient(#0003, #0003), radial-gradient(#112, #000) #fff',
  ]) {
    it(`is dark for ${background}`, async () => {
      const field = await mount(
        'paused',
        project('Atlas', 'color="#00f" at="50% 50%"'),
        `--resonance-background: ${background}`,
      );
      expect(contrast(colorOf(part(field, 'label')), [17, 17, 34])).to.be.at.least(4.5);
    });
  }
});
