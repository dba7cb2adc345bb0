import type { Field } from '../../model/field.js';
import { wavesOf } from '../../model/waves-of.js';
import type { Kit, Scene } from '../../render/frame.js';
import type { Timing } from '../../render/surface.js';
import { ConnectedController, type Host } from '../core/connected-controller.js';
import type { EventQueue } from '../core/event-queue.js';
import type { Active } from '../core/hooks.js';
import { outsideZone } from '../core/platform.js';
import { elementsOf, type Refs } from '../core/refs.js';
import type { WarningLog } from '../core/warning-log.js';
import type { PageInput } from '../markup/page-input.js';
import { isProjectElement } from '../markup/walk.js';
import { FrameLoop } from './frame-loop.js';
import { Measurer } from './measurer.js';
import { PictureColors } from './picture-colors.js';
import { drawPoster, type PosterOptions } from './poster.js';
import { Theme } from './theme.js';
import { Visibility } from './visibility.js';
import { Watcher } from './watcher.js';
import { Water } from './water.js';

export interface StageOptions {
  field: Field;
  refs: Refs;
  active: Active;
  input: PageInput;
  events: EventQueue;
  log: WarningLog;
  /** Whether an update is to come that measures all. */
  isWaiting(): boolean;
  onResize(): void;
}

/** Seconds for which a page that is loading leaves the first picture to the worker. */
const WAIT_FOR_WORKER = 3;
/** A list may give each of its projects a wrapper. */
const MOST_WATCHED_CHILDREN = 24;

/** Decides when the page is measured and when the model is drawn. Measuring comes first, and drawing changes nothing. */
export class Stage extends ConnectedController {
  readonly measurer: Measurer;
  readonly theme: Theme;
  readonly water: Water;

  #field: Field;
  #refs: Refs;
  #active: Active;
  #colors: PictureColors;
  #loop: FrameLoop;
  #watcher: Watcher;
  #visibility: Visibility;
  #isStale = false;
  #pixelRatio = 1;
  #patience = 0;

