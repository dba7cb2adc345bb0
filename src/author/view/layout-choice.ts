import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Editor } from '../editing/editor.js';
import { STARTS, switchingTo } from '../editing/presets.js';

const LAYOUTS = [
  ['gallery', 'Gallery', 'Large pictures, with waves between them'],
  ['free', 'Free field', 'A map of your work, with or without pictures'],
] as const;

/** A field around the page's own grid has no use for either. */
export function layoutChoice(editor: Editor): TemplateResult | typeof nothing {
  const { field } = editor;
  const option = ([layout, name, hint]: (typeof LAYOUTS)[number]): TemplateResult => html`
    <label>
      <input type="radio" name="layout" value=${layout} .checked=${live(field.layout === layout)} @change=${() => editor.edit(`choose ${name}`, { ...switchingTo(layout, field), ...STARTS[layout] })} />
      <b>${name}</b> <small>${hint}</small>
    </label>
  `;
  return field.layout === 'page'
    ? nothing
    : html`<div class="layouts" role="radiogroup" aria-label="Layout">${LAYOUTS.map(option)}</div>`;
}
