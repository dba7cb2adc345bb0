import { html, type TemplateResult } from 'lit';
import type { Editor } from '../editing/editor.js';
import { changeProject } from '../editing/project-edits.js';
import { nameOf, toProject, type Row } from '../editing/rows.js';
import { addressOfPicture, isStored } from '../editing/stored-picture.js';
import { takeChosenPictures } from './file-intake.js';
import type { Outcome } from './outcome.js';

export function smallPicture(row: Row): TemplateResult | undefined {
  const image = isStored(row.image) ? addressOfPicture(row.image, 0) : toProject(row)?.image;
  return image ? html`<img alt="" draggable="false" loading="lazy" decoding="async" src=${image} />` : undefined;
}

/** A project's picture, which opens the file chooser. */
export function thumbnail(editor: Editor, outcome: Outcome, row: Row): TemplateResult {
  const take = (event: Event): Promise<void> => takeChosenPictures(editor, outcome, event, row);
  return html`
    <label class="chooser thumbnail" title="Choose a picture, or drop one on this project">
      ${smallPicture(row) ?? html`<span aria-hidden="true">+</span>`}
      <input type="file" accept="image/*" aria-label="Picture of ${nameOf(row)}" @change=${take} />
    </label>
  `;
}

/** Stands in for the box of an image's address, which a picture from disk does not have. */
export const ownPictureLine = (editor: Editor, row: Row): TemplateResult => html`
  <div class="line">
    <span>Image</span>
    <button @click=${() => changeProject(editor, row, 'image', '')}>Remove the picture</button>
  </div>
`;
