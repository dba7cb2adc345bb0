import { html, nothing, render, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { elementRef } from '../../element/core/refs.js';
import type { Core } from '../../element/feature.js';
import { translation } from '../../element/view/text.js';
import type { SharedTag } from './gallery-layout.js';

/** The height that the tags' buttons need above the content. */
const TAG_ROW = 60;

const wordTemplate = ({ text, lang, ...box }: SharedTag): TemplateResult =>
  html`<span part="meeting" lang=${lang ?? nothing} .style=${`translate:${translation(box)};width:${box.width}px`} .textContent=${text}></span>`;

/** What lies on the water: the shared tags, the tags' buttons and Pause. */
export class Controls {
  #core: Core;
  #wordHolder = elementRef();
  #words?: SharedTag[];

  constructor(core: Core) {
    this.#core = core;
  }

  render(): TemplateResult {
    const { field, active, pause, stage } = this.#core;
    const { covered, padding } = stage.measurer.insets;
    const isTagRowAbove = field.tuning.layout === 'gallery' && covered[0] <= Math.max(0, padding[0] - TAG_ROW);
    const tagRow = active.addOns.map((addOn) => addOn.tagRow?.());
    return html`
      <div class="shared-tags" aria-hidden="true" ${ref(this.#wordHolder)}></div>
      ${isTagRowAbove ? tagRow : nothing}
      <div class="dock-track"><div class="dock">${pause.render()}${isTagRowAbove ? nothing : tagRow}</div></div>
    `;
  }

  layOut(): void {
    const { refs, stage } = this.#core;
    refs.stage.value?.style.setProperty('--_above', `max(0.75rem,${stage.measurer.insets.lengths[0]}px - 3.75rem)`);
  }

  /** Apart from the element's own rendering, since they change as the page scrolls. */
  drawWords(words: SharedTag[]): void {
    const holder = this.#wordHolder.value;
    if (!holder || words === this.#words) return;
    this.#words = words;
    render(words.map(wordTemplate), holder);
  }
}
