import { html, nothing, type TemplateResult } from 'lit';
import type { Core } from '../../element/feature.js';
import { WordsView } from '../../element/view/words.js';

/** The height that the tags' buttons need above the content. */
const TAG_ROW = 60;

/** What lies on the water: the shared tags, the tags' buttons and Pause. */
export class Controls {
  readonly words: WordsView;

  #core: Core;

  constructor(core: Core) {
    this.#core = core;
    this.words = new WordsView(core);
  }

  render(): TemplateResult {
    const { field, active, pause, stage } = this.#core;
    const { covered, padding } = stage.measurer.insets;
    const isTagRowAbove = field.tuning.layout === 'gallery' && covered[0] <= Math.max(0, padding[0] - TAG_ROW);
    const tagRow = active.addOns.map((addOn) => addOn.tagRow?.());
    return html`
      ${this.words.render(field.tuning.layout === 'page' && field.simulation.hasRings)}
      ${isTagRowAbove ? tagRow : nothing}
      <div class="dock-track ${isTagRowAbove ? 'on-top' : ''}"><div class="dock">${pause.render()}${isTagRowAbove ? nothing : tagRow}</div></div>
    `;
  }

  layOut(): void {
    const { refs, stage, active } = this.#core;
    refs.stage.value?.style.setProperty('--_above', `max(0.75rem,${stage.measurer.insets.lengths[0]}px - 3.75rem)`);
    for (const addOn of active.addOns) addOn.layOutTagRow?.();
  }
}
