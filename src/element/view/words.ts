import { html, nothing, render, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { Field } from '../../model/field.js';
import type { Word } from '../../model/meetings.js';
import type { Active } from '../core/hooks.js';
import { elementRef } from '../core/refs.js';
import { keyedList } from './keyed-list.js';
import { translation } from './text.js';

/** The words of the meetings. They are rendered apart from the element, since they change as the page scrolls. */
export class WordsView {
  #field: Field;
  #active: Active;
  #holder = elementRef();
  #shown?: Word[];

  constructor({ field, active }: { field: Field; active: Active }) {
    this.#field = field;
    this.#active = active;
  }

  /** `areSpoken` where a screen reader finds no tags at the projects themselves. */
  render(areSpoken = false): TemplateResult {
    const { tuning, simulation } = this.#field;
    const kind = simulation.hasRings ? `in-rings ${tuning.browse ? 'filters' : ''}` : '';
    return html`<div class="words ${kind}" aria-hidden=${!areSpoken} ${ref(this.#holder)}></div>`;
  }

  draw(): void {
    const [holder, { words }] = [this.#holder.value, this.#field.simulation.meetings];
    if (!holder || words === this.#shown) return;
    this.#shown = words;
    render(keyedList(words, this.#template), holder);
  }

  #template = (word: Word): TemplateResult => {
    const { text, between, width, isNew } = word;
    const onClick = (event: Event): void => {
      // It is not for the water under it.
      event.preventDefault();
      for (const addOn of this.#active.addOns) addOn.filterBy?.(text);
    };
    return html`<span
      part="meeting"
      class=${isNew ? 'new' : nothing}
      role="note"
      aria-label="${text}: ${between.map(({ name }) => name).join(', ')}"
      lang=${between[0].lang ?? nothing}
      .style=${`translate:${translation(word)};width:${width}px`}
      .textContent=${text}
      @click=${onClick}
    ></span>`;
  };
}
