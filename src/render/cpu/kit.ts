import { rendererError } from '../failure.js';
import type { Kit } from '../frame.js';
import { dots } from '../looks/dots.js';
import { glow } from '../looks/glow.js';
import { lines } from '../looks/lines.js';
import { wash } from '../looks/wash.js';
import { water } from '../looks/water.js';
import { CpuRenderer } from './cpu-renderer.js';
import { createJsBackend } from './js-backend.js';
import { kernelModule } from './kernel-module.js';
import { createSimdBackend } from './simd-backend.js';

/** The looks that sum all waves, without WebGL. */
export const CPU_KIT: Kit = {
  looks: { wash, water, lines, dots, glow },
  kernel: kernelModule,
  renderers: {
    js: (canvas) => new CpuRenderer(canvas, createJsBackend()),
    simd(canvas, { kernel }) {
      if (!kernel) throw rendererError('unavailable', 'WebAssembly is missing or forbidden');
      return new CpuRenderer(canvas, createSimdBackend(kernel));
    },
  },
};
