import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { studioOf } from '../editable-field.js';
import type { OwnerLink } from '../editing/about.js';
import type { Editor } from '../editing/editor.js';
import { faultOfLink } from '../editing/link-faults.js';
import { toLink } from '../editing/typed-link.js';
import { inputOf } from './control.js';
import { languageChoice } from './language-choice.js';
import { linkInput, linkNotice } from './link-input.js';
import { notice } from './way.js';

function linkTemplate(editor: Editor, links: OwnerLink[], index: number): TemplateResult {
  const { label, url } = links[index];
  const change = (values: Partial<OwnerLink>): void =>
    editor.edit(
      'change a link',
      { links: links.map((link, i) => (i === index ? { ...link, ...values } : link)) },
      `link ${index}`,
    );
  const remove = (event: Event): void => {
    (event.target as Element).closest('.body')!.querySelector<HTMLElement>('#addLink')!.focus();
    editor.edit('remove a link', { links: links.filter((_link, i) => i !== index) });
  };
  return html`
    <div class="line owner-link" role="group" aria-label="Link ${index + 1}">
      ${linkInput('Address', 'Address, e-mail or phone', url, (typed) => change({ url: typed }))}
      <input type="text" dir="auto" aria-label="Words for it" placeholder="Words for it" .value=${live(label)} @input=${(event: Event) => change({ label: inputOf(event).value })} />
      <button class="icon" aria-label="Remove link ${index + 1}" @click=${remove}>×</button>
    </div>
    ${url.trim() && !toLink(url) && !faultOfLink(url) ? notice('This link is not safe, and is left out.') : linkNotice(editor, url)}
  `;
}

/** What stands under the work on a page of its own. An owner's own page has its own. */
export function aboutSection(editor: Editor): TemplateResult | typeof nothing {
  if (!studioOf(editor.field)) return nothing;
  const { about = '', links = [] } = editor.edits;
  const addLink = ({ target }: Event): void => {
    editor.edit('add a link', { links: [...links, { label: '', url: '' }] });
    requestAnimationFrame(() => (target as Element).previousElementSibling?.querySelector('input')?.focus());
  };
  return html`
    <h4>About you</h4>
    <label class="stack">
      A few paragraphs, under the work on your site
      <textarea id="about" rows="5" dir="auto" .value=${live(about)} @input=${(event: Event) => editor.edit('change “About you”', { about: inputOf(event).value }, 'about')}></textarea>
    </label>
    ${links.map((_link, i) => linkTemplate(editor, links, i))}
    <button class="wide" id="addLink" @click=${addLink}>Add a link</button>
    ${languageChoice(editor)}
  `;
}
