import { expect } from '@open-wc/testing';
import { createGovernor } from '../../src/render/governor.ts';
import { fc } from '../support/fast-check.js';

/** The cell sizes over 30 s on a device where a frame at medium costs `costAtMedium`. */
function run(governor, costAtMedium, { interval = () => 16.7, load = 1, onGpu = false } = {}) {
  const cells = [governor.cellSize()];
  let wasSlow = false;
  for (let frame = 0; frame < 1800; frame++) {
    const cell = governor.cellSize();
    const cost = costAtMedium * (3 / cell) ** 2;
    wasSlow = governor.noteFrame(cost, Math.max(cost, interval(cell, frame)), load, onGpu) || wasSlow;
    if (governor.cellSize() !== cell) cells.push(governor.cellSize());
  }
  return { cells, wasSlow };
}

describe('automatic quality', () => {
  it('coarsens costly frames, and refines again when the load falls', () => {
    const governor = createGovernor();
    expect(run(governor, 25, { load: 100 }).cells).to.deep.equal([3, 4, 6]);
    expect(run(governor, 1, { load: 4 }).cells).to.deep.equal([6, 4, 3, 2]);
  });

  it('refines beyond medium with ample headroom', () => {
    expect(run(createGovernor(), 0.2).cells.at(-1)).to.equal(1);
  });

  it('turns back at most once, even when the cost lies outside the script', () => {
    fc.assert(
      fc.property(
        fc.double({ min: 0, max: 80, noNaN: true }),
        fc.constantFrom(0, 1, 1.5, 2),
        fc.boolean(),
        (cost, slowFrom, onGpu) => {
          const { cells } = run(createGovernor(), cost, { interval: (cell) => (cell <= slowFrom ? 40 : 16.7), onGpu });
          expect(cells.length - new Set(cells).size).to.be.at.most(1);
        },
      ),
    );
  });

  it('does not coarsen for a 30 Hz screen', () => {
    expect(run(createGovernor(), 2, { interval: () => 33.3 }).cells).to.deep.equal([3]);
  });

  it('calls a GPU slow for its frames, but not for a long task of the page', () => {
    expect(run(createGovernor(), 0, { interval: () => 30, onGpu: true }).wasSlow).to.equal(true);
    expect(
      run(createGovernor(), 0, { interval: (_, frame) => (frame === 5 ? 900 : 16.7), onGpu: true }).wasSlow,
    ).to.equal(false);
  });
});
