import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { studioOf } from '../editable-field.js';
import type { Edits } from '../editing/drafts.js';
import type { Editor } from '../editing/editor.js';
import { inputOf } from './control.js';

/** Whether subfolders become projects with pages, or tags. Only a downloaded site has pages. */
export class FolderChoice {
  #wantsTags = false;
  #last?: { edits: Edits; takeAgain(): Promise<void> };

  makesPages({ field }: Editor): boolean {
    return !this.#wantsTags && !!studioOf(field);
  }

  /** Until the work changes again, the switch applies to the drop that has just been taken too. */
  noteDrop({ edits }: Editor, takeAgain: () => Promise<void>): void {
    this.#last = { edits, takeAgain };
  }

  render(editor: Editor): TemplateResult | typeof nothing {
    if (!studioOf(editor.field)) return nothing;
    const choose = async (event: Event): Promise<void> => {
      this.#wantsTags = inputOf(event).checked;
      await editor.imports.untilDone();
      const last = this.#last;
      this.#last = undefined;
      if (last?.edits === editor.edits && (await editor.undo())) await last.takeAgain();
    };
    return html`
      <label class="line folder-choice">
        <input id="folderTags" type="checkbox" .checked=${live(this.#wantsTags)} @change=${choose} />
        Make subfolders tags instead
      </label>
    `;
  }
}
