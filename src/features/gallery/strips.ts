import { clamp, crosses, intersection, type Box, type Line } from '../../model/geometry.js';
import { scaleAt } from '../../model/rings.js';
import { TIGHTEST_AROUND_PICTURES } from '../../model/weight.js';
import type { Needs, RendererName, Scene } from '../../render/frame.js';
import { DOT_ROW_PITCH } from '../../render/looks/constants.js';
import { intervalFor } from '../../render/pace.js';
import type { Subject } from '../../render/renderer-choice.js';
import { Surface, SurfaceGroup, type SurfaceOptions, type Timing } from '../../render/surface.js';

/** Strips start and end at multiples of these pixels, so that cells, and rows of dots, join up. */
const UNIT = { cells: 24, dots: 240 };
/** How many windows' heights the strips cover. */
const WINDOWS = 3;
/** A frame may be as high as its whole page. Above this, one canvas could not be as sharp as the screen. */
const HIGHEST = 1920;
/** Pixels that a strip is drawn beyond each of its ends, so that it joins the next without a seam. */
const BLEED = 6;
/** Pixels beyond the window in which strips move at the full rate: at rest, and while the page scrolls. */
const AHEAD = { resting: 0, scrolling: 400 };
/** Milliseconds after which the worker needs a new scene, although nothing has changed. */
const RESEND = 800;

/** Between pictures, waves weaken faster, so that each keeps its own outline. */
const SPREADING = 0.016;
/** Lines that stand beside the work for minutes are fine at any scale. */
const PEN = 0.5;
const PHONE_WIDTH = 600;
/** No lens reaches farther from its line. */
const WIDEST_LENS = 280;

/** What is to be drawn of a long field, in its own pixels. */
export interface View {
  viewport: Box;
  isScrolling: boolean;
  isScrollingFast: boolean;
}

interface Strip {
  top: number;
  element: HTMLElement;
  surface: Surface;
  /** All that time alone does not change of the last scene, and when that was drawn. */
  drawn?: { key: string; time: number };
}

/** The scale of the waves for a window's width, in steps at which rows of dots join up. */
export function scaleFor(windowWidth: number): number {
  const rowPairs = UNIT.dots / (2 * DOT_ROW_PITCH);
  return rowPairs / Math.round(rowPairs / scaleAt(windowWidth));
}

const needsOf = ({ size, tuning, pixelRatio }: Scene): Needs => ({
  spreading: SPREADING,
  tightest: TIGHTEST_AROUND_PICTURES * tuning.wavelength,
  pen: PEN,
  isOneOfMany: true,
  // A phone's strips are small enough for fine lines to move in twice the detail.
  density: size.width < PHONE_WIDTH ? clamp(pixelRatio, 1, 2) : 1,
});

/** The part of a scene from `top` down, as a scene of its own. */
export function sliceOf(scene: Scene, top: number, height: number): Scene {
  const scale = scene.tuning.scale!;
  const shift = (top + height / 2 - scene.size.height / 2) / scale;
  const waveStates = scene.waveStates
    .filter(({ y, reach, edge }) => Math.abs(y - shift) < reach + (edge?.halfHeight ?? 0) + height / 2 / scale)
    .map((state) => ({ ...state, y: state.y - shift }));
  const clearings = scene.clearings
    .map((box) => ({ ...box, y: box.y - top }))
    .filter((box) => box.y - box.margin! < height && box.y + box.height + box.margin! > 0);
  const lenses = scene.rings?.lenses
    .map((lens) => ({ ...lens, sources: lens.sources.map(({ x, y }) => ({ x, y: y - top })) as Line }))
    .filter(({ sources }) => crosses(sources, { ...scene.size, x: 0, y: 0, height }, WIDEST_LENS * scale));
  const rings = scene.rings && { ...scene.rings, lenses: lenses! };
  return { ...scene, size: { ...scene.size, height }, waveStates, rings, clearings, needs: needsOf(scene) };
}

/**
 * Draws a long field in strips that lie in the page, and so scroll with its pictures. Each is as high as the window, and
 * at rest one fills it: a browser puts the screen together anew for each canvas that changes.
 */
export class Strips {
  readonly element = document.createElement('div');

  #options: SurfaceOptions;
  #view: () => View;
  #group = new SurfaceGroup();
  #strips: Strip[] = [];
  /** Out of the page. It gets its picture there, and then takes the place of the two that share the window. */
  #spare?: Strip;
  #height = 0;

  constructor(options: SurfaceOptions, view: () => View) {
    this.#view = view;
    this.#options = options;
  }

  get isInWorker(): boolean {
    return this.#strips.length > 0 && this.#strips.every(({ surface }) => surface.isInWorker || surface.isWaiting);
  }

  rendererFor(subject: Subject): RendererName {
    const { surface } = this.#strips[0] ?? (this.#spare ??= this.#create());
    return surface.rendererFor({ ...subject, needs: { isOneOfMany: true } });
  }

