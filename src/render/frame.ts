import type { Tuning } from '../config/tuning.js';
import type { WaveState } from '../model/wave-state.js';
import type { Size } from '../model/geometry.js';
import type { Clearing } from '../model/layout.js';
import type { Projection, WaveTuning } from '../model/projection.js';
import type { RingsState } from '../model/rings.js';
import type { Rgb, Wave } from '../model/wave.js';
import { LEVEL_GAIN } from './looks/constants.js';

export type RendererName = 'webgl' | 'simd' | 'js';

export type Canvas = HTMLCanvasElement | OffscreenCanvas;

export type Context2d = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** The looks that are painted from the sum of all waves. */
export type SummedLook = Exclude<Tuning['look'], 'rings'>;

/** What a scene asks of the drawing, where the usual does not suit it. */
export interface Needs {
  /** How fast a wave weakens as it spreads. */
  spreading?: number;
  /** Its shortest wavelength, in pixels of water. */
  tightest?: number;
  /** How wide a line is drawn, against its formula. Without this, lines follow the scale. */
  pen?: number;
  /** It is one of many canvases, so it does without a WebGL context, and saves cells while it moves. */
  isOneOfMany?: boolean;
  /** A crisp look's pixels for each CSS pixel, while it moves. */
  density?: number;
}

/** What is to be painted, as plain data that can go to a worker. */
export interface Scene {
  waveStates: WaveState[];
  /** The field, in CSS pixels. */
  size: Size;
  pixelRatio: number;
  tuning: WaveTuning;
  trough: Rgb;
  isDark: boolean;
  /** Where the page's text and pictures lie. */
  clearings: Clearing[];
  rings?: RingsState;
  needs?: Needs;
  /** It is only kept ready, and so seldom drawn. */
  isOutOfSight?: boolean;
  /** The page scrolls so fast that gentle rings can be drawn less often unnoticed. */
  isScrollingFast?: boolean;
}

/** How the waves are painted, and how they must be summed for it. Its painter for `simd` is in `assembly/`. */
export interface Look {
  /** The share of a wavelength over which a front fades in. It is never under four pixels. */
  frontFade: number;
  /** Whether the strongest wave's colour holds its background, unless the blend is vivid. */
  keepsColors: boolean;
  /** Whether the waves are faded under text. */
  masksText: boolean;
  /** Whether it is painted in pixels, rather than in cells that are stretched. */
  isCrisp: boolean;
  /** Whether a cell's presence is its strongest wave's, its height a multiple of that, and its tint as vivid as its waves are. */
  isRelative?: boolean;
  /** In pixels: the cells for a picture that stands, or that a GPU draws. */
  fineCell: number;
  /** One of these two. A look that draws by itself needs no sums, and is the same for every renderer. */
  paint?: Paint;
  draw?(frame: Frame, context: Context2d): void;
}

/** Everything that decides one picture. */
export interface Frame extends Scene {
  waves: Wave[];
  /** Seconds since the scene was written. A picture that stands has none. */
  ahead?: number;
  projection: Projection;
  look: Look;
  /** How wide a line is drawn, against its formula. */
  pen: number;
  /** The cells in which the waves are summed. */
  grid: Size;
  /** The canvas's own pixels. */
  picture: Size;
  /** For each cell, from 0 to 255, how much of the waves is left. Missing where no text is. */
  mask?: Uint8Array;
  /** The share that the frame before keeps, from 0 to below 1. */
  keep: number;
}

/** Waves in, picture out. A renderer throws when it cannot start or draw, and the next one takes over. */
export interface Renderer {
  draw(frame: Frame): void;
  /** Waits until what was drawn is done. */
  finish?(): void;
  dispose?(): void;
}

export interface PainterSetup {
  renderer: RendererName;
  /** For `simd`. */
  kernel?: WebAssembly.Module | null;
  /** Whether `webgl` is of use only on a real GPU that keeps up. */
  needsGpu?: boolean;
}

/** The looks and the renderers that a build has. */
export interface Kit {
  looks: Partial<Record<Tuning['look'], Look>>;
  /** Compiles the kernel for `simd`, unless WebAssembly is absent or forbidden. */
  kernel?(): WebAssembly.Module | null;
  renderers: Partial<Record<RendererName, (canvas: Canvas, setup: PainterSetup) => Renderer>>;
}

/** The sum of the waves in each cell, row by row. It is all that a look gets to know of them. */
export interface Sums {
  /** Cells from one row to the next. */
  stride: number;
  heights: Float32Array;
  /** Red, green, blue and, in the highest byte, the presence up to 1. */
  tints: Int32Array;
}

/** A look in plain JavaScript. It writes every pixel, as RGBA bytes with straight alpha. */
export type Paint = (frame: Frame, sums: Sums, pixels: Int32Array) => void;

export const RGB_BYTES = 0xffffff;

export const toPixel = (color: Rgb): number => color[0] | (color[1] << 8) | (color[2] << 16);

/** A pixel that is some of a tint and some white. All three shares are from 0 to 1. */
export const tintAndWhite = (tint: number, ofTint: number, ofWhite: number, alpha: number): number =>
  ((tint & 255) * ofTint + 255 * ofWhite) |
  ((((tint >> 8) & 255) * ofTint + 255 * ofWhite) << 8) |
  ((((tint >> 16) & 255) * ofTint + 255 * ofWhite) << 16) |
  ((255 * alpha + 0.5) << 24);

/** A Padé approximant of tanh, within 0.006 and several times faster. */
export function levelOf(height: number): number {
  const v = Math.max(-3, Math.min(3, LEVEL_GAIN * height));
  return (v * (105 + 10 * v * v)) / (105 + v * v * (45 + v * v));
}
