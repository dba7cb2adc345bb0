import { expect, waitUntil } from '@open-wc/testing';
import {
  fakeFrames,
  hasWebgl,
  insert,
  isPainted,
  mount,
  part,
  project,
  setPixelRatio,
  shown,
  stub,
} from '../support/field.js';

const PINNED = project('Atlas', 'weight="10" at="50% 50%"');
const withWebgl = hasWebgl ? it : it.skip;
const GL = window.WebGL2RenderingContext?.prototype;
const gridOf = (field) => [part(field, 'canvas').width, part(field, 'canvas').height];

function expectDrawnBy(field, renderer) {
  expect([field.activeRenderer, field.nodes.length, isPainted(field)]).to.deep.equal([renderer, 1, true]);
}

function nameGpu(name) {
  stub(
    GL,
    'getParameter',
    (original) =>
      function (key) {
        return key === this.RENDERER ? name : original.call(this, key);
      },
  );
}

describe('choosing a renderer', () => {
  // Before the test of a software rasteriser, whose verdict holds for the page.
  withWebgl('takes webgl on a GPU, and leaves it when its frames prove slow', async () => {
    nameGpu('Apple GPU');
    const field = await mount('paused quality="low"', PINNED);
    expectDrawnBy(field, 'webgl');
    const run = await fakeFrames();
    field.play();
    await field.updateComplete;
    run(60, 1);
    expectDrawnBy(field, 'webgl');
    run(20, 2);
    expectDrawnBy(field, 'simd');
  });

  for (const renderer of ['auto', 'webgl']) {
    withWebgl(`stays as it is at 30 Hz and through long tasks, with ${renderer}`, async () => {
      nameGpu('Apple GPU');
      const field = await mount(`paused speed="1" renderer="${renderer}"`, PINNED, 'height: 60px');
      const [run, grid] = [await fakeFrames(), gridOf(field)];
      field.play();
      await field.updateComplete;
      run(30, 4);
      run(8, 2);
      run(60, 1);
      expectDrawnBy(field, 'webgl');
      expect(gridOf(field)).to.deep.equal(grid);
    });
  }

  withWebgl('comes back to a GPU that it has left', async () => {
    nameGpu('Apple GPU');
    const field = await mount('paused quality="low"', PINNED, 'height: 60px');
    const run = await fakeFrames();
    field.play();
    await field.updateComplete;
    run(20, 2);
    expectDrawnBy(field, 'simd');
    run(60, 5);
    expectDrawnBy(field, 'webgl');
  });

  withWebgl('does not start a GPU for a phone’s few cells', async () => {
    nameGpu('Apple GPU');
    const field = await mount('paused', PINNED, 'width: 390px');
    expectDrawnBy(field, 'simd');
    field.look = 'lines';
    await shown(field);
    expectDrawnBy(field, 'webgl');
  });

  withWebgl('does not take a software rasteriser', async () => {
    nameGpu('ANGLE (SwiftShader)');
    expectDrawnBy(await mount('paused', PINNED), 'simd');
  });

  it('changes renderer on a live field', async () => {
    const field = await mount('paused renderer="simd"', PINNED);
    field.renderer = 'js';
    await shown(field);
    expectDrawnBy(field, 'js');
  });
});

describe('falling back', () => {
  it('goes on without WebGL, and then without WebAssembly', async () => {
    stub(
      HTMLCanvasElement.prototype,
      'getContext',
      (original) =>
        function (type) {
          return type === '2d' ? original.call(this, type) : null;
        },
    );
    expectDrawnBy(await mount('paused renderer="webgl"', PINNED, 'height: 200px'), 'simd');
    stub(window, 'WebAssembly', () => undefined);
    expectDrawnBy(await mount('paused renderer="webgl"', PINNED, 'height: 200px'), 'js');
  });

  withWebgl('goes on when the shader does not compile', async () => {
    stub(
      GL,
      'shaderSource',
      (original) =>
        function (shader) {
          original.call(this, shader, 'broken');
        },
    );
    expectDrawnBy(await mount('paused renderer="webgl"', PINNED), 'simd');
  });

  withWebgl('goes on after a lost context, also when still', async () => {
    const field = await mount('paused renderer="webgl"', PINNED);
    part(field, 'canvas').getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
    await waitUntil(() => field.activeRenderer !== 'webgl');
    await shown(field);
    expectDrawnBy(field, 'simd');
  });

  it('draws twenty fields', async () => {
    const markup = `<resonance-field paused renderer="webgl" style="float: left; width: 150px; height: 100px">${PINNED}</resonance-field>`;
    const fields = [...insert(markup.repeat(20)).children];
    await shown(fields[19]);
    expect(fields.filter(isPainted)).to.have.length(20);
  });

  withWebgl('gives back the context of a removed field, and draws again on its return', async () => {
    const field = await mount('paused renderer="webgl"', PINNED);
    const [context, parent] = [part(field, 'canvas').getContext('webgl2'), field.parentNode];
    field.remove();
    await field.updateComplete;
    expect([context.isContextLost(), gridOf(field)]).to.deep.equal([true, [1, 1]]);
    parent.append(field);
    await shown(field);
    expectDrawnBy(field, 'webgl');
  });
});

describe('quality', () => {
  it('gives cells of 6, 3 and 1 px, and follows a pixel ratio that changes', async () => {
    const field = await mount('paused', PINNED, 'height: 300px');
    for (const [quality, grid] of Object.entries({ low: [100, 50], medium: [200, 100], high: [600, 300] })) {
      field.quality = quality;
      await shown(field);
      expect(gridOf(field)).to.deep.equal(grid);
    }
    await setPixelRatio(2);
    await waitUntil(() => gridOf(field)[0] === 1200);
    expect(isPainted(field)).to.equal(true);
  });

  it('follows the cost of frames when it is auto', async () => {
    const field = await mount('paused renderer="simd"', PINNED);
    const run = await fakeFrames();
    let [now, cost] = [0, 20];
    stub(performance, 'now', () => () => (now += cost));
    field.play();
    await field.updateComplete;
    run(60, 1);
    expect(gridOf(field)[0]).to.be.below(200);
    cost = 0;
    field.style.height = '100px';
    field.advance(0);
    await field.updateComplete;
    run(60, 3);
    expect(gridOf(field)[0]).to.equal(200);
  });

  it('keeps a huge field within the budget', async () => {
    const field = await mount('paused quality="medium"', PINNED, 'width: 3840px; height: 20000px');
    expect(gridOf(field).reduce((a, b) => a * b)).to.be.within(4e5, 5.1e5);
    field.quality = 'high';
    await shown(field);
    expect(gridOf(field).reduce((a, b) => a * b)).to.be.within(1e6, 2.11e6);
  });
});
