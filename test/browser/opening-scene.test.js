import { expect } from '@open-wc/testing';
import { clashesOn } from '../support/clashes.js';
import { canvasPixels, frames, mount, names, project, record, shown, THREE } from '../support/field.js';

const spots = (field) => field.nodes.map(({ x, y }) => [Math.round(x), Math.round(y)]);

describe('fit', () => {
  it('lets a pin step off the headline, and back when there is room', async () => {
    const placed = record(document, 'node-placed');
    const field = await mount(
      'paused fit',
      `<h1>We design public things</h1>${project('Atlas', 'at="20% 50%"')}`,
      'width: 400px',
    );
    expect([clashesOn(field), placed.length, placed[0].node.y]).to.deep.equal([[], 1, field.nodes[0].y]);
    expect(Math.hypot(field.nodes[0].x - 80, field.nodes[0].y - 200)).to.be.within(10, 70);
    field.style.width = '1200px';
    await frames(4);
    expect(spots(field)).to.deep.equal([[240, 200]]);
  });

  it('leaves the pins for which there is no room in the deck', async () => {
    const pins = [...'ABCDEFGH'].map((letter) =>
      project(`${letter} project with a name that takes two lines`, 'at="50% 50%"'),
    );
    const field = await mount('paused fit', pins.join(''), 'width: 320px; height: 240px');
    const count = field.nodes.length;
    expect([clashesOn(field), count > 1 && count < 8]).to.deep.equal([[], true]);
    expect(field.place().project.name[0]).to.equal('ABCDEFGH'[count]);
  });

  it('scales how soon fronts meet, and how far nodes drift', async () => {
    const travel = async (attributes) => {
      const field = await mount(`paused drift="1" ${attributes}`);
      field.place({ x: 300, y: 200, age: 2 });
      field.advance(2);
      return field.nodes[0].x - 300;
    };
    expect(await travel('fit')).to.be.closeTo((await travel('')) / 2, 0.01);
    const field = await mount('paused fit');
    const met = record(field, 'node-meet');
    for (const x of [195, 405]) field.place({ x, y: 200, age: 0, project: 'Atlas' });
    field.advance(9.9);
    expect(met).to.have.length(0);
    field.advance(0.2);
    expect(met).to.have.length(1);
  });
});

describe('head-start', () => {
  const PINNED = project('Kiln', 'weight="7" at="50% 50%"');

  it('opens and resets with the rings as after that time, and takes nothing from a life', async () => {
    const aged = await mount('paused', project('Kiln', 'weight="7"'), 'height: 250px');
    aged.place({ x: 300, y: 125, age: 9 });
    const field = await mount('paused head-start="9"', PINNED, 'height: 250px');
    expect([field.nodes[0].age, canvasPixels(field).join() === canvasPixels(aged).join()]).to.deep.equal([0, true]);
    field.advance(47);
    expect(field.nodes).to.have.length(1);
    field.reset();
    await shown(field);
    expect(canvasPixels(field).join() === canvasPixels(aged).join()).to.equal(true);
  });

  it('opens an autoplacing field with a few projects', async () => {
    const field = await mount('autoplace head-start="20"', THREE);
    expect([names(field), clashesOn(field)]).to.deep.equal([['Atlas', 'Tides', 'Kiln'], []]);
    field.reset();
    expect(names(field)).to.have.length(3);
  });
});
