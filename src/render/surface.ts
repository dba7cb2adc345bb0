import { toFailure, type Failure } from './failure.js';
import type { Kit, PainterSetup, RendererName, Scene } from './frame.js';
import { Governor } from './governor.js';
import { intervalFor } from './pace.js';
import { Painter } from './painter.js';
import { RendererChoice, type Subject } from './renderer-choice.js';
import { RemotePainter } from './worker/remote-painter.js';
import { isWorkerUsable } from './worker/shared-worker.js';

/** The share of the time between pictures that the page's thread may spend drawing. */
const BUDGET = 0.45;
/** Seconds for which the page's painter is kept while the worker draws, since `advance` and Pause come in runs. */
const KEEP_PAINTER = 2;

/** When a scene is drawn, and why. */
export interface Timing {
  isMoving: boolean;
  /** More than time has changed, so the picture does not wait for the motion's pace. */
  isChanged?: boolean;
  /** This very frame must show it, without smoothing. */
  isExact?: boolean;
  /** The page is busy, so a first picture may wait for the worker. */
  mayWait?: boolean;
  /** Seconds since the scene before, or 0 for the first of a run. */
  elapsed: number;
  /** When the scene held, in milliseconds on the page's clock. */
  time: number;
}

export interface SurfaceOptions {
  kit: Kit;
  /** Asks for the scene to be drawn again. */
  redraw(): void;
  /** Called when the worker's first picture of a run is there. */
  onReady?(): void;
  onFailure(renderer: RendererName | 'worker', failure: Failure): void;
}

/** The surfaces of one field, which have one resolution. Each thread has a governor for them. */
export class SurfaceGroup {
  static #count = 0;
  readonly id = ++SurfaceGroup.#count;
  governor = new Governor();
}

const createCanvas = (): HTMLCanvasElement => Object.assign(document.createElement('canvas'), { width: 1, height: 1 });

const setupFor = (renderer: RendererName, { tuning }: Subject, kit: Kit): PainterSetup => ({
  renderer,
  kernel: renderer === 'simd' ? kit.kernel?.() : null,
  needsGpu: renderer === 'webgl' && tuning.renderer === 'auto',
});

const suits = (setup: PainterSetup | undefined, wanted: PainterSetup): boolean =>
  setup?.renderer === wanted.renderer && setup.needsGpu === wanted.needsGpu;

/** `js` is chosen to cause no report, and a policy that forbids WebAssembly would report a worker as well. */
const mayUseWorker = ({ tuning }: Subject, kit: Kit): boolean =>
  tuning.renderer !== 'js' && isWorkerUsable() && (kit.kernel?.() !== null || typeof WebAssembly === 'undefined');

/** Decides where a scene is drawn: what moves by the worker, and all else, or until the worker has a picture, by the page. */
export class Surface {
  /** Holds the canvas of whichever thread draws. It stays, so that the page's styles and animations on it do. */
  readonly element = document.createElement('div');

  #options: SurfaceOptions;
  #local?: Painter;
  #remote?: RemotePainter;
  #group: SurfaceGroup;
  #localChoice: RendererChoice;
  #remoteChoice: RendererChoice;
  #localIdleTime = 0;
  #isWaiting = false;
  #isEmpty = true;

  constructor(options: SurfaceOptions, group = new SurfaceGroup()) {
    this.#options = options;
    this.#group = group;
    this.#localChoice = new RendererChoice(options.kit);
    this.#remoteChoice = new RendererChoice(options.kit);
    this.#show(createCanvas());
  }

  /** Whether the rings move on without the page's thread. */
  get isInWorker(): boolean {
    return this.#remote?.isReady === true && this.#remote.canvas.parentNode !== null;
  }

  /** Whether it shows nothing, and waits for the worker's first picture. */
  get isWaiting(): boolean {
    return this.#isWaiting && !this.isInWorker && this.#remote?.setup !== undefined;
  }

