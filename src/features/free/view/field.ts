import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { english, fillsSlot, text } from '../../../element/view/text.js';
import type { Context } from '../context.js';
import type { Input } from '../input/input.js';
import { chipTemplate, footerTemplate, taglineTemplate } from './controls.js';
import { keyedList } from '../../../element/view/keyed-list.js';
import { nodesTemplate, preloadTemplate } from './node.js';

/** Content that `isOverflowing` is higher than the field, so the tagline follows it instead of lying on it. */
export function fieldTemplate(context: Context, input: Input, isOverflowing: boolean): TemplateResult {
  const { host, active, model, own } = context;
  return html`
    <div aria-hidden="true">
      ${keyedList(model.fronts.words, (word) => html`<span part="meeting" ${ref(own.ofWord(word))} dir="auto">${text(word.text, word.between[0].project.lang)}</span>`)}
    </div>
    <div part="content" ${ref(own.content)}><slot></slot>${isOverflowing ? taglineTemplate(context) : nothing}</div>
    ${active.addOns.map((addOn) => addOn.bar?.())}
    ${chipTemplate(context, input, !isOverflowing && fillsSlot(host, 'tagline'))}
    ${nodesTemplate(context, input)}
    ${footerTemplate(context, input, !isOverflowing)}
    ${active.addOns.map((addOn) => addOn.list?.())}
    <div hidden>
      <span id="move"><slot name="move-label">${english('Arrow keys move it.')}</slot></span>
      <slot name="placed-label">Added</slot>
      ${host.ownerDocument.readyState === 'loading' ? nothing : preloadTemplate(context)}
    </div>
  `;
}
