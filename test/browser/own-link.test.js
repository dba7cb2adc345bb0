import { expect } from '@open-wc/testing';
import { afterTest, click, insert, listed, mount, part, press, recordOpens, shown } from '../support/field.js';

const tag = (content, attributes = '') =>
  `<resonance-project at="50% 50%" ${attributes}>${content}</resonance-project>`;

/** What a click tracker on the document would note. It also keeps the test's page where it is. */
function track() {
  const clicks = [];
  const listener = (event) => {
    clicks.push([event.target.id || event.target.getAttribute('href'), event.target.getAttribute('target')]);
    event.preventDefault();
  };
  document.addEventListener('click', listener);
  afterTest(() => document.removeEventListener('click', listener));
  return clicks;
}

describe('opening a project', () => {
  it('clicks the owner’s link once, from the node or the list, with the field’s target', async () => {
    const field = await mount('paused target="_top"', tag('<a id="own" href="/atlas">Atlas</a>'));
    const clicks = track();
    await click(300, 200);
    part(field, 'list').querySelector('a').focus();
    await press('Enter');
    expect(clicks).to.deep.equal(Array(2).fill(['own', '_top']));
    expect(field.querySelector('a').hasAttribute('target')).to.equal(false);
  });

  it('does not when node-open is cancelled', async () => {
    const field = await mount('paused', tag('<a href="/atlas" onclick="this.id = \'clicked\'">Atlas</a>'));
    const opened = recordOpens(field);
    await click(300, 200);
    expect([opened.length, field.querySelector('a').id]).to.deep.equal([1, '']);
  });

  for (const [kind, markup, expected] of [
    ['a button', tag('<button id="own">Atlas</button>'), 'own'],
    ['the url that overrides the link', tag('<a id="own" href="/old">Atlas</a>', 'url="/new"'), '/new'],
    ['a mended address', tag('<a id="own" href="www.example.com">Atlas</a>'), 'https://www.example.com'],
    ['no unsafe link', tag('<a id="own" href="javascript:void 0">Atlas</a>'), null],
  ]) {
    it(`clicks ${kind}`, async () => {
      await mount('paused', markup);
      const clicks = track();
      await click(300, 200);
      expect(clicks.map(([name]) => name)).to.deep.equal([expected]);
    });
  }

  it('keeps rel and download for a click that is left to the browser', async () => {
    const field = await mount('paused', tag('<a href="/a.pdf" rel="noreferrer">Atlas</a>'));
    field.querySelector('a').download = 'atlas.pdf';
    await shown(field);
    for (const link of [part(field, 'node'), part(field, 'list').querySelector('a')]) {
      expect([link.rel, link.download]).to.deep.equal(['noreferrer', 'atlas.pdf']);
    }
  });
});

describe('the name in a link', () => {
  for (const [content, name] of [
    ['<h3>Atlas</h3><p>Branding</p>', 'Atlas Branding'],
    ['<span class="line">Atlas</span><span class="line">Branding</span>', 'Atlas Branding'],
    ['<b>At</b>las', 'Atlas'],
    ['<noscript><img src="a.jpg"></noscript>Atlas', 'Atlas'],
    ['Tides <img class="emoji" alt="🌊"> <img alt="👩‍🔬">', 'Tides 🌊 👩‍🔬'],
    ['<img alt="A cover">Atlas', 'Atlas'],
    ['<img alt="Atlas">', 'Atlas'],
    ['<svg><title>Atlas</title></svg>', 'Atlas'],
    ['Atlas <svg><title>Arrow</title></svg><i aria-hidden="true">arrow_forward</i>', 'Atlas'],
    ['Atlas<span class="gone">Draft</span><span hidden>New</span>', 'Atlas'],
  ]) {
    it(`${content} is ${name}`, async () => {
      insert('<style>.line { display: block } .gone { display: none }</style>');
      expect(listed(await mount('', tag(`<a href="/a">${content}</a>`)))).to.deep.equal([name]);
    });
  }

  it('is its aria-label when a script has split the text into letters', async () => {
    const field = await mount('', tag('<a href="/a" aria-label="Atlas"><div aria-hidden="true">A</div></a>'));
    expect(listed(field)).to.deep.equal(['Atlas']);
  });
});
