import type { Project } from '../../config/project.js';
import type { Tuning } from '../../config/tuning.js';
import type { Field } from '../../model/field.js';
import type { Box, Size } from '../../model/geometry.js';
import type { RendererName } from '../../render/renderer.js';
import { Surface, type Scene } from '../../render/surface.js';
import { ConnectedController, type Host } from '../core/connected-controller.js';
import type { Parts } from '../core/parts.js';
import { FrameLoop } from './frame-loop.js';
import { LayoutKeeper } from './layout-keeper.js';
import { Lookout } from './lookout.js';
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

/** The door of this room. Decides when the layout, the theme and the picture are brought up to date. */
export class Stage extends ConnectedController {
  #field: Field;
  #parts: Parts;
  #surface: Surface;
  #layout: LayoutKeeper;
  #theme: Theme;
  #loop: FrameLoop;
  #sizes: SizeWatcher;
  #lookout: Lookout;
  #hasRendered = false;
  #partsAreStale = false;
  /** An empty field that has been drawn needs no more frames, whatever else changes. */
  #isBlank = true;

  constructor(host: Host, { field, parts, onFrame, onResize }: StageOptions) {
    super(host);
    this.#field = field;
    this.#parts = parts;
    this.#surface = new Surface({ createCanvas, onLost: () => this.redraw({ exact: true }) });
    this.#layout = new LayoutKeeper(host, field, parts);
    // Each node tells of a new theme by itself, so the work waits for the next frame.
    this.#theme = new Theme(host, { parts, onChange: () => this.#loop.requestFrame() });
    this.#loop = new FrameLoop(host, {
      field,
      hasArea: () => this.#layout.hasArea,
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

  /** Whether the field is laid out with all its content. While a page is parsed, more may come. */
  get isReady(): boolean {
    const { isConnected, ownerDocument } = this.host;
    return this.#hasRendered && isConnected && this.#layout.hasArea && ownerDocument.readyState !== 'loading';
  }

  override hostConnected(): void {
    // A label that hugs its text keeps its width when a font arrives, so no observer tells of that.
    this.listen(this.host.ownerDocument.fonts, 'loadingdone', () => this.host.requestUpdate());
  }

  hostUpdate(): void {
    this.#hasRendered = false;
  }

  hostUpdated(): void {
    // Updates come after the task that moved a field, so only one that stays out loses its context.
    if (!this.host.isConnected) return this.#surface.stop();
    const { canvas } = this.#surface;
    if (!canvas.parentNode) this.#parts.picture.value!.append(canvas);
    this.#hasRendered = true;
    this.#sizes.watch(this.#layout.watchedElements);
    this.measureHost();
    this.#measureParts();
    this.redraw();
    this.#lookout.hurry();
  }

  obstacles(): Box[] {
    return this.#layout.room.obstacles(this.#field.size);
  }

  labelSize(project: Project): Size {
    return this.#layout.labelSizes.of(project);
  }

  /** Tells whether the host's size has changed. */
  measureHost(): boolean {
    // What is not displayed has no transitions to tell of a new theme.
    if (!this.#layout.hasArea) this.#theme.isStale = true;
    return this.#layout.measureHost();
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
    const nodes = this.#layout.overlay.nodeViews;
    return drawPoster({ scene: this.#scene(), tuning, ground: this.#theme.ground, nodes }, options);
  }

  #scene(): Scene {
    const { ringedNodes, size, projection } = this.#field;
    const waves = ringedNodes.filter((node) => node.front > 0).map((node) => node.waveOn(projection));
    return { waves, size, scale: projection.scale, trough: this.#theme.trough };
  }

  #draw(elapsed: number): void {
    const { ringedNodes, tuning, isMoving } = this.#field;
    if (this.#partsAreStale) this.#measureParts();
    if (this.#theme.isStale) this.#theme.apply(ringedNodes);
    this.#layout.overlay.follow(elapsed);
    const scene = this.#scene();
    const staysBlank = this.#isBlank && scene.waves.length === 0;
    if (!staysBlank) this.#surface.draw(scene, tuning, { elapsed, isMoving });
    this.#isBlank = scene.waves.length === 0;
  }

  #measureParts(): void {
    this.#partsAreStale = false;
    this.#theme.apply(this.#field.ringedNodes);
    this.#layout.measureParts();
  }

  #lookForChanges(): boolean {
    const hasNewGround = this.#theme.checkGround();
    const hasNewLayout = this.#layout.followContent();
    if (hasNewLayout) this.redraw();
    return hasNewGround || hasNewLayout;
  }

  #drawForPrint(): void {
    if (!this.#parts.stage.value) return;
    this.#followSizes();
    if (this.#layout.hasArea) this.#draw(0);
    this.#layout.overlay.prepareForPrint();
  }

  #followSizes(): void {
    if (!this.measureHost()) {
      // Measuring may resize a label, which an observer's callback for that label must not.
      this.#partsAreStale = this.#field.shownNodes.length > 0;
      this.#layout.room.layOut(this.#field.size);
      return this.redraw();
    }
    this.#measureParts();
    this.redraw();
    // This runs just before the browser paints, so the old picture is never seen stretched.
    if (this.isSeen) this.#draw(0);
    this.#field.meet();
  }
}
