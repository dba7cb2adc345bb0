import { smoothstep } from '../../model/envelope.js';
import { boundsOf, distance, grown, type Box, type Line } from '../../model/geometry.js';
import { GROWTH_SECONDS, LENS_WIDTH, SLIMNESS, type LensState } from '../../model/rings.js';
import { gainAfter } from '../../model/wave-state.js';
import type { Rgb } from '../../model/wave.js';

/** Pixels at scale 1: where a lens starts beside a dot, and over how many it, or its growing front, comes to full strength. */
const DOT_CLEARANCE = 12;
const SOFTNESS = 64;

/** A meeting at one moment, in the field's pixels. */
export class Lens {
  readonly sources: Line;
  readonly tints: Rgb[];
  readonly length: number;
  /** By how much the way through a point of its rim is longer than its line. */
  readonly width: number;
  readonly strength: number;

  #front: number;
  #softness: number;
  #firstStart: number;
  #secondStart: number;
  #wholeFrom: number;

  constructor(state: LensState, scale: number, ahead: number) {
    const { sources, tints, areDots, isOpen, age, remaining, loss } = state;
    const gain = gainAfter(state, ahead);
    this.sources = sources;
    this.tints = tints;
    this.length = distance(...sources);
    const width = isOpen ? Math.min(LENS_WIDTH.dots * scale, SLIMNESS * this.length) : LENS_WIDTH.pictures * scale;
    this.width = width * Math.max(1, gain);
    this.strength = gain * smoothstep(remaining - loss * ahead);
    this.#softness = SOFTNESS * scale;
    this.#front = smoothstep((age + ahead) / GROWTH_SECONDS) * ((this.length + this.width) / 2 + this.#softness);
    [this.#firstStart, this.#secondStart] = areDots.map((isDot) => (isDot ? DOT_CLEARANCE * scale : -this.#softness));
    this.#wholeFrom = Math.max(this.#firstStart, this.#secondStart) + this.#softness;
  }

  /** It holds the whole ellipse. */
  get bounds(): Box {
    return grown(boundsOf(this.sources), Math.sqrt(this.width * (2 * this.length + this.width)) / 2);
  }

  /** Tells one shape from another. */
  get key(): unknown[] {
    return [this.sources, this.tints, this.width, this.strength, this.#front];
  }

  /** From 0 to 1, at these distances from its sources. */
  at(first: number, second: number): number {
    const detour = (first + second - this.length) / this.width;
    if (detour >= 1) return 0;
    const whole = 1 - detour * detour * (3 - 2 * detour);
    const nearer = first < second ? first : second;
    if (nearer >= this.#wholeFrom && nearer <= this.#front - this.#softness) return whole;
    const least = Math.min(first - this.#firstStart, second - this.#secondStart, this.#front - nearer);
    return whole * smoothstep(least / this.#softness);
  }
}
