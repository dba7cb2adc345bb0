import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { Core } from '../../element/feature.js';
import type { Panel } from './panel.js';
import { browseLabel, filterLabel } from './tags.js';

/** More would not fit even on a wide screen, or would look like a cloud. */
const MOST_IN_BAR = 10;
const BAR_GAP = 4;

/** Hides the tags that do not fit beside the browse button. The pressed one, else the one in focus, always stays. */
export function fitBar(bar: HTMLElement, fieldWidth: number): void {
  const [browse, ...tags] = [...bar.children] as HTMLElement[];
  const widthOf = (button: HTMLElement): number => button.scrollWidth + 3 + BAR_GAP;
  const pressed =
    tags.find((button) => button.matches('[aria-pressed=true]')) ?? tags.find((button) => button.matches(':focus'));
  const inset = parseFloat(getComputedStyle(bar).top);
  let left = fieldWidth - 2 * inset - browse.offsetWidth - (pressed ? widthOf(pressed) : 0);
  const isSpare = tags.map((button) => button !== pressed && (left -= widthOf(button)) < 0);
  tags.forEach((button, i) => button.classList.toggle('spare', isSpare[i]));
}

export const tagButtons = ({ active }: Core, most: number): unknown =>
  active.addOns.map((addOn) => addOn.tagButtons?.(most));

export function barTemplate(core: Core, panel: Panel): TemplateResult | typeof nothing {
  const { field, refs } = core;
  if (!field.tuning.browse || field.projects.length === 0) return nothing;
  return html`
    <div part="bar" class="bar" ${ref(refs.bar)}>
      <button part="browse" ${ref(panel.button)} aria-expanded=${panel.isOpen} @click=${() => panel.toggle()}>
        ${browseLabel()}
        <span class="count" .textContent=${`${field.filter ? `${field.filtered.length} / ` : ''}${field.projects.length}`}></span>
      </button>
      ${tagButtons(core, MOST_IN_BAR)}
    </div>
    ${filterLabel()}
  `;
}
