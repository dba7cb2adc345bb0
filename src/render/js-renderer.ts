import { amplitudeAt, FRONT_SOFTNESS, steepnessOf, swingAt } from '../model/wave.js';
import { contextFor, toPixel, type CreateRenderer, type Frame } from './renderer.js';

/** Samples in a wave's radial table. Reach is at most 22 wavelengths, so each gets over 90. */
const MAX_SAMPLES = 2048;
const SAMPLES_PER_CELL = 6;
/** For each cell of a row: height, presence, red, green, blue, and the shares of vivid blending. */
const SUMS = 6;

/** Samples for each pixel of a wave's radius. */
const sampleRate = (front: number, { size, grid }: Frame): number =>
  Math.min((MAX_SAMPLES - 2) / front, (SAMPLES_PER_CELL * grid.width) / size.width);

/** A wave depends on distance alone, so its height and amplitude are worked out once along a radius. */
function fillTables(frame: Frame, tables: Float32Array): void {
  for (let index = 0; index < frame.waves.length; index++) {
    const { front, strength, reach, travel, wavelength } = frame.waves[index];
    const rate = sampleRate(front, frame);
    const steepness = steepnessOf(wavelength, frame.size.width / frame.grid.width);
    for (let sample = 0, at = 2 * MAX_SAMPLES * index; sample <= front * rate + 1; sample++, at += 2) {
      const d = (sample + 0.5) / rate;
      const amplitude = amplitudeAt(d, strength, reach) * Math.max(0, Math.min(1, (front - d) / FRONT_SOFTNESS));
      tables[at] = amplitude * swingAt((travel - d) / wavelength, frame.waveform, steepness);
      tables[at + 1] = amplitude;
    }
  }
}

/** Adds each wave to the cells of one row that lie inside its circle. */
function sumRow(frame: Frame, row: number, tables: Float32Array, sums: Float64Array): void {
  const { waves, size, grid, vivid } = frame;
  const cell = size.width / grid.width;
  for (let index = 0; index < waves.length; index++) {
    const { x, y, front, tint } = waves[index];
    const dy = ((row + 0.5) * size.height) / grid.height - y;
    if (Math.abs(dy) >= front) continue;
    const halfChord = Math.sqrt(front * front - dy * dy);
    const first = Math.max(0, Math.ceil((x - halfChord) / cell - 0.5)) | 0;
    const end = (SUMS * Math.min(grid.width, Math.floor((x + halfChord) / cell + 0.5))) | 0;
    const rate = sampleRate(front, frame);
    const stride = cell * rate;
    const down = (dy * rate) ** 2;
    const table = 2 * MAX_SAMPLES * index;
    const red = tint[0];
    const green = tint[1];
    const blue = tint[2];
    for (let at = SUMS * first, across = ((first + 0.5) * cell - x) * rate; at < end; at += SUMS, across += stride) {
      const sample = table + (Math.sqrt(across * across + down) << 1);
      const height = tables[sample];
      let share = tables[sample + 1];
      sums[at] += height;
      sums[at + 1] += share;
      if (vivid) {
        share += height;
        share *= share;
        share *= share;
        sums[at + 5] += share;
      }
      sums[at + 2] += share * red;
      sums[at + 3] += share * green;
      sums[at + 4] += share * blue;
    }
  }
}

function paintRow(frame: Frame, row: number, sums: Float64Array, heights: Float32Array, pixels: Uint32Array): void {
  const { grid, keep, intensity, trough, vivid } = frame;
  const troughPaint = toPixel(trough);
  for (let cell = row * grid.width, at = 0; at < sums.length; cell++, at += SUMS) {
    const height = (heights[cell] = sums[at] + (heights[cell] - sums[at]) * keep);
    // A Padé approximant of tanh, within 0.006 and several times faster.
    const v = Math.min(3, 1.2 * Math.abs(height));
    const level = (v * (105 + 10 * v * v)) / (105 + v * v * (45 + v * v));
    const opacity = 255 * level * Math.min(1, 1.1 * sums[at + 1]) * intensity;
    const scale = 1 / (sums[vivid ? at + 5 : at + 1] + 1e-20);
    pixels[cell] =
      height > 0
        ? (sums[at + 2] * scale + 0.5) |
          ((sums[at + 3] * scale + 0.5) << 8) |
          ((sums[at + 4] * scale + 0.5) << 16) |
          ((0.42 * opacity + 0.5) << 24)
        : troughPaint | ((0.18 * opacity + 0.5) << 24);
  }
}

export const createJsRenderer: CreateRenderer = (canvas) => {
  const context = contextFor(canvas);
  let tables = new Float32Array();
  let image: ImageData | undefined;
  let pixels: Uint32Array;
  let heights: Float32Array;
  let sums: Float64Array;
  return {
    draw(frame: Frame): void {
      const { width, height } = frame.grid;
      if (image?.width !== width || image.height !== height) {
        image = new ImageData(width, height);
        pixels = new Uint32Array(image.data.buffer);
        heights = new Float32Array(width * height);
        sums = new Float64Array(SUMS * width);
      }
      const tableFloats = 2 * MAX_SAMPLES * frame.waves.length;
      if (tables.length < tableFloats) tables = new Float32Array(tableFloats);
      fillTables(frame, tables);
      for (let row = 0; row < height; row++) {
        sumRow(frame, row, tables, sums.fill(0));
        paintRow(frame, row, sums, heights, pixels);
      }
      context.putImageData(image, 0, 0);
    },
  };
};