  draw(scene: Scene, timing: Timing): void {
    const { viewport, isScrolling, isScrollingFast } = this.#view();
    const unit = UNIT[scene.tuning.look === 'dots' ? 'dots' : 'cells'];
    const whole = unit * Math.ceil(Math.min(viewport.height + unit, scene.size.height) / unit);
    const needed = Math.min(whole, HIGHEST);
    // A phone's window changes its height as the page scrolls.
    const fits = this.#height >= needed && this.#height <= 1.25 * needed;
    if (!fits || [this.#height, this.#strips[0]?.top].some((length) => length % unit)) {
      this.stop();
      this.#height = needed;
    }
    const seen = intersection(viewport, { ...scene.size, x: 0, y: 0 });
    const top = unit * Math.floor(seen.y / unit);
    const isShared = !this.#strips.some(
      (strip) => strip.top <= seen.y && strip.top + this.#height >= seen.y + seen.height,
    );
    if (isShared && whole <= this.#height && timing.isMoving && !isScrolling && !timing.isExact && this.isInWorker)
      this.#realign(top, scene, timing);
    else if (this.#spare?.drawn) this.#move(this.#spare, NaN);
    this.#cover(top, seen.y + seen.height / 2, scene.size.height, WINDOWS * Math.ceil(whole / needed));
    for (const strip of this.#strips) {
      const away = Math.max(seen.y - strip.top - this.#height, strip.top - seen.y - seen.height);
      // A worker that is behind means a busy machine, where drawing here would hold up the scrolling.
      const mayWait = timing.mayWait || away >= 0 || (isScrolling && strip.surface.isWaiting && !!strip.drawn);
      const isOutOfSight = away >= AHEAD[isScrolling ? 'scrolling' : 'resting'];
      this.#drawStrip(strip, { ...scene, isScrollingFast }, { ...timing, mayWait }, isOutOfSight);
    }
  }

  rest(): void {
    for (const strip of this.#all) {
      if (strip.surface.isInWorker || strip.surface.isWaiting) strip.drawn = undefined;
      strip.surface.rest();
    }
  }

  stop(): void {
    for (const { surface } of this.#all) surface.stop();
    this.element.replaceChildren();
    this.#strips = [];
    this.#spare = undefined;
  }

  get #all(): Strip[] {
    return [...this.#strips, ...(this.#spare ? [this.#spare] : [])];
  }

  #realign(top: number, scene: Scene, timing: Timing): void {
    const spare = (this.#spare ??= this.#create());
    if (spare.top !== top) this.#move(spare, top);
    this.#drawStrip(spare, scene, { ...timing, mayWait: true }, false);
    if (!spare.surface.isInWorker) return;
    this.#spare = this.#strips.pop()!;
    this.#move(this.#spare, NaN);
    this.#spare.element.replaceWith(spare.element);
    this.#strips.unshift(spare);
  }

  /** Keeps strips around `middle`, in line with the first. One that is no longer needed serves for a new one. */
  #cover(firstTop: number, middle: number, end: number, count: number): void {
    const [height, origin] = [this.#height, this.#strips[0]?.top ?? firstTop];
    const indexAt = (y: number): number => Math.floor((y - origin) / height);
    const [least, most] = [indexAt(0), indexAt(end - 1)];
    const first = clamp(indexAt(middle) - (count >> 1), least, most + 1 - count);
    const tops = Array.from({ length: Math.min(count, most - least + 1) }, (_, i) => origin + (first + i) * height);
    const unused = this.#strips.filter(({ top }) => !tops.includes(top));
    this.#strips = tops.map((top) => {
      const strip = this.#strips.find((each) => each.top === top) ?? unused.pop() ?? this.#create();
      if (strip.top !== top) this.#move(strip, top);
      if (!strip.element.parentNode) this.element.append(strip.element);
      return strip;
    });
    for (const { surface, element } of unused) {
      surface.stop();
      element.remove();
    }
  }

  #move(strip: Strip, top: number): void {
    Object.assign(strip, { top, drawn: undefined });
    strip.surface.clear();
    strip.element.style.transform = `translateY(${top}px)`;
  }

  #drawStrip(strip: Strip, scene: Scene, timing: Timing, isOutOfSight: boolean): void {
    const { surface, drawn, top } = strip;
    const slice = { ...sliceOf(scene, top - BLEED, this.#height + 2 * BLEED), isOutOfSight };
    const waves = slice.waveStates.map(({ x, y, tint, wavelength, targetGain }) => [
      x,
      y,
      tint,
      wavelength,
      targetGain,
    ]);
    const lenses = slice.rings?.lenses.map(({ sources, tints, loss, targetGain }) => [
      sources,
      tints,
      loss,
      targetGain,
    ]);
    const key = JSON.stringify([
      { ...slice, waveStates: waves, rings: lenses, isOutOfSight: 0, isScrollingFast: 0 },
      timing.isMoving && intervalFor(slice),
    ]);
    const since = timing.time - (drawn?.time ?? timing.time);
    const interval = surface.isInWorker || surface.isWaiting ? RESEND : isOutOfSight ? intervalFor(slice) : 0;
    const isChanged = key !== drawn?.key;
    if (!isChanged && !timing.isExact && !(timing.isMoving && since >= interval)) return;
    strip.drawn = { key, time: timing.time };
    const isExact = timing.isExact && !(timing.isMoving && isOutOfSight);
    surface.draw(slice, { ...timing, isChanged, isExact, elapsed: since / 1000 });
  }

  #create(): Strip {
    const redraw = (): void => {
      for (const strip of this.#all) strip.drawn = undefined;
      this.#options.redraw();
    };
    const onReady = (): unknown => surface === this.#spare?.surface && this.#options.redraw();
    const surface: Surface = new Surface({ ...this.#options, redraw, onReady }, this.#group);
    const element = document.createElement('div');
    // On layers of their own, strips move and come without the page being painted again.
    element.style.cssText = `position:absolute;width:100%;height:${this.#height}px;overflow:hidden;will-change:transform`;
    surface.element.style.cssText = `position:absolute;inset:${-BLEED}px 0;will-change:opacity`;
    element.append(surface.element);
    return { top: NaN, element, surface };
  }
}
