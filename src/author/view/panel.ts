import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { live } from 'lit/directives/live.js';
import { studioOf, type EditableField } from '../editable-field.js';
import type { Editor } from '../editing/editor.js';
import { aboutSection } from './about-section.js';
import { AttachedFields } from './attached-fields.js';
import { rowAt } from './file-intake.js';
import { choiceStyles } from './import-choices.js';
import { importStyles } from './import-section.styles.js';
import { ImportSection } from './import-section.js';
import { inputStyles } from './inputs.styles.js';
import { blankNotice, lookSection } from './look-section.js';
import { lookStyles } from './look-section.styles.js';
import { draftNotices, NOT_REPLACED, problemNotice, warningNotices } from './notices.js';
import { noticeStyles } from './notices.styles.js';
import { Outcome } from './outcome.js';
import { panelStyles, roomForPanel } from './panel.styles.js';
import { keywordOffer, tagStyles } from './tag-choices.js';
import { layoutChoice } from './layout-choice.js';
import { missingPictures } from './missing-pictures.js';
import { ProjectsSection } from './projects-section.js';
import { projectsStyles } from './projects-section.styles.js';
import { PublishSection } from './publish-section.js';
import { publishStyles } from './publish-section.styles.js';
import { relatedButton } from './related-button.js';
import { listenForDrops, listenForUndo, type Dropped } from './shortcuts.js';
import { textSection } from './text-section.js';
import { VersionsList, versionStyles } from './versions-list.js';

/** The one panel of a page. It edits one of the attached fields at a time. */
export class AuthorPanel extends LitElement {
  static override styles = [
    panelStyles,
    inputStyles,
    lookStyles,
    projectsStyles,
    publishStyles,
    noticeStyles,
    importStyles,
    choiceStyles,
    tagStyles,
    versionStyles,
  ];
  static #instance?: AuthorPanel;

  #isOpen = true;
  #listening?: AbortController;
  #outcome = new Outcome(this);
  #projects = new ProjectsSection(this, this.#outcome);
  #import = new ImportSection(this.#outcome);
  #publish = new PublishSection(this, this.#outcome);
  #versions = new VersionsList(this, this.#outcome);
  #fields = new AttachedFields({
    changed: () => this.#follow(),
    edited: () => this.#outcome.say(),
    refused: () => this.#outcome.say(NOT_REPLACED),
    picked: (editor, row) => {
      this.#isOpen = true;
      // On a phone, focusing the name would bring up the keyboard over the field.
      void this.#projects.select(editor, row.key, matchMedia('(pointer: coarse)').matches ? 'summary' : '.name');
    },
  });

  static attach(field: EditableField): void {
    (this.#instance ??= document.createElement('resonance-author') as AuthorPanel).#fields.add(field);
  }

  static detach(field: EditableField): void {
    if (this.#instance) this.#instance.#fields.remove(field);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { current } = this.#fields;
    if (!current) return;
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    listenForUndo(this, () => this.#fields.current, signal);
    listenForDrops(studioOf(current.field) ? document : this, (dropped) => this.#importDropped(dropped), signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
    // A router that swaps the body takes the panel with it, and may keep the field.
    queueMicrotask(() => {
      if (!this.isConnected && this.#fields.current?.field.isConnected) this.#follow();
    });
  }

  protected override render(): TemplateResult | typeof nothing {
    const editor = this.#fields.current;
    if (!editor) return nothing;
    const sections = {
      Projects: [
        layoutChoice(editor),
        this.#import.render(editor),
        missingPictures(editor, this.#outcome),
        keywordOffer(editor),
        this.#projects.render(editor),
        relatedButton(editor, this.#outcome),
      ],
      Look: lookSection(editor, this.#outcome, this),
      'Text and size': [textSection(editor, this.#outcome, this), aboutSection(editor)],
      Publish: this.#publish.render(editor),
    };
    const toggle = (): void => {
      this.#isOpen = !this.#isOpen;
      this.requestUpdate();
    };
    // A popover lies in the top layer, where nothing on the page can clip or cover it.
    return html`
      <aside popover="manual" lang="en" dir="ltr" aria-labelledby="title" class=${classMap({ open: this.#isOpen })}>
        <div class="bar">
          <h2 id="title">Edit the field</h2>
          <div class="steps" ?hidden=${!this.#isOpen}>
            ${Object.keys(sections).map((name, i) => html`<button aria-label="Go to ${name}" @click=${() => this.#goTo(i)}>${name}</button>`)}
          </div>
          <button aria-expanded=${this.#isOpen} @click=${toggle}>${this.#isOpen ? 'Collapse' : 'Expand'}</button>
        </div>
        <div class="body" ?hidden=${!this.#isOpen}>
          ${this.#renderChooser()} ${draftNotices(editor)} ${this.#versions.render(editor)}
          ${Object.entries(sections).map(([name, content]) => html`<h3 tabindex="-1">${name}</h3>${content}`)}
        </div>
        <div class="foot" ?hidden=${!this.#isOpen}>${this.#renderFoot(editor)}</div>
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

  #goTo(index: number): void {
    const heading = [...this.renderRoot.querySelectorAll<HTMLElement>('h3')].at(index)!;
    heading.scrollIntoView({ block: 'start' });
    heading.focus({ preventScroll: true });
  }

  #renderFoot(editor: Editor): TemplateResult {
    const { undoAction, redoAction } = editor;
    return html`
      ${problemNotice(editor, () => this.#publish.saveWork(editor))} ${warningNotices(editor)} ${blankNotice(editor)} ${this.#outcome.render()}
      <div class="line">
        <button class="undo" aria-disabled=${!undoAction} @click=${() => editor.undo()}>
          Undo${undoAction ? `: ${undoAction}` : ''}
        </button>
        <button aria-disabled=${!redoAction} title=${redoAction ?? nothing} @click=${() => editor.redo()}>Redo</button>
        ${this.#publish.renderMainButton(editor, () => this.#goTo(-1))}
      </div>
    `;
  }

  #renderChooser(): TemplateResult | typeof nothing {
    const { all, current } = this.#fields;
    if (all.length < 2) return nothing;
    const choose = (event: Event): void => {
      const { editor } = all[(event.target as HTMLSelectElement).selectedIndex];
      this.#fields.select(editor);
      editor.field.scrollIntoView({ block: 'nearest' });
    };
    return html`
      <label class="stack">
        Editing the outlined field
        <select @change=${choose}>
          ${all.map(({ editor, name }) => html`<option .selected=${live(editor === current)}>${editor.field.ariaLabel ?? `Field ${name}`}</option>`)}
        </select>
      </label>
    `;
  }

  #importDropped({ files, path, ...copied }: Dropped): void {
    const editor = this.#fields.current!;
    void (files ? this.#import.takeFiles(editor, files, rowAt(editor, path)) : this.#import.take(editor, copied));
  }

  /** Stays on the page for as long as there is a field to edit. */
  #follow(): void {
    const field = this.#fields.current?.field;
    this.requestUpdate();
    if (!field) return this.remove();
    // A modal dialog makes all that is outside it inert.
    const parent = field.closest('dialog:modal') ?? document.body;
    if (this.parentNode !== parent) parent.append(this);
  }
}
