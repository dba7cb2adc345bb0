import type { Tuning } from '../config/tuning.js';
import type { Failure } from './failure.js';
import type { Kit, RendererName, Scene } from './frame.js';

/** What of a scene decides its renderer. */
export type Subject = Pick<Scene, 'size' | 'tuning' | 'needs'>;

/** In the order of falling back. */
const RENDERERS: RendererName[] = ['webgl', 'simd', 'js'];
const PHONE = { width: 480, height: 1000 };
/** Milliseconds until an interrupted renderer is tried again. It doubles each time. */
const FIRST_WAIT = 8000;

/** On a phone's field the cells are few, and starting a GPU would cost more than it ever saves. Pixels are not few. */
function wantedFor({ size, tuning, needs }: Subject, { looks, renderers }: Kit): RendererName {
  const look = looks[tuning.look];
  if (!look?.paint) return 'js';
  if (tuning.renderer !== 'auto') return tuning.renderer;
  if (needs?.isOneOfMany || !renderers.webgl) return 'simd';
  const isSmall = size.width < PHONE.width && size.height < PHONE.height;
  return isSmall && !look.isCrisp && tuning.quality !== 'high' ? 'simd' : 'webgl';
}

/** The best renderer that has not failed on one thread, from the wanted one down. */
export class RendererChoice {
  #attribute?: Tuning['renderer'];
  /** For each that has failed, the time until which it is passed over. */
  #blocked = new Map<RendererName, number>();
  #wait = FIRST_WAIT;
  #kit: Kit;

  constructor(kit: Kit) {
    this.#kit = kit;
  }

  /** `undefined` if all have failed. */
  best(scene: Subject, mayUseGpu = true): RendererName | undefined {
    if (scene.tuning.renderer !== this.#attribute) this.#blocked.clear();
    this.#attribute = scene.tuning.renderer;
    const first = Math.max(RENDERERS.indexOf(wantedFor(scene, this.#kit)), mayUseGpu ? 0 : 1);
    return RENDERERS.slice(first).find((name) => (this.#blocked.get(name) ?? 0) <= performance.now());
  }

  fail(name: RendererName, { kind }: Failure): void {
    this.#blocked.set(name, kind === 'interrupted' ? performance.now() + this.#wait : Infinity);
    if (kind === 'interrupted') this.#wait *= 2;
  }
}
