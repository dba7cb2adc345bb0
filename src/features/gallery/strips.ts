import { clamp, type Box } from '../../model/geometry.js';
import { TIGHTEST_AROUND_PICTURES } from '../../model/weight.js';
import type { Needs, RendererName, Scene } from '../../render/frame.js';
import { DOT_ROW_PITCH } from '../../render/looks/constants.js';
import { intervalFor } from '../../render/pace.js';
import type { Subject } from '../../render/renderer-choice.js';
import { Surface, SurfaceGroup, type SurfaceOptions, type Timing } from '../../render/surface.js';

/** In pixels, and a multiple of every size of cell. With WebGL a strip is four times as high, since contexts are few. */
const STRIP = 240;
/** Pixels that a strip is drawn beyond each of its ends, so that it joins the next without a seam. */
const BLEED = 6;
/** Pixels beyond the window in which strips move at the full rate: at rest, and while the page scrolls. */
const AHEAD = { resting: 0, scrolling: 240 };
/** Milliseconds after which the worker needs a new scene, although nothing has changed. */
const RESEND = 900;

/** Between pictures, waves weaken faster, so that each keeps its own outline. */
const SPREADING = 0.016;
/** Lines that stand beside the work for minutes are fine at any scale. */
const PEN = 0.5;
const PHONE_WIDTH = 600;

/** What is to be drawn of a long field, in its own pixels. */
export interface View {
  viewport: Box;
  near: { top: number; bottom: number };
  isScrolling: boolean;
}

interface Strip {
  element: HTMLElement;
  surface: Surface;
  /** All that time alone does not change of the last scene, and when that was drawn. */
  drawn?: { key: string; time: number };
}

/** The scale of the waves for a window's width: 0.6 on a phone and 1 on a laptop, in steps at which rows of dots join up. */
export function scaleFor(windowWidth: number): number {
  const rowPairs = STRIP / (2 * DOT_ROW_PITCH);
  return rowPairs / Math.round(rowPairs / clamp(0.45 + windowWidth / 2550, 0.6, 1.4));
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
  return { ...scene, size: { ...scene.size, height }, waveStates, clearings, needs: needsOf(scene) };
}

/** Draws a long field in strips that lie in the page, and so scroll with its pictures. Only those near the window exist. */
export class Strips {
  readonly element = document.createElement('div');

  #options: SurfaceOptions;
  #view: () => View;
  #group = new SurfaceGroup();
  /** Answers for the renderer until there is a strip. */
  #spare?: Surface;
  #strips = new Map<number, Strip>();
  #height = STRIP;

  constructor(options: SurfaceOptions, view: () => View) {
    this.#view = view;
    this.#options = options;
  }

  get isInWorker(): boolean {
    const surfaces = [...this.#strips.values()].map(({ surface }) => surface);
    return surfaces.length > 0 && surfaces.every((surface) => surface.isInWorker || surface.isWaiting);
  }

  rendererFor(subject: Subject): RendererName {
    const surface = [...this.#strips.values()][0]?.surface ?? (this.#spare ??= new Surface(this.#options));
    return surface.rendererFor({ ...subject, needs: { isOneOfMany: true } });
  }

  draw(scene: Scene, timing: Timing): void {
    const { viewport, near, isScrolling } = this.#view();
    const height = scene.tuning.renderer === 'webgl' ? 4 * STRIP : STRIP;
    if (height !== this.#height) this.stop();
    this.#height = height;
    // Always as many, since starting a strip is dear and moving one is not.
    const first = Math.floor(near.top / height);
    const count = Math.ceil((near.bottom - near.top) / height) + 1;
    const end = Math.min(first + count, Math.ceil(scene.size.height / height));
    this.#cover(Math.max(0, end - count), end);
    for (const [index, strip] of this.#strips) {
      const away = Math.max(viewport.y - (index + 1) * height, index * height - viewport.y - viewport.height);
      const isOutOfSight = away >= AHEAD[isScrolling ? 'scrolling' : 'resting'];
      const slice = { ...sliceOf(scene, index * height - BLEED, height + 2 * BLEED), isOutOfSight };
      const waves = slice.waveStates.map(({ x, y, tint, wavelength, targetGain }) => [
        x,
        y,
        tint,
        wavelength,
        targetGain,
      ]);
      const key = JSON.stringify([
        { ...slice, waveStates: waves, isOutOfSight: timing.isMoving && isOutOfSight },
        timing.isMoving,
      ]);
      const { surface, drawn } = strip;
      const since = timing.time - (drawn?.time ?? timing.time);
      const interval = surface.isInWorker || surface.isWaiting ? RESEND : isOutOfSight ? intervalFor(slice) : 0;
      const isChanged = key !== drawn?.key;
      if (!isChanged && !timing.isExact && !(timing.isMoving && since >= interval)) continue;
      strip.drawn = { key, time: timing.time };
      const isExact = timing.isExact && !(timing.isMoving && isOutOfSight);
      surface.draw(slice, {
        ...timing,
        isChanged,
        isExact,
        elapsed: since / 1000,
        mayWait: timing.mayWait || away >= 0,
      });
    }
  }

  rest(): void {
    for (const strip of this.#strips.values()) {
      if (strip.surface.isInWorker || strip.surface.isWaiting) strip.drawn = undefined;
      strip.surface.rest();
    }
  }

  stop(): void {
    this.#cover(0, 0);
    this.#spare?.stop();
  }

  /** Keeps the strips from `first` to before `end`. One that is no longer needed serves for a new one. */
  #cover(first: number, end: number): void {
    const spare: Strip[] = [];
    for (const [index, strip] of this.#strips) {
      if ((index < first || index >= end) && this.#strips.delete(index)) spare.push(strip);
    }
    for (let index = first; index < end; index++) {
      if (this.#strips.has(index)) continue;
      const { element, surface } = spare.pop() ?? this.#create();
      surface.clear();
      element.style.transform = `translateY(${index * this.#height}px)`;
      this.#strips.set(index, { element, surface });
    }
    for (const strip of spare) {
      strip.surface.stop();
      strip.element.remove();
    }
  }

  #create(): Strip {
    const redraw = (): void => {
      for (const strip of this.#strips.values()) strip.drawn = undefined;
      this.#options.redraw();
    };
    const surface = new Surface({ ...this.#options, redraw }, this.#group);
    const element = this.element.appendChild(document.createElement('div'));
    // On layers of their own, strips move and come without the page being painted again.
    element.style.cssText = `position:absolute;width:100%;height:${this.#height}px;overflow:hidden;will-change:transform`;
    surface.element.style.cssText = `position:absolute;inset:${-BLEED}px 0;will-change:opacity`;
    element.append(surface.element);
    return { element, surface };
  }
}