  constructor(host: Host, { field, refs, active, input, events, log, isWaiting, onResize }: StageOptions) {
    super(host);
    this.#field = field;
    this.#refs = refs;
    this.#active = active;
    this.measurer = new Measurer(host, field, refs);
    this.water = new Water(field, active, this.redraw, log.keep);
    this.#colors = new PictureColors(
      field,
      (project) => active.layout.pictureOf?.(project),
      () => active.layout.recolor?.(),
    );
    this.#visibility = new Visibility(host, () => {
      active.layout.onSight?.();
      this.#loop.schedule();
      this.#watcher.pollSoon();
    }).begin();
    this.theme = new Theme(host, {
      ...{ field, refs, active },
      // A page may show another image of each project then.
      onScheme: () => input.childrenChanged(),
      onRootChange: () => input.checkImages(),
      // Each node tells of a new theme by itself, so the work waits for the next frame.
      onChange: () => this.#loop.request(),
    }).begin();
    this.#loop = new FrameLoop(host, {
      field,
      surface: this.water,
      mayDraw: () => this.isSeen,
      mayAnimate: () => !this.#visibility.isHiddenByStyle && !active.addOns.some(({ isCovering }) => isCovering),
      measure: () => this.#measureStale(),
      draw: (timing) => {
        this.#draw(timing);
        events.flush();
      },
    }).begin();
    this.#watcher = new Watcher(host, {
      isNeeded: () =>
        this.isSeen &&
        (active.layout.followsPage ||
          field.tuning.browse ||
          field.simulation.nodes.length > 0 ||
          field.isAnimated ||
          this.theme.dependsOnPage),
      poll: () => {
        if (isWaiting()) return false;
        input.checkFound();
        const hasChanged = this.#poll();
        events.flush();
        return hasChanged;
      },
      followsClosely: () => !!active.layout.followsPage,
      onResize: () => {
        if (isWaiting()) return;
        const isResized = this.measureSizes();
        onResize();
        // This runs just before the browser paints, so a still picture is never seen stretched.
        if (isResized && this.isSeen) this.drawAtOnce(field.isMoving);
        // Later, since an observer's callback must not resize what it observes.
        outsideZone(() => setTimeout(() => active.layout.fit?.()));
      },
    }).begin();
  }

  get isSeen(): boolean {
    return this.#visibility.isOnScreen && this.measurer.hasArea;
  }

  override hostConnected(): void {
    // The elements of an iframe that is taken away are never told that they have left the document.
    this.listen<PageTransitionEvent>(this.window, 'pagehide', ({ persisted }) => persisted || this.water.stop());
  }

  leaveFirstPictureToWorker(): void {
    this.#patience = WAIT_FOR_WORKER;
  }

  /** Does ahead of the first measuring what would make that one long task. */
  prepare(): void {
    if (this.host.isConnected) this.theme.apply();
  }

  /** Before another layout takes over. */
  clear(): void {
    this.water.remove();
    this.measurer.isRendered = this.measurer.hasArea = false;
  }

  measureRendered(): void {
    // Updates come after the task that moved a field, so only one that stays out loses its context.
    if (!this.host.isConnected) return this.water.stop();
    const [{ layout }, { stage, waves, textUnit }] = [this.#active, this.#refs];
    const content = [...this.host.children].filter((child) => !isProjectElement(child)).slice(0, MOST_WATCHED_CHILDREN);
    this.water.showIn(waves.value!);
    this.measurer.isRendered = true;
    stage.value!.toggleAttribute('data-measured', true);
    this.#watcher.watchSizes([...elementsOf([stage, textUnit]), ...(layout.watched ?? []), ...content]);
    this.measureHost();
    this.#measureAll();
    layout.fit?.();
    if (this.measureHost()) this.#measureAll();
    layout.draw?.();
    // Last, since Chromium counts any move after a hit test as a layout shift.
    this.measurer.insets.findCovered();
    this.#watcher.pollSoon();
  }

  /** Tells whether the host's size has changed. */
  measureHost(): boolean {
    // What is not displayed has no transitions to tell of a new theme.
    if (!this.measurer.hasArea) this.theme.isStale = true;
    this.#visibility.follow(this.measurer.box);
    return this.measurer.measureHost();
  }

  /** For a method that goes by the host's size, which may have changed in this very task. */
  followHost(): void {
    if (this.measureHost()) this.host.requestUpdate();
  }

  /** Tells whether the host's size has changed. */
  measureSizes(): boolean {
    const isResized = this.measureHost();
    if (isResized) this.#measureAll();
    else this.#active.layout.layOut?.();
    // Measuring may resize a label, which an observer's callback for that label must not.
    this.#isStale = !isResized && this.#field.simulation.shownNodes.length > 0;
    return isResized;
  }

  /** For nodes that have just got rings. */
  colorNodes(): void {
    this.#colors.request();
    this.theme.resolveTints();
  }

  /** While the worker draws, the model is moved on only now and then. */
  catchUp = (): void => {
    this.#loop.catchUp();
  };

  /** An exact picture shows in the very next frame even on a moving field, and without smoothing. */
  redraw = (isExact = false): void => {
    const { nodes, wake } = this.#field.simulation;
    if (nodes.length > 0 || wake.isMoving || !this.water.isBlank) this.#loop.request(isExact);
    else this.#loop.schedule();
  };

  /** Outside the frame loop. */
  drawAtOnce(isMoving: boolean, isChanged = true): void {
    this.catchUp();
    this.#measureStale();
    this.#draw({ isMoving, isChanged, elapsed: 0, time: this.window.performance.now() });
  }

  scene(): Scene {
    const { simulation, layout } = this.#field;
    const { size, tuning } = simulation;
    const { tintOf, trough, scheme } = this.theme;
    const [pixelRatio, { isDark }] = [this.#pixelRatio, scheme];
    return { ...wavesOf(simulation, tintOf), size, pixelRatio, tuning, trough, isDark, clearings: layout.clearings };
  }

  poster(kit: Kit | undefined, options?: PosterOptions): Promise<Blob> {
    if (!this.host.isConnected) this.theme.resolveOutsideDocument();
    const subject = this.#active.layout.poster?.() ?? { scene: this.scene() };
    return drawPoster(subject, this.theme.scheme.background, kit, options);
  }

  #measureAll(): void {
    const { layout } = this.#active;
    this.#isStale = false;
    this.#measurePixelRatio();
    this.theme.apply();
    if (this.measurer.hasModelSize) {
      this.measurer.insets.measurePadding();
      layout.layOut?.();
      layout.measure?.();
      layout.model.measured();
    }
    this.colorNodes();
  }

  #measureStale(): void {
    if (this.#isStale) this.#measureAll();
    else if (this.theme.isStale) this.theme.apply();
  }

  /** Tells whether it has changed. */
  #measurePixelRatio(): boolean {
    const before = this.#pixelRatio;
    this.#pixelRatio = this.window.devicePixelRatio * (this.host.currentCSSZoom ?? 1);
    return this.#pixelRatio !== before;
  }

  #poll(): boolean {
    if (this.#refs.box) this.#active.layout.fit?.();
    this.#visibility.check();
    this.measurer.insets.findCovered();
    this.measurer.insets.measurePadding();
    const hasNewBackground = this.theme.checkBackground();
    const hasNewLayout = this.measurer.hasModelSize && this.#field.layout.poll();
    if (hasNewLayout) this.colorNodes();
    if (this.#measurePixelRatio() || hasNewLayout) this.redraw();
    return hasNewBackground || hasNewLayout;
  }

  #draw(timing: Timing): void {
    this.#active.layout.draw?.();
    this.#patience -= timing.elapsed;
    this.water.draw(this.scene(), { ...timing, mayWait: this.#patience > 0 });
  }
}
