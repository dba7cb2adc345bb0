import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { EditableField } from '../editable-field.js';
import { draftKey } from '../editing/drafts.js';
import { draftNotices, warningNotices } from './notices.js';
import { inputStyles } from './inputs.styles.js';
import { noticeStyles } from './notices.styles.js';
import { panelStyles, roomForPanel } from './panel.styles.js';
import { projectsStyles } from './projects-section.styles.js';
import { tuningStyles } from './tuning-section.styles.js';
import { ProjectsSection } from './projects-section.js';
import { Editor } from '../editing/editor.js';
import { TransferSection } from './transfer-section.js';
import { tuningSection } from './tuning-section.js';

const FIELD_EVENTS = ['node-placed', 'node-removed', 'field-play', 'field-pause', 'field-warning'];
const OUTLINE = { outline: '3px dashed #c45a2d', outlineOffset: '-3px' };

/** The one panel of a page. It edits one of the attached fields at a time. */
export class AuthorPanel extends LitElement {
  static override styles = [panelStyles, inputStyles, tuningStyles, projectsStyles, noticeStyles];
  static #instance?: AuthorPanel;

  #editors = new Map<EditableField, { editor: Editor; name: string; listening: AbortController }>();
  #current?: Editor;
  #outline?: Animation;
  #isOpen = true;
  #projects = new ProjectsSection(this);
  #transfer = new TransferSection(this);

  static attach(field: EditableField): void {
    (this.#instance ??= document.createElement('resonance-author') as AuthorPanel).#add(field);
  }

  static detach(field: EditableField): void {
    if (this.#instance) this.#instance.#remove(field);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A router that swaps the body takes the panel with it, and may keep the field.
    queueMicrotask(() => {
      if (!this.isConnected && this.#current?.field.isConnected) this.#select(this.#current);
    });
  }

  protected override render(): TemplateResult | typeof nothing {
    const editor = this.#current;
    if (!editor) return nothing;
    const { lastAction, field } = editor;
    const toggle = (): void => {
      this.#isOpen = !this.#isOpen;
      this.requestUpdate();
    };
    // A popover lies in the top layer, where nothing on the page can clip or cover it.
    return html`
      <aside popover="manual" lang="en" dir="ltr" aria-labelledby="title" class=${this.#isOpen ? 'open' : ''}>
        <div class="bar">
          <h2 id="title">Edit the field</h2>
          <button aria-expanded=${this.#isOpen} @click=${toggle}>${this.#isOpen ? 'Collapse' : 'Expand'}</button>
        </div>
        <div class="body" ?hidden=${!this.#isOpen}>
          ${this.#renderChooser()} ${draftNotices(editor)}
          <details open>
            <summary>Tuning</summary>
            ${tuningSection(editor)}
          </details>
          <details open>
            <summary>Projects</summary>
            ${this.#projects.render(editor)}
          </details>
          <details open>
            <summary>Export and import</summary>
            ${this.#transfer.render(editor)}
          </details>
        </div>
        <div class="foot" ?hidden=${!this.#isOpen}>
          ${warningNotices(editor)} ${this.#transfer.renderOutcome()}
          <div class="line">
            <button class="undo" aria-disabled=${!lastAction} @click=${(): void => editor.undo()}>
              Undo${lastAction ? `: ${lastAction}` : ''}
            </button>
            <button class="primary" @click=${(): Promise<void> => this.#transfer.copyHtml(field)}>Copy HTML</button>
          </div>
        </div>
      </aside>
    `;
  }

  protected override updated(): void {
    const aside = this.renderRoot.querySelector('aside');
    if (this.isConnected && !aside?.matches(':popover-open')) aside?.showPopover();
    const room = roomForPanel.styleSheet!;
    const others = document.adoptedStyleSheets.filter((sheet) => sheet !== room);
    const wanted = this.isConnected && this.#isOpen ? [...others, room] : others;
    if (wanted.length !== document.adoptedStyleSheets.length) document.adoptedStyleSheets = wanted;
  }

  #renderChooser(): TemplateResult | typeof nothing {
    const entries = [...this.#editors.values()];
    if (entries.length < 2) return nothing;
    const choose = (event: Event): void => {
      const { editor } = entries[(event.target as HTMLSelectElement).selectedIndex];
      this.#select(editor);
      editor.field.scrollIntoView({ block: 'nearest' });
    };
    return html`
      <label class="stack">
        Editing the outlined field
        <select @change=${choose}>
          ${entries.map(
            ({ editor, name }) =>
              html`<option .selected=${live(editor === this.#current)}>${editor.field.ariaLabel ?? `Field ${name}`}</option>`,
          )}
        </select>
      </label>
    `;
  }

  /** A field is known by its id, else by its place among the page's fields. */
  #nameOf(field: EditableField): string {
    const taken = new Set([...this.#editors.values()].map(({ name }) => name));
    if (field.id && !taken.has(field.id)) return field.id;
    const inDocument = [...document.querySelectorAll(field.localName)];
    let number = inDocument.indexOf(field) + 1 || inDocument.length + 1;
    while (taken.has(`${number}`)) number++;
    return `${number}`;
  }

  #add(field: EditableField): void {
    if (this.#editors.has(field)) return;
    const name = this.#nameOf(field);
    const editor = new Editor(field, draftKey(location, name), () => this.#transfer.clear());
    const listening = new AbortController();
    const { signal } = listening;
    const refresh = (): void => this.requestUpdate();
    const observer = new MutationObserver(refresh);
    observer.observe(field, { attributes: true, childList: true, characterData: true, subtree: true });
    signal.addEventListener('abort', () => observer.disconnect());
    for (const type of FIELD_EVENTS) field.addEventListener(type, refresh, { signal });
    for (const type of ['pointerdown', 'focusin'])
      field.addEventListener(type, () => this.#select(editor), { signal, capture: true });
    field.closest('dialog')?.addEventListener('close', () => this.#select(this.#current), { signal });
    this.#editors.set(field, { editor, name, listening });
    this.#select(this.#current ?? editor);
  }

  #remove(field: EditableField): void {
    const entry = this.#editors.get(field);
    if (!entry) return;
    entry.listening.abort();
    entry.editor.close();
    this.#editors.delete(field);
    this.#select(entry.editor === this.#current ? [...this.#editors.values()][0]?.editor : this.#current);
  }

  #select(editor: Editor | undefined): void {
    if (editor !== this.#current) this.#transfer.clear();
    this.#current = editor;
    this.#outline?.cancel();
    this.requestUpdate();
    if (!editor) return this.remove();
    const { field } = editor;
    // An animation marks the field without touching its attributes, which the export would copy.
    if (this.#editors.size > 1) this.#outline = field.animate([OUTLINE, OUTLINE], { fill: 'forwards' });
    // A modal dialog makes all that is outside it inert.
    const parent = field.closest('dialog:modal') ?? document.body;
    if (this.parentNode !== parent) parent.append(this);
  }
}
