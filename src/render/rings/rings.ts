// A few quiet rings around each project, and between related ones a lens in which two sets of rings cross.
// Most of this picture is empty, so only the pixels along each ring are looked at.
import type { RingsState } from '../../model/rings.js';
import type { Wave } from '../../model/wave.js';
import { toPixel, type Context2d, type Frame, type Look } from '../frame.js';
import { groundOf, layGround, type Ground } from './ground.js';
import { Pen } from './ink.js';
import { Lens } from './lens.js';

/** A project's own rings: pixels to either side, the opacity at its edge, and how that falls towards the reach. */
const OWN = { halfWidth: 0.45, opacity: 0.8, falloff: 1.4 };
/** A lens's rings in the other's trough, and what its crest adds. */
const IN_LENS = { halfWidth: 0.3, swell: 0.7, opacity: 0.25, boost: 0.65 };
/** Pixels of water over which a ripple's front, and a ring that leaves a dot, fade in. */
const FADE_IN = 8;

/** Pixels of a line that have one strength, while it moves. */
const DIP_LENGTH = 3;
/** Beyond this share of its width, a lens is too faint to be seen. */
const SEEN = 0.92;
const SLACK = 16;
const STEPS = 1024;
const CRESTS = Float32Array.from({ length: STEPS }, (_, i) => (1 + Math.cos((2 * Math.PI * (i + 0.5)) / STEPS)) / 2);

/** The first ring lies this far out. */
const phaseOf = (travel: number, spacing: number): number => ((travel % spacing) + spacing) % spacing;

/** Draws the rings of one frame. */
class RingPen extends Pen {
  #frame: Frame;
  #ground: Ground;
  /** The picture's pixels for each of the field's, and cells for each of those. */
  #density: number;
  #cellsAcross: number;
  #cellsDown: number;
  #columns: number;
  #strength = 0.5;
  /** For a lens: the other source, and how its crests lie. */
  #lens: Lens | null = null;
  #isFirst = true;
  #otherX = 0.5;
  #otherY = 0.5;
  #firstStep = 0.5;
  #stepsPerPixel = 0.5;

  constructor(frame: Frame, ground: Ground, pixels: Int32Array) {
    const { picture, size, grid, ahead } = frame;
    super(
      pixels,
      picture.width,
      picture.height,
      ahead === undefined ? 1 : Math.ceil((DIP_LENGTH * picture.width) / size.width),
    );
    this.#frame = frame;
    this.#ground = ground;
    this.#density = picture.width / size.width;
    this.#cellsAcross = grid.width / picture.width;
    this.#cellsDown = grid.height / picture.height;
    this.#columns = grid.width;
  }

  protected dip(x: number, y: number): void {
    const lens = this.#lens;
    const ground = this.#ground;
    const cell = ((y * this.#cellsDown) | 0) * this.#columns + ((x * this.#cellsAcross) | 0);
    let opacity = (lens ? ground.mask : ground.own)[cell] * this.#strength;
    if (lens && opacity > 0) {
      const density = this.#density;
      const across = x - this.#otherX;
      const down = y - this.#otherY;
      const own = this.radius / density;
      const other = Math.sqrt(across * across + down * down) / density;
      const whole = lens.at(this.#isFirst ? own : other, this.#isFirst ? other : own);
      // Where two lenses overlap, four sets of rings would be a tangle. The slack is for the cells' coarseness.
      const share = (SLACK + 255 * whole) / (ground.strongest[cell] + 1);
      const value = share < 1 ? whole * share * share * share * share : whole;
      const crest = CRESTS[(other * this.#stepsPerPixel + this.#firstStep) & (STEPS - 1)];
      opacity *= (IN_LENS.opacity + IN_LENS.boost * crest) * value;
      this.halfWidth = (IN_LENS.halfWidth + IN_LENS.swell * value * crest) * density;
    }
    this.opacity = opacity < 255 ? (opacity + 0.5) | 0 : 255;
  }

  drawOwn({ x, y, edge, travel, wavelength, reach, front, strength, tint }: Wave): void {
    const { projection, size, tuning } = this.#frame;
    const toPixels = projection.scale * this.#density;
    const { halfWidth = 0, halfHeight = 0, radius = 0 } = edge ?? {};
    const centreX = (size.width / 2) * this.#density + x * toPixels;
    const centreY = (size.height / 2) * this.#density + y * toPixels;
    this.#lens = null;
    this.cut = -Infinity;
    this.color = toPixel(tint);
    this.halfWidth = OWN.halfWidth * this.#density;
    for (let d = phaseOf(travel, wavelength); d < front; d += wavelength) {
      const fadedIn = Math.min(1, (front - d) / FADE_IN, (radius + d) / FADE_IN);
      this.#strength = OWN.opacity * (1 - d / reach) ** OWN.falloff * fadedIn * strength * tuning.intensity;
      this.radius = (radius + d) * toPixels;
      this.drawRing(centreX, centreY, (halfWidth - radius) * toPixels, (halfHeight - radius) * toPixels);
    }
  }

  drawLens(lens: Lens, spacing: number, travel: number): void {
    const [density, phase, length, width] = [this.#density, phaseOf(travel, spacing), lens.length, SEEN * lens.width];
    this.#lens = lens;
    this.#strength = lens.strength * this.#frame.tuning.intensity;
    this.#stepsPerPixel = STEPS / spacing;
    this.#firstStep = STEPS * (1 - phase / spacing);
    for (const [i, { x, y }] of lens.sources.entries()) {
      const other = lens.sources[1 - i];
      this.#otherX = other.x * density;
      this.#otherY = other.y * density;
      this.towardsX = (other.x - x) / length;
      this.towardsY = (other.y - y) / length;
      this.#isFirst = i === 0;
      this.color = toPixel(lens.tints[i]);
      for (let radius = phase; radius < length + width / 2; radius += spacing) {
        this.radius = radius * density;
        // Where the ring leaves the lens, by the law of cosines.
        this.cut = (density * (radius ** 2 + length ** 2 - (length + width - radius) ** 2)) / (2 * length);
        this.drawRing(x * density, y * density, 0, 0);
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

  const pixels = new Int32Array(image.data.buffer);
  layGround(frame, ground, pixels);
  const pen = new RingPen(frame, ground, pixels);
  const isStill = ahead === undefined || speed === 0;
  for (const wave of frame.waves) pen.drawOwn(wave);
  for (const lens of lenses)
    pen.drawLens(lens, spacing, isStill ? inStep(travel, lens, spacing) : travel + speed * ahead);
  context.putImageData(image, 0, 0);
}

export const rings: Look = { frontFade: 0, keepsColors: false, masksText: true, isCrisp: true, fineCell: 3, draw };
