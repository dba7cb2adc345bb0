import { html, nothing, svg, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { icon } from '../../../element/view/icon.js';
import { classNames, english, fillsSlot } from '../../../element/view/text.js';
import type { Context } from '../context.js';
import type { Input } from '../input/input.js';

const RESET_ICON = svg`<path d="M2.2 7.5a4 4 0 1 0 .3-3.6M2 1v3.3h3.3" />`;
const MOVE_ICON = svg`<path d="M6 1v10M1 6h10M5 2h2M5 10h2M2 5v2M10 5v2" />`;

/** `isShort` if a tagline shares its row on a small field. */
export const chipTemplate = (
  { model, refs, visitor }: Context,
  { placing }: Input,
  isShort: boolean,
): TemplateResult => html`
  <button
    part="chip"
    class=${classNames({ short: isShort, undecided: model.composer.isMap && model.composer.isAboutToFill })}
    ${ref(refs.mainButton)}
    ?hidden=${!model.placer.hasMore}
    @click=${placing.onChipClick}
    ><slot name="chip">${english(`${visitor.hasTouch ? 'Tap' : 'Click'} to add a project`)}</slot></button
  >
`;

export const taglineTemplate = ({ own }: Context): TemplateResult =>
  html`<div part="tagline" class="own-type" ${ref(own.tagline)}><slot name="tagline"></slot></div>`;

export function footerTemplate(context: Context, { moving }: Input, hasTagline: boolean): TemplateResult {
  const { host, field, model, own, pause } = context;
  const { movable } = field.tuning;
  const { isMap, isAboutToFill } = model.composer;
  const hasNodes = field.simulation.nodes.length > 0 || isAboutToFill;
  // The page has translated what is said of moving, but has no word for the button.
  const lacksMoveWord = fillsSlot(host, 'move-label') && !fillsSlot(host, 'move-button-label');
  return html`
    <div class="footer own-type">
      ${hasTagline ? taglineTemplate(context) : nothing}
      <div class=${classNames({ buttons: true, three: movable })} ${ref(own.buttons)}>
        ${pause.render()}
        <button part="reset" ?hidden=${!hasNodes || (isMap && (isAboutToFill || !model.placer.hasMore))} @click=${() => host.reset()}>
          ${icon(RESET_ICON)}<slot name="reset-label">${english('Reset field')}</slot>
        </button>
        <button
          part="move"
          ?hidden=${!movable || !hasNodes}
          aria-pressed=${movable ? moving.isChoosing : nothing}
          aria-labelledby=${lacksMoveWord ? 'move' : nothing}
          @click=${() => moving.toggleChoosing()}
        >
          ${icon(MOVE_ICON)}<slot name="move-button-label" ?hidden=${lacksMoveWord}>${english('Move')}</slot>
        </button>
      </div>
    </div>
  `;
}
