import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { pixelsOfPng } from './formula.js';

export const isChromium = /Chrome/.test(navigator.userAgent);
export const hasWebgl = !!document.createElement('canvas').getContext('webgl2');
/** For tests that need the DevTools protocol: touch, media emulation, the accessibility tree. */
export const itInChromium = isChromium ? it : it.skip;

const command =
  (name) =>
  async (...args) =>
    (await executeServerCommand(name, args)).result;
export const mouse = command('mouse');
export const keyboard = command('keyboard');
export const devtools = command('devtools');

// The gallery's file gets the tests of its layouts, but for those that name the one it leaves out.
beforeEach(function () {
  if (document.querySelector('script[src*="-gallery.min"]') && /\bfree\b/.test(this.currentTest.title)) this.skip();
});

const cleanUps = [];
export const afterTest = (cleanUp) => cleanUps.push(cleanUp);
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  scrollTo(0, 0);
});

export function stub(owner, name, replace) {
  const original = owner[name];
  owner[name] = replace(original);
  afterTest(() => (owner[name] = original));
}

export async function frames(count = 2) {
  while (count--) await new Promise(requestAnimationFrame);
}

export async function shown(field) {
  await field.updateComplete;
  await frames();
}

/** Puts markup on the page until the test ends, and returns its wrapper. */
export function insert(markup) {
  const wrapper = document.body.appendChild(document.createElement('div'));
  afterTest(() => wrapper.remove());
  wrapper.innerHTML = markup;
  return wrapper;
}

export async function mountMarkup(markup) {
  const field = insert(markup).querySelector('resonance-field');
  await shown(field);
  return field;
}

export const project = (name, attributes = '') =>
  `<resonance-project name="${name}" ${attributes}></resonance-project>`;
export const THREE =
  project('Atlas', 'url="#atlas" weight="10"') + project('Tides', 'url="#tides" weight="2"') + project('Kiln');

/** A field of 600 × 400 at the page's top left corner, which deals in the listed order and finds the same spots each time. */
export const mount = (attributes = '', children = THREE, style = '') =>
  mountMarkup(
    `<resonance-field ${attributes} order="listed" seed="test" style="width: 600px; height: 400px; ${style}">${children}</resonance-field>`,
  );

export const part = (field, name) => field.shadowRoot.querySelector(`[part~=${name}]`);
export const parts = (field, name) => [...field.shadowRoot.querySelectorAll(`[part~=${name}]`)];
export const names = (field) => field.nodes.map((node) => node.project.name);
export const listed = (field) => field.getConfig().projects.map(({ name }) => name);
export const codes = (field) => [...new Set(field.warnings.map(({ code }) => code))];
export const box = (element) => element.getBoundingClientRect();
export const centre = (element) => [box(element).x + box(element).width / 2, box(element).y + box(element).height / 2];
export const focused = (field) => field.shadowRoot.activeElement;

export const intersect = (a, b) =>
  Math.max(a.left, b.left) < Math.min(a.right, b.right) && Math.max(a.top, b.top) < Math.min(a.bottom, b.bottom);

export function expectInside(element, field) {
  const [inner, outer] = [box(element), box(field)];
  // What is not displayed has an empty box at the page's corner, where a test's field stands too.
  expect(inner.width * inner.height, `the area of ${element.textContent}`).to.be.above(0);
  const gaps = [inner.left - outer.left, inner.top - outer.top, outer.right - inner.right, outer.bottom - inner.bottom];
  expect(Math.min(...gaps), element.textContent).to.be.at.least(0);
}

/** The details of the events of one type, as they come. */
export function record(target, type) {
  const details = [];
  const listener = (event) => details.push(event.detail);
  target.addEventListener(type, listener);
  afterTest(() => target.removeEventListener(type, listener));
  return details;
}

/** Records `node-open`, and keeps the test's page where it is. */
export function recordOpens(field) {
  field.addEventListener('node-open', (event) => event.preventDefault());
  return record(field, 'node-open');
}

/** Takes the pointer off the field, where it holds no node. */
export const leave = () => mouse('move', 790, 590);

export async function hover(x, y) {
  afterTest(leave);
  await mouse('move', Math.round(x), Math.round(y), { steps: 2 });
  await frames();
}

export async function click(x, y, options = {}) {
  afterTest(leave);
  await mouse('click', Math.round(x), Math.round(y), options);
  await frames();
}

export async function drag([fromX, fromY], [toX, toY]) {
  await hover(fromX, fromY);
  await mouse('down');
  await mouse('move', Math.round(toX), Math.round(toY), { steps: 5 });
  await mouse('up');
  await frames();
}

export async function press(...keys) {
  for (const key of keys) await keyboard('press', key);
  await frames();
}

export async function enableTouch() {
  await devtools('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 2 });
  afterTest(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: false }));
}

/** One finger, down at the first point and up at the last. */
export async function touch(...points) {
  for (const [i, [x, y]] of points.entries()) {
    await devtools('Input.dispatchTouchEvent', { type: i ? 'touchMove' : 'touchStart', touchPoints: [{ x, y }] });
    if (points.length > 1) await frames();
  }
  // Resting before the lift keeps a swipe from flinging on into the next test.
  if (points.length > 1) await frames(10);
  await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await frames(4);
}

export async function emulateMedia(name, value) {
  await devtools('Emulation.setEmulatedMedia', { features: [{ name, value }] });
  afterTest(() => devtools('Emulation.setEmulatedMedia', { features: [] }));
  await frames(3);
}

export async function setViewport(width, height) {
  await command('viewport')({ width, height });
  afterTest(() => command('viewport')({ width: 800, height: 600 }));
  await frames(3);
}

export async function setPixelRatio(deviceScaleFactor) {
  // An emulated ratio reaches media queries only along with a new size, as it comes when a visitor zooms.
  await command('viewport')({ width: 799 + deviceScaleFactor, height: 600, deviceScaleFactor });
  afterTest(() => command('viewport')({ width: 800, height: 600, deviceScaleFactor: 1 }));
  await frames(3);
}

export async function screenshot(element) {
  const { x, y, width, height } = box(element);
  return pixelsOfPng(await command('screenshot')({ x, y, width, height }));
}

export const canvasOf = (field) => field.shadowRoot.querySelector('canvas');

/** The canvas's own pixels, whichever renderer drew them. */
export function canvasPixels(field) {
  const canvas = canvasOf(field);
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, canvas.width, canvas.height).data;
}

export const isPainted = (field) => canvasPixels(field).some((value, i) => i % 4 === 3 && value > 0);

/** Takes over the frame clock, so that a test decides when frames come and at what rate. */
export async function fakeFrames() {
  // Lets the frames that were asked of the real clock come first.
  await frames(4);
  const pending = new Map();
  let [now, id] = [0, 1e6];
  stub(window, 'requestAnimationFrame', () => (callback) => (pending.set(++id, callback), id));
  stub(window, 'cancelAnimationFrame', (cancel) => (request) => pending.delete(request) || cancel(request));
  return (hertz, seconds) => {
    for (let frame = 0; frame < hertz * seconds; frame++) {
      const due = [...pending.values()];
      pending.clear();
      now += 1000 / hertz;
      for (const callback of due) callback(now);
    }
  };
}
