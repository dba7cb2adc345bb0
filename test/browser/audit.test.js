import { expect } from '@open-wc/testing';
import {
  box,
  centre,
  click,
  codes,
  devtools,
  enableTouch,
  focused,
  frames,
  hover,
  itInChromium,
  leave,
  mount,
  part,
  parts,
  press,
  project,
  record,
  recordOpens,
  shown,
  touch,
} from '../support/field.js';

const KILN = project('Kiln', 'url="#kiln" at="50% 50%" description="Glaze tests"');
const languageOf = (element) => (element.querySelector('[lang]') ?? element.closest('[lang]'))?.lang;

describe('the list', () => {
  it('shows descriptions, and closes on Escape', async () => {
    const field = await mount('paused', KILN);
    part(field, 'list').querySelector('a').focus();
    expect(part(field, 'list').innerText).to.include('Glaze tests');
    await press('Escape');
    expect([box(part(field, 'list')).width, focused(field)]).to.deep.equal([1, part(field, 'chip')]);
  });

  itInChromium('and the nodes describe their links, and a card adds nothing to read', async () => {
    const field = await mount('paused', KILN);
    part(field, 'node').focus();
    await shown(field);
    const heard = (await devtools('Accessibility.getFullAXTree')).nodes.filter((node) => !node.ignored);
    expect(heard.filter((node) => node.role.value === 'link').map((node) => node.description.value)).to.deep.equal(
      Array(2).fill('Glaze tests'),
    );
    expect([!!part(field, 'card'), heard.some((node) => node.name?.value === 'Glaze tests')]).to.deep.equal([
      true,
      false,
    ]);
  });
});

describe('a node in focus', () => {
  it('lies over newer nodes', async () => {
    const field = await mount('paused', KILN);
    for (let i = 0; i < 2; i++) field.place({ x: 300, y: 200 });
    await shown(field);
    part(field, 'node').focus();
    await shown(field);
    for (const name of ['dot', 'label']) {
      expect(field.shadowRoot.elementFromPoint(...centre(part(field, name))).closest('a')).to.equal(
        part(field, 'node'),
      );
    }
  });

  it('keeps its card when the mouse crosses it', async () => {
    const field = await mount('paused', KILN);
    part(field, 'node').focus();
    await hover(300, 200);
    await leave();
    await shown(field);
    expect(part(field, 'card')).not.to.equal(null);
  });
});

describe('language', () => {
  it('goes from a tag, its link or JSON to the label and the list, and the field’s own words are English', async () => {
    const field = await mount(
      'paused lang="fr"',
      '<resonance-project lang="de" at="30% 50%">Ofen</resonance-project><resonance-project at="70% 50%"><a lang="es" href="#a">Mareas</a></resonance-project>',
    );
    field.place({ project: { name: 'Forno', lang: 'it' } });
    await shown(field);
    expect(parts(field, 'label').map(languageOf)).to.deep.equal(['de', 'es', 'it']);
    expect([...part(field, 'list').querySelectorAll('a')].map(languageOf)).to.deep.equal(['de', 'es']);
    expect(['chip', 'pause', 'reset'].map((name) => languageOf(part(field, name)))).to.deep.equal(['en', 'en', 'en']);
  });
});

describe('tuning that can flash', () => {
  it('is warned of', async () => {
    const field = await mount('speed="0.8" wavelength="30"');
    expect(codes(field)).to.deep.equal(['flashing']);
    field.speed = 0.7;
    expect(codes(field)).to.deep.equal([]);
  });
});

describe('moving without a drag', () => {
  it('takes the button, a node and a spot', async () => {
    const field = await mount('paused movable', KILN + project('Other', 'at="20% 30%"'));
    const [opened, moved] = [recordOpens(field), record(field, 'node-moved')];
    await click(...centre(part(field, 'move')));
    await click(300, 200);
    await click(480, 120);
    expect([opened, field.nodes.length, part(field, 'move').ariaPressed]).to.deep.equal([[], 2, 'false']);
    expect(moved.map(({ node }) => [node.project.name, node.x, node.y])).to.deep.equal([['Kiln', 480, 120]]);
  });
});

describe('a finger', () => {
  itInChromium('opens the project by its card, and beside the card only closes it', async () => {
    await enableTouch();
    const field = await mount('paused', KILN);
    const opened = recordOpens(field);
    await touch([300, 200]);
    await touch([60, 120]);
    expect([part(field, 'card'), field.nodes.length]).to.deep.equal([null, 1]);
    await touch([300, 200]);
    await touch(centre(part(field, 'card')));
    expect(opened.map(({ url }) => url)).to.deep.equal(['#kiln']);
  });

  itInChromium('scrolls from a movable label', async () => {
    await enableTouch();
    const field = await mount('paused movable', KILN, 'margin-bottom: 2000px');
    const [x, y] = centre(part(field, 'label'));
    await touch([x, y], [x, y - 50], [x, y - 100]);
    expect([scrollY > 50, field.nodes[0].y]).to.deep.equal([true, 200]);
  });

  itInChromium('holds the node that it drags', async () => {
    await enableTouch();
    const field = await mount('paused movable', KILN);
    await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 300, y: 200 }] });
    await devtools('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: 250, y: 150 }] });
    await frames();
    field.advance(60);
    const held = field.nodes.length;
    await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await frames();
    field.advance(60);
    expect([held, field.nodes.length]).to.deep.equal([1, 0]);
  });
});
