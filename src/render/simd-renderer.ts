import { KERNEL_HEX } from './kernel-binary.js';
import { FLOATS_PER_WAVE, MAX_WAVES, packWaves, WAVEFORMS } from './packed-waves.js';
import { contextFor, toPixel, type CreateRenderer, type Frame } from './renderer.js';

/** See `assembly/kernel.ts` for their meaning, and for the layout of the memory. */
interface KernelInputs {
  waveCount: number;
  columns: number;
  rows: number;
  cellWidth: number;
  cellHeight: number;
  waveform: number;
  vivid: boolean;
  intensity: number;
  trough: number;
  keep: number;
  heightsStart: number;
  pixelsStart: number;
}

type Kernel = Record<keyof KernelInputs, WebAssembly.Global> & { memory: WebAssembly.Memory; draw(): void };

function runKernel(kernel: Kernel, inputs: KernelInputs): void {
  for (const [name, value] of Object.entries(inputs)) kernel[name as keyof KernelInputs].value = Number(value);
  kernel.draw();
}

const WAVE_FLOATS = MAX_WAVES * FLOATS_PER_WAVE;
const SUM_BYTES_PER_CELL = 24;
const PAGE_BYTES = 2 ** 16;

/** `null` once compiling has failed, so that a page's policy is asked, and reports, only once. */
let compiled: WebAssembly.Module | null | undefined;

function startKernel(): Kernel {
  if (compiled === undefined) {
    compiled = null;
    compiled = new WebAssembly.Module(Uint8Array.from(KERNEL_HEX.match(/../g)!, (byte) => parseInt(byte, 16)));
  }
  return new WebAssembly.Instance(compiled!).exports as unknown as Kernel;
}

export const createSimdRenderer: CreateRenderer = (canvas) => {
  const kernel = startKernel();
  const context = contextFor(canvas);
  let image: ImageData | undefined;
  let packed: Float32Array;
  return {
    draw(frame: Frame): void {
      const { waves, size, grid, waveform, vivid, intensity, trough, keep } = frame;
      const { width, height } = grid;
      const paddedWidth = 4 * Math.ceil(width / 4);
      const heights = 4 * WAVE_FLOATS + SUM_BYTES_PER_CELL * paddedWidth;
      const pixels = heights + 4 * paddedWidth * height;
      if (image?.width !== width || image.height !== height) {
        const { memory } = kernel;
        memory.grow(
          Math.max(0, Math.ceil((pixels + 4 * paddedWidth * height - memory.buffer.byteLength) / PAGE_BYTES)),
        );
        packed = new Float32Array(memory.buffer, 0, WAVE_FLOATS);
        image = new ImageData(new Uint8ClampedArray(memory.buffer, pixels, 4 * width * height), width);
        // What lies there from another grid may read as NaN, which no blend would ever wash out.
        new Uint8Array(memory.buffer).fill(0, heights, pixels);
      }
      packWaves(frame, packed);
      runKernel(kernel, {
        waveCount: waves.length,
        columns: width,
        rows: height,
        cellWidth: size.width / width,
        cellHeight: size.height / height,
        waveform: WAVEFORMS.indexOf(waveform),
        vivid,
        intensity,
        trough: toPixel(trough),
        keep,
        heightsStart: heights,
        pixelsStart: pixels,
      });
      context.putImageData(image, 0, 0);
    },
  };
};
