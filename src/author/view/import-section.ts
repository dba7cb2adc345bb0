import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { createRef, ref } from 'lit/directives/ref.js';
import { studioOf } from '../editable-field.js';
import type { Editor } from '../editing/editor.js';
import type { FoundFile } from '../editing/picture-edits.js';
import type { OnProgress } from '../editing/picture-store.js';
import { nameOf, type Row } from '../editing/rows.js';
import { SCRIPTS } from '../import/decode-text.js';
import type { Source } from '../import/import.js';
import { counted, isOpen, listed, quoted, type Answers } from '../import/imported.js';
import { openFile, openPages } from '../import/open-file.js';
import { inputOf } from './control.js';
import { filesOf, takeFiles, type Lists } from './file-intake.js';
import { FolderChoice } from './folder-choice.js';
import { importChoices } from './import-choices.js';
import { ImportSession } from './import-session.js';
import { importTable } from './import-table.js';
import type { Outcome } from './outcome.js';
import { button } from './way.js';

const choice = (
  label: string,
  options: [string, string][],
  chosen: string,
  choose: (value: string) => void,
): TemplateResult => html`
  <label class="stack">
    ${label}
    <select @change=${(event: Event) => choose(inputOf(event).value)}>
      ${options.map(([value, name]) => html`<option value=${value} .selected=${live(value === chosen)}>${name}</option>`)}
    </select>
  </label>
`;

/** Reads what is pasted, chosen or dropped, shows what was read, and lets the owner correct it. */
export class ImportSection {
  #outcome: Outcome;
  #session?: ImportSession;
  #folders = new FolderChoice();
  #pasted = createRef<HTMLTextAreaElement>();
  #questions = createRef<HTMLElement>();
  /** A text box keeps only the text of what is pasted, and the hyperlinks are in the HTML. */
  #copied?: { text: string; html: string };

  constructor(outcome: Outcome) {
    this.#outcome = outcome;
  }

  take(editor: Editor, source: Source): Promise<void> {
    return this.#run(new ImportSession(editor, source));
  }

