import { expect } from '@open-wc/testing';
import { DEFAULT_TUNING } from '../../src/config/tuning.ts';
import { Simulation } from '../../src/model/simulation.ts';

function fadingAfterPause(look) {
  const ignore = () => {};
  const simulation = new Simulation({ emit: ignore, changed: ignore, removed: ignore, snapshot: ignore });
  const tuning = { ...DEFAULT_TUNING, look, pictures: true };
  simulation.tune(tuning, false);
  const node = simulation.add({ name: 'Atlas', weight: 5, tags: [] }, 'auto', { x: 100, y: 100, age: 3 });
  node.ringsLinger = true;
  simulation.remove(node, 'replaced');
  simulation.tune({ ...tuning, paused: true }, false);
  return simulation.fading.length;
}

it('a pause holds the waves of a picture that has left, but no rings around its empty place', () => {
  expect(['glow', 'rings'].map(fadingAfterPause)).to.deep.equal([1, 0]);
});
