import { expect, waitUntil } from '@open-wc/testing';
import {
  canvasOf,
  canvasPixels,
  fakeFrames,
  frames,
  hasWebgl,
  insert,
  isPainted,
  mount,
  part,
  project,
  screenshot,
  shown,
  stub,
} from '../support/field.js';
import { differenceFromFormula } from '../support/formula.js';

const PINNED = project('.', 'color="#3a7ca5" weight="10" at="50% 50%"');
const PLAYING = 'renderer="simd" head-start="30"';

function watchWorkers() {
  const workers = [];
  stub(
    window,
    'Worker',
    (Original) =>
      class extends Original {
        constructor(...args) {
          super(...args);
          workers.push(this);
        }

        terminate() {
          this.hasEnded = true;
          super.terminate();
        }
      },
  );
  return workers;
}

/** A canvas that a worker draws on has no context on the page. */
function isInWorker(field) {
  try {
    canvasOf(field).getContext('2d');
    return false;
  } catch {
    return true;
  }
}

const until = (isDone) => waitUntil(isDone, undefined, { timeout: 8000 });

async function expectToMove(field) {
  const before = canvasPixels(field).join();
  await until(() => canvasPixels(field).join() !== before);
}

describe('the worker', () => {
  it('is one for the page, starts when something moves, and ends with the last field', async () => {
    const workers = watchWorkers();
    const fields = [
      await mount(`paused ${PLAYING}`, PINNED, 'height: 200px'),
      await mount(PLAYING, '', 'height: 200px'),
    ];
    await frames(20);
    expect(workers).to.have.length(0);
    fields[0].play();
    fields[1].innerHTML = PINNED;
    await until(() => fields.every(isInWorker));
    expect([workers.length, fields[0].activeRenderer]).to.deep.equal([1, 'simd']);
    for (const field of fields) {
      expect(workers[0].hasEnded).to.equal(undefined);
      await expectToMove(field);
      field.remove();
      await field.updateComplete;
    }
    expect(workers[0].hasEnded).to.equal(true);
  });

  it('lets the page sleep, while the model that a script reads keeps time', async () => {
    const field = await mount(PLAYING, PINNED);
    await until(() => isInWorker(field) && field.nodes[0].age > 1);
    let requests = 0;
    stub(window, 'requestAnimationFrame', (original) => (callback) => (requests++, original(callback)));
    const [started, { age }] = [performance.now(), field.nodes[0]];
    await until(() => field.nodes[0].age > age + 0.6);
    expect(field.nodes[0].age - age).to.be.closeTo((performance.now() - started) / 1000, 0.05);
    expect(requests).to.equal(0);
  });

  it('draws the model’s rings, hands over without a blank frame, and shows `advance` in the next frame', async () => {
    const field = await mount(`${PLAYING} speed="0.05" smoothing="0"`, PINNED);
    while (!isInWorker(field)) {
      await frames(1);
      expect(isPainted(field)).to.equal(true);
    }
    for (const name of ['node', 'chip', 'pause', 'reset']) part(field, name).style.visibility = 'hidden';
    const [pixels, { age }] = [await screenshot(field), field.nodes[0]];
    const node = { x: 300, y: 200, weight: 10, color: '#3a7ca5', age: (30 + age) / 6 };
    expect(differenceFromFormula(pixels, 1, [node]).mean).to.be.below(1.5);
    field.intensity = 0;
    field.advance(0);
    await shown(field);
    expect(isPainted(field)).to.equal(false);
  });

  for (const renderer of hasWebgl ? ['simd', 'webgl'] : ['simd']) {
    it(`draws changes too, on one canvas, with ${renderer}`, async () => {
      const field = await mount(`renderer="${renderer}" head-start="30"`, PINNED, 'height: 200px');
      await until(() => isInWorker(field));
      const canvas = canvasOf(field);
      for (let step = 7; step >= 0; step--) {
        field.intensity = step / 8;
        await frames(4);
        expect(canvasOf(field) === canvas).to.equal(true);
      }
      await until(() => !isPainted(field));
      expect([field.activeRenderer, field.warnings]).to.deep.equal([renderer, []]);
    });
  }

  it('draws on the CPU where it has no WebGL', async () => {
    stub(
      window,
      'Blob',
      (Original) =>
        function ([source], options) {
          const patch = `{ const get = OffscreenCanvas.prototype.getContext;
        OffscreenCanvas.prototype.getContext = function (type) { return type === '2d' ? get.call(this, type) : null } }`;
          return new Original([patch, source], options);
        },
    );
    const field = await mount('renderer="webgl" head-start="30"', PINNED, 'height: 100px');
    await until(() => isInWorker(field));
    await expectToMove(field);
    expect([field.activeRenderer, field.warnings]).to.deep.equal(['simd', []]);
  });

  it('does not restart an animation of the canvas part', async () => {
    const field = await mount(PLAYING, PINNED);
    const fade = part(field, 'canvas').animate({ opacity: [0, 1] }, 20_000);
    await until(() => isInWorker(field));
    field.pause();
    await shown(field);
    expect(part(field, 'canvas').getAnimations()).to.include(fade);
  });

  it('ends with an iframe into which its field was moved', async () => {
    const workers = watchWorkers();
    const [field, frame] = [
      await mount(PLAYING, PINNED, 'height: 100px'),
      insert('<iframe srcdoc="<body>"></iframe>').firstChild,
    ];
    await new Promise((resolve) => (frame.onload = resolve));
    frame.contentDocument.body.append(field);
    await until(() => isInWorker(field));
    expect(workers.filter(({ hasEnded }) => !hasEnded)).to.have.length(1);
    frame.remove();
    await until(() => workers.every(({ hasEnded }) => hasEnded));
  });

  it('keeps the drawing when a project comes by itself', async () => {
    const field = await mount('renderer="simd" autoplace="2"', PINNED + project('Second', 'color="#b5532a"'));
    await until(() => isInWorker(field));
    const { length } = field.nodes;
    for (let after = 0; after < 12; after += field.nodes.length > length ? 1 : 0) {
      await frames(1);
      expect(isInWorker(field)).to.equal(true);
    }
  });

  it('stops with a field that goes out of sight', async () => {
    const field = await mount(PLAYING, PINNED);
    await until(() => isInWorker(field));
    field.style.marginTop = '3000px';
    await frames(15);
    const before = canvasPixels(field).join();
    await frames(15);
    expect(canvasPixels(field).join() === before).to.equal(true);
    field.style.marginTop = '';
    await expectToMove(field);
  });

  it('is not started by renderer="js"', async () => {
    const workers = watchWorkers();
    const field = await mount('renderer="js"', PINNED);
    await until(() => field.nodes[0].age > 0.5);
    expect(workers).to.have.length(0);
  });

  // Last, since a page gives up its worker for good.
  it('is kept while input holds back its answers and all timers', async () => {
    const workers = watchWorkers();
    const field = await mount(PLAYING, PINNED);
    await until(() => isInWorker(field));
    let late = 0;
    workers[0].onmessage = null;
    stub(window, 'setTimeout', () => () => 0);
    stub(performance, 'now', (now) => () => now.call(performance) + late);
    for (let key = 1; key <= 8; key++) {
      late += 1000;
      field.intensity = key / 8;
      await shown(field);
    }
    expect([isInWorker(field), field.warnings]).to.deep.equal([true, []]);
  });

  it('leaves the drawing to the page when it dies without a word', async () => {
    const workers = watchWorkers();
    const field = await mount(PLAYING, PINNED);
    await until(() => isInWorker(field));
    workers[0].terminate();
    await until(() => !isInWorker(field));
    await expectToMove(field);
    expect([field.nodes.length, workers.length, field.warnings[0].code]).to.deep.equal([1, 1, 'renderer-failed']);
  });
});

