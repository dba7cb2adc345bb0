import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import type { Editor } from '../editing/editor.js';
import { languageOf, toLanguage } from '../editing/language.js';
import { inputOf } from './control.js';

const LANGUAGES =
  `af am ar az be bg bn bs ca cs cy da de el en eo es et eu fa fi fil fo fr ga gd gl gu ha he hi hr hu hy id ig is it ja
  ka kk km kn ko ku ky lb lo lt lv mi mk ml mn mr ms mt my nb ne nl nn pa pl ps pt pt-BR ro ru si sk sl so sq sr sv sw ta te th tr
  uk ur uz vi xh yi yo zh-Hans zh-Hant zu`.split(/\s+/);

/** By name. The present one and the browser's are among them, whatever they are. */
function optionsAround(present: string): TemplateResult[] {
  const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  return [...new Set([present, ...navigator.languages.map(toLanguage).filter(Boolean), ...LANGUAGES])]
    .map((tag) => ({ tag, name: names.of(new Intl.Locale(tag).baseName) ?? tag }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .map(({ tag, name }) => html`<option value=${tag} .selected=${live(tag === present)}>${name}</option>`);
}

export function languageChoice(editor: Editor): TemplateResult {
  const language = languageOf(editor);
  const choose = (event: Event): void =>
    editor.edit('change the language', { language: inputOf(event).value }, 'language');
  return html`
    <label class="stack">
      The language of your words
      <select id="language" @change=${choose}>${guard([language], () => optionsAround(language))}</select>
    </label>
  `;
}
