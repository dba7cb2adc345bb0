// A few quiet rings around each project, and between related ones a lens in which two sets of rings cross.
// Most of this picture is empty, so only the pixels along each ring are looked at.
import { cornersOf } from '../../model/geometry.js';
import type { RingsState } from '../../model/rings.js';
import type { Wave } from '../../model/wave.js';
import { toPixel, type Context2d, type Frame, type Look } from '../frame.js';
import { groundOf, layGround, type Ground } from './ground.js';
import { drawRing, type Pen } from './ink.js';
import { Lens } from './lens.js';

/** A project's own rings: pixels to either side, the opacity at its edge, and how that falls towards the reach. */
const OWN = { halfWidth: 0.45, opacity: 0.8, falloff: 1.4 };
/** A lens's rings in the other's trough, and what its crest adds. */
const IN_LENS = { halfWidth: 0.3, swell: 0.7, opacity: 0.25, boost: 0.65 };
/** Pixels of water over which a ripple's front, and a ring that leaves a dot, fade in. */
const FADE_IN = 8;

const SLACK = 16;
const STEPS = 1024;
const CRESTS = Float32Array.from({ length: STEPS }, (_, i) => (1 + Math.cos((2 * Math.PI * (i + 0.5)) / STEPS)) / 2);

/** The first ring lies this far out. */
const phaseOf = (travel: number, spacing: number): number => ((travel % spacing) + spacing) % spacing;

/** Draws one frame. As a pen, it has the strength of whatever ring is at hand. */
class RingPainter implements Pen {
  color = 0;
  opacity = 0.5;
  halfWidth = 0.5;

  #frame: Frame;
  #ground: Ground;
  #image: ImageData;
  #pixels: Int32Array;
  /** The picture's pixels for each of the field's, and cells for each of those. */
  #density: number;
  #cellsAcross: number;
  #cellsDown: number;
  #columns: number;
  #rows: number;
  #strength = 0.5;
  /** For a lens: the ring at hand, and the other source with its phase, in the field's pixels and in cycles. */
  #lens?: Lens;
  #isFirst = true;
  #radius = 0.5;
  #otherX = 0.5;
  #otherY = 0.5;
  #cycles = 0.5;
  #stepsPerPixel = 0.5;

