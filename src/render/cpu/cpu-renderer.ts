import { context2dOf } from '../context-2d.js';
import type { Canvas, Context2d, Frame, Renderer } from '../frame.js';
import { createBuffers, fillMask, fillRows, type Buffers } from './buffers.js';

/** What `js` and `simd` differ in. */
export interface Backend {
  obtainMemory(bytes: number): ArrayBuffer;
  /** Fills the heights and the tints. */
  sum(frame: Frame, buffers: Buffers): void;
  /** Fills the pixels. */
  paint(frame: Frame, buffers: Buffers): void;
}

export class CpuRenderer implements Renderer {
  #backend: Backend;
  #context: Context2d;
  #sizes = '';
  #buffers!: Buffers;
  #image!: ImageData;
  /** `null` until the buffers have been told of any. */
  #mask?: Uint8Array | null;

  constructor(canvas: Canvas, backend: Backend) {
    this.#backend = backend;
    this.#context = context2dOf(canvas);
  }

  draw(frame: Frame): void {
    if (frame.look.draw) return frame.look.draw(frame, this.#context);
    const buffers = this.#buffersFor(frame);
    if (frame.mask !== this.#mask) fillMask(frame, buffers);
    this.#mask = frame.mask;
    fillRows(frame, buffers);
    this.#backend.sum(frame, buffers);
    this.#backend.paint(frame, buffers);
    this.#context.putImageData(this.#image, 0, 0);
  }

  #buffersFor(frame: Frame): Buffers {
    const sizes = JSON.stringify([frame.grid, frame.picture]);
    if (sizes !== this.#sizes) {
      this.#buffers = createBuffers(frame, (bytes) => this.#backend.obtainMemory(bytes));
      const { buffer, byteOffset, byteLength } = this.#buffers.pixels;
      this.#image = new ImageData(new Uint8ClampedArray(buffer, byteOffset, byteLength), frame.picture.width);
      this.#sizes = sizes;
      this.#mask = null;
    }
    return this.#buffers;
  }
}
