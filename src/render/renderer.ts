import type { Size } from '../model/geometry.js';
import type { Rgb, Wave, Waveform } from '../model/wave.js';

export type RendererName = 'webgl' | 'simd' | 'js';

/** Everything that decides one picture. */
export interface Frame {
  waves: readonly Wave[];
  /** The field, in CSS pixels. */
  size: Size;
  /** The picture, in cells. */
  grid: Size;
  trough: Rgb;
  intensity: number;
  vivid: boolean;
  waveform: Waveform;
  /** The share that the frame before keeps, from 0 to below 1. */
  keep: number;
}

/** Waves in, picture out. A renderer throws when it cannot start or draw, and the next one takes over. */
export interface Renderer {
  draw(frame: Frame): void;
  dispose?(): void;
}

/** `canvas` is new, and has one pixel for each cell whenever `draw` is called. */
export type CreateRenderer = (canvas: HTMLCanvasElement) => Renderer;

/** A context in main memory, where the pixels are made. WebKitGTK scales one on the GPU without smoothing. */
export const contextFor = (canvas: HTMLCanvasElement): CanvasRenderingContext2D =>
  canvas.getContext('2d', { willReadFrequently: true })!;

/** A colour as the three low bytes of an `ImageData` pixel. */
export const toPixel = (color: Rgb): number => color[0] | (color[1] << 8) | (color[2] << 16);
