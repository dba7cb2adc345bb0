import type { EventDetails } from '../../model/events.js';
import type { EditableField } from '../editable-field.js';
import { draftKey } from '../editing/drafts.js';
import { Editor, type EditorListener } from '../editing/editor.js';
import { pinProject, rowOf } from '../editing/project-edits.js';
import type { Row } from '../editing/rows.js';

const FIELD_EVENTS = ['node-placed', 'node-removed', 'field-play', 'field-pause', 'field-warning'];
const OUTLINE = { outline: '3px dashed #c45a2d', outlineOffset: '-3px' };

export interface AttachedListener extends EditorListener {
  /** The owner has clicked a project on the field. */
  picked(editor: Editor, row: Row): void;
}

/** The fields that have asked for the panel, each with its editor, and which of them is being edited. */
export class AttachedFields {
  current?: Editor;

  #listener: AttachedListener;
  #entries = new Map<EditableField, { editor: Editor; name: string; listening: AbortController }>();
  #outline?: Animation;

  constructor(listener: AttachedListener) {
    this.#listener = listener;
  }

  get all(): { editor: Editor; name: string }[] {
    return [...this.#entries.values()];
  }

  add(field: EditableField): void {
    if (this.#entries.has(field)) return;
    const name = this.#nameOf(field);
    const editor = new Editor(field, draftKey(location, name), this.#listener);
    const listening = new AbortController();
    this.#listenTo(editor, listening.signal);
    this.#entries.set(field, { editor, name, listening });
    this.select(this.current ?? editor);
  }

  remove(field: EditableField): void {
    const entry = this.#entries.get(field);
    if (!entry) return;
    entry.listening.abort();
    entry.editor.close();
    this.#entries.delete(field);
    this.select(entry.editor === this.current ? this.all[0]?.editor : this.current);
  }

  select(editor: Editor | undefined): void {
    if (editor !== this.current) this.#listener.edited();
    this.current = editor;
    this.#outline?.cancel();
    // An animation marks the field without touching its attributes, which the export would copy.
    if (this.#entries.size > 1) this.#outline = editor?.field.animate([OUTLINE, OUTLINE], { fill: 'forwards' });
    this.#listener.changed();
  }

  /** A field is known by its id, else by its place among the page's fields. */
  #nameOf(field: EditableField): string {
    const taken = new Set(this.all.map(({ name }) => name));
    if (field.id && !taken.has(field.id)) return field.id;
    const inDocument = [...document.querySelectorAll(field.localName)];
    let number = 1 + (inDocument.includes(field) ? inDocument.indexOf(field) : inDocument.length);
    while (taken.has(`${number}`)) number++;
    return `${number}`;
  }

  #listenTo(editor: Editor, signal: AbortSignal): void {
    const { field } = editor;
    const { changed, picked } = this.#listener;
    const on = <Type extends keyof EventDetails>(
      type: Type,
      listener: (event: CustomEvent<EventDetails[Type]>) => void,
    ): void => field.addEventListener(type as string, listener as EventListener, { signal, capture: true });

    const observer = new MutationObserver(changed);
    observer.observe(field, { attributes: true, childList: true, characterData: true, subtree: true });
    signal.addEventListener('abort', () => observer.disconnect());
    for (const type of FIELD_EVENTS) field.addEventListener(type, changed, { signal });
    for (const type of ['pointerdown', 'focusin'])
      field.addEventListener(type, () => this.select(editor), { signal, capture: true });
    field.closest('dialog')?.addEventListener('close', changed, { signal });
    for (const type of ['pagehide', 'visibilitychange', 'blur'])
      addEventListener(type, () => editor.flush(), { signal });
    const askBeforeLeaving = (event: Event): void => {
      if (editor.wouldLoseWork()) event.preventDefault();
    };
    addEventListener('beforeunload', askBeforeLeaving, { signal });

    on('node-open', (event) => {
      event.preventDefault();
      // The page's own handler would route away.
      event.stopImmediatePropagation();
      const row = rowOf(editor, event.detail.project);
      if (row) picked(editor, row);
    });
    on('node-moved', ({ detail: { node } }) => {
      const row = rowOf(editor, node.project);
      if (row?.at) pinProject(editor, row, node);
    });
  }
}
