import type { Tuning } from '../config/tuning.js';
import { createGovernor } from './governor.js';
import { cellSizeOf, gridFor, MEDIUM_CELL } from './grid.js';
import { createJsRenderer } from './js-renderer.js';
import type { Frame, Renderer, RendererName } from './renderer.js';
import { createSimdRenderer } from './simd-renderer.js';
import { createWebglRenderer } from './webgl-renderer.js';

/** In the order of falling back. */
const RENDERERS: { name: RendererName; create(canvas: HTMLCanvasElement, needsGpu: boolean): Renderer }[] = [
  { name: 'webgl', create: createWebglRenderer },
  { name: 'simd', create: createSimdRenderer },
  { name: 'js', create: createJsRenderer },
];

export type Scene = Pick<Frame, 'waves' | 'size' | 'trough'> & { scale: number };

export interface SurfaceOptions {
  createCanvas(): HTMLCanvasElement;
  /** Asks for a new frame after the browser has taken the picture away. */
  onLost?(): void;
}

export interface Moment {
  /** Seconds since the frame before, or 0 for an exact picture without smoothing. */
  elapsed: number;
  isMoving: boolean;
  /** In pixels, in place of what the quality gives. */
  cell?: number;
}

/** The canvas and whichever renderer works on it, at the quality that is asked for or can be afforded. */
export class Surface {
  #options: SurfaceOptions;
  #canvas?: HTMLCanvasElement;
  #renderer?: Renderer;
  #wanted?: Tuning['renderer'];
  #rank = 0;
  #governor = createGovernor();

  constructor(options: SurfaceOptions) {
    this.#options = options;
  }

  get canvas(): HTMLCanvasElement {
    return (this.#canvas ??= this.#options.createCanvas());
  }

  /** Starts the best renderer from `wanted` down, unless it runs already, and tells its name. */
  start(wanted: Tuning['renderer']): RendererName {
    if (wanted !== this.#wanted) {
      this.#release();
      this.#wanted = wanted;
      this.#rank = wanted === 'auto' ? 0 : RENDERERS.findIndex(({ name }) => name === wanted);
    }
    while (!this.#renderer) {
      // A canvas keeps the first kind of context it is asked for, so each try gets a new one.
      const fresh = this.#options.createCanvas();
      try {
        this.#renderer = RENDERERS[this.#rank].create(fresh, wanted === 'auto');
        this.#show(fresh);
      } catch {
        if (!this.#fallBack()) break;
      }
    }
    return RENDERERS[this.#rank].name;
  }

  /** Gives back the context and the memory. The next frame starts afresh. */
  stop(): void {
    this.#release();
    this.#wanted = undefined;
    this.#show(this.#options.createCanvas());
  }

  draw(scene: Scene, tuning: Tuning, moment: Moment): void {
    const cell = moment.cell ?? this.#cellFor(tuning, moment.isMoving);
    const succeeded = this.#tryToDraw(scene, tuning, moment.elapsed, cell);
    if (!succeeded && this.#fallBack()) this.draw(scene, tuning, { ...moment, elapsed: 0, cell });
  }

  #tryToDraw(scene: Scene, tuning: Tuning, elapsed: number, cell: number): boolean {
    const onGpu = this.start(tuning.renderer) === 'webgl';
    const { size, waves } = scene;
    const grid = gridFor(size, cell);
    const isResized = this.canvas.width !== grid.width || this.canvas.height !== grid.height;
    const followsAFrame = elapsed > 0 && waves.length > 0 && !isResized;
    const started = performance.now();
    try {
      if (isResized) Object.assign(this.canvas, grid);
      this.#renderer!.draw({
        ...scene,
        size: { width: size.width / scene.scale, height: size.height / scene.scale },
        grid,
        intensity: tuning.intensity,
        vivid: tuning.blend === 'vivid',
        waveform: tuning.waveform,
        keep: followsAFrame ? tuning.smoothing ** (60 * elapsed) : 0,
      });
    } catch {
      return false;
    }
    if (!followsAFrame) return true;
    const load = waves.length * size.width * size.height;
    const isSlow = this.#governor.noteFrame(performance.now() - started, 1000 * elapsed, load, onGpu);
    // A GPU that is slow only in cells finer than it was asked for gets to try coarser ones.
    const mayCoarsen = tuning.quality === 'auto' && cell < MEDIUM_CELL;
    const givesUpGpu = isSlow && onGpu && this.#wanted === 'auto' && !mayCoarsen;
    return !givesUpGpu;
  }

  #cellFor({ quality }: Tuning, isMoving: boolean): number {
    if (quality !== 'auto') return cellSizeOf(quality);
    const affordable = this.#governor.cellSize();
    // A picture that stands is drawn once and looked at for long, so it is never coarse.
    return isMoving ? affordable : Math.min(affordable, MEDIUM_CELL);
  }

  #release(): void {
    this.#renderer?.dispose?.();
    this.#renderer = undefined;
    this.#governor = createGovernor();
  }

  /** Tells whether there is a renderer to fall back to. */
  #fallBack(): boolean {
    if (this.#rank === RENDERERS.length - 1) return false;
    this.#release();
    this.#rank++;
    return true;
  }

  #show(fresh: HTMLCanvasElement): void {
    this.#canvas?.replaceWith(fresh);
    this.#canvas = fresh;
    fresh.addEventListener('webglcontextlost', () => {
      if (fresh !== this.#canvas) return;
      this.#fallBack();
      this.#options.onLost?.();
    });
  }
}
