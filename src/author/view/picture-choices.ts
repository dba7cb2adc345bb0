import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Editor } from '../editing/editor.js';
import { LIGHT_VIEWER } from '../editing/finishes.js';
import { readHero, type HeroKey } from '../editing/hero.js';

interface Choice {
  key: HeroKey;
  label: string;
  /** The CSS value for each word. An empty one is the field's own. */
  options: Record<string, string>;
}

const SIZE: Choice = { key: 'pictureSize', label: 'Picture size', options: { Small: '0.7', Medium: '', Large: '1.4' } };
const GAP: Choice = {
  key: 'gap',
  label: 'Gaps',
  options: { Narrow: 'max(16px, 3cqw)', Medium: '', Wide: 'max(40px, 10cqw)' },
};
const RADIUS: Choice = { key: 'radius', label: 'Corners', options: { Square: '0px', Soft: '', Round: '18px' } };
const VIEWER: Choice = { key: 'viewerBackground', label: 'Viewer', options: { Dark: '', Light: LIGHT_VIEWER } };

/** How the pictures hang and open, as far as that shows in the field's layout. */
export function pictureChoices(editor: Editor): TemplateResult[] {
  const { layout, viewer } = editor.field;
  const hero = readHero(editor.field);
  const choices = [...(layout === 'gallery' ? [SIZE, GAP, RADIUS] : []), ...(viewer ? [VIEWER] : [])];
  return choices.map(({ key, label, options }) => {
    const option = ([word, value]: [string, string]): TemplateResult => html`
      <label>
        <input type="radio" name=${key} value=${word} .checked=${live(hero[key] === value)} @change=${() => editor.edit(`change “${label}”`, { [key]: value })} />
        ${word}
      </label>
    `;
    return html`
      <div class="control" role="radiogroup" aria-labelledby="${key}-label">
        <b id="${key}-label">${label}</b>
        <div class="segments">${Object.entries(options).map(option)}</div>
      </div>
    `;
  });
}