  takeFiles(editor: Editor, files: FoundFile[] | Promise<FoundFile[]>, target?: Row): Promise<void> {
    return takeFiles(
      { editor, outcome: this.#outcome, folders: this.#folders },
      files,
      (...taken) => this.#takeLists(editor, ...taken),
      target,
    );
  }

  render(editor: Editor): TemplateResult {
    const notePaste = ({ clipboardData }: ClipboardEvent): void => {
      this.#copied = {
        text: clipboardData!.getData('text/plain').replaceAll('\r', '').trim(),
        html: clipboardData!.getData('text/html'),
      };
    };
    const takePasted = (): Promise<void> => {
      const text = this.#pasted.value!.value;
      return this.take(editor, { text, html: this.#copied?.text === text.trim() ? this.#copied.html : undefined });
    };
    const takeChosen = (event: Event): Promise<void> => this.takeFiles(editor, filesOf(event));
    const session = this.#session;
    return html`
      <div class="line importing">
        <label class="chooser">Choose files <input type="file" multiple aria-describedby="files-hint" @change=${takeChosen} /></label>
        <label class="chooser">Choose a folder <input id="folder" type="file" webkitdirectory aria-describedby="files-hint" @change=${takeChosen} /></label>
      </div>
      <p class="help aside" id="files-hint">
        Or drop them here. Photographs become projects, and subfolders ${studioOf(editor.field) ? 'projects with pages of their own' : 'tags'}. A workbook, a feed, your present page or a downloaded site is read as a list.
      </p>
      ${this.#folders.render(editor)}
      <div class="line pasting">
        <label class="stack">
          Or paste cells, a list or an earlier export
          <textarea id="pasted" ${ref(this.#pasted)} rows="1" spellcheck="false" @paste=${notePaste}></textarea>
        </label>
        <button @click=${takePasted}>Import</button>
      </div>
      ${session?.editor === editor && session.isOpen ? this.#renderQuestions(session) : nothing}
    `;
  }

  async #takeLists(editor: Editor, { files, site, onlyAdds }: Lists, signal: AbortSignal): Promise<string[]> {
    const opened = await (files.length > 1
      ? openPages(files, navigator.language)
      : openFile(files[0], navigator.language));
    this.#session = undefined;
    if (!opened.source) return ['Nothing was imported.', opened.note!];
    const adds = !!onlyAdds && !editor.showsExample;
    return this.#apply(Object.assign(new ImportSession(editor, opened.source, opened), { site, adds }), signal);
  }

  #renderQuestions(session: ImportSession): TemplateResult | typeof nothing {
    const { edits, table, slug, sheets, doubt, choices = [] } = session.result!;
    const { answers, encoding, earlier, threatened } = session;
    const mayAdd = edits?.projects !== undefined && earlier.length > 0;
    const asks = !!edits && !!doubt && !answers.isConfirmed && !choices.some(isOpen);
    const asksToReplace = threatened > 0 && !asks && !choices.some(isOpen);
    if (!asks && !mayAdd && !table && !sheets && !choices.length && !encoding?.codePage) return nothing;
    const amend = (change: Partial<ImportSession>): Promise<void> => this.#run(Object.assign(session, change));
    const answer = (more: Answers): Promise<void> => amend({ answers: { ...answers, ...more } });
    const decodeAs = (codePage: string): Promise<void> =>
      amend({
        source: { ...session.source, text: new TextDecoder(codePage).decode(encoding!.bytes) },
        encoding: { codePage, bytes: encoding!.bytes },
      });
    const addTemplate = html`
      <label class="line">
        <input id="adds" type="checkbox" .checked=${live(session.adds)} @change=${(event: Event) => amend({ adds: inputOf(event).checked })} />
        Add them to the ${counted(earlier.length, 'project')} from before, instead of replacing
      </label>
    `;
    const dismiss = (): void => {
      this.#session = undefined;
      this.#outcome.say('Nothing was imported.');
      this.#pasted.value!.focus();
    };
    const decide = (change: Partial<ImportSession>) => (): Promise<void> => {
      this.#pasted.value!.focus();
      return amend(change);
    };
    const names = edits?.projects?.map(nameOf);
    const what = names?.length
      ? `${counted(names.length, 'project')}: ${listed(names.map(quoted))}`
      : names
        ? 'no projects'
        : listed(Object.keys(edits ?? {}));
    const yours = `your ${counted(threatened, 'project')}`;
    const confirm = decide({ answers: { ...answers, isConfirmed: true }, mayReplace: threatened > 0 });
    // One question is enough where it says what the answer does.
    const warns = threatened > 0 && choices.some(isOpen);
    const choose = (more: Answers): Promise<void> =>
      amend({ answers: { ...answers, ...more }, mayReplace: session.mayReplace || warns });
    const doubtTemplate = html`
      <p><b>Is this your list?</b> ${doubt}</p>
      <p>It would import ${what}${threatened > 0 ? `, and remove ${yours}` : ''}.</p>
      <div class="buttons">${button('Import it anyway', confirm)} ${button('Leave it', dismiss)}</div>
    `;
    const replaceTemplate = html`
      <p><b>Replace ${yours}?</b> This import has none of them. It has ${what}.</p>
      <div class="buttons">
        ${button('Replace mine', decide({ mayReplace: true }))} ${button('Add to mine', decide({ adds: true }))}
        ${button('Leave it', dismiss)}
      </div>
    `;
    const slugTemplate = html`
      <label class="stack">
        What comes before a slug, such as “${slug}”, in a project’s address?
        <input type="text" placeholder="/projects/" .value=${live(answers.slugPrefix ?? '')} @input=${(event: Event) => answer({ slugPrefix: inputOf(event).value })} />
      </label>
    `;
    return html`
      <div class="notice questions" ${ref(this.#questions)}>
        ${warns ? html`<p>Your choice replaces ${yours}, unless you tick “Add them” below.</p>` : nothing}
        ${importChoices(choices, choose, dismiss)}
        ${asks ? doubtTemplate : nothing} ${asksToReplace ? replaceTemplate : mayAdd ? addTemplate : nothing}
        ${encoding?.codePage ? choice('The language of the file’s letters', Object.entries(SCRIPTS), encoding.codePage, decodeAs) : nothing}
        ${
          sheets
            ? choice(
                'The sheet',
                sheets.names.map((name) => [name, name]),
                sheets.chosen,
                (sheet) => amend({ answers: { sheet } }),
              )
            : nothing
        }
        ${slug ? slugTemplate : nothing} ${table ? importTable(table, answers, answer) : nothing}
      </div>
    `;
  }

  #run(session: ImportSession): Promise<void> {
    return session.editor.imports.run(async (signal) => this.#outcome.say(...(await this.#apply(session, signal))));
  }

  async #apply(session: ImportSession, signal: AbortSignal): Promise<string[]> {
    const isNew = session !== this.#session;
    this.#session = session;
    const apply = (onProgress: OnProgress): Promise<string[]> => session.apply(onProgress, signal);
    const messages = await this.#outcome.showProgress('Importing', apply, signal);
    if (isNew || session.threatened > 0)
      requestAnimationFrame(() => this.#questions.value?.scrollIntoView({ block: 'nearest' }));
    return messages;
  }
}
