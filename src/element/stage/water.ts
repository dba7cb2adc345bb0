import type { Tuning } from '../../config/tuning.js';
import type { Warn } from '../../config/warning.js';
import type { Field } from '../../model/field.js';
import type { Failure } from '../../render/failure.js';
import type { Kit, RendererName, Scene } from '../../render/frame.js';
import type { SurfaceOptions, Timing } from '../../render/surface.js';
import type { Active } from '../core/hooks.js';

/** Both threads, and every field of a page, may fail for one reason. */
const told = new Set<string>();

/** Warns of a fault. A normal fallback is only noted in the console, and only if the page asked for that renderer. */
function reportFailure(what: string, { kind, message }: Failure, wanted: Tuning['renderer'], warn: Warn): void {
  const text = `The waves are drawn without ${what === 'worker' ? 'the worker' : what}. ${message}.`;
  if (kind === 'fault') warn('renderer-failed', text);
  else if (what === wanted && !told.has(text)) console.info(`<resonance-field> ${text}`);
  if (what === wanted) told.add(text);
}

/** The canvases of whichever layout the field has. */
export class Water {
  /** An empty field that has been drawn needs no more frames, whatever else changes. */
  isBlank = true;

  #field: Field;
  #active: Active;
  #options: Omit<SurfaceOptions, 'kit'>;

  constructor(field: Field, active: Active, redraw: () => void, warn: Warn) {
    this.#field = field;
    this.#active = active;
    this.#options = { redraw, onFailure: (what, failure) => reportFailure(what, failure, field.tuning.renderer, warn) };
  }

  get isInWorker(): boolean {
    return !!this.#active.layout.canvases?.isInWorker;
  }

  /** What a layout makes its surfaces with. */
  optionsFor(kit: Kit): SurfaceOptions {
    return { ...this.#options, kit };
  }

  showIn(holder: HTMLElement): void {
    const element = this.#active.layout.canvases?.element;
    if (!element || element.parentNode) return;
    element.setAttribute('part', 'canvas');
    element.setAttribute('aria-hidden', 'true');
    holder.append(element);
  }

  /** What draws with this tuning, which the model may not have yet. */
  rendererFor(tuning: Tuning): RendererName {
    const { size, tuning: inEffect } = this.#field.simulation;
    return this.#active.layout.canvases?.rendererFor({ tuning: { ...inEffect, ...tuning }, size }) ?? 'js';
  }

  draw(scene: Scene, timing: Timing): void {
    const staysBlank = this.isBlank && scene.waveStates.length === 0;
    this.isBlank = scene.waveStates.length === 0;
    if (!staysBlank) this.#active.layout.canvases?.draw(scene, timing);
  }

  rest(): void {
    this.#active.layout.canvases?.rest();
  }

  stop(): void {
    this.#active.layout.canvases?.stop();
  }

  remove(): void {
    this.stop();
    this.#active.layout.canvases?.element.remove();
    this.isBlank = true;
  }
}
