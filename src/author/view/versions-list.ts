import { css, html, nothing, type LitElement, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { until } from 'lit/directives/until.js';
import type { Editor } from '../editing/editor.js';
import { loadPictures } from '../editing/picture-store.js';
import { picturesOf, type Row } from '../editing/rows.js';
import { MOST_VERSIONS, type Version } from '../editing/version-store.js';
import { counted } from '../import/imported.js';
import type { Outcome } from './outcome.js';
import { smallPicture } from './row-picture.js';
import { notice } from './way.js';

/** The list stands above the projects, so it starts short. */
const FIRST_SHOWN = 3;
const UNSAVED =
  'This browser cannot save all of these. Bring back and download any that you need before you close this tab.';

export const versionStyles = css`
  .versions summary {
    padding: 4px 0;
    font-weight: 600;
  }

  .versions ul {
    margin: 0 0 6px;
    padding: 0;
    list-style: none;
  }

  .versions li {
    padding: 5px 0;
  }

  .versions li + li {
    border-top: 1px solid var(--rule);
  }

  .versions .cover {
    flex: none;
    width: 38px;
    height: 38px;
    margin-right: 2px;
    overflow: hidden;
    border-radius: 6px;
    background: repeating-radial-gradient(var(--well) 0 4px, var(--rule) 5px, var(--well) 6px);
  }

  .cover img {
    width: 100%;
    height: 100%;
    object-fit: cover;
  }

  .versions .words {
    display: grid;
    flex: 1;
  }

  .words > * {
    overflow: hidden;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .words b {
    font-weight: 500;
  }

  .versions button:not(.icon) {
    flex: none;
  }

  .versions .help {
    flex: 1;
    margin: 0;
  }
`;

function timeOf({ savedAt }: Version): TemplateResult | string {
  if (!savedAt) return 'Put aside earlier';
  const [date, now] = [new Date(savedAt), new Date()];
  const year = date.getFullYear() === now.getFullYear() ? undefined : 'numeric';
  const day = date.toDateString() === now.toDateString() ? {} : ({ day: 'numeric', month: 'short', year } as const);
  const text = date.toLocaleString(undefined, { ...day, hour: 'numeric', minute: '2-digit' });
  return html`<time datetime=${date.toISOString()}>${'day' in day ? text : `Today, ${text}`}</time>`;
}

/** What a version has left to the page is as the page had it then. */
const rowsOf = ({ draft: { edits, published } }: Version): Pick<Row, 'name' | 'image'>[] =>
  edits.projects ?? (Array.isArray(published.projects) ? (published.projects as Pick<Row, 'name' | 'image'>[]) : []);

const headlineOf = ({ draft: { edits, published } }: Version): string =>
  (edits.headline ?? published.hero?.headline)?.trim() || 'No headline';

async function coverOf(version: Version): Promise<unknown> {
  const rows = rowsOf(version).filter(({ image }) => image);
  const row = rows.find((each) => picturesOf([each]).length > 0) ?? rows[0];
  if (!row) return nothing;
  await loadPictures(picturesOf([row]));
  return smallPicture(row);
}

/** The earlier versions, each to bring back or to delete. */
export class VersionsList {
  #panel: LitElement;
  #outcome: Outcome;
  #showsAll = false;
  /** The id of the version for which the owner is asked whether to delete it. */
  #deleting?: string;

  constructor(panel: LitElement, outcome: Outcome) {
    this.#panel = panel;
    this.#outcome = outcome;
  }

  render(editor: Editor): TemplateResult | typeof nothing {
    const { versions } = editor.saved;
    if (versions.length === 0) return nothing;
    const shown = this.#showsAll ? versions : versions.slice(0, FIRST_SHOWN);
    const toggle = (): void => {
      this.#showsAll = !this.#showsAll;
      this.#panel.requestUpdate();
    };
    return html`
      <details class="versions" open>
        <summary>Earlier versions (${versions.length})</summary>
        <ul>${repeat(
          shown,
          ({ id }) => id,
          (version) => this.#renderVersion(editor, version),
        )}</ul>
        ${editor.saved.hasUnsavedVersions ? notice(UNSAVED) : nothing}
        <div class="line">
          <p class="help">The latest ${MOST_VERSIONS} are kept.</p>
          ${versions.length > FIRST_SHOWN ? html`<button class="more" @click=${toggle}>${this.#showsAll ? 'Show fewer' : `Show all ${versions.length}`}</button>` : nothing}
        </div>
      </details>
    `;
  }

  #renderVersion(editor: Editor, version: Version): TemplateResult {
    const id = `version-${version.id}`;
    // The second click of a double click lands on what has moved into this button's place.
    const once = (action: () => unknown) => (event: MouseEvent) => event.detail > 1 || action();
    const bringBack = async (): Promise<void> => {
      const hadWork = editor.hasDraft;
      if (!(await editor.bringBack(version))) return;
      this.#outcome.say(`It is back.${hadWork ? ' The work that you had is under Earlier versions.' : ''}`);
      await this.#focus(`[aria-describedby=${id}]`);
    };
    const ask = (deleting?: string): Promise<void> => {
      this.#deleting = deleting;
      return this.#focus(`#${id} ~ :last-child`);
    };
    const remove = async (): Promise<void> => {
      this.#deleting = undefined;
      await editor.saved.deleteVersion(version);
      this.#outcome.say('The version is deleted.');
      await this.#focus('.versions summary', '.draft button');
    };
    const buttons =
      this.#deleting === version.id
        ? html`<button class="primary" aria-describedby=${id} @click=${once(remove)}>Delete for good</button>
            <button aria-describedby=${id} @click=${once(() => ask())}>Keep</button>`
        : html`<button aria-describedby=${id} @click=${once(bringBack)}>Bring back</button>
            <button class="icon" aria-label="Delete this version" title="Delete this version" aria-describedby=${id} @click=${once(() => ask(version.id))}>×</button>`;
    return html`
      <li class="line">
        <span class="cover">${guard([version.id], () => until(coverOf(version)))}</span>
        <div class="words" id=${id}>
          <b dir="auto">${headlineOf(version)}</b>
          <small>${timeOf(version)} · ${counted(rowsOf(version).length, 'project')}</small>
        </div>
        ${buttons}
      </li>
    `;
  }

  /** Gives the focus to the first that is there. */
  async #focus(...selectors: string[]): Promise<void> {
    this.#panel.requestUpdate();
    await this.#panel.updateComplete;
    selectors
      .map((selector) => this.#panel.renderRoot.querySelector<HTMLElement>(selector))
      .find(Boolean)
      ?.focus();
  }
}
