import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { studioOf } from '../editable-field.js';
import type { Editor } from '../editing/editor.js';
import { faultOfLink, type LinkFault } from '../editing/link-faults.js';
import { completedLink, isFileName } from '../editing/typed-link.js';
import { inputOf } from './control.js';
import { notice } from './way.js';

/** What is in the box that is being typed into. It must not gain its `https://` under the caret. */
let typed = '';

export function linkInput(label: string, example: string, link: string, set: (link: string) => void): TemplateResult {
  const onInput = (event: Event): void => set(completedLink((typed = inputOf(event).value)));
  const onBlur = (event: Event): void => {
    inputOf(event).value = completedLink(inputOf(event).value);
    typed = '';
  };
  const shown = completedLink(typed) === link ? typed : link;
  return html`<input type="text" inputmode="url" aria-label=${label} placeholder=${example} .value=${live(shown)} @input=${onInput} @blur=${onBlur} />`;
}

const FAULTS: Record<LinkFault, (link: string) => string> = {
  handle: (link) => `“${link}” makes no link. Type the whole address, such as instagram.com/${link.slice(1)}.`,
  local: (link) =>
    `“${link}” is on your own computer, and leads visitors nowhere. Put it online, and type its address.`,
  incomplete: (link) => `“${link}” is no whole address, and leads nowhere.`,
  relative: (link) =>
    isFileName(link)
      ? `“${link}” leads nowhere unless you upload that file with your site. Or put it online, and type its whole address.`
      : `“${link}” leads nowhere unless your site has that page. Type a whole address, an e-mail address or a phone number.`,
};

/** A path such as `/projects/atlas` is usual on a site that the owner has. Where the studio makes the site, Publish names it. */
export function linkNotice({ field }: Editor, value: unknown): TemplateResult | typeof nothing {
  const link = `${value ?? ''}`.trim();
  const fault = faultOfLink(link);
  const isPath = fault === 'relative' && (!studioOf(field) || /^[./#?]|\/(.*\.html?|[^.]*)$/.test(link));
  // Every address is incomplete while it is typed.
  const isUnfinished =
    completedLink(typed).trim() === link &&
    (fault === 'incomplete' || (fault === 'relative' && !isFileName(link) && !link.includes(' ')));
  return !fault || isPath || isUnfinished ? nothing : notice(FAULTS[fault](link));
}
