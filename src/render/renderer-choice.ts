import type { Tuning } from '../config/tuning.js';
import { CpuRenderer } from './cpu/cpu-renderer.js';
import { createJsSummer } from './cpu/js-sum.js';
import { kernelModule } from './cpu/kernel-module.js';
import { createSimdSummer } from './cpu/simd-sum.js';
import type { Renderer, RendererName, Scene } from './frame.js';
import { WebglRenderer } from './gpu/webgl-renderer.js';
import { TRAITS } from './looks/index.js';
import { Painter } from './painter.js';

/** In the order of falling back. */
const RENDERERS: Record<RendererName, (canvas: HTMLCanvasElement, needsGpu: boolean) => Renderer> = {
  webgl: (canvas, needsGpu) => new WebglRenderer(canvas, needsGpu),
  simd: (canvas) => new CpuRenderer(canvas, createSimdSummer(kernelModule()!)),
  js: (canvas) => new CpuRenderer(canvas, createJsSummer()),
};
const NAMES = Object.keys(RENDERERS) as RendererName[];

const PHONE = { width: 480, height: 1000 };

/** On a phone's field the cells are few, and starting a GPU would block the page for longer than it ever saves. Pixels are not few. */
export function wantedFor({ size, tuning }: Pick<Scene, 'size' | 'tuning'>): Tuning['renderer'] {
  const isSmall = size.width < PHONE.width && size.height < PHONE.height;
  const needsPixels = TRAITS[tuning.look].isCrisp || tuning.quality === 'high';
  return tuning.renderer === 'auto' && isSmall && !needsPixels ? 'simd' : tuning.renderer;
}

/** The best renderer that works, from the wanted one down. */
export class RendererChoice {
  readonly wanted: Tuning['renderer'];
  #rank: number;

  constructor(wanted: Tuning['renderer']) {
    this.wanted = wanted;
    this.#rank = wanted === 'auto' ? 0 : NAMES.indexOf(wanted);
  }

  get name(): RendererName {
    return NAMES[this.#rank];
  }

  /** Tells whether there is a renderer to fall back to. */
  fallBack(): boolean {
    if (this.#rank === NAMES.length - 1) return false;
    this.#rank++;
    return true;
  }

  start(createCanvas: () => HTMLCanvasElement): Painter | undefined {
    do {
      // A canvas keeps the first kind of context it is asked for, so each try gets a new one.
      const canvas = createCanvas();
      try {
        return new Painter(canvas, RENDERERS[this.name](canvas, this.wanted === 'auto'));
      } catch {
        // The next one is tried.
      }
    } while (this.fallBack());
    return undefined;
  }
}
