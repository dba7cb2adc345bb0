import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { MAX_PROJECTS } from '../../config/read-projects.js';
import type { Editor } from '../editing/editor.js';
import { addProject, deleteProject, nodeOf, reorderProject } from '../editing/project-edits.js';
import type { Row } from '../editing/rows.js';
import type { Outcome } from './outcome.js';
import { pageEditor } from './page-editor.js';
import { rowTemplate } from './project-row.js';
import { dragRow } from './row-drag.js';
import { PagePreview } from './site-frame.js';

/** Rows that are added at a time; thousands of inputs would make every slider drag. */
const PAGE = 40;

/** The list of projects, with a row of controls for each. */
export class ProjectsSection {
  #panel: LitElement;
  #outcome: Outcome;
  #shown = PAGE;
  #selected?: string;
  /** The row whose page is being edited. Only one is, so that hundreds of pictures cost nothing. */
  #openPage?: string;
  #openItem?: number;
  #preview?: PagePreview;

  constructor(panel: LitElement, outcome: Outcome) {
    this.#outcome = outcome;
    this.#panel = panel;
  }

  /** Marks a row, and gives one of its controls the focus. Without a row, the button that adds one gets it. */
  async select(editor: Editor, key: string | undefined, control = '.name'): Promise<void> {
    const panel = this.#panel;
    this.#selected = key;
    this.#shown = Math.max(this.#shown, editor.rows.findIndex((row) => row.key === key) + 1);
    panel.requestUpdate();
    await panel.updateComplete;
    const row = panel.renderRoot.querySelector('.selected');
    const target = row?.querySelector<HTMLElement>(control) ?? panel.renderRoot.querySelector<HTMLElement>('#add');
    target?.closest('details')?.toggleAttribute('open', true);
    row?.scrollIntoView({ block: 'nearest' });
    target?.focus();
    if (target instanceof HTMLInputElement) target.select();
  }

  /** Without a key, the preview shows the front page again. */
  #open(editor: Editor, key?: string): void {
    const row = key ?? this.#openPage;
    [this.#openPage, this.#openItem] = [key, undefined];
    void this.select(editor, row, '.open-page');
  }

  async #focusItem(index: number, control: string, isOpen = false): Promise<void> {
    const panel = this.#panel;
    this.#openItem = isOpen ? index : undefined;
    panel.requestUpdate();
    await panel.updateComplete;
    const controls = [...panel.renderRoot.querySelectorAll<HTMLElement>(`.item ${control}`)];
    (controls[index] ?? controls.at(-1) ?? panel.renderRoot.querySelector<HTMLElement>('.add-items'))?.focus();
  }

  render(editor: Editor): TemplateResult {
    const { rows } = editor;
    if (!rows.some(({ key, page }) => page && key === this.#openPage)) this.#openPage = undefined;
    (this.#preview ??= new PagePreview((key) => this.#open(editor, key))).show(editor, this.#openPage);
    const { nodes } = editor.field;
    const template = (row: Row, index: number): TemplateResult =>
      rowTemplate({
        editor,
        row,
        node: editor.field.layout === 'free' ? nodeOf(nodes, row) : undefined,
        isFirst: index === 0,
        isLast: index === rows.length - 1,
        isSelected: row.key === this.#selected,
        probe: this.#panel,
        outcome: this.#outcome,
        page: pageEditor({
          editor,
          row,
          outcome: this.#outcome,
          isOpen: row.key === this.#openPage,
          openItem: this.#openItem,
          open: (isOpen) => this.#open(editor, isOpen ? row.key : undefined),
          focusItem: (...wanted) => void this.#focusItem(...wanted),
        }),
        move: (by) => {
          reorderProject(editor, row, index + by);
          void this.select(editor, row.key, by < 0 ? '.up' : '.down');
        },
        drag: (event) => dragRow(event, (to) => reorderProject(editor, row, to)),
        remove: () => {
          deleteProject(editor, row);
          void this.select(editor, (rows[index + 1] ?? rows[index - 1])?.key, '.delete');
        },
      });
    const showMore = (): void => {
      const next = rows[this.#shown];
      this.#shown += PAGE;
      void this.select(editor, next.key);
    };
    return html`
      ${repeat(rows.slice(0, this.#shown), (row) => row.key, template)}
      ${rows.length > this.#shown ? html`<button class="wide" @click=${showMore}>Show more of the ${rows.length}</button>` : nothing}
      <button class="wide" id="add" ?disabled=${rows.length >= MAX_PROJECTS} @click=${() => this.select(editor, addProject(editor))}>Add a project</button>
    `;
  }
}
