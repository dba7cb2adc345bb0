import { sameData } from '../../config/values.js';
import type { Host } from '../core/connected-controller.js';

/** More than this share of the field's height is no header or banner, but something that is only there for a while. */
const MOST_COVERED = 0.4;
/** Pixels inside the field's edge at which the buttons stand. */
const BUTTON_ROW = 24;

/** How far the page's own things reach over the field's top and bottom. Scrolled, a fixed header passes over all, so it is not asked. */
function coveredEdgesOf(field: HTMLElement): number[] | undefined {
  const { left, top, bottom, width, height } = field.getBoundingClientRect();
  if (field.ownerDocument.defaultView!.scrollY > 0 || top < 0) return undefined;
  return [top + BUTTON_ROW, bottom - BUTTON_ROW].map((y, isBottom) => {
    const reaches = [0.05, 0.2, 0.5, 0.95].flatMap((share) => {
      const stack = (field.getRootNode() as Document).elementsFromPoint(left + share * width, y);
      const above = stack.slice(0, Math.max(0, stack.indexOf(field))).filter((each) => !field.contains(each));
      return above
        .map((each) => each.getBoundingClientRect())
        .map((box) => (isBottom ? bottom - box.top : box.bottom - top));
    });
    return reaches.some((reach) => reach > MOST_COVERED * height) ? 0 : Math.round(Math.max(0, ...reaches));
  });
}

/** Knows what the field's controls must keep clear of at its edges, and asks for an update when that changes. */
export class Insets {
  /** Top, right, bottom and left, as all of these. */
  padding = [0, 0, 0, 0];
  /** What the page lays over the field's edges. */
  covered = [0, 0, 0, 0];

  #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  /** The larger of the two. */
  get lengths(): number[] {
    return this.padding.map((padding, side) => Math.max(padding, this.covered[side]));
  }

  /** By hit tests. */
  findCovered(): void {
    const [top, bottom] = coveredEdgesOf(this.#host) ?? [this.covered[0], this.covered[2]];
    this.#take('covered', [top, 0, bottom, 0]);
  }

  measurePadding(): void {
    const { paddingTop, paddingRight, paddingBottom, paddingLeft } = getComputedStyle(this.#host);
    const padding = [paddingTop, paddingRight, paddingBottom, paddingLeft].map((length) => parseFloat(length) || 0);
    this.#take('padding', padding);
  }

  #take(kind: 'padding' | 'covered', lengths: number[]): void {
    if (!sameData(lengths, this[kind])) this.#host.requestUpdate();
    this[kind] = lengths;
  }
}
