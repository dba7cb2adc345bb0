import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ResonanceField } from '../element/index.js';
import { draftKey } from './drafts.js';
import { draftNotices, warningNotices } from './notices.js';
import { roomForPanel, styles } from './panel.styles.js';
import { ProjectsSection } from './projects-section.js';
import { Session } from './session.js';
import { TransferSection } from './transfer-section.js';
import { tuningSection } from './tuning-section.js';

const FIELD_EVENTS = ['node-placed', 'node-removed', 'field-play', 'field-pause', 'field-warning'];
const OUTLINE = { outline: '3px dashed #c45a2d', outlineOffset: '-3px' };

/** The one panel of a page. It edits one of the attached fields at a time. */
export class AuthorPanel extends LitElement {
  static override styles = styles;
  static #instance?: AuthorPanel;

  #sessions = new Map<ResonanceField, { session: Session; name: string; listening: AbortController }>();
  #current?: Session;
  #outline?: Animation;
  #isOpen = true;
  #projects = new ProjectsSection(this);
  #transfer = new TransferSection(this);

  static attach(field: ResonanceField): void {
    (this.#instance ??= document.createElement('resonance-author') as AuthorPanel).#add(field);
  }

  static detach(field: ResonanceField): void {
    if (this.#instance) this.#instance.#remove(field);
  }

  protected override render(): TemplateResult | typeof nothing {
    const session = this.#current;
    if (!session) return nothing;
    const { lastAction, field } = session;
    const toggle = (): void => {
      this.#isOpen = !this.#isOpen;
      this.requestUpdate();
    };
    // A popover lies in the top layer, where nothing on the page can clip or cover it.
    return html`
      <aside popover="manual" lang="en" dir="ltr" aria-labelledby="title" class=${this.#isOpen ? 'open' : ''}>
        <div class="bar">
          <h2 id="title">Edit the field</h2>
          <button aria-expanded=${this.#isOpen} @click=${toggle}>${this.#isOpen ? 'Collapse' : 'Expand'}</button>
        </div>
        <div class="body" ?hidden=${!this.#isOpen}>
          ${this.#renderChooser()} ${draftNotices(session)}
          <details open>
            <summary>Tuning</summary>
            ${tuningSection(session)}
          </details>
          <details open>
            <summary>Projects</summary>
            ${this.#projects.render(session)}
          </details>
          <details open>
            <summary>Export and import</summary>
            ${this.#transfer.render(session)}
          </details>
        </div>
        <div class="foot" ?hidden=${!this.#isOpen}>
          ${warningNotices(session)} ${this.#transfer.renderOutcome()}
          <div class="line">
            <button class="undo" aria-disabled=${!lastAction} @click=${(): void => session.undo()}>
              Undo${lastAction ? `: ${lastAction}` : ''}
            </button>
            <button class="primary" @click=${(): Promise<void> => this.#transfer.copyHtml(field)}>Copy HTML</button>
          </div>
        </div>
      </aside>
    `;
  }

  protected override updated(): void {
    const aside = this.renderRoot.querySelector('aside');
    if (this.isConnected && !aside?.matches(':popover-open')) aside?.showPopover();
    const room = roomForPanel.styleSheet!;
    const others = document.adoptedStyleSheets.filter((sheet) => sheet !== room);
    const wanted = this.isConnected && this.#isOpen ? [...others, room] : others;
    if (wanted.length !== document.adoptedStyleSheets.length) document.adoptedStyleSheets = wanted;
  }

  #renderChooser(): TemplateResult | typeof nothing {
    const entries = [...this.#sessions.values()];
    if (entries.length < 2) return nothing;
    const choose = (event: Event): void => {
      const { session } = entries[(event.target as HTMLSelectElement).selectedIndex];
      this.#select(session);
      session.field.scrollIntoView({ block: 'nearest' });
    };
    return html`
      <label class="stack">
        Editing the outlined field
        <select @change=${choose}>
          ${entries.map(
            ({ session, name }) =>
              html`<option .selected=${live(session === this.#current)}>${session.field.ariaLabel ?? `Field ${name}`}</option>`,
          )}
        </select>
      </label>
    `;
  }

  /** A field is known by its id, else by its place among the page's fields. */
  #nameOf(field: ResonanceField): string {
    const taken = new Set([...this.#sessions.values()].map(({ name }) => name));
    if (field.id && !taken.has(field.id)) return field.id;
    const inDocument = [...document.querySelectorAll(field.localName)];
    let number = inDocument.indexOf(field) + 1 || inDocument.length + 1;
    while (taken.has(`${number}`)) number++;
    return `${number}`;
  }

  #add(field: ResonanceField): void {
    if (this.#sessions.has(field)) return;
    const name = this.#nameOf(field);
    const session = new Session(field, draftKey(location, name), () => this.#transfer.clear());
    const listening = new AbortController();
    const { signal } = listening;
    const refresh = (): void => this.requestUpdate();
    const observer = new MutationObserver(refresh);
    observer.observe(field, { attributes: true, childList: true, characterData: true, subtree: true });
    signal.addEventListener('abort', () => observer.disconnect());
    for (const type of FIELD_EVENTS) field.addEventListener(type, refresh, { signal });
    for (const type of ['pointerdown', 'focusin'])
      field.addEventListener(type, () => this.#select(session), { signal });
    field.closest('dialog')?.addEventListener('close', () => this.#select(this.#current), { signal });
    this.#sessions.set(field, { session, name, listening });
    this.#select(this.#current ?? session);
  }

  #remove(field: ResonanceField): void {
    const entry = this.#sessions.get(field);
    if (!entry) return;
    entry.listening.abort();
    entry.session.close();
    this.#sessions.delete(field);
    this.#select(entry.session === this.#current ? [...this.#sessions.values()][0]?.session : this.#current);
  }

  #select(session: Session | undefined): void {
    if (session !== this.#current) this.#transfer.clear();
    this.#current = session;
    this.#outline?.cancel();
    this.requestUpdate();
    if (!session) return this.remove();
    const { field } = session;
    // An animation marks the field without touching its attributes, which the export would copy.
    if (this.#sessions.size > 1) this.#outline = field.animate([OUTLINE, OUTLINE], { fill: 'forwards' });
    // A modal dialog makes all that is outside it inert.
    const parent = field.closest('dialog:modal') ?? document.body;
    if (this.parentNode !== parent) parent.append(this);
  }
}
