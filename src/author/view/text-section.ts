import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Editor } from '../editing/editor.js';
import { isUsable, readHero, type HeroKey } from '../editing/hero.js';
import { hexOf } from './color-input.js';
import { inputOf } from './control.js';

const ALIGNMENTS = { '': 'As it is', start: 'Left', center: 'Centre', end: 'Right' };
const HEIGHTS = {
  '': 'As it is',
  '50vh': 'Half the screen',
  '70vh': 'Most of the screen',
  '100vh': 'The whole screen',
};
/** Fonts that every device has in some form, so that nothing is fetched. */
const FONTS = {
  '': 'As it is',
  'system-ui, sans-serif': 'Plain',
  'Georgia, serif': 'Bookish',
  'Avenir, Montserrat, Corbel, sans-serif': 'Geometric',
  'ui-monospace, Menlo, Consolas, monospace': 'Typewriter',
};

export function textSection(editor: Editor, probe: HTMLElement): TemplateResult {
  const values = { ...readHero(editor.field), ...editor.edits };
  const { backgroundColor, color } = getComputedStyle(editor.field);
  const setter = (key: HeroKey, label: string) => (event: Event) =>
    editor.edit(`change “${label}”`, { [key]: inputOf(event).value }, key);

  const words = (key: HeroKey, label: string, example = ''): TemplateResult => html`
    <label class="stack">
      ${label}
      <input id=${key} type="text" dir="auto" placeholder=${example} .value=${live(values[key])} @input=${setter(key, label)} />
    </label>
  `;
  /** A picker, and beside it the CSS for whatever the picker does not offer. */
  const style = (key: HeroKey, label: string, example: string, picker: TemplateResult): TemplateResult => html`
    <div class="line styled">
      <label for=${key}>${label}</label>
      ${picker}
      <input id=${key} type="text" placeholder=${example} .value=${live(values[key])} @input=${setter(key, label)} />
    </div>
    ${isUsable(key, values[key]) ? nothing : html`<p class="notice">${label} is not understood. Try ${example}.</p>`}
  `;
  const choice = (key: HeroKey, label: string, options: Record<string, string>): TemplateResult => html`
    <select aria-label=${label} @change=${setter(key, label)}>
      ${Object.entries(values[key] in options ? options : { ...options, [values[key]]: 'Other' }).map(
        ([value, name]) => html`<option value=${value} .selected=${live(value === values[key])}>${name}</option>`,
      )}
    </select>
  `;
  const swatch = (key: HeroKey, label: string, shown: string): TemplateResult =>
    html`<input type="color" aria-label="Pick the ${label}" .value=${live(hexOf(probe, shown))} @input=${setter(key, label)} />`;

  return html`
    ${words('headline', 'Headline')} ${words('intro', 'Introduction')}
    <div class="line styled"><span aria-hidden="true">Alignment</span>${choice('align', 'Alignment', ALIGNMENTS)}</div>
    ${words('tagline', 'Tagline, at the bottom')} ${words('chip', 'Words on the button', 'Click to add a project')}
    ${style('height', 'Height', '600px', choice('height', 'Usual heights', HEIGHTS))}
    ${style('background', 'Background', '#f5f2ed', swatch('background', 'background', backgroundColor))}
    ${style('ink', 'Text colour', '#1a1a1a', swatch('ink', 'text colour', color))}
    ${style('font', 'Font', 'Inter, sans-serif', choice('font', 'Usual fonts', FONTS))}
  `;
}
