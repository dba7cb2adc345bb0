import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { resolveColor } from '../../config/css-color.js';
import { PRESET_NAMES } from '../../config/presets.js';
import { isDark } from '../../model/contrast.js';
import { inkOf, studioOf } from '../editable-field.js';
import { controlsIn, type ControlKey } from '../editing/controls.js';
import type { Editor } from '../editing/editor.js';
import {
  chooseFinish,
  finishesFor,
  finishOf,
  isFinishInUse,
  tuningOfFinish,
  type Finish,
} from '../editing/finishes.js';
import { schemeFor } from '../editing/hero.js';
import { fill, opensBlank, replay, startLikeThis } from '../editing/opening.js';
import { controlTemplate } from './control.js';
import type { Outcome } from './outcome.js';
import { pictureChoices } from './picture-choices.js';
import { presetPicture } from './preset-picture.js';

/** The values that most owners want to change. The others are under "More". */
const FIRST: ControlKey[] = ['palette', 'pictures', 'browse', 'viewer', 'speed', 'intensity'];

function finishesTemplate(editor: Editor, finishes: Finish[], label: string, probe: HTMLElement): TemplateResult {
  const { field } = editor;
  const isFieldDark = !isDark(resolveColor(probe, inkOf(field)));
  const choose = (finish: Finish): void => {
    chooseFinish(editor, finish);
    // A look cannot be judged on an empty field.
    if (field.nodes.length === 0) fill(editor);
  };
  const button = (finish: Finish): TemplateResult => {
    const { title, hero } = finish;
    const onDark = hero ? schemeFor(hero.background) === 'dark' : isFieldDark;
    return html`
      <button aria-pressed=${isFinishInUse(editor, finish)} @click=${() => choose(finish)}>
        ${guard([title, onDark], () => presetPicture(tuningOfFinish(finish), onDark, hero?.background))} ${title}
      </button>
    `;
  };
  return html`<div class="presets" role="group" aria-label=${label}>${finishes.map(button)}</div>`;
}

export function lookSection(editor: Editor, outcome: Outcome, probe: HTMLElement): TemplateResult {
  const { layout } = editor.field;
  const controls = (keys: ControlKey[]): TemplateResult[] =>
    keys.filter((key) => key !== 'layout' || !studioOf(editor.field)).map((key) => controlTemplate(editor, key));
  const ofLook = controlsIn('look', layout);
  const finishes = finishesFor(editor);
  const otherPresets = PRESET_NAMES.filter(
    (name) => name !== 'gallery' && !finishes.some(({ preset }) => preset === name),
  );
  const start = (): void => {
    const pinned = startLikeThis(editor);
    outcome.say(
      pinned > 0
        ? 'Pinned. The field now opens like this for every visitor.'
        : 'Put a project of yours on the field first.',
    );
  };
  const watch = (): void => {
    editor.field.scrollIntoView({ block: 'nearest' });
    replay(editor);
  };
  const opening = html`
    <h4>How it opens</h4>
    <p class="help">Click the field to add projects, and drag them where you want them. Then keep that as the opening.</p>
    <div class="buttons">
      <button @click=${() => fill(editor)}>Fill the field</button>
      <button class="primary" @click=${start}>Start like this</button>
      <button @click=${watch}>Watch the opening</button>
    </div>
    ${controls(controlsIn('opening', layout))}
  `;
  return html`
    ${finishesTemplate(editor, finishes, 'Looks', probe)} ${pictureChoices(editor)}
    ${controls(ofLook.filter((key) => FIRST.includes(key)))} ${layout === 'free' ? opening : nothing}
    <details class="more">
      <summary>More</summary>
      ${layout === 'free' ? finishesTemplate(editor, otherPresets.map(finishOf), 'Other presets', probe) : nothing}
      ${controls([...ofLook.filter((key) => !FIRST.includes(key)), ...controlsIn('more', layout)])}
    </details>
  `;
}

export const blankNotice = (editor: Editor): TemplateResult | typeof nothing =>
  opensBlank(editor)
    ? html`<p class="notice">The field would open blank, until a visitor clicks. To open with projects, press “Start like this”.</p>`
    : nothing;
