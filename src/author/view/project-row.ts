import { html, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { live } from 'lit/directives/live.js';
import { RING_SHAPES, WEIGHT, type Project } from '../../config/project.js';
import type { NodeSnapshot } from '../../model/node.js';
import { shapeOf } from '../../model/weight.js';
import type { Editor } from '../editing/editor.js';
import { changeProject, pinProject, unpinProject } from '../editing/project-edits.js';
import { nameOf, toProject, type Row } from '../editing/rows.js';
import { isEmbedded, isStored } from '../editing/stored-picture.js';
import { hexOf } from './color-input.js';
import { inputOf } from './control.js';
import { linkInput, linkNotice } from './link-input.js';
import type { Outcome } from './outcome.js';
import { ownPictureLine, thumbnail } from './row-picture.js';
import { tagSuggestions } from './tag-choices.js';

type RowKey = keyof Project | 'alt';

/** The texts under "More": label and example. */
const MORE: [RowKey, string, string][] = [
  ['tags', 'Tags', 'maps, sound'],
  ['image', 'Image', 'https://…/atlas.jpg'],
  ['color', 'CSS colour', '#3a7ca5 or var(--brand)'],
  ['target', 'Opens in', '_blank'],
  ['lang', 'Language', 'de'],
  ['id', 'Id', 'Handed back in events'],
];

export interface RowProps {
  editor: Editor;
  row: Row;
  /** Its newest node, if it is on the field. */
  node?: NodeSnapshot;
  isFirst: boolean;
  isLast: boolean;
  isSelected: boolean;
  probe: HTMLElement;
  outcome: Outcome;
  /** The controls for its page. */
  page: unknown;
  move(by: 1 | -1): void;
  drag(event: PointerEvent): void;
  remove(): void;
}

function lifespanText(seconds: number): string {
  return seconds === Infinity ? 'never fades' : `lasts ${seconds < 10 ? seconds.toFixed(1) : Math.round(seconds)} s`;
}

export function rowTemplate({
  editor,
  row,
  node,
  isFirst,
  isLast,
  isSelected,
  probe,
  outcome,
  page,
  move,
  drag,
  remove,
}: RowProps): TemplateResult {
  const project = toProject(row);
  const name = nameOf(row);
  const weight = project?.weight ?? WEIGHT.default;
  const lifespan = editor.field.layout === 'free' && lifespanText(shapeOf(weight, editor.field).lifespan);
  const isFree = editor.field.layout === 'free';
  const typed = (key: RowKey): unknown => live(`${row[key] ?? ''}`);
  const change = (key: RowKey) => (event: Event) => changeProject(editor, row, key, inputOf(event).value);
  // The second click of a double click lands on the row that has moved into this one's place.
  const once = (action: () => void) => (event: MouseEvent) => event.detail > 1 || action();
  const pinButton = row.at
    ? html`<button class="pin" aria-label="Unpin ${name}" @click=${() => unpinProject(editor, row)}>Unpin</button>`
    : html`<button
        class="pin"
        aria-label="Pin here: ${name}"
        title="Start this project where it now stands"
        ?disabled=${!node}
        @click=${() => pinProject(editor, row, node!)}
      >
        Pin here
      </button>`;

  const textLine = ([key, label, example]: (typeof MORE)[number]): TemplateResult =>
    (key === 'image' || key === 'alt') && row.page
      ? html``
      : key === 'image' && (isStored(row.image) || isEmbedded(row.image))
        ? ownPictureLine(editor, row)
        : html`<label class="line"><span>${label}</span><input type="text" dir="auto" placeholder=${example} .value=${typed(key)} @input=${change(key)} /></label>`;
  const color = html`<input type="color" aria-label="Colour" .value=${live(hexOf(probe, (row.color ? project?.color : editor.colorOf(row)) ?? 'gray'))} @input=${change('color')} />`;
  const importance = html`
    <div class="line">
      <span aria-hidden="true">Importance</span>
      <input
        type="range"
        aria-label="Importance"
        aria-valuetext=${lifespan ? `${weight}, ${lifespan}` : weight}
        min=${WEIGHT.min}
        max=${WEIGHT.max}
        step=${WEIGHT.step}
        .value=${live(`${weight}`)}
        @input=${change('weight')}
      />
      <span class="reading lifespan">${weight}${lifespan ? ` · ${lifespan}` : ''}</span>
    </div>
  `;
  const ofFreeField = html`
    <label class="line">
      <span>Rings</span>
      <select @change=${change('shape')}>
        ${RING_SHAPES.map((shape) => html`<option .selected=${live(shape === project?.shape)}>${shape}</option>`)}
      </select>
    </label>
    ${textLine(['at', 'Pinned at', '30% across, 40% down: 30 40'])}
  `;

  return html`
    <div class=${classMap({ project: true, selected: isSelected })} role="group" aria-label=${name} data-key=${row.key ?? nothing}>
      <div class="line">
        <span class="handle" title="Drag to reorder" aria-hidden="true" @pointerdown=${drag}></span>
        ${thumbnail(editor, outcome, row)} ${editor.field.palette === 'pictures' && row.image ? nothing : color}
        <input type="text" class="name" aria-label="Name" placeholder=${row.image ? 'No caption' : nothing} dir="auto" .value=${typed('name')} @input=${change('name')} />
        <button class="icon up" aria-label="Move ${name} up" aria-disabled=${isFirst} @click=${once(() => move(-1))}>↑</button>
        <button class="icon down" aria-label="Move ${name} down" aria-disabled=${isLast} @click=${once(() => move(1))}>↓</button>
        <button class="icon delete" aria-label="Delete ${name}" @click=${once(remove)}>×</button>
      </div>
      <div>
        <label class="line">
          <span>Link</span>
          ${linkInput('Link', row.page ? 'None, or one to show on its page' : row.image && editor.field.viewer ? 'None: it opens large' : '/projects/…', `${row.url ?? ''}`, (link) => changeProject(editor, row, 'url', link))}
        </label>
        ${linkNotice(editor, row.url)} ${isFree ? importance : nothing} ${page}
      </div>
      <details>
        <summary>More${isFree && row.at ? ' · pinned' : ''}</summary>
        <label class="line">
          <span>Description</span>
          <textarea rows="2" dir="auto" placeholder=${isFree ? 'Shown in a card' : 'Shown under the large picture'} .value=${typed('description')} @input=${change('description')}></textarea>
        </label>
        ${isFree ? ofFreeField : [row.image ? textLine(['alt', 'It shows', 'For those who cannot see it']) : nothing, importance]}
        ${MORE.map((line) => [textLine(line), line[0] === 'tags' ? tagSuggestions(editor, row) : nothing])}
      </details>
      ${isFree ? pinButton : nothing}
    </div>
  `;
}
