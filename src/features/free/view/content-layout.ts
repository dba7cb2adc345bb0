import { sameData } from '../../../config/values.js';
import { elementsOf } from '../../../element/core/refs.js';
import type { Core } from '../../../element/feature.js';
import type { Box } from '../../../model/geometry.js';
import type { FreeRefs } from '../refs.js';

/** Under either, the controls shrink to one row. */
const SMALL = { width: 480, height: 340 };
/** Between a control and content that is scrolled to its end. */
const CONTENT_GAP = 6;
/** From this text size, content fills a small field. A band of so many ems is then kept for one picture with its name. */
const LARGE_TEXT = 22;
const BAND = 2.6;

/** How high a box would be if nothing limited it. */
function naturalHeightOf(content: HTMLElement): number {
  const { style, scrollTop } = content;
  Object.assign(style, { height: 'auto', bottom: 'auto' });
  const height = content.offsetHeight;
  Object.assign(style, { height: '', bottom: '' });
  content.scrollTop = scrollTop;
  return height;
}

/** Lays out the controls and the page's content, so that neither covers the other. */
export class ContentLayout {
  /** Whether the content is too high for the field. */
  isOverflowing = false;

  #core: Core;
  #own: FreeRefs;
  #bottom = 0;
  #growth = 0;
  /** The sizes for which the overflow was last looked at. */
  #sizes?: number[];

  constructor(core: Core, own: FreeRefs) {
    this.#core = core;
    this.#own = own;
  }

  /** Where the content scrolls, the tagline is part of that. */
  controls(): Box[] {
    const [{ refs, stage }, { buttons, tagline }] = [this.#core, this.#own];
    return stage.measurer.boxesOf(
      elementsOf([refs.bar, refs.mainButton, buttons, ...(this.isOverflowing ? [] : [tagline])]),
    );
  }

  /** Tells the styles how large the field is, and how much of its top and bottom the controls take. */
  layOut(): void {
    const { stage } = this.#core.refs;
    if (!stage.value || !this.#own.content.value) return;
    const [{ style }, { size }] = [stage.value, this.#core.field.simulation];
    const { lengths } = this.#core.stage.measurer.insets;
    const [above, right, below, left] = lengths;
    style.setProperty('--_clear', `${lengths.join('px ')}px`);
    style.setProperty('--_covered-block', `${above + below}px`);
    style.setProperty('--_covered-inline', `${left + right}px`);
    stage.value.toggleAttribute('data-small', size.width < SMALL.width || size.height < SMALL.height);
    stage.value.toggleAttribute('data-low', size.height < SMALL.height);
    style.setProperty('--_height', `${size.height}px`);
    for (const addOn of this.#core.active.addOns) addOn.fitBar?.(size.width - left - right);
    let [top, bottom] = [0, 0];
    for (const { y, height } of this.controls()) {
      if (y + height / 2 < size.height / 2) top = Math.max(top, y + height + CONTENT_GAP);
      else bottom = Math.max(bottom, size.height - y + CONTENT_GAP);
    }
    const em = parseFloat(style.getPropertyValue('--_em'));
    const isTight = em >= LARGE_TEXT && stage.value.matches('.pictures[data-small]');
    if (stage.value.toggleAttribute('data-tight', isTight)) bottom += BAND * em;
    this.#bottom = bottom;
    style.setProperty('--_top', `${top}px`);
    style.setProperty('--_bottom', `${bottom}px`);
  }

  /** Lets a field of automatic height grow to hold its content, and finds out whether that fits. This may resize the host. */
  fitContent(): void {
    const content = this.#own.content.value;
    if (!content?.offsetHeight) return;
    const sizes = [content.offsetWidth, content.offsetHeight, content.scrollHeight];
    const isTooHigh = content.scrollHeight > content.clientHeight;
    const isUnchanged = sameData(sizes, this.#sizes);
    if (isTooHigh ? isUnchanged : this.#growth === 0 && !this.isOverflowing) return;

    const wasJustSet = this.#sizes === undefined;
    this.#sizes = sizes;
    // The question is always asked of the usual layout, or the answer could flip back and forth.
    if (this.isOverflowing) return wasJustSet || isUnchanged ? undefined : this.#setOverflowing(false);
    const needed = naturalHeightOf(content);
    this.#growth = Math.max(0, needed - parseFloat(getComputedStyle(this.#core.host, '::before').height) || 0);
    this.#own.spacer.style.height = `${this.#growth}px`;
    const spare = parseFloat(getComputedStyle(content).paddingBottom) - this.#bottom + CONTENT_GAP;
    if (needed - spare > content.offsetHeight) this.#setOverflowing(true);
  }

  #setOverflowing(isOverflowing: boolean): void {
    this.isOverflowing = isOverflowing;
    this.#sizes = undefined;
    this.#core.host.requestUpdate();
  }
}
