import { html, nothing, type TemplateResult } from 'lit';
import type { Editor } from '../editing/editor.js';
import { inRelatedOrder } from '../editing/related-order.js';
import type { Outcome } from './outcome.js';

/** On a free field the list's order does not show, so the field is told to place them so. */
function bringTogether(editor: Editor): string {
  const { rows, field } = editor;
  const projects = inRelatedOrder(rows);
  if (!projects) return 'No two projects are related yet. Give those that belong together the same tag, under More.';
  const isFree = field.layout === 'free';
  const edits = {
    ...(projects.some((row, i) => row !== rows[i]) && { projects }),
    ...(isFree && field.order !== 'related' && { order: 'related' as const }),
  };
  if (Object.keys(edits).length === 0) return 'Related projects are next to each other already.';
  editor.edit('put related projects together', edits);
  if (isFree) field.reset();
  return 'Related projects now follow each other.';
}

export const relatedButton = (editor: Editor, outcome: Outcome): TemplateResult | typeof nothing =>
  editor.rows.length > 2 && editor.field.layout !== 'page'
    ? html`<button class="wide" @click=${() => outcome.say(bringTogether(editor))}>Put related projects together</button>`
    : nothing;
