import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { WEIGHT } from '../../config/project.js';
import { resolveColor } from '../../config/css-color.js';
import { shapeOf } from '../../model/weight.js';
import type { Row } from '../editing/drafts.js';
import {
  addProject,
  changeProject,
  deleteProject,
  nameOf,
  pinProject,
  reorderProject,
} from '../editing/project-edits.js';
import { toProject } from '../editing/rows.js';
import type { Editor } from '../editing/editor.js';

/** Rows that are added at a time; thousands of inputs would make every slider drag. */
const PAGE = 40;

/** The keys under "More": label and example. */
const MORE: [keyof Row, string, string][] = [
  ['tags', 'Tags', 'maps, sound'],
  ['description', 'Description', 'Shown in a card'],
  ['image', 'Image', '/images/atlas.jpg'],
  ['at', 'Position', '30% 40%'],
  ['color', 'CSS colour', '#3a7ca5 or var(--brand)'],
  ['target', 'Target', '_blank'],
  ['lang', 'Language', 'de'],
  ['id', 'Id', 'Handed back in events'],
];

function lifespanText(seconds: number): string {
  return seconds === Infinity ? 'never fades' : `lasts ${seconds < 10 ? seconds.toFixed(1) : Math.round(seconds)} s`;
}

/** The list of projects, with a row of controls for each. */
export class ProjectsSection {
  #panel: LitElement;
  #shown = PAGE;
  #hexes = new Map<string, string>();

  constructor(panel: LitElement) {
    this.#panel = panel;
  }

  render(editor: Editor): TemplateResult {
    const { rows } = editor;
    const placed = new Set(editor.field.nodes.map((node) => node.project.name));
    const add = (): void => {
      addProject(editor);
      this.#shown = Math.max(this.#shown, rows.length + 1);
      void this.#focus(rows.length, '.name');
    };
    const showMore = (): void => {
      void this.#focus(this.#shown, '.name');
      this.#shown += PAGE;
    };
    return html`
      ${rows.slice(0, this.#shown).map((row, index) => this.#renderRow(editor, row, index, rows.length, placed))}
      ${rows.length > this.#shown ? html`<button class="wide" @click=${showMore}>Show more of the ${rows.length}</button>` : nothing}
      <button class="wide" id="add" @click=${add}>Add a project</button>
    `;
  }

  #renderRow(editor: Editor, row: Row, index: number, count: number, placed: Set<string>): TemplateResult {
    const project = toProject(row);
    const name = nameOf(row);
    const weight = project?.weight ?? WEIGHT.default;
    const lifespan = lifespanText(shapeOf(weight, editor.field).lifespan);
    const change = (key: keyof Row) => (event: Event) =>
      changeProject(editor, index, key, (event.target as HTMLInputElement).value);
    const move = (to: number, button: string) => (): void => {
      if (to < 0 || to >= count) return;
      reorderProject(editor, index, to);
      void this.#focus(to, button);
    };
    const remove = (): void => {
      deleteProject(editor, index);
      void this.#focus(Math.min(index, count - 2), '.name');
    };
    return html`
      <div class="project" role="group" aria-label=${name}>
        <div class="line">
          <input type="color" aria-label="Colour" .value=${live(this.#hexOf(project?.color ?? 'gray'))} @input=${change('color')} />
          <input type="text" class="name" aria-label="Name" dir="auto" .value=${live(`${row.name ?? ''}`)} @input=${change('name')} />
          <button class="icon up" aria-label="Move ${name} up" aria-disabled=${!index} @click=${move(index - 1, '.up')}>↑</button>
          <button class="icon down" aria-label="Move ${name} down" aria-disabled=${index === count - 1} @click=${move(index + 1, '.down')}>↓</button>
          <button class="icon" aria-label="Delete ${name}" @click=${remove}>×</button>
        </div>
        <label class="line">
          <span>Link</span>
          <input type="text" inputmode="url" placeholder="/projects/…" .value=${live(`${row.url ?? ''}`)} @input=${change('url')} />
        </label>
        <div class="line">
          <span aria-hidden="true">Weight</span>
          <input
            type="range"
            aria-label="Weight"
            aria-valuetext="${weight}, ${lifespan}"
            min=${WEIGHT.min}
            max=${WEIGHT.max}
            step=${WEIGHT.step}
            .value=${live(`${weight}`)}
            @input=${change('weight')}
          />
          <span class="reading lifespan">${weight} · ${lifespan}</span>
        </div>
        <details>
          <summary>More${project?.at ? ` · pinned at ${project.at}` : ''}</summary>
          ${MORE.map(
            ([key, label, example]) => html`
              <label class="line">
                <span>${label}</span>
                ${
                  key === 'description'
                    ? html`<textarea rows="2" dir="auto" placeholder=${example} .value=${live(`${row[key] ?? ''}`)} @input=${change(key)}></textarea>`
                    : html`<input type="text" placeholder=${example} .value=${live(`${row[key] ?? ''}`)} @input=${change(key)} />`
                }
              </label>
            `,
          )}
        </details>
        <button
          class="pin"
          aria-label="Pin here: ${name}"
          title="Start this project where its node now stands"
          ?disabled=${!placed.has(name)}
          @click=${(): void => pinProject(editor, index)}
        >
          Pin here
        </button>
      </div>
    `;
  }

  /** A colour input takes only hex. */
  #hexOf(color: string): string {
    if (!this.#hexes.has(color)) {
      const rgb = resolveColor(this.#panel, color).slice(0, 3);
      this.#hexes.set(color, `#${rgb.map((value) => value.toString(16).padStart(2, '0')).join('')}`);
    }
    return this.#hexes.get(color)!;
  }

  async #focus(index: number, selector: string): Promise<void> {
    const panel = this.#panel;
    panel.requestUpdate();
    await panel.updateComplete;
    const row = panel.renderRoot.querySelectorAll('.project')[index] as Element | undefined;
    const control = row?.querySelector<HTMLElement>(selector) ?? panel.renderRoot.querySelector<HTMLElement>('#add');
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
  }
}
