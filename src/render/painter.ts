import { Projection } from '../model/projection.js';
import { GROWTH_SECONDS } from '../model/rings.js';
import { waveAfter } from '../model/wave-state.js';
import { rendererError } from './failure.js';
import type { Canvas, Frame, Kit, PainterSetup, Renderer, Scene } from './frame.js';
import type { Governor } from './governor.js';
import { resolutionFor } from './resolution.js';
import { MAX_WAVES } from './summing.js';
import { textMask } from './text-mask.js';

/** Milliseconds between the pictures for which a GPU is waited for, to learn what they cost. */
const GPU_TIMING_INTERVAL = 250;

/** Where a picture stands in a run of them. */
export interface Motion {
  /** Seconds since the picture before, or 0 for an exact one without smoothing. */
  elapsed: number;
  /** Seconds since the scene was written. */
  ahead: number;
  /** The canvases of one field share it, and so have one resolution. */
  governor: Governor;
  /** Milliseconds that all their pictures of one frame may cost. */
  budget: number;
  /** Tells one frame from the next. */
  time: number;
}

/** Draws scenes on one canvas with one renderer, on either thread. It throws when that renderer must be left. */
export class Painter {
  readonly canvas: Canvas;
  readonly setup: PainterSetup;
  #kit: Kit;
  #renderer: Renderer;
  #sinceTimed = 0;
  #sizes?: string;
  #mask?: { madeFor: string; mask: Uint8Array };
  #standing?: string;

  /** `onErased` asks for a new picture after the browser has taken the old one away. */
  constructor(canvas: Canvas, kit: Kit, setup: PainterSetup, onErased?: () => void) {
    this.canvas = canvas;
    this.setup = setup;
    this.#kit = kit;
    const create = kit.renderers[setup.renderer];
    if (!create) throw rendererError('unavailable', 'This script leaves it out');
    this.#renderer = create(canvas, setup);
    for (const type of ['webglcontextlost', 'contextrestored']) {
      canvas.addEventListener(type, () => {
        this.#standing = undefined;
        onErased?.();
      });
    }
  }

  /** Without `motion`, the picture is one that stands. */
  draw(scene: Scene, motion?: Motion): void {
    const { tuning, size } = scene;
    const { elapsed = 0, ahead = 0 } = motion ?? {};
    const onGpu = this.setup.renderer === 'webgl';
    const [look, step] = [this.#kit.looks[tuning.look]!, motion?.governor.stepAt(motion.time) ?? 0];
    const { grid, picture } = resolutionFor(scene, look, { isMoving: !!motion, onGpu, step });
    const waves = scene.waveStates
      .slice(0, MAX_WAVES)
      .map((state) => waveAfter(state, ahead))
      .filter(({ front }) => front > 0);
    const sizes = JSON.stringify([size, grid, picture]);
    const isResized = sizes !== this.#sizes;
    this.#sizes = sizes;

    // Rings that stand change only while a node rises or fades. Without smoothing, no more needs drawing.
    const lensChanges = scene.rings?.lenses.some(
      (lens) => lens.age < GROWTH_SECONDS || lens.loss || lens.gain !== lens.targetGain,
    );
    const standing =
      tuning.speed === 0 && tuning.drift === 0 && !lensChanges
        ? JSON.stringify([sizes, { ...scene, waveStates: waves }])
        : undefined;
    if (standing !== undefined && standing === this.#standing) return;
    this.#standing = standing;

    const followsAPicture = elapsed > 0 && waves.length > 0 && !isResized;
    const keep = followsAPicture && standing === undefined ? tuning.smoothing ** (60 * elapsed) : 0;
    const projection = new Projection(size, tuning);
    const pen = scene.needs?.pen ?? projection.scale;
    const frame: Frame = { ...scene, waves, ahead: motion?.ahead, projection, pen, look, grid, picture, keep };
    frame.mask = this.#maskFor(frame, sizes);
    if (isResized) Object.assign(this.canvas, picture);

    // With more time for a picture, the governor would choose cells that it must take back.
    const isAtUsualRate = !scene.isOutOfSight && !scene.isScrollingFast;
    if (isAtUsualRate) this.#sinceTimed += 1000 * elapsed;
    const isTimed = followsAPicture && isAtUsualRate && this.#sinceTimed >= (onGpu ? GPU_TIMING_INTERVAL : 0);
    if (isTimed) this.#drawTimed(frame, motion!);
    else this.#renderer.draw(frame);
  }

  dispose(): void {
    this.#renderer.dispose?.();
  }

  #drawTimed(frame: Frame, { governor, budget }: Motion): void {
    this.#renderer.finish?.();
    const started = performance.now();
    this.#renderer.draw(frame);
    this.#renderer.finish?.();
    governor.add(performance.now() - started, budget, this.#sinceTimed);
    this.#sinceTimed = 0;
    if (this.setup.needsGpu && governor.isOverloaded) throw rendererError('interrupted', 'The GPU is too slow');
  }

  #maskFor({ look, clearings, size, grid, projection }: Frame, sizes: string): Uint8Array | undefined {
    if (!clearings.some(({ margin }) => margin || look.masksText)) return undefined;
    const madeFor = JSON.stringify([sizes, clearings, projection.scale]);
    if (madeFor !== this.#mask?.madeFor)
      this.#mask = { madeFor, mask: textMask(clearings, size, grid, projection.scale) };
    return this.#mask.mask;
  }
}
