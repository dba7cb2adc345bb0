import type { Tuning } from '../config/tuning.js';
import { createGovernor } from './governor.js';
import { cellSizeOf, gridFor, MEDIUM_CELL } from './grid.js';
import { createJsRenderer } from './js-renderer.js';
import type { Frame, Renderer, RendererName } from './renderer.js';
import { createSimdRenderer } from './simd-renderer.js';
import { createWebglRenderer } from './webgl-renderer.js';

/** In the order of falling back. */
const RENDERERS: [RendererName, (canvas: HTMLCanvasElement, needsGpu: boolean) => Renderer][] = [
  ['webgl', createWebglRenderer],
  ['simd', createSimdRenderer],
  ['js', createJsRenderer],
];

export type Scene = Pick<Frame, 'waves' | 'size' | 'trough'>;

/** The canvas and whichever renderer works on it, at the quality that is asked for or can be afforded. */
export interface Surface {
  currentCanvas(): HTMLCanvasElement;
  /** Starts the best renderer from `wanted` down, unless it runs already, and tells its name. */
  startRenderer(wanted: Tuning['renderer']): RendererName;
  /** Gives back the context and the memory. The next frame starts afresh. */
  stopRenderer(): void;
  /** `elapsed` is the seconds since the frame before, or 0 for an exact picture without smoothing. */
  draw(scene: Scene, tuning: Tuning, elapsed: number, moving?: boolean, cell?: number): void;
}

function createCanvas(): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.part = 'canvas';
  canvas.setAttribute('aria-hidden', 'true');
  canvas.width = canvas.height = 1;
  return canvas;
}

/** `onLost` asks for a new frame after the browser has taken the picture away. */
export function createSurface(onLost?: () => void): Surface {
  let canvas: HTMLCanvasElement | undefined;
  let renderer: Renderer | undefined;
  let wanted: Tuning['renderer'] | undefined;
  let rank = 0;
  let governor = createGovernor();

  const release = (): void => {
    renderer?.dispose?.();
    renderer = undefined;
    governor = createGovernor();
  };

  const fallBack = (): boolean => {
    if (!RENDERERS[rank + 1]) return false;
    release();
    rank++;
    return true;
  };

  const show = (fresh: HTMLCanvasElement): void => {
    canvas?.replaceWith(fresh);
    canvas = fresh;
    fresh.addEventListener('webglcontextlost', () => fresh === canvas && fallBack() && onLost?.());
  };

  // A picture that stands is drawn once and looked at for long, so `auto` never makes it coarse.
  const cellFor = ({ quality }: Tuning, moving?: boolean): number =>
    quality === 'auto' ? Math.min(governor.cellSize(), moving ? Infinity : MEDIUM_CELL) : cellSizeOf(quality);

  const startRenderer: Surface['startRenderer'] = (name) => {
    if (name !== wanted) {
      release();
      wanted = name;
      rank = Math.max(
        0,
        RENDERERS.findIndex(([other]) => other === name),
      );
    }
    while (!renderer) {
      // A canvas keeps the first kind of context it is asked for, so each try gets a new one.
      const fresh = createCanvas();
      try {
        renderer = RENDERERS[rank][1](fresh, name === 'auto');
        show(fresh);
      } catch {
        if (!fallBack()) break;
      }
    }
    return RENDERERS[rank][0];
  };

  const draw: Surface['draw'] = (scene, tuning, elapsed, moving, cell = cellFor(tuning, moving)) => {
    const onGpu = startRenderer(tuning.renderer) === 'webgl';
    const { size, waves } = scene;
    const grid = gridFor(size, cell);
    const resized = canvas?.width !== grid.width || canvas.height !== grid.height;
    const follows = elapsed && waves.length && !resized;
    const started = performance.now();
    let failed: unknown;
    try {
      if (resized) Object.assign(canvas!, grid);
      renderer!.draw({
        ...scene,
        grid,
        intensity: tuning.intensity,
        vivid: tuning.blend === 'vivid',
        waveform: tuning.waveform,
        keep: follows ? tuning.smoothing ** (60 * elapsed) : 0,
      });
      const load = waves.length * size.width * size.height;
      const isSlow = follows && governor.noteFrame(performance.now() - started, 1000 * elapsed, load, onGpu);
      // A GPU that is slow only in cells finer than it was asked for gets to try coarser ones.
      failed = isSlow && onGpu && wanted === 'auto' && (tuning.quality !== 'auto' || cell >= MEDIUM_CELL);
    } catch {
      failed = true;
    }
    if (failed && fallBack()) draw(scene, tuning, 0, moving, cell);
  };

  return {
    draw,
    startRenderer,
    currentCanvas: () => (canvas ??= createCanvas()),
    stopRenderer(): void {
      release();
      wanted = undefined;
      show(createCanvas());
    },
  };
}
