import { CPU_KIT } from '../cpu/kit.js';
import type { Kit } from '../frame.js';
import { dotsShader } from '../looks/dots.js';
import { glowShader } from '../looks/glow.js';
import { linesShader } from '../looks/lines.js';
import { washShader } from '../looks/wash.js';
import { waterShader } from '../looks/water.js';
import { WebglRenderer, type Shaders } from './webgl-renderer.js';

const SHADERS: Shaders = {
  wash: washShader,
  water: waterShader,
  lines: linesShader,
  dots: dotsShader,
  glow: glowShader,
};

/** The looks that sum all waves, with all renderers. */
export const GPU_KIT: Kit = {
  ...CPU_KIT,
  renderers: { ...CPU_KIT.renderers, webgl: (canvas, { needsGpu }) => new WebglRenderer(canvas, SHADERS, !!needsGpu) },
};
