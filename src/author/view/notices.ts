import { html, nothing, type TemplateResult } from 'lit';
import { studioOf } from '../editable-field.js';
import type { DraftProblem } from '../editing/drafts.js';
import type { Editor } from '../editing/editor.js';
import { listed } from '../import/imported.js';
import { button } from './way.js';

const MAX_WARNINGS = 5;

const PROBLEMS: Record<DraftProblem, string> = {
  corrupt: 'The stored draft is corrupt and cannot be read. It is left as it is, so your edits are not being saved.',
  newer: 'The stored draft comes from a newer version. It is left as it is, so your edits are not being saved.',
  'no-storage':
    'Cannot save a draft: this browser’s storage is blocked or full. Download your work before you close this tab.',
};

export const NOT_REPLACED =
  'Nothing was changed: this browser has no room to keep your present work as a version. Delete an earlier version, or download the site or a backup, and try again.';

export const stoppedAnimations = (names: string[]): string =>
  `The animation of ${listed(names)} was stopped, and only the first frame is kept.`;

function statusOf({ field, hasDraft, isSaving, imports, saved }: Editor): string {
  if (hasDraft && saved.problem) return 'Unsaved edits are in use. Visitors do not see them.';
  if (imports.isRunning) return 'Importing…';
  if (!studioOf(field)) return hasDraft ? 'A draft is in use. Visitors do not see it.' : 'Showing what is published.';
  if (!hasDraft) return 'This is an example. Make it yours.';
  if (isSaving) return 'Saving…';
  if (saved.pictureState === 'loading') return 'Opening your work…';
  return saved.pictureState === 'lost' ? 'Saved, but some pictures are lost.' : 'Your work is saved in this browser.';
}

/** A browser may clear its storage, so only a zip is safe for good. */
function downloadNote({ field, hasDraft, isSaving, saved }: Editor): string | typeof nothing {
  if (!studioOf(field) || !hasDraft) return nothing;
  if (!isSaving && saved.isDownloaded) return 'A downloaded zip holds it too.';
  return saved.hasDownloads ? 'No downloaded zip holds your latest changes.' : 'No downloaded zip holds it yet.';
}

/** Why edits are not being saved. It belongs where it is always in sight. */
export function problemNotice(editor: Editor, saveWork: () => void): TemplateResult | typeof nothing {
  const { problem, versions } = editor.saved;
  if (!problem) return nothing;
  const isOfRoom = problem === 'no-storage';
  return html`
    <div class="notice problem" role="alert">
      <p>${PROBLEMS[problem]} ${isOfRoom && versions.length > 0 ? 'Deleting earlier versions may make room.' : nothing}</p>
      ${isOfRoom ? button('Download my work', saveWork) : button('Overwrite it', () => editor.overwrite())}
    </div>
  `;
}

/** What the author should know about the draft. */
export function draftNotices(editor: Editor): TemplateResult {
  const { field, hasDraft, pageHasChanged, imports } = editor;
  return html`
    <div class="draft">
      <div>
        <p role="status">
          ${statusOf(editor)}
          ${pageHasChanged ? html`<strong>The page’s own values have changed since this draft was saved.</strong>` : nothing}
        </p>
        <p>${downloadNote(editor)}</p>
      </div>
      <button aria-disabled=${!hasDraft && !imports.isRunning} @click=${() => editor.startOver()}>
        ${studioOf(field) ? 'Start over' : 'Restore page values'}
      </button>
    </div>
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