  /** What draws a scene. It has been started, to know that it works. */
  rendererFor(scene: Subject): RendererName {
    if (!this.isInWorker || !mayUseWorker(scene, this.#options.kit))
      return this.#withLocal(scene, true)?.setup.renderer ?? 'js';
    return this.#remoteChoice.best(scene) ?? 'js';
  }

  draw(scene: Scene, timing: Timing): void {
    const { isMoving, isExact, mayWait, elapsed, time } = timing;
    // One of many goes along even while it is empty, or it would keep the page's thread drawing.
    const isForWorker =
      isMoving && (scene.waveStates.length > 0 || !!scene.needs?.isOneOfMany) && mayUseWorker(scene, this.#options.kit);
    if (!isForWorker || isExact) this.#remote?.withdraw();
    // The first picture is enough for one frame, so the worker starts in the second.
    const waits = isForWorker && mayWait && !isExact && (this.#isEmpty || !this.#local);
    if (isForWorker && (this.#remote || elapsed > 0 || waits)) this.#sendToWorker(scene, timing);
    if (this.#remote?.isReady) {
      this.#localIdleTime += elapsed;
      if (this.#localIdleTime > KEEP_PAINTER) this.#releaseLocal();
      return this.#show(this.#remote.canvas);
    }
    this.#isWaiting = !!waits && isWorkerUsable();
    if (this.#isWaiting) return;

    this.#localIdleTime = 0;
    const motion = {
      elapsed: isExact ? 0 : elapsed,
      ahead: 0,
      governor: this.#group.governor,
      budget: BUDGET * intervalFor(scene),
      time,
    };
    // A few pictures that bridge the wait for the worker are worth neither a GPU's start nor a sharp screen's cells.
    const mayUseGpu = !isForWorker || scene.tuning.renderer === 'webgl' || this.#local?.setup.renderer === 'webgl';
    const bridging = mayUseGpu || scene.rings ? scene : { ...scene, pixelRatio: 1 };
    const painter = this.#withLocal(scene, mayUseGpu, (each) => each.draw(bridging, isMoving ? motion : undefined));
    if (painter) this.#show(painter.canvas as HTMLCanvasElement);
  }

  /** Stops the motion, and keeps the picture. */
  rest(): void {
    this.#remote?.halt();
  }

  /** Takes the picture away, and keeps the means to draw another. */
  clear(): void {
    this.#remote?.withdraw();
    this.element.style.opacity = '0';
    this.#isEmpty = true;
  }

  /** Gives back the contexts, the memory and the worker. The next picture starts afresh. */
  stop(): void {
    this.#releaseLocal();
    this.#remote?.close();
    this.#remote = undefined;
    this.#localChoice = new RendererChoice(this.#options.kit);
    this.#remoteChoice = new RendererChoice(this.#options.kit);
    this.#show(createCanvas());
  }

  /** The page's painter, with the best renderer that starts and for which `use` does not throw. */
  #withLocal(scene: Subject, mayUseGpu: boolean, use?: (painter: Painter) => void): Painter | undefined {
    const renderer = this.#localChoice.best(scene, mayUseGpu);
    if (!renderer) return undefined;
    try {
      const setup = setupFor(renderer, scene, this.#options.kit);
      if (this.#local && !suits(this.#local.setup, setup)) this.#releaseLocal();
      // A canvas keeps the first kind of context that it is asked for, so each renderer gets a new one.
      this.#local ??= new Painter(createCanvas(), this.#options.kit, setup, this.#options.redraw);
      use?.(this.#local);
      return this.#local;
    } catch (error) {
      const failure = toFailure(error);
      this.#releaseLocal();
      this.#localChoice.fail(renderer, failure);
      this.#options.onFailure(renderer, failure);
      return this.#withLocal(scene, mayUseGpu, use);
    }
  }

  #sendToWorker(scene: Scene, { time, isChanged }: Timing): void {
    const renderer = this.#remoteChoice.best(scene);
    if (!renderer) return;
    const [old, setup] = [this.#remote, setupFor(renderer, scene, this.#options.kit)];
    if (!suits(old?.setup, setup)) {
      this.#remote = new RemotePainter(
        createCanvas(),
        setup,
        this.#group.id,
        (failure, ofWorker) => {
          if (!ofWorker) this.#remoteChoice.fail(renderer, failure);
          this.#options.onFailure(ofWorker ? 'worker' : renderer, failure);
          this.#options.redraw();
        },
        () => {
          this.#show(this.#remote!.canvas);
          this.#options.onReady?.();
        },
      );
      // Afterwards, since the worker ends with its last canvas.
      old?.close();
    }
    this.#remote!.play(scene, time, isChanged);
  }

  #releaseLocal(): void {
    // What one renderer has cost says nothing of the next.
    if (this.#local) this.#group.governor = new Governor();
    this.#local?.dispose();
    this.#local = undefined;
  }

  #show(canvas: HTMLCanvasElement): void {
    if (!canvas.parentNode) this.element.replaceChildren(canvas);
    if (this.#isEmpty) this.element.style.removeProperty('opacity');
    this.#isEmpty = false;
  }
}
