import type { ColoredProject, Project } from '../config/project.js';
import type { Tuning } from '../config/tuning.js';
import { FADE_START, fall } from './envelope.js';
import { centreOf, type Box, type Point } from './geometry.js';
import type { Projection } from './projection.js';
import { hashText } from './random.js';
import { frontAfter, gainAfter, strengthAfter, type Progress, type WaveState } from './wave-state.js';
import type { Rgb } from './wave.js';
import { FULL_SPEED, pictureShapeOf, shapeOf } from './weight.js';

/** A node at one moment. It does not change when the node does. */
export interface NodeSnapshot {
  id: number;
  project: ColoredProject;
  /** Pixels from the field's left edge. */
  x: number;
  /** Pixels from the field's top edge. */
  y: number;
  /** Seconds. */
  age: number;
  /** Seconds; `Infinity` for a permanent node. */
  lifespan: number;
}

export interface Start extends Point {
  /** As if placed this many seconds ago. */
  age?: number;
  /** Seconds by which the rings are ahead of the node's age. */
  headStart?: number;
  /** The rings of a head start rise as a new node's do, instead of being there at once. */
  fadesIn?: boolean;
  isComplete?: boolean;
  /** It stands for a picture: it is permanent, and its rings start at its `outline`. */
  isOutlined?: boolean;
}

/** A box with round corners. */
export interface Outline extends Box {
  radius: number;
}

export const EARLY_FADE_SECONDS = 0.35;
const LINGERING_SECONDS = 8;

/** A project placed at a point. */
export class FieldNode implements Progress {
  x: number;
  y: number;
  age: number;
  travel: number;
  /** Pixels a second. */
  speed!: number;
  wavelength!: number;
  reach!: number;
  lifespan!: number;
  /** Whether its rings outlast its label once it is taken off. */
  ringsLinger = false;
  /** Whether it still has a dot and a label, and not only rings. */
  isShown = true;
  /** Under the pointer or in focus. */
  held = false;
  /** Taken off the field, and only fading. */
  leaving = false;
  remaining = 1;
  splash = 0;
  gain = 1;
  targetGain = 1;
  /** At full strength and full reach, however young: what a visitor gets who is spared the motion. */
  isComplete: boolean;
  readonly isOutlined: boolean;
  outline?: Outline;

  #isStanding: boolean;
  #risenAtStart: number;
  #sinceLeaving = 0;
  #mayLinger = true;

  constructor(
    public id: number,
    public project: Project,
    tuning: Tuning,
    { x, y, age = 0, headStart = 0, fadesIn, isComplete = false, isOutlined = false }: Start,
  ) {
    this.x = x;
    this.y = y;
    this.isOutlined = isOutlined;
    this.age = age;
    this.isComplete = isComplete;
    this.#risenAtStart = fadesIn ? 0 : headStart;
    this.#isStanding = tuning.speed === 0;
    this.tune(tuning);
    this.travel = isComplete || this.#isStanding ? this.reach : this.speed * (age + headStart);
  }

  get isPermanent(): boolean {
    return this.lifespan === Infinity;
  }

  get isGrown(): boolean {
    return this.isComplete || this.#isStanding;
  }

  get risen(): number {
    return this.isComplete ? Infinity : this.age + this.#risenAtStart;
  }

  get oldest(): number {
    return this.held ? Math.max(this.age, FADE_START * this.lifespan) : Infinity;
  }

  get isLingering(): boolean {
    return this.ringsLinger && this.#mayLinger;
  }

  get loss(): number {
    if (!this.leaving) return 0;
    return 1 / (this.isLingering ? LINGERING_SECONDS : EARLY_FADE_SECONDS);
  }

  get front(): number {
    return frontAfter(this, 0);
  }

  get strength(): number {
    return strengthAfter(this, 0);
  }

  get isOver(): boolean {
    if (this.leaving) return this.remaining <= 0;
    return !this.held && this.age >= this.lifespan + 0.1;
  }

  /** A label stays readable until its node is nearly gone, and whenever it is held. CSS fades one that is taken off. */
  labelOpacityAfter(seconds: number): number {
    return this.held ? 1 : Math.min(1, 6 * fall(this.age + seconds, this.lifespan));
  }

  tune(tuning: Tuning): void {
    const { weight, name } = this.project;
    Object.assign(
      this,
      this.isOutlined ? pictureShapeOf(weight, hashText(name) / 2 ** 32, tuning) : shapeOf(weight, tuning),
    );
    // On a map, projects stay until others need their room.
    if (tuning.preset === 'map') this.lifespan = Infinity;
    this.speed = FULL_SPEED * tuning.speed;
    // Rings that outlasted their picture would stand around a hole.
    this.#mayLinger = !(tuning.look === 'rings' && tuning.pictures);
  }

  moveOn(seconds: number): void {
    this.age = Math.min(this.age + seconds, this.oldest);
    this.travel += this.speed * seconds;
    this.remaining -= this.loss * seconds;
    this.gain = gainAfter(this, seconds);
    if (this.leaving) this.#sinceLeaving += seconds;
    if (this.#sinceLeaving >= EARLY_FADE_SECONDS) this.isShown = false;
  }

  stateOn(projection: Projection, tint: Rgb, outline = this.outline): WaveState {
    const { wavelength, travel, speed, reach, isGrown, risen, age, oldest, lifespan, remaining, loss } = this;
    const progress = { travel, speed, reach, isGrown, risen, age, oldest, lifespan, remaining, loss };
    const { splash, gain, targetGain, project } = this;
    const state = { ...progress, splash, gain, targetGain, wavelength, tint, shape: project.shape };
    if (!outline) return { ...state, ...projection.toWater(this) };
    const { scale } = projection;
    const edge = {
      halfWidth: outline.width / 2 / scale,
      halfHeight: outline.height / 2 / scale,
      radius: outline.radius / scale,
    };
    return { ...state, ...projection.toWater(centreOf(outline)), edge };
  }
}
