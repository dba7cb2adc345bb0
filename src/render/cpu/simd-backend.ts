import { toPixel, type SummedLook } from '../frame.js';
import { packWaves, summingOf } from '../summing.js';
import type { Backend } from './cpu-renderer.js';

const PAGE_BYTES = 2 ** 16;

/** The exports of `assembly/kernel.ts`: the sum, and a painter for each look. Its inputs are globals; see `assembly/inputs.ts`. */
type Kernel = { memory: WebAssembly.Memory } & Record<'sum' | SummedLook, () => void>;

export function createSimdBackend(module: WebAssembly.Module): Backend {
  const { exports } = new WebAssembly.Instance(module);
  const kernel = exports as unknown as Kernel;
  const setInputs = (inputs: Record<string, number>): void => {
    for (const name in inputs) (exports[name] as WebAssembly.Global).value = inputs[name];
  };

  return {
    obtainMemory(bytes): ArrayBuffer {
      const { memory } = kernel;
      const used = memory.buffer.byteLength;
      memory.grow(Math.max(0, Math.ceil((bytes - used) / PAGE_BYTES)));
      // What lies there from another grid may read as NaN, which no blend would ever wash out.
      return new Uint8Array(memory.buffer).fill(0, 0, Math.min(used, bytes)).buffer;
    },
    sum(frame, { waves, rows, totals, heights, tints, mask }): void {
      const { waveform, frontFade, sharpShares, crestBias, isRelative, spreading, keep } = summingOf(frame);
      packWaves(frame, waves);
      setInputs({ waveform, frontFade, sharpShares, crestBias, isRelative, spreading, keep });
      setInputs({ waveCount: frame.waves.length, columns: frame.grid.width, rowCount: frame.grid.height });
      setInputs({ rows: rows.byteOffset, totals: totals.byteOffset, mask: mask.byteOffset });
      setInputs({ heights: heights.byteOffset, tints: tints.byteOffset });
      kernel.sum();
    },
    paint({ tuning, trough, isDark, size, picture, projection, pen }, { pixels }): void {
      const { look, intensity, wavelength } = tuning;
      const { scale, squash, slant } = projection;
      setInputs({ intensity, wavelength, trough: toPixel(trough), isDark: Number(isDark), pixels: pixels.byteOffset });
      setInputs({ ...size, pictureWidth: picture.width, pictureHeight: picture.height, scale, squash, slant, pen });
      kernel[look as SummedLook]();
    },
  };
}
