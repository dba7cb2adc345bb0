import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { createRef, ref } from 'lit/directives/ref.js';
import type { Editor } from '../editing/editor.js';
import type { FoundFile } from '../editing/picture-edits.js';
import { nameOf, type Row } from '../editing/rows.js';
import { SCRIPTS } from '../import/decode-text.js';
import type { Source } from '../import/import.js';
import { counted, isOpen, listed, quoted, type Answers } from '../import/imported.js';
import { openFile, openPages, type OpenedFile } from '../import/open-file.js';
import { inputOf } from './control.js';
import { filesOf, takeFiles } from './file-intake.js';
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
  #pasted = createRef<HTMLTextAreaElement>();
  #questions = createRef<HTMLElement>();
  /** A text box keeps only the text of what is pasted, and the hyperlinks are in the HTML. */
  #copied?: { text: string; html: string };

  constructor(outcome: Outcome) {
    this.#outcome = outcome;
  }

  async take(editor: Editor, source: Source, encoding?: OpenedFile, pictures?: Map<string, Blob>): Promise<void> {
    this.#session = Object.assign(new ImportSession(editor, source, encoding), { pictures });
    await this.#apply(this.#session);
    requestAnimationFrame(() => this.#questions.value?.scrollIntoView({ block: 'nearest' }));
  }

  takeFiles(editor: Editor, files: FoundFile[] | Promise<FoundFile[]>, target?: Row): Promise<void> {
    return takeFiles(editor, this.#outcome, files, (...taken) => this.#takeLists(editor, ...taken), target);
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
        Or drop them here. Photographs become projects, and subfolders tags. A workbook, a feed, your present page or a downloaded site is read as a list.
      </p>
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

  async #takeLists(editor: Editor, files: File[], pictures?: Map<string, Blob>): Promise<void> {
    const opened = await (files.length > 1
      ? openPages(files, navigator.language)
      : openFile(files[0], navigator.language));
    if (opened.source) return this.take(editor, opened.source, opened, pictures);
    this.#session = undefined;
    this.#outcome.say('Nothing was imported.', opened.note!);
  }

  #renderQuestions(session: ImportSession): TemplateResult | typeof nothing {
    const { edits, table, slug, sheets, doubt, choices = [] } = session.result!;
    const { answers, encoding, earlier } = session;
    const mayAdd = edits?.projects !== undefined && earlier.length > 0;
    const asks = !!edits && !!doubt && !answers.isConfirmed && !choices.some(isOpen);
    if (!asks && !mayAdd && !table && !sheets && !choices.length && !encoding?.codePage) return nothing;
    const amend = (change: Partial<ImportSession>): Promise<void> => this.#apply(Object.assign(session, change));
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
    const confirm = (): Promise<void> => {
      this.#pasted.value!.focus();
      return answer({ isConfirmed: true });
    };
    const names = edits?.projects?.map(nameOf);
    const doubtTemplate = html`
      <p><b>Is this your list?</b> ${doubt}</p>
      <p>It would import ${names ? `${counted(names.length, 'project')}: ${listed(names.map(quoted))}` : listed(Object.keys(edits ?? {}))}.</p>
      <div class="buttons">${button('Import it anyway', confirm)} ${button('Leave it', dismiss)}</div>
    `;
    const slugTemplate = html`
      <label class="stack">
        What comes before a slug, such as “${slug}”, in a project’s address?
        <input type="text" placeholder="/projects/" .value=${live(answers.slugPrefix ?? '')} @input=${(event: Event) => answer({ slugPrefix: inputOf(event).value })} />
      </label>
    `;
    return html`
      <div class="notice questions" ${ref(this.#questions)}>
        ${importChoices(choices, answer, dismiss)}
        ${asks ? doubtTemplate : nothing} ${mayAdd ? addTemplate : nothing}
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

  async #apply(session: ImportSession): Promise<void> {
    const messages = await this.#outcome.showProgress('Importing', (onProgress) =>
      session.apply(() => session === this.#session, onProgress),
    );
    if (messages) this.#outcome.say(...messages);
  }
}
