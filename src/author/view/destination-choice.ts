import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { studioOf } from '../editable-field.js';
import { read, write } from '../editing/browser-storage.js';
import type { Editor } from '../editing/editor.js';
import { inputOf } from './control.js';

/** The answers to "Where is your site?". */
const DESTINATIONS = {
  site: 'I have none yet',
  page: 'Nowhere: I want one file to send',
  wordpress: 'WordPress',
  squarespace: 'Squarespace',
  frame: 'Wix or Framer',
  webflow: 'Webflow',
  shopify: 'Shopify',
  ghost: 'Ghost',
  grid: 'In a builder that shows my pictures already',
  upload: 'On a server where I upload files',
  react: 'In a React app',
};

export type Destination = keyof typeof DESTINATIONS;

/** It is no part of the work, so it makes no draft and no step of undo. */
const STORAGE_KEY = 'resonance-field-destination';

/** Asks where the site is, and remembers the answer in this browser. */
export class DestinationChoice {
  #host: ReactiveControllerHost;
  #chosen = read('localStorage', STORAGE_KEY);

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** Whoever edits a field on their own page has a site. `hasScript` tells whether the field's script can be packed. */
  offered({ field }: Editor, hasScript: boolean): Destination[] {
    const all = Object.keys(DESTINATIONS) as Destination[];
    if (studioOf(field)) return all;
    const others = all.filter((each) => each !== 'upload' && each !== 'wordpress');
    return ['upload', ...(hasScript ? others : (['react'] as const))];
  }

  chosenAmong(offered: Destination[]): Destination {
    return offered.find((each) => each === this.#chosen) ?? offered[0];
  }

  render(offered: Destination[]): TemplateResult {
    const choose = (event: Event): void => {
      this.#chosen = inputOf(event).value;
      write('localStorage', STORAGE_KEY, this.#chosen);
      this.#host.requestUpdate();
    };
    const chosen = this.chosenAmong(offered);
    return html`
      <label class="stack">
        <b>Where is your site?</b>
        <select id="destination" @change=${choose}>
          ${offered.map((each) => html`<option value=${each} .selected=${live(each === chosen)}>${DESTINATIONS[each]}</option>`)}
        </select>
      </label>
    `;
  }
}
