import { smoothstep } from '../../model/envelope.js';
import { clamp } from '../../model/geometry.js';
import {
  amplitudeAt,
  distanceFromEdge,
  FRONT_SOFTNESS,
  halfLengthOf,
  RING_GEOMETRY,
  swingAt,
  type RingGeometry,
  type Wave,
} from '../../model/wave.js';
import type { Frame } from '../frame.js';
import { MOST_CHROMA_GAIN } from '../looks/constants.js';
import { steepnessIn, summingOf, type Summing } from '../summing.js';
import { FLOATS_PER_ROW, TOTALS_PER_CELL, type Buffers } from './buffers.js';
import type { Backend } from './cpu-renderer.js';

/** Samples in a wave's table. Reach is at most 22 wavelengths, so each gets over 300. */
const MAX_SAMPLES = 8192;
/** A line lies where the height is zero, so a coarser table would make it wobble. */
const SAMPLES_PER_CELL = { stretched: 6, crisp: 24 };

const FROM_EDGE: RingGeometry = { distance: (dx, dy, { edge }) => Math.max(0, distanceFromEdge(dx, dy, edge!)) };

/** A wave depends on distance alone, so its height and amplitude are worked out once along a radius. */
interface Table {
  wave: Wave;
  /** Samples for each pixel of water. */
  rate: number;
  /** Pairs of height and amplitude. */
  samples: Float32Array;
  steepness: number;
}

function tableOf(frame: Frame, wave: Wave, spreading: number, reused?: Float32Array): Table {
  const { front, strength, reach, travel, wavelength } = wave;
  const { look, grid, size, projection, tuning } = frame;
  const perCell = look.keepsColors ? SAMPLES_PER_CELL.crisp : SAMPLES_PER_CELL.stretched;
  const rate = Math.min(MAX_SAMPLES / reach, (perCell * projection.scale * grid.width) / size.width);
  const floats = 2 * Math.ceil(reach * rate + 2);
  const samples = reused && reused.length >= floats ? reused : new Float32Array(floats);
  const steepness = steepnessIn(frame, wave);
  const softness = Math.max(FRONT_SOFTNESS, look.frontFade * wavelength);
  for (let sample = 0; sample <= front * rate + 1; sample++) {
    const d = (sample + 0.5) / rate;
    const amplitude = amplitudeAt(d, strength, reach, spreading) * Math.max(0, Math.min(1, (front - d) / softness));
    samples[2 * sample] = amplitude * swingAt((travel - d) / wavelength, tuning.waveform, steepness);
    samples[2 * sample + 1] = amplitude;
  }
  return { wave, rate, samples, steepness };
}

/** Adds a wave to the cells of one row that its front has reached. */
function addWave(table: Table, frame: Frame, summing: Summing, row: Float32Array, totals: Float32Array): void {
  const { wave, rate, samples } = table;
  const { front, shape, tint, edge } = wave;
  const dy = row[0] - wave.y;
  if (Math.abs(dy) >= front + (edge?.halfHeight ?? 0)) return;
  const isCircle = shape === 'circle' && !edge;
  const halfChord = isCircle ? Math.sqrt(front * front - dy * dy) : front + (edge?.halfWidth ?? halfLengthOf(wave));
  const step = row[2];
  const first = Math.max(0, Math.ceil((wave.x - halfChord - row[1]) / step)) | 0;
  const end = (TOTALS_PER_CELL * Math.min(frame.grid.width, Math.floor((wave.x + halfChord - row[1]) / step) + 1)) | 0;
  const fade = smoothstep(wave.wavelength / row[3] / 2 - 1);
  const { distance, turn } = edge ? FROM_EDGE : RING_GEOMETRY[shape];
  const { sharpShares, crestBias, isRelative } = summing;
  const red = tint[0];
  const green = tint[1];
  const blue = tint[2];
  const chroma = Math.max(red, green, blue) - Math.min(red, green, blue);

  let dx = row[1] + first * step - wave.x;
  for (let at = TOTALS_PER_CELL * first; at < end; at += TOTALS_PER_CELL, dx += step) {
    const d = isCircle ? Math.sqrt(dx * dx + dy * dy) : Math.min(front, distance(dx, dy, wave));
    const sample = (d * rate) << 1;
    let height = fade * samples[sample];
    let share = fade * samples[sample + 1];
    if (turn)
      height =
        share * swingAt((wave.travel - d) / wave.wavelength - turn(dx, dy), frame.tuning.waveform, table.steepness);
    totals[at] += height;
    totals[at + 1] += isRelative === 1 ? share * share * share * share : share;
    if (sharpShares === 1) {
      share += crestBias * height;
      share *= share;
      share *= share;
      totals[at + 5] += share;
      totals[at + 6] += share * chroma;
    }
    totals[at + 2] += share * red;
    totals[at + 3] += share * green;
    totals[at + 4] += share * blue;
  }
}

function storeRow(
  row: number,
  { sharpShares, isRelative, keep }: Summing,
  { stride, totals, heights, tints, mask }: Buffers,
): void {
  const shares = sharpShares === 1 ? 5 : 1;
  for (let cell = row * stride, at = 0; at < totals.length; cell++, at += TOTALS_PER_CELL) {
    const presence = isRelative === 1 ? Math.sqrt(Math.sqrt(totals[at + 1])) : totals[at + 1];
    const fresh = (totals[at] * mask[cell]) / (isRelative === 1 ? 255 * presence + 1e-6 : 255);
    heights[cell] = fresh + (heights[cell] - fresh) * keep;
    const scale = 1 / (totals[at + shares] + 1e-20);
    let gain = scale;
    let offset = 0.5;
    if (isRelative === 1) {
      const most = Math.max(totals[at + 2], totals[at + 3], totals[at + 4]);
      const least = Math.min(totals[at + 2], totals[at + 3], totals[at + 4]);
      gain *= Math.min(MOST_CHROMA_GAIN, (totals[at + 6] + 1e-20) / (most - least + 1e-20));
      offset += ((most + least) / 2) * (scale - gain);
    }
    tints[cell] =
      clamp(totals[at + 2] * gain + offset, 0, 255) |
      (clamp(totals[at + 3] * gain + offset, 0, 255) << 8) |
      (clamp(totals[at + 4] * gain + offset, 0, 255) << 16) |
      ((Math.min(1, presence) * mask[cell] + 0.5) << 24);
  }
}

export function createJsBackend(): Backend {
  let tables: Table[] = [];
  return {
    obtainMemory: (bytes) => new ArrayBuffer(bytes),
    sum(frame, buffers): void {
      const summing = summingOf(frame);
      tables = frame.waves.map((wave, i) => tableOf(frame, wave, summing.spreading, tables[i]?.samples));
      for (let row = 0; row < frame.grid.height; row++) {
        const place = buffers.rows.subarray(FLOATS_PER_ROW * row);
        buffers.totals.fill(0);
        for (const table of tables) addWave(table, frame, summing, place, buffers.totals);
        storeRow(row, summing, buffers);
      }
    },
    paint: (frame, buffers) => frame.look.paint!(frame, buffers, buffers.pixels),
  };
}
