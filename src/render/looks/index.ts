import type { Tuning } from '../../config/tuning.js';
import type { Paint, Traits } from '../frame.js';
import { DOTS, DOTS_SHADER, paintDots } from './dots.js';
import { LINES, LINES_SHADER, paintLines } from './lines.js';
import { paintWash, WASH, WASH_SHADER } from './wash.js';
import { paintWater, WATER, WATER_SHADER } from './water.js';

type ByLook<Piece> = Record<Tuning['look'], Piece>;

// Three tables, so that the worker's bundle leaves the shaders out.
export const TRAITS: ByLook<Traits> = { wash: WASH, water: WATER, lines: LINES, dots: DOTS };
export const PAINTS: ByLook<Paint> = { wash: paintWash, water: paintWater, lines: paintLines, dots: paintDots };
/** Each defines `vec4 look(vec2 point)`: the premultiplied colour at a point of the screen. See `gpu/shaders.ts` for what it may use. */
export const SHADERS: ByLook<string> = {
  wash: WASH_SHADER,
  water: WATER_SHADER,
  lines: LINES_SHADER,
  dots: DOTS_SHADER,
};
