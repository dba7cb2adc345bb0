import { fall, rise, smoothstep } from './envelope.js';
import type { Wave } from './wave.js';

/** Seconds in which a splash, and a change of gain, go about two thirds of their way. */
const SPLASH_TIME = 0.3;
const GAIN_TIME = 0.25;
/** How much sooner a node that splashes has its full strength. */
const SPLASH_RISE = 2.5;

/** How a node's strength and rings go on from now, if nothing disturbs it. Times are seconds. */
export interface Progress {
  travel: number;
  /** Pixels a second. */
  speed: number;
  reach: number;
  /** Whether the rings are drawn to their full reach, however far they have travelled. */
  isGrown: boolean;
  /** How long the strength has been rising. */
  risen: number;
  age: number;
  /** The age beyond which a held node does not go. */
  oldest: number;
  lifespan: number;
  /** From 1 down to 0, once the node has been taken off the field. */
  remaining: number;
  /** What `remaining` loses in a second. */
  loss: number;
  /** Pixels by which the front runs ahead of the rings' travel, after its first second. */
  splash: number;
  /** What the drawn strength is multiplied by, and what that tends to. */
  gain: number;
  targetGain: number;
}

/** A wave and its near future, as plain data. The model writes it, and whoever draws only reads it forward. */
export type WaveState = Progress & Pick<Wave, 'x' | 'y' | 'wavelength' | 'tint' | 'shape' | 'edge'>;

export function frontAfter({ isGrown, travel, speed, reach, splash, risen }: Progress, seconds: number): number {
  const lead = splash * (1 - Math.exp(-(risen + seconds) / SPLASH_TIME));
  return isGrown ? reach : Math.min(travel + speed * seconds + lead, reach);
}

export function gainAfter({ gain, targetGain }: Pick<Progress, 'gain' | 'targetGain'>, seconds: number): number {
  const left = (gain - targetGain) * Math.exp(-seconds / GAIN_TIME);
  return targetGain + (Math.abs(left) < 0.01 ? 0 : left);
}

const lifeAfter = ({ age, oldest, lifespan, remaining, loss }: Progress, seconds: number): number =>
  fall(Math.min(age + seconds, oldest), lifespan) * smoothstep(remaining - loss * seconds);

export const strengthAfter = (progress: Progress, seconds: number): number =>
  rise((progress.risen + seconds) * (progress.splash > 0 ? SPLASH_RISE : 1)) * lifeAfter(progress, seconds);

export function waveAfter(state: WaveState, seconds: number): Wave {
  const { x, y, wavelength, reach, tint, shape, edge } = state;
  const travel = state.travel + state.speed * seconds;
  const [front, strength] = [frontAfter(state, seconds), strengthAfter(state, seconds) * gainAfter(state, seconds)];
  return { x, y, wavelength, reach, tint, shape, edge, travel, front, strength };
}
