import { expect } from '@open-wc/testing';
import { Governor } from '../../src/render/governor.ts';
import { GpuWatch } from '../../src/render/gpu/gpu-watch.ts';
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

describe('automatic quality on the CPU', () => {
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
});

describe('watching a GPU', () => {
  /** Whether it is called slow within ten seconds, and how many frames went undrawn to find out. */
  function watch(intervalOf) {
    const gpu = new GpuWatch();
    let undrawn = 0;
    for (let time = 0; time < 10_000;) {
      const interval = intervalOf(!gpu.isProbing, time);
      if (gpu.isProbing) undrawn++;
      if (gpu.note(interval, 16.7)) return [true, undrawn];
      time += interval;
    }
    return [false, undrawn];
  }

  it('calls it slow when frames come sooner without drawing', () => {
    expect(watch((draws) => (draws ? 33.3 : 16.7))).to.deep.equal([true, 10]);
    expect(watch((draws) => (draws ? 100 : 33.3))[0]).to.equal(true);
  });

  it('does not for a 30 Hz screen, which it tries only once', () => {
    expect(watch(() => 33.3)).to.deep.equal([false, 5]);
  });

  it('does not for a page’s long tasks, however long they go on', () => {
    for (const seconds of [0.9, 1.2, 1.5, 2, 3, 20]) {
      expect(watch((_, time) => (time < 1000 * seconds ? 120 : 16.7))[0], `${seconds} s`).to.equal(false);
    }
  });
});
