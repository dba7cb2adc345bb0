import type { Tuning } from '../../config/tuning.js';
import { sameData } from '../../config/values.js';
import type { Field } from '../../model/field.js';
import type { Box } from '../../model/geometry.js';
import type { RendererName } from '../../render/renderer.js';
import { Surface, type Scene } from '../../render/surface.js';
import { ConnectedController, type Host } from '../core/connected-controller.js';
import { elementsOf, type Parts } from '../core/parts.js';
import { FrameLoop } from './frame-loop.js';
import { Lookout } from './lookout.js';
import { Obstacles } from './obstacles.js';
import { Overlay } from './overlay.js';
import { drawPoster, type PosterOptions } from './poster.js';
import { Printing } from './printing.js';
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
export class Stage extends ConnectedController {
  #field: Field;
  #parts: Parts;
  #surface: Surface;
  #overlay: Overlay;
  #obstacles: Obstacles;
  #theme: Theme;
  #loop: FrameLoop;
  #sizes: SizeWatcher;
  #lookout: Lookout;
  #hasArea = false;
  /** An empty field that has been drawn needs no more frames, whatever else changes. */
  #isBlank = true;

  constructor(host: Host, { field, parts, onFrame, onResize }: StageOptions) {
    super(host);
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
      onSight: () => this.#lookout.hurry(),
      draw: (elapsed) => {
        this.#draw(elapsed);
        onFrame();
      },
    });
    this.#sizes = new SizeWatcher(host, () => {
      this.#followSizes();
      onResize();
    });
    this.#lookout = new Lookout(host, {
      isNeeded: () => this.isSeen && (field.nodes.length > 0 || this.#theme.dependsOnPage),
      look: () => this.#lookForChanges(),
    });
    new Printing(host, () => this.#drawForPrint());
  }

  get isSeen(): boolean {
    return this.#loop.isSeen;
  }

  get obstacles(): Box[] {
    return this.#obstacles.forSpots(this.#field.size);
  }

  hostUpdated(): void {
    // Updates come after the task that moved a field, so only one that stays out loses its context.
    if (!this.host.isConnected) return this.#surface.stop();
    const { canvas } = this.#surface;
    if (!canvas.parentNode) this.#parts.picture.value!.append(canvas);
    this.#watchSizes();
    this.measureHost();
    this.#showHeight();
    this.#theme.apply(this.#field.shownNodes);
    this.#measureOverlay();
    this.redraw();
    this.#lookout.hurry();
  }

  /** Gives the model the host's size, and tells whether it changed. A hidden field keeps the last one it had. */
  measureHost(): boolean {
    const { clientWidth: width, clientHeight: height } = this.host;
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

  #showHeight(): void {
    this.#parts.stage.value?.style.setProperty('--_height', `${this.#field.size.height}px`);
  }

  #lookForChanges(): boolean {
    const hasNewGround = this.#theme.checkGround();
    if (this.#field.nodes.length === 0) return hasNewGround;
    const obstacles = this.#obstacles.forLabels(this.#field.size);
    if (sameData(obstacles, this.#overlay.obstacles)) return hasNewGround;
    this.#overlay.measure(obstacles);
    return true;
  }

  #drawForPrint(): void {
    if (!this.#parts.stage.value) return;
    this.#followSizes();
    if (this.#hasArea) this.#draw(0);
    this.#overlay.prepareForPrint();
  }

  /** A font or a style may resize a label or a control at any time. */
  #watchSizes(): void {
    const { stage, footer, chip, pause, reset } = this.#parts;
    const nodes = this.#field.shownNodes.map((node) => this.#parts.ofNode(node));
    const refs = [stage, footer, chip, pause, reset, ...nodes.flatMap(({ label, card }) => [label, card])];
    this.#sizes.watch(elementsOf(refs));
  }

  #followSizes(): void {
    const isResized = this.measureHost();
    this.#showHeight();
    this.#measureOverlay();
    this.#loop.schedule();
    if (!isResized) return;
    this.redraw();
    // This runs just before the browser paints, so the old picture is never seen stretched.
    if (this.isSeen) this.#draw(0);
    this.#field.meet();
  }
}
