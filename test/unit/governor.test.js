import { expect } from '@open-wc/testing';
import { Governor } from '../../src/render/governor.ts';
import { COARSENESS } from '../../src/render/resolution.ts';
import { fc } from '../support/fast-check.js';

/** The steps over a minute in which a picture at the finest step costs `cost`, and may cost 8 ms. */
function stepsFor(governor, cost, interval = 16.7) {
  const steps = [governor.step];
  for (let time = 0; time < 60_000; time += interval) {
    governor.note(cost / COARSENESS[governor.step].cell ** 2, 8, interval);
    if (governor.step !== steps.at(-1)) steps.push(governor.step);
  }
  return steps;
}

describe('the canvases of one field', () => {
  it('are charged together, and have the same step in every frame', () => {
    const governor = new Governor();
    const steps = Array.from({ length: 30 }, (_, frame) =>
      [0, 1, 2].map(() => {
        const step = governor.stepAt(33 * frame);
        governor.add(10, 23, 33);
        return step;
      }),
    );
    expect(steps.filter((each) => new Set(each).size > 1)).to.deep.equal([]);
    expect(steps.at(-1)[0]).to.be.above(0);
  });
});

describe('automatic quality', () => {
  it('coarsens costly frames, and recovers when the load falls', () => {
    const governor = new Governor();
    expect(stepsFor(governor, 25)).to.deep.equal([0, 1, 2]);
    expect(stepsFor(governor, 1)).to.deep.equal([2, 1, 0]);
  });

  it('is not moved by a 30 Hz screen or a busy page', () => {
    for (const interval of [33.3, 300]) expect(stepsFor(new Governor(), 2, interval)).to.deep.equal([0]);
  });

  it('turns back only a few times a minute, for any cost', () => {
    fc.assert(
      fc.property(fc.double({ min: 0, max: 100, noNaN: true }), (cost) => {
        expect(stepsFor(new Governor(), cost).length).to.be.at.most(13);
      }),
    );
  });

  it('goes back up one step at a time, with seconds between', () => {
    const governor = new Governor();
    stepsFor(governor, 1000);
    expect([governor.step, governor.isOverloaded]).to.deep.equal([3, true]);
    const times = [];
    for (let time = 0; governor.step > 0; time += 33) {
      const { step } = governor;
      governor.note(0.1, 8, 33);
      if (governor.step !== step) times.push(time);
    }
    expect(Math.min(times[1] - times[0], times[2] - times[1])).to.be.at.least(2000);
  });
});