describe('the pace of quality="auto"', () => {
  async function pictureTimes(attributes, hertz) {
    const field = await mount(`paused renderer="js" ${attributes}`, PINNED, 'width: 200px; height: 100px');
    const run = await fakeFrames();
    field.play();
    await field.updateComplete;
    run(hertz, 1);
    const times = [];
    let frame = 0;
    stub(CanvasRenderingContext2D.prototype, 'putImageData', () => () => times.push(frame));
    for (; frame < hertz; frame++) run(hertz, 1 / hertz);
    return times;
  }

  for (const [attributes, hertz, every] of [
    ['', 30, 1],
    ['', 60, 2],
    ['', 75, 2],
    ['', 90, 3],
    ['', 120, 4],
    ['', 144, 4],
    ['speed="1"', 60, 1],
    ['wavelength="20"', 60, 1],
  ]) {
    it(`is one picture in every ${every} at ${hertz} Hz ${attributes}`, async () => {
      const times = await pictureTimes(attributes, hertz);
      expect([...new Set(times.slice(1).map((time, i) => time - times[i]))]).to.deep.equal([every]);
    });
  }

  it('is none while rings stand, although the field waits to place the next project', async () => {
    expect(await pictureTimes('speed="0" autoplace="60"', 60)).to.deep.equal([]);
  });
});

describe('the governor on the page', () => {
  // The worker has been given up above.
  /** The canvas's width after slow frames in which each picture seems to cost so many milliseconds, over that before. */
  async function finenessAfter(cost) {
    const field = await mount('paused speed="1" renderer="webgl"', PINNED, 'height: 60px');
    const [run, { width }] = [await fakeFrames(), canvasOf(field)];
    let now = 0;
    stub(performance, 'now', () => () => (now += cost));
    field.play();
    await field.updateComplete;
    for (const hertz of [20, 15, 30]) run(hertz, 3);
    expect(field.activeRenderer).to.equal('webgl');
    return canvasOf(field).width / width;
  }

  (hasWebgl ? it : it.skip)('does not blame a GPU for late frames that cost nothing', async () => {
    expect(await finenessAfter(0)).to.equal(1);
  });

  (hasWebgl ? it : it.skip)('gets coarser on a GPU whose pictures cost too much', async () => {
    expect(await finenessAfter(40)).to.be.below(0.5);
  });
});
