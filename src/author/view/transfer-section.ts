import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import type { EditableField } from '../editable-field.js';
import { exportHtml } from '../export/export-html.js';
import { importFile, importJson, type Imported } from '../import/import-json.js';
import type { Editor } from '../editing/editor.js';

const POSTER_WIDTH = 2400;
/** A browser may start a download well after the click. */
const DOWNLOAD_GRACE_MS = 60_000;

const exportJson = (field: EditableField): string => JSON.stringify(field.getConfig(), null, 2);

function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS);
}

/** Export and import, and the line that tells how they went. */
export class TransferSection {
  #panel: LitElement;
  #messages: string[] = [];
  /** Text that the clipboard refused, shown to be copied by hand. */
  #refused?: string;

  constructor(panel: LitElement) {
    this.#panel = panel;
  }

  clear(): void {
    this.#report();
  }

  copyHtml(field: EditableField): Promise<void> {
    return this.#copy(exportHtml(field), 'HTML copied. Paste it over the embed on your page.');
  }

  renderOutcome(): TemplateResult {
    return html`
      <div role="status" class="outcome" tabindex=${this.#messages.length > 2 ? 0 : nothing}>
        ${this.#messages.map((message) => html`<p>${message}</p>`)}
      </div>
      ${this.#refused ? html`<textarea id="refused" rows="4" readonly aria-label="Text to copy" .value=${this.#refused}></textarea>` : nothing}
    `;
  }

  render(editor: Editor): TemplateResult {
    const { field } = editor;
    const saveJson = (): void =>
      download(new Blob([exportJson(field)], { type: 'application/json' }), 'resonance-field.json');
    const importPasted = (): void => {
      this.#take(editor, importJson(this.#panel.renderRoot.querySelector<HTMLTextAreaElement>('#pasted')!.value));
    };
    const importChosen = async (event: Event): Promise<void> => {
      const input = event.target as HTMLInputElement;
      const [file] = input.files!;
      if (file) this.#take(editor, await importFile(file, navigator.language));
      // Otherwise choosing the same file again, once mended, would do nothing.
      input.value = '';
    };
    return html`
      <div class="presets">
        <button @click=${(): Promise<void> => this.#copy(exportJson(field), 'JSON copied.')}>Copy JSON</button>
        <button @click=${saveJson}>Download JSON</button>
        <button @click=${(): Promise<void> => this.#savePoster(field)}>Save poster</button>
      </div>
      <label class="stack">Paste JSON to import <textarea id="pasted" rows="3" spellcheck="false"></textarea></label>
      <button class="wide" @click=${importPasted}>Import</button>
      <label class="stack">Or import a file <input type="file" accept=".json,.txt,application/json" @change=${importChosen} /></label>
    `;
  }

  #report(...messages: string[]): void {
    this.#messages = messages;
    this.#refused = undefined;
    this.#panel.requestUpdate();
  }

  #take(editor: Editor, { edits, notes }: Imported): void {
    if (edits) editor.edit('import', edits);
    this.#report(edits ? 'Imported.' : 'Nothing was imported.', ...notes);
  }

  async #copy(text: string, done: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.#report(done);
    } catch {
      this.#report('The browser refused the clipboard. The text is selected below: copy it by hand.');
      this.#refused = text;
      await this.#panel.updateComplete;
      const box = this.#panel.renderRoot.querySelector<HTMLTextAreaElement>('#refused');
      box?.focus();
      box?.select();
    }
  }

  async #savePoster(field: EditableField): Promise<void> {
    try {
      const width = POSTER_WIDTH * Math.min(1, field.clientWidth / field.clientHeight || 1);
      download(await field.toBlob({ width }), 'resonance-field.png');
    } catch (error) {
      this.#report(`The poster could not be made. ${(error as Error).message}`);
    }
  }
}
