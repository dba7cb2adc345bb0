import type { Project } from '../config/project.js';
import type { Tuning } from '../config/tuning.js';
import { FADE_START, fall, rise, smoothstep } from './envelope.js';
import type { Rgb, Wave } from './wave.js';
import { shapeOf } from './weight.js';

/** A node at one moment. It does not change when the node does. */
export interface NodeSnapshot {
  id: number;
  project: Project;
  /** Pixels from the field's left edge. */
  x: number;
  /** Pixels from the field's top edge. */
  y: number;
  /** Seconds. */
  age: number;
  /** Seconds; `Infinity` for a permanent node. */
  lifespan: number;
}

/** Pixels a second at speed 1. */
const FULL_SPEED = 70;
const EARLY_FADE_SECONDS = 0.35;

/** A project placed at a point. */
export class FieldNode implements Wave {
  x = 0;
  y = 0;
  age: number;
  travel: number;
  wavelength!: number;
  reach!: number;
  lifespan!: number;
  /** The project's colour as the page resolves it. */
  tint: Rgb = [0, 0, 0];
  /** Under the pointer or in focus. */
  held = false;
  /** Taken off the field, and only fading. */
  leaving = false;
  #remaining = 1;
  /** At full strength and full reach, however young: what a visitor gets who is spared the motion. */
  isComplete: boolean;
  #isStanding: boolean;

  /** Without an `age`, a node on a still field is complete at once. */
  constructor(
    public id: number,
    public project: Project,
    tuning: Tuning,
    still: boolean,
    age?: number,
  ) {
    this.age = age ?? 0;
    this.tune(tuning);
    this.isComplete = still && age === undefined;
    this.#isStanding = tuning.speed === 0;
    this.travel = this.isComplete || this.#isStanding ? this.reach : FULL_SPEED * tuning.speed * this.age;
  }

  get isPermanent(): boolean {
    return this.lifespan === Infinity;
  }

  get front(): number {
    return this.isComplete || this.#isStanding ? this.reach : Math.min(this.travel, this.reach);
  }

  /** From 1 down to 0, as the node comes to its end or leaves early. */
  get life(): number {
    return fall(this.age, this.lifespan) * smoothstep(this.#remaining);
  }

  get strength(): number {
    return (this.isComplete ? 1 : rise(this.age)) * this.life;
  }

  get isOver(): boolean {
    if (this.leaving) return this.#remaining <= 0;
    return !this.held && this.age >= this.lifespan + 0.1;
  }

  tune(tuning: Tuning): void {
    Object.assign(this, shapeOf(this.project.weight, tuning));
  }

  /** Moves on by `seconds` from the field's time `clock`. */
  moveOn(seconds: number, clock: number, { speed, drift }: Tuning): void {
    const oldest = this.held ? Math.max(this.age, FADE_START * this.lifespan) : Infinity;
    const pull = this.held ? 0 : drift * smoothstep((this.age + seconds / 2) / 1.5);
    this.age = Math.min(this.age + seconds, oldest);
    this.travel += FULL_SPEED * speed * seconds;
    if (this.leaving) this.#remaining -= seconds / EARLY_FADE_SECONDS;
    // The integrals of the drift's sine and cosine, so that a long step follows the same path as many short ones.
    const end = clock + seconds;
    this.x += ((18 * pull) / 0.22) * (Math.cos(0.22 * clock + this.id) - Math.cos(0.22 * end + this.id));
    this.y += ((14.4 * pull) / 0.19) * (Math.sin(0.19 * end + 1.3 * this.id) - Math.sin(0.19 * clock + 1.3 * this.id));
  }

  snapshot(): NodeSnapshot {
    const { id, project, x, y, age, lifespan } = this;
    return { id, project, x, y, age, lifespan };
  }
}
