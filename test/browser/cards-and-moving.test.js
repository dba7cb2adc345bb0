import { expect, waitUntil } from '@open-wc/testing';
import {
  box,
  canvasPixels,
  centre,
  click,
  drag,
  enableTouch,
  expectInside,
  hover,
  intersect,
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

const IMAGE = '/demo/public/images/kiln.webp';
const carded = (more = '', at = '50% 50%') =>
  project('Kiln', `url="#kiln" at="${at}" description="Glaze tests" ${more}`);

async function mountWithOpens(attributes, children) {
  const field = await mount(`paused ${attributes}`, children);
  return [field, recordOpens(field)];
}

describe('a card', () => {
  it('shows on hover, fetches its image only then, and stays under the pointer', async () => {
    const fetches = () => performance.getEntriesByName(new URL(IMAGE, location.href).href).length;
    performance.clearResourceTimings();
    const field = await mount('paused', carded(`image="${IMAGE}"`, '50% 20%'));
    expect([part(field, 'card'), fetches()]).to.deep.equal([null, 0]);
    await hover(...centre(part(field, 'label')));
    await waitUntil(fetches);
    await click(...centre(part(field, 'card')));
    expect([part(field, 'card').textContent.trim(), field.nodes.length]).to.deep.equal(['Glaze tests', 1]);
    await leave();
    await shown(field);
    expect(part(field, 'card')).to.equal(null);
  });

  it('is dismissed by Escape, after hover and after focus', async () => {
    const field = await mount('paused', carded());
    await hover(300, 200);
    await press('Escape');
    await hover(302, 201);
    expect(part(field, 'card')).to.equal(null);
    part(field, 'node').focus();
    await shown(field);
    expect(part(field, 'card')).not.to.equal(null);
    await press('Escape');
    expect(part(field, 'card')).to.equal(null);
  });

  it('lies inside the field and off its label in every corner', async () => {
    const field = await mount(
      'paused',
      ['0% 0%', '100% 0%', '0% 100%', '100% 100%'].map((at) => carded(`image="${IMAGE}"`, at)).join(''),
    );
    expect(parts(field, 'node')).to.have.length(4);
    for (const [i, node] of parts(field, 'node').entries()) {
      node.focus();
      await shown(field);
      expectInside(part(field, 'card'), field);
      expect(intersect(box(part(field, 'card')), box(parts(field, 'label')[i]))).to.equal(false);
    }
  });

  it('leaves no hole for a broken image', async () => {
    const field = await mount(
      'paused',
      carded('image="data:image/png,a"') + project('Bare', 'at="20% 20%" image="data:image/png,b"'),
    );
    parts(field, 'node')[0].focus();
    await waitUntil(() => part(field, 'card') && box(part(field, 'card')).height < 50);
    parts(field, 'node')[1].focus();
    await shown(field);
    await waitUntil(() => !part(field, 'card'));
    expect(field.shadowRoot.querySelector('img')).to.equal(null);
  });

  itInChromium('shows on a first tap, and the second opens the project', async () => {
    await enableTouch();
    const [field, opened] = await mountWithOpens('', carded() + project('Plain', 'at="20% 30%"'));
    await touch([300, 200]);
    expect([!!part(field, 'card'), opened.length]).to.deep.equal([true, 0]);
    await touch([300, 200]);
    await touch([120, 120]);
    expect([part(field, 'card'), opened.map(({ project: { name } }) => name)]).to.deep.equal([null, ['Kiln', 'Plain']]);
  });
});

describe('a movable node', () => {
  const PINNED = project('Kiln', 'url="#kiln" at="50% 50%"');

  it('is dragged by its label without opening or placing, and the pattern follows', async () => {
    const [field, opened] = await mountWithOpens('movable', PINNED);
    const moved = record(field, 'node-moved');
    const before = canvasPixels(field).join();
    const [x, y] = centre(part(field, 'label')).map(Math.round);
    await drag([x, y], [x - 100, y - 50]);
    expect(moved.map(({ node }) => [node.x, node.y])).to.deep.equal([[200, 150]]);
    expect([opened.length, field.nodes.length, canvasPixels(field).join() === before]).to.deep.equal([0, 1, false]);
    await click(200, 150);
    expect(opened).to.have.length(1);
  });

  it('stays in the field when the drag leaves it', async () => {
    const [field] = await mountWithOpens('movable', PINNED);
    await drag([300, 200], [750, 550]);
    expect(field.nodes[0]).to.include({ x: 600, y: 400 });
  });

  it('is moved by the arrow keys, only on a movable field', async () => {
    const [field] = await mountWithOpens('', PINNED);
    const moved = record(field, 'node-moved');
    part(field, 'node').focus();
    await press('ArrowLeft');
    field.movable = true;
    await press('ArrowRight', 'ArrowUp');
    expect(moved.map(({ node }) => [node.x, node.y])).to.deep.equal([
      [310, 200],
      [310, 190],
    ]);
    expect(centre(part(field, 'dot')).map(Math.round)).to.deep.equal([310, 190]);
  });

  itInChromium('is dragged by a finger without scrolling', async () => {
    await enableTouch();
    const field = await mount('paused movable', PINNED, 'margin-bottom: 2000px');
    await touch([300, 200], [300, 150], [280, 100]);
    expect([field.nodes[0].x, field.nodes[0].y, scrollY]).to.deep.equal([280, 100, 0]);
  });
});
