import { rendererError } from './failure.js';
import type { Canvas, Context2d } from './frame.js';

export function context2dOf(canvas: Canvas): Context2d {
  // In main memory, where the pixels are made. WebKitGTK scales a canvas on the GPU without smoothing.
  const context = (canvas as HTMLCanvasElement).getContext('2d', { willReadFrequently: true });
  if (!context) throw rendererError('unavailable', 'There is no 2D canvas');
  return context;
}
