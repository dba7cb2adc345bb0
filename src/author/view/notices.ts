import { html, nothing, type TemplateResult } from 'lit';
import type { DraftProblem } from '../editing/drafts.js';
import type { Editor } from '../editing/editor.js';
import { studioOf } from '../export/script.js';

const MAX_WARNINGS = 5;

const PROBLEMS: Record<DraftProblem, string> = {
  corrupt: 'The stored draft is corrupt and cannot be read. It is left as it is, so your edits are not being saved.',
  newer: 'The stored draft comes from a newer version. It is left as it is, so your edits are not being saved.',
  'no-storage': 'Cannot save a draft: this browser’s storage is blocked or full. Copy the HTML before you leave.',
};

function statusOf({ field, hasDraft, problem }: Editor): string {
  if (hasDraft && problem) return 'Unsaved edits are in use. Visitors do not see them.';
  if (studioOf(field)) return hasDraft ? 'Your work is saved in this browser.' : 'This is an example. Make it yours.';
  return hasDraft ? 'A draft is in use. Visitors do not see it.' : 'Showing what is published.';
}

function problemNotice(editor: Editor, problem: DraftProblem): TemplateResult {
  return html`
    <div class="notice" role="alert">
      <p>${PROBLEMS[problem]}</p>
      ${problem === 'no-storage' ? nothing : html`<button @click=${() => editor.overwriteDraft()}>Overwrite it</button>`}
    </div>
  `;
}

/** What the author should know about the draft. */
export function draftNotices(editor: Editor): TemplateResult {
  const { field, problem, hasDraft, pageHasChanged, setAside } = editor;
  return html`
    <div class="draft">
      <p role="status">
        ${statusOf(editor)}
        ${pageHasChanged ? html`<strong>The page’s own values have changed since this draft was saved.</strong>` : nothing}
      </p>
      <button aria-disabled=${!hasDraft} @click=${() => hasDraft && editor.restorePage()}>
        ${studioOf(field) ? 'Start over' : 'Restore page values'}
      </button>
    </div>
    ${setAside ? html`<button class="wide" @click=${() => editor.bringBack()}>Bring back the earlier draft</button>` : nothing}
    ${problem ? problemNotice(editor, problem) : nothing}
  `;
}

/** What is wrong with the field's input. */
export function warningNotices({ field: { warnings } }: Editor): TemplateResult | typeof nothing {
  if (warnings.length === 0) return nothing;
  const hidden = warnings.length - MAX_WARNINGS;
  return html`
    <ul class="notice warnings" aria-label="Warnings" tabindex="0">
      ${warnings.slice(0, MAX_WARNINGS).map(({ message }) => html`<li>${message}</li>`)}
      ${hidden > 0 ? html`<li>And ${hidden} more.</li>` : nothing}
    </ul>
  `;
}
