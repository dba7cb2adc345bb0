import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { CONFIG_KEYS, type ConfigKey } from '../../config/config.js';
import type { ProjectInput } from '../../config/project.js';
import { TUNING, type Rule } from '../../config/tuning.js';
import type { EditableField } from '../editable-field.js';
import { shapeOf } from '../../model/weight.js';
import { isPresetInUse, PRESETS } from '../editing/presets.js';
import type { Editor } from '../editing/editor.js';

const FILL_COUNT = 8;
const SAMPLES: ProjectInput[] = [10, 8, 6, 9, 7].map((weight, i) => ({ name: `Sample ${i + 1}`, weight }));

/** A label, and what the value does. */
const WORDS: Record<ConfigKey, [string, string]> = {
  look: ['Look', 'How the waves are painted.'],
  tilt: ['Tilt', 'Sees the water at an angle.'],
  speed: ['Speed', 'How fast the rings travel. At 0 they stand.'],
  wavelength: ['Wavelength', 'The distance between rings.'],
  drift: ['Drift', 'How far the nodes wander.'],
  smoothing: ['Smoothing', 'How much of each frame lingers.'],
  fadeBase: ['Fade base', 'Scales how long every project stays.'],
  intensity: ['Intensity', 'How strongly the waves are painted.'],
  autoplace: ['Autoplace', 'Time between projects that place themselves.'],
  maxNodes: ['Max nodes', 'The most projects on the field at once.'],
  blend: ['Blend', 'Vivid keeps colours apart where waves overlap.'],
  waveform: ['Waveform', 'The shape of the rings.'],
  fit: ['Fit', 'The waves grow and shrink with the field.'],
  headStart: ['Head start', 'How far along the first rings are when the page opens.'],
  order: ['Order', 'The order in which projects come.'],
  quality: ['Quality', 'Auto follows what the device can afford.'],
  renderer: ['Renderer', 'What draws the waves.'],
  seed: ['Seed', 'Any text gives the same order and spots on every visit.'],
  target: ['Link target', '_blank for a new tab, _top from inside an iframe.'],
  paused: ['Paused', 'The field starts still.'],
  movable: ['Movable', 'Visitors can drag the nodes.'],
};

/** Places projects that are not on the field, with their rings already grown. */
function fill(field: EditableField): void {
  const config = field.getConfig();
  const present = new Set(field.nodes.map((node) => node.project.name));
  const waiting = (config.projects.length ? config.projects : SAMPLES).filter(({ name }) => !present.has(name));
  for (const project of waiting.slice(0, Math.min(FILL_COUNT, config.maxNodes - field.nodes.length))) {
    const { lifespan } = shapeOf(project.weight ?? 1, config);
    field.place({ project, age: field.playing ? Math.min(30, lifespan / 3) : undefined });
  }
}

function control(editor: Editor, key: ConfigKey): TemplateResult {
  const rule: Rule = TUNING[key];
  const value = editor.field[key];
  const [label, hint] = WORDS[key];
  const set = (next: unknown): void => editor.adjust(`change ${label.toLowerCase()}`, { [key]: next });
  const typed = (event: Event): HTMLInputElement => event.target as HTMLInputElement;
  let input: TemplateResult;
  let reading: string | undefined;

  if ('min' in rule) {
    reading = rule.bare && !value ? 'off' : `${value} ${rule.unit ?? ''}`.trim();
    input = html`<input
      id=${key}
      type="range"
      min=${rule.bare ? 0 : rule.min}
      max=${rule.max}
      step=${rule.step}
      aria-valuetext=${reading}
      aria-describedby="${key}-hint"
      .value=${live(`${value}`)}
      @input=${(event: Event): void => set(typed(event).valueAsNumber)}
    />`;
  } else if ('options' in rule) {
    input = html`<select id=${key} aria-describedby="${key}-hint" @change=${(event: Event): void => set(typed(event).value)}>
      ${rule.options.map((option) => html`<option .selected=${live(option === value)}>${option}</option>`)}
    </select>`;
  } else if (rule.default === false) {
    input = html`<input
      id=${key}
      type="checkbox"
      aria-describedby="${key}-hint"
      .checked=${live(value)}
      @change=${(event: Event): void => set(typed(event).checked)}
    />`;
  } else {
    input = html`<input
      id=${key}
      type="text"
      aria-describedby="${key}-hint"
      .value=${live(editor.edits[key] ?? value ?? '')}
      @input=${(event: Event): void => set(typed(event).value)}
    />`;
  }
  return html`
    <div class="control">
      <label for=${key}>${label}</label>
      ${reading ? html`<span class="reading" aria-hidden="true">${reading}</span>` : nothing} ${input}
      <small id="${key}-hint">${hint}</small>
    </div>
  `;
}

export function tuningSection(editor: Editor): TemplateResult {
  const { field } = editor;
  const sliders = CONFIG_KEYS.filter((key) => 'min' in TUNING[key]);
  return html`
    <div class="presets" role="group" aria-label="Presets">
      ${Object.entries(PRESETS).map(
        ([name, look]) => html`
          <button aria-pressed=${isPresetInUse(look, field)} @click=${(): void => editor.edit(`choose ${name}`, look)}>${name}</button>
        `,
      )}
    </div>
    <button class="wide" @click=${(): void => fill(field)}>Fill the field</button>
    ${[...sliders, ...CONFIG_KEYS.filter((key) => !sliders.includes(key))].map((key) => control(editor, key))}
  `;
}
