import type { RendererName, Scene } from './frame.js';
import { Governor } from './governor.js';
import { GpuWatch } from './gpu/gpu-watch.js';
import { intervalFor } from './pace.js';
import type { Painter } from './painter.js';
import { Patience } from './patience.js';
import { RendererChoice, wantedFor } from './renderer-choice.js';
import { COARSENESS } from './resolution.js';

/** The share of the time between pictures that the page's thread may spend drawing. */
const BUDGET = 0.45;

export interface OwnCanvasOptions {
  createCanvas(): HTMLCanvasElement;
  /** Asks for a new frame after the browser has taken the picture away. */
  onLost(): void;
}

/** Draws on the page's own thread: steps down when a renderer fails or is slow, and later back up. */
export class OwnCanvas {
  #options: OwnCanvasOptions;
  #choice?: RendererChoice;
  #painter?: Painter;
  #governor = new Governor();
  #watch = new GpuWatch();
  #gpuStep = 0;
  #hasLeftGpu = false;
  #patience = new Patience();

  constructor(options: OwnCanvasOptions) {
    this.#options = options;
  }

  get canvas(): HTMLCanvasElement | undefined {
    return this.#painter?.canvas as HTMLCanvasElement | undefined;
  }

  get isProbing(): boolean {
    return this.#watch.isProbing;
  }

  /** The name of the best renderer for a scene. It has been started once, to know that it works. */
  choose(scene: Pick<Scene, 'size' | 'tuning'>): RendererName {
    const wanted = wantedFor(scene);
    if (wanted !== this.#choice?.wanted) {
      this.stop();
      this.#choice = new RendererChoice(wanted);
      this.#start();
    }
    return this.#choice.name;
  }

  /** Gives back the context and the memory, until the next picture. */
  release(): void {
    this.#painter?.dispose();
    this.#painter = undefined;
    this.#watch.reset();
  }

  /** The next picture starts afresh. */
  stop(): void {
    this.release();
    this.#choice = undefined;
    this.#hasLeftGpu = false;
  }

  /** Lets time pass for a GPU that was stepped down from, and tries it again when its wait is over. */
  recover(elapsed: number): void {
    this.#patience.pass(1000 * elapsed);
    if (!this.#patience.isOver) return;
    if (this.#hasLeftGpu) {
      this.stop();
    } else if (this.#gpuStep > 0) {
      this.#gpuStep--;
    }
  }

  /** `mayWait` is false for a change that the page expects to see. */
  draw(scene: Scene, elapsed: number, isMoving: boolean, mayWait: boolean): void {
    const onGpu = this.choose(scene) === 'webgl';
    if (elapsed === 0 || (this.isProbing && !mayWait)) this.#watch.reset();
    if (onGpu && elapsed > 0 && this.#mayStepDown(scene) && this.#watch.note(1000 * elapsed, intervalFor(scene))) {
      this.#stepDown(scene);
      return this.draw(scene, 0, isMoving, false);
    }
    if (this.isProbing) return;
    try {
      const step = onGpu ? this.#gpuStep : this.#governor.step;
      const cost = (this.#painter ?? this.#start())?.draw(scene, { elapsed, isMoving, onGpu, step });
      if (cost !== undefined && !onGpu) this.#governor.note(cost, BUDGET * intervalFor(scene), 1000 * elapsed);
    } catch {
      this.release();
      if (this.#choice!.fallBack()) this.draw(scene, 0, isMoving, false);
    }
  }

  #start(): Painter | undefined {
    const painter = this.#choice!.start(this.#options.createCanvas);
    this.#painter = painter;
    painter?.canvas.addEventListener('webglcontextlost', () => {
      if (painter !== this.#painter) return;
      this.#leaveGpu();
      this.#options.onLost();
    });
    return painter;
  }

  /** `renderer="auto"` tries one coarser step before it leaves the GPU. */
  #mayCoarsen({ tuning }: Scene): boolean {
    const steps = tuning.renderer === 'auto' ? 2 : COARSENESS.length;
    return tuning.quality === 'auto' && this.#gpuStep < steps - 1;
  }

  #mayStepDown(scene: Scene): boolean {
    return scene.tuning.renderer === 'auto' || this.#mayCoarsen(scene);
  }

  #stepDown(scene: Scene): void {
    if (!this.#mayCoarsen(scene)) return this.#leaveGpu();
    this.#gpuStep++;
    this.#patience.fail();
  }

  #leaveGpu(): void {
    this.release();
    this.#choice!.fallBack();
    this.#hasLeftGpu = true;
    this.#patience.fail();
  }
}
