import { steepnessOf, type Waveform } from '../model/wave.js';
import type { Frame } from './renderer.js';

/** Twice the highest `max-nodes`: a full field, and as many nodes again that fade. */
export const MAX_WAVES = 256;
export const FLOATS_PER_WAVE = 12;

/** The SIMD kernel and the shader know a waveform by its index here. */
export const WAVEFORMS: Waveform[] = ['sine', 'triangle', 'square', 'sawtooth'];

/** Lays waves out for the SIMD kernel and the shader, as three groups of four floats each. */
export function packWaves({ waves, size, grid }: Frame, floats: Float32Array): void {
  for (let i = 0, at = 0; i < waves.length; i++, at += FLOATS_PER_WAVE) {
    const wave = waves[i];
    floats[at] = wave.x;
    floats[at + 1] = wave.y;
    floats[at + 2] = wave.wavelength;
    // Reduced here, in double precision: after a day, 32 bits of travel would make the rings stutter.
    floats[at + 3] = (wave.travel / wave.wavelength) % 1;
    floats[at + 4] = wave.reach;
    floats[at + 5] = wave.front;
    floats[at + 6] = wave.strength;
    floats[at + 7] = steepnessOf(wave.wavelength, size.width / grid.width);
    floats.set(wave.tint, at + 8);
  }
}
