import { html, nothing, type TemplateResult } from 'lit';
import { studioOf } from '../editable-field.js';
import type { Editor } from '../editing/editor.js';
import { isRelative } from '../editing/picture-edits.js';
import { nameOf, type Row } from '../editing/rows.js';
import { isStored, loadedPictures } from '../editing/stored-picture.js';
import { completedLink } from '../editing/typed-link.js';
import { counted, listed } from '../import/imported.js';
import { takeChosenPictures } from './file-intake.js';
import type { Outcome } from './outcome.js';
import { notice } from './way.js';

/** On the owner's own page, a relative address leads somewhere. In the studio only those of its example do. */
function awaitedRows({ field, rows, published }: Editor): Row[] {
  const isOfExample = (row: Row): boolean => published.projects.some(({ image }) => image === row.image);
  return studioOf(field) ? rows.filter((row) => isRelative(row.image) && !isOfExample(row)) : [];
}

function questionTemplate(editor: Editor, outcome: Outcome, awaited: Row[]): TemplateResult {
  const complete = (event: SubmitEvent): void => {
    event.preventDefault();
    const base = completedLink((event.target as HTMLFormElement).querySelector('input')!.value).trim();
    if (!/^https?:\/\/[^\s/]/.test(base))
      return outcome.say('Type the address of the page that showed them, such as example.org/work/.');
    const projects = editor.rows.map((row) =>
      awaited.includes(row) ? { ...row, image: new URL(`${row.image}`, base).href } : row,
    );
    editor.edit('complete the pictures’ addresses', { projects });
  };
  const take = (event: Event): Promise<void> => takeChosenPictures(editor, outcome, event);
  return html`
    <form class="notice missing" @submit=${complete}>
      <p>The list names ${counted(awaited.length, 'picture')} without saying on which site, such as ${awaited[0].image}.</p>
      <div class="line">
        <input id="oldSite" type="text" inputmode="url" aria-label="The old site’s address" placeholder="The old site’s address" />
        <button>Use it</button>
      </div>
      <label class="chooser">Or choose or drop their files <input type="file" multiple accept="image/*" @change=${take} /></label>
    </form>
  `;
}

/** Asks for the pictures that projects name and that are not here. */
export function missingPictures(editor: Editor, outcome: Outcome): unknown[] {
  const awaited = awaitedRows(editor);
  const lost = editor.rows.filter(({ image }) => isStored(image) && loadedPictures.get(image)?.length === 0);
  return [
    awaited.length > 0 ? questionTemplate(editor, outcome, awaited) : nothing,
    lost.length > 0
      ? notice(
          `This browser has lost the pictures of ${listed(lost.map(nameOf))}. Drop their files again, or import your downloaded site.`,
        )
      : nothing,
  ];
}