  constructor(frame: Frame, ground: Ground, image: ImageData) {
    const { picture, size, grid } = frame;
    this.#frame = frame;
    this.#ground = ground;
    this.#image = image;
    this.#pixels = new Int32Array(image.data.buffer);
    this.#density = picture.width / size.width;
    this.#cellsAcross = grid.width / picture.width;
    this.#cellsDown = grid.height / picture.height;
    this.#columns = grid.width;
    this.#rows = grid.height;
    layGround(frame, ground, this.#pixels);
  }

  at(x: number, y: number): void {
    const lens = this.#lens;
    const mask = lens ? this.#ground.mask : this.#ground.own;
    const column = Math.max(0, Math.min(this.#columns - 1, (x * this.#cellsAcross) | 0));
    const cell = Math.max(0, Math.min(this.#rows - 1, (y * this.#cellsDown) | 0)) * this.#columns + column;
    const left = (mask[cell] * this.#strength) / 255;
    this.opacity = Math.min(1, left);
    if (!lens || left === 0) return;
    const across = x / this.#density - this.#otherX;
    const down = y / this.#density - this.#otherY;
    const other = Math.sqrt(across * across + down * down);
    const whole = this.#isFirst ? lens.at(this.#radius, other) : lens.at(other, this.#radius);
    // Where two lenses overlap, four sets of rings would be a tangle. The slack is for the cells' coarseness.
    const share = Math.min(1, (SLACK + 255 * whole) / (this.#ground.strongest[cell] + 1));
    const value = whole * share * share * share * share;
    const crest = CRESTS[(other * this.#stepsPerPixel + this.#cycles) & (STEPS - 1)];
    this.opacity = Math.min(1, (IN_LENS.opacity + IN_LENS.boost * crest) * value * left);
    this.halfWidth = (IN_LENS.halfWidth + IN_LENS.swell * value * crest) * this.#density;
  }

  drawOwn({ x, y, edge, travel, wavelength, reach, front, strength, tint }: Wave): void {
    const { projection, size, tuning } = this.#frame;
    const toPixels = projection.scale * this.#density;
    const { halfWidth = 0, halfHeight = 0, radius = 0 } = edge ?? {};
    const ring = {
      x: (size.width / 2) * this.#density + x * toPixels,
      y: (size.height / 2) * this.#density + y * toPixels,
      halfWidth: (halfWidth - radius) * toPixels,
      halfHeight: (halfHeight - radius) * toPixels,
      radius: 0,
    };
    this.#lens = undefined;
    this.color = toPixel(tint);
    this.halfWidth = OWN.halfWidth * this.#density;
    for (let d = phaseOf(travel, wavelength); d < front; d += wavelength) {
      const fadedIn = Math.min(1, (front - d) / FADE_IN, (radius + d) / FADE_IN);
      this.#strength = OWN.opacity * (1 - d / reach) ** OWN.falloff * fadedIn * strength * tuning.intensity;
      ring.radius = (radius + d) * toPixels;
      drawRing(this.#image, this.#pixels, ring, this);
    }
  }

  drawLens(lens: Lens, spacing: number, travel: number): void {
    const density = this.#density;
    const within = cornersOf(lens.bounds).flatMap(({ x, y }) => [x * density, y * density]);
    const phase = phaseOf(travel, spacing);
    this.#lens = lens;
    this.#strength = lens.strength * this.#frame.tuning.intensity;
    this.#stepsPerPixel = STEPS / spacing;
    this.#cycles = STEPS * (1 - phase / spacing);
    for (const [i, { x, y }] of lens.sources.entries()) {
      const ring = { x: x * density, y: y * density, halfWidth: 0, halfHeight: 0, radius: 0 };
      ({ x: this.#otherX, y: this.#otherY } = lens.sources[1 - i]);
      this.#isFirst = i === 0;
      this.color = toPixel(lens.tints[i]);
      for (this.#radius = phase; this.#radius < lens.length + lens.width / 2; this.#radius += spacing) {
        ring.radius = this.#radius * density;
        drawRing(this.#image, this.#pixels, ring, this, within);
      }
    }
  }
}

const grounds = new WeakMap<Context2d, Ground & { key: string; text: Frame['mask'] }>();
/** All canvases of a thread draw into it in turn. */
let scratch: WeakRef<ImageData> | undefined;

/** The nearest travel at which the crests coincide on the line between the sources. */
const inStep = (travel: number, { length }: Lens, spacing: number): number =>
  (length + spacing * Math.round((2 * travel - length) / spacing)) / 2;

function draw(frame: Frame, context: Context2d): void {
  const { picture, grid, tuning, mask: text, ahead } = frame;
  const { scale, spacing, travel, speed, lenses: states } = frame.rings as RingsState;
  const lenses = states.map((state) => new Lens(state, scale, ahead ?? 0));
  const key = JSON.stringify([grid, tuning.intensity, lenses.map((lens) => lens.key)]);
  let ground = grounds.get(context);
  if (ground?.key !== key || ground.text !== text)
    grounds.set(context, (ground = { ...groundOf(frame, lenses), key, text }));
  let image = scratch?.deref();
  if (image?.width !== picture.width || image.height !== picture.height)
    scratch = new WeakRef((image = new ImageData(picture.width, picture.height)));

  const painter = new RingPainter(frame, ground, image);
  const isStill = ahead === undefined || speed === 0;
  for (const wave of frame.waves) painter.drawOwn(wave);
  for (const lens of lenses)
    painter.drawLens(lens, spacing, isStill ? inStep(travel, lens, spacing) : travel + speed * ahead);
  context.putImageData(image, 0, 0);
}

export const rings: Look = { frontFade: 0, keepsColors: false, masksText: true, isCrisp: true, fineCell: 3, draw };
