import type { ReactiveController } from 'lit';
import type { Tuning } from '../../config/tuning.js';
import type { Field } from '../../model/field.js';
import type { Box } from '../../model/geometry.js';
import type { RendererName } from '../../render/renderer.js';
import { Surface, type Scene } from '../../render/surface.js';
import type { Host } from '../core/connected-controller.js';
import { elementsOf, type Parts } from '../core/parts.js';
import { FrameLoop } from './frame-loop.js';
import { Obstacles } from './obstacles.js';
import { Overlay } from './overlay.js';
import { drawPoster, type PosterOptions } from './poster.js';
import { SizeWatcher } from './size-watcher.js';
import { Theme } from './theme.js';

export interface StageOptions {
  field: Field;
  parts: Parts;
  onFrame(): void;
  onResize(): void;
}

function createCanvas(): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.setAttribute('part', 'canvas');
  canvas.setAttribute('aria-hidden', 'true');
  canvas.width = canvas.height = 1;
  return canvas;
}

/** The door of this room. Decides when the size, the theme, the overlay and the picture are brought up to date. */
export class Stage implements ReactiveController {
  #host: Host;
  #field: Field;
  #parts: Parts;
  #surface: Surface;
  #overlay: Overlay;
  #obstacles: Obstacles;
  #theme: Theme;
  #loop: FrameLoop;
  #sizes: SizeWatcher;
  #hasArea = false;
  /** An empty field that has been drawn needs no more frames, whatever else changes. */
  #isBlank = true;

  constructor(host: Host, { field, parts, onFrame, onResize }: StageOptions) {
    this.#host = host;
    this.#field = field;
    this.#parts = parts;
    this.#surface = new Surface({ createCanvas, onLost: () => this.redraw({ exact: true }) });
    this.#overlay = new Overlay(field, parts);
    this.#obstacles = new Obstacles(host, parts);
    // Each node tells of a new theme by itself, so the work waits for the next frame.
    this.#theme = new Theme(host, { parts, onChange: () => this.#loop.requestFrame() });
    this.#loop = new FrameLoop(host, {
      field,
      hasArea: () => this.#hasArea,
      draw: (elapsed) => {
        this.#draw(elapsed);
        onFrame();
      },
    });
    this.#sizes = new SizeWatcher(host, () => {
      if (this.#followSizes()) onResize();
    });
    host.addController(this);
  }

  get isSeen(): boolean {
    return this.#loop.isSeen;
  }

  get obstacles(): Box[] {
    return this.#obstacles.forSpots(this.#field.size);
  }

  hostUpdated(): void {
    // Updates come after the task that moved a field, so only one that stays out loses its context.
    if (!this.#host.isConnected) return this.#surface.stop();
    const { canvas } = this.#surface;
    if (!canvas.parentNode) this.#parts.picture.value!.append(canvas);
    this.#watchSizes();
    this.measureHost();
    this.#theme.apply(this.#field.shownNodes);
    this.#measureOverlay();
    this.redraw();
  }

  /** Gives the model the host's size, and tells whether it changed. A hidden field keeps the last one it had. */
  measureHost(): boolean {
    const { clientWidth: width, clientHeight: height } = this.#host;
    const { size } = this.#field;
    const hadArea = this.#hasArea;
    this.#hasArea = width > 0 && height > 0;
    // What is not displayed has no transitions to tell of a new theme.
    if (!hadArea) this.#theme.isStale = true;
    if (!this.#hasArea) return false;
    if (hadArea && width === size.width && height === size.height) return false;
    this.#field.setSize({ width, height });
    return true;
  }

  /** Asks for a frame; an `exact` one has no smoothing. */
  redraw(options?: { exact: boolean }): void {
    if (this.#field.nodes.length > 0 || !this.#isBlank) this.#loop.requestFrame(options);
    else this.#loop.schedule();
  }

  startRenderer(wanted: Tuning['renderer']): RendererName {
    return this.#surface.start(wanted);
  }

  poster(options?: PosterOptions): Promise<Blob> {
    const { tuning } = this.#field;
    const subject = { scene: this.#scene(), tuning, ground: this.#theme.ground, nodes: this.#overlay.nodeViews };
    return drawPoster(subject, options);
  }

  #scene(): Scene {
    const { shownNodes, size } = this.#field;
    return { waves: shownNodes.filter((wave) => wave.front > 0), size, trough: this.#theme.trough };
  }

  #draw(elapsed: number): void {
    const { shownNodes, tuning, isMoving } = this.#field;
    if (this.#theme.isStale) this.#theme.apply(shownNodes);
    this.#overlay.follow(elapsed);
    const scene = this.#scene();
    const staysBlank = this.#isBlank && scene.waves.length === 0;
    if (!staysBlank) this.#surface.draw(scene, tuning, { elapsed, isMoving });
    this.#isBlank = scene.waves.length === 0;
  }

  #measureOverlay(): void {
    const { shownNodes, size } = this.#field;
    this.#overlay.measure(shownNodes.length > 0 ? this.#obstacles.forLabels(size) : []);
  }

  /** A font or a style may resize a label or a control at any time. */
  #watchSizes(): void {
    const { stage, footer, chip, pause, reset } = this.#parts;
    const nodes = this.#field.shownNodes.map((node) => this.#parts.ofNode(node));
    const refs = [stage, footer, chip, pause, reset, ...nodes.flatMap(({ label, card }) => [label, card])];
    this.#sizes.watch(elementsOf(refs));
  }

  /** Tells whether the field itself was resized. */
  #followSizes(): boolean {
    const isResized = this.measureHost();
    this.#measureOverlay();
    if (!isResized) {
      this.#loop.schedule();
      return false;
    }
    this.redraw();
    // This runs just before the browser paints, so the old picture is never seen stretched.
    if (this.isSeen) this.#draw(0);
    this.#field.meet();
    return true;
  }
}
