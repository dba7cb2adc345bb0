import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { createRef, ref } from 'lit/directives/ref.js';
import { MAX_PROJECTS } from '../../config/read-projects.js';
import type { Editor } from '../editing/editor.js';
import { fill } from '../editing/opening.js';
import { newKey, type Row } from '../editing/rows.js';
import { SCRIPTS } from '../import/decode-text.js';
import { importText, textOfFile } from '../import/import.js';
import { counted, ROLES, type Answers, type Imported, type Role } from '../import/imported.js';
import { inputOf } from './control.js';
import type { Outcome } from './outcome.js';

const ROLE_NAMES: Record<Role, string> = {
  name: 'Name',
  url: 'Link',
  slug: 'End of the link',
  description: 'Description',
  image: 'Image',
  tags: 'Tags',
  weight: 'Importance',
  color: 'Colour',
  shape: 'Shape',
  at: 'Position',
  target: 'Link target',
  lang: 'Language',
  id: 'Id',
};

/** An import that can still be amended, by answering its questions. */
interface Session {
  editor: Editor;
  text: string;
  /** For a file whose encoding had to be assumed. */
  encoding?: { note?: string; codePage?: string; bytes: ArrayBuffer };
  answers: Answers;
  /** The rows from before it, and whether they stay. */
  earlier: Row[];
  adds: boolean;
  /** Makes all its amendments one step of undo. */
  run: string;
  result?: Imported;
  /** The editor's rows as it left them. Once they are edited, it is over. */
  left?: Row[];
}

/** Reads what is pasted, chosen or dropped, and asks where that is unclear. */
export class ImportSection {
  #outcome: Outcome;
  #session?: Session;
  #pasted = createRef<HTMLTextAreaElement>();
  #questions = createRef<HTMLElement>();

  constructor(outcome: Outcome) {
    this.#outcome = outcome;
  }

  async takeText(editor: Editor, text: string, encoding?: Session['encoding']): Promise<void> {
    this.#session = { editor, text, encoding, answers: {}, earlier: editor.rows, adds: false, run: newKey() };
    await this.#read(this.#session);
    requestAnimationFrame(() => this.#questions.value?.scrollIntoView({ block: 'nearest' }));
  }

  async takeFile(editor: Editor, file: Blob): Promise<void> {
    const { text, note, codePage } = await textOfFile(file, navigator.language);
    if (text !== undefined) return this.takeText(editor, text, { note, codePage, bytes: await file.arrayBuffer() });
    this.#session = undefined;
    this.#outcome.say('Nothing was imported.', note!);
  }

  render(editor: Editor): TemplateResult {
    const takeChosen = async (event: Event): Promise<void> => {
      const input = inputOf(event);
      const [file] = input.files!;
      if (file) await this.takeFile(editor, file);
      // Otherwise choosing the same file again, once mended, would do nothing.
      input.value = '';
    };
    const session = this.#session;
    const isOpen = session?.result && session.editor === editor && session.left === editor.edits.projects;
    return html`
      <label class="stack">
        Paste spreadsheet cells, a list, JSON or an earlier export
        <textarea id="pasted" ${ref(this.#pasted)} rows="2" spellcheck="false"></textarea>
      </label>
      <div class="line importing">
        <button @click=${() => this.takeText(editor, this.#pasted.value!.value)}>Import</button>
        <input type="file" aria-label="Or choose or drop a file" @change=${takeChosen} />
      </div>
      ${isOpen ? this.#renderQuestions(session, session.result!) : nothing}
    `;
  }

  #renderQuestions(session: Session, { edits, columns, slug }: Imported): TemplateResult | typeof nothing {
    const mayAdd = edits?.projects !== undefined && session.earlier.length > 0;
    const { answers, encoding } = session;
    if (!mayAdd && !columns && !slug && !encoding?.codePage) return nothing;
    const amend = (change: Partial<Session>): Promise<void> => this.#read(Object.assign(session, change));
    const setRole = (name: string, role: string): Promise<void> =>
      amend({ answers: { ...answers, roles: { ...answers.roles, [name]: (role || null) as Role | null } } });
    const columnTemplate = ({ name, example, role }: NonNullable<Imported['columns']>[number]): TemplateResult => html`
      <label class="line column">
        <span><b>${name}</b> ${example}</span>
        <select @change=${(event: Event) => setRole(name, inputOf(event).value)}>
          <option value="" .selected=${live(role === null)}>Leave out</option>
          ${ROLES.map((each) => html`<option value=${each} .selected=${live(each === role)}>${ROLE_NAMES[each]}</option>`)}
        </select>
      </label>
    `;
    const addTemplate = html`
      <label class="line">
        <input type="checkbox" .checked=${live(session.adds)} @change=${(event: Event) => amend({ adds: inputOf(event).checked })} />
        Add them to the ${counted(session.earlier.length, 'project')} from before, instead of replacing
      </label>
    `;
    const slugTemplate = html`
      <label class="stack">
        What comes before a slug, such as “${slug}”, in a project’s address?
        <input
          type="text"
          placeholder="/projects/"
          .value=${live(answers.slugPrefix ?? '')}
          @input=${(event: Event) => amend({ answers: { ...answers, slugPrefix: inputOf(event).value } })}
        />
      </label>
    `;
    const decodeAs = (codePage: string): Promise<void> => {
      const { bytes } = encoding!;
      return amend({ text: new TextDecoder(codePage).decode(bytes), encoding: { codePage, bytes } });
    };
    const scriptTemplate = html`
      <label class="stack">
        The language of the file’s letters
        <select @change=${(event: Event) => decodeAs(inputOf(event).value)}>
          ${Object.entries(SCRIPTS).map(([page, name]) => html`<option value=${page} .selected=${live(page === encoding?.codePage)}>${name}</option>`)}
        </select>
      </label>
    `;
    return html`
      <div class="notice questions" ${ref(this.#questions)}>
        ${mayAdd ? addTemplate : nothing} ${encoding?.codePage ? scriptTemplate : nothing} ${slug ? slugTemplate : nothing}
        ${columns ? [html`<p>What does each column hold?</p>`, columns.map(columnTemplate)] : nothing}
      </div>
    `;
  }

  async #read(session: Session): Promise<void> {
    const { editor, answers, adds, earlier } = session;
    const result = await importText(session.text, answers);
    if (session !== this.#session || answers !== session.answers) return;
    const { edits, notes } = result;
    const read = edits?.projects?.map((row) => ({ ...row, key: newKey() }));
    const projects = read && (adds ? [...earlier, ...read] : read);
    if (projects && projects.length > MAX_PROJECTS) {
      session.adds = false;
      return this.#outcome.say('They were not added: together they would be more than 2,000 projects.');
    }
    if (edits) editor.edit('import', { ...edits, ...(projects && { projects }) }, session.run);
    if (read && editor.field.nodes.length === 0) fill(editor);
    Object.assign(session, { result, left: editor.edits.projects });

    if (!edits) return this.#outcome.say('Nothing was imported.', ...notes);
    const summary = read ? `Imported ${counted(read.length, 'project')}.` : 'Imported the settings.';
    this.#outcome.say(summary, ...(session.encoding?.note ? [session.encoding.note] : []), ...notes);
  }
}
