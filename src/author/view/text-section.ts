import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { inkOf } from '../editable-field.js';
import type { Editor } from '../editing/editor.js';
import { toLink } from '../editing/typed-link.js';
import { firstFamilyOf, isEverywhere, isLoadedByPage } from '../editing/hero-font.js';
import { isUsable, readHero, type Hero, type HeroKey } from '../editing/hero.js';
import { hexOf } from './color-input.js';
import { inputOf } from './control.js';
import { addFont, filesOf } from './file-intake.js';
import { linkNotice } from './link-input.js';
import type { Outcome } from './outcome.js';
import { notice } from './way.js';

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

function fontFileTemplate(editor: Editor, outcome: Outcome, { font, fontFile }: Hero): TemplateResult {
  const isMissing = !fontFile && !(font in FONTS) && !isEverywhere(font) && !isLoadedByPage(font);
  const take = async (event: Event): Promise<void> => outcome.say(await addFont(editor, filesOf(event)[0].file));
  return html`
    ${isMissing ? notice(`Visitors will not have “${firstFamilyOf(font)}” unless your site loads it, and will see another font. Add its file to carry it along.`) : nothing}
    <label class="chooser">
      ${fontFile ? 'Replace the font file' : 'Add a font file'}
      <input id="fontFile" type="file" accept=".woff2,.woff,.ttf,.otf" @change=${take} />
    </label>
  `;
}

export function textSection(editor: Editor, outcome: Outcome, probe: HTMLElement): TemplateResult {
  const values = { ...readHero(editor.field), ...editor.edits };
  const [{ backgroundColor }, color] = [getComputedStyle(editor.field), inkOf(editor.field)];
  const setter = (key: HeroKey, label: string) => (event: Event) =>
    editor.edit(
      `change “${label}”`,
      { [key]: inputOf(event).value, ...(key === 'font' && values.fontFile && { fontFile: '' }) },
      key,
    );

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
    ${words('button', 'A button under them', 'Get in touch')}
    ${values.button ? words('buttonLink', 'The button leads to', 'An address, your e-mail or phone number') : nothing}
    ${values.button && !toLink(values.buttonLink) ? notice('The button leads nowhere yet. Type a web address or an e-mail address.') : linkNotice(editor, values.button && values.buttonLink)}
    <div class="line styled"><span aria-hidden="true">Alignment</span>${choice('align', 'Alignment', ALIGNMENTS)}</div>
    ${words('tagline', 'Tagline, at the bottom')}
    ${editor.field.layout === 'free' ? [words('chip', 'Words on the button that adds a project', 'Click to add a project'), style('height', 'Height', '600px', choice('height', 'Usual heights', HEIGHTS))] : nothing}
    ${style('background', 'Background', '#f5f2ed', swatch('background', 'background', backgroundColor))}
    ${style('ink', 'Text colour', '#1a1a1a', swatch('ink', 'text colour', color))}
    ${style('font', 'Font', 'Inter, sans-serif', choice('font', 'Usual fonts', FONTS))}
    ${fontFileTemplate(editor, outcome, values)}
  `;
}
