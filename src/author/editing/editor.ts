import { CONFIG_KEYS, type Config, type ConfigKey } from '../../config/config.js';
import { attributeName } from '../../config/tuning.js';
import { sameData } from '../../config/values.js';
import type { EditableField } from '../editable-field.js';
import { loadDraft, saveDraft, type DraftProblem, type Edits, type Row } from './drafts.js';
import { toRow } from './rows.js';

const MAX_UNDO = 100;

/** The editing of one field: its edits, their history and their draft. */
export class Editor {
  field: EditableField;
  edits: Edits = {};
  problem?: DraftProblem;
  /** The page's own values differ from those that the draft was made on. */
  pageHasChanged = false;

  #key: string;
  #changed: () => void;
  #published: Config;
  /** For each edited key, how to give the field the page's own value back. */
  #restorers = new Map<keyof Edits, () => void>();
  #history: { action: string; before: Edits; isOpen: boolean }[] = [];

  constructor(field: EditableField, key: string, changed: () => void) {
    this.field = field;
    this.#key = key;
    this.#changed = changed;
    this.#published = field.getConfig();
    const draft = loadDraft(key);
    if (typeof draft !== 'object') {
      this.problem = draft;
      return;
    }
    this.#apply(draft.edits);
    this.pageHasChanged = !sameData(draft.published, this.#published);
    // The owner has published this very draft, so it has done its work.
    if (this.pageHasChanged && sameData(field.getConfig(), this.#published)) this.#commit({});
  }

  get hasDraft(): boolean {
    return Object.keys(this.edits).length > 0;
  }

  get rows(): Row[] {
    return this.edits.projects ?? this.field.getConfig().projects.map(toRow);
  }

  /** What `undo` would take back. */
  get lastAction(): string | undefined {
    return this.#history.at(-1)?.action;
  }

  /** Changes some values as one step that can be undone. */
  edit(action: string, edits: Edits): void {
    this.#record(action, false);
    this.#commit({ ...this.edits, ...edits });
  }

  /** Like `edit`, but a run of the same action, such as typing or sliding, is undone at once. */
  adjust(action: string, edits: Edits): void {
    const last = this.#history.at(-1);
    if (!last?.isOpen || last.action !== action) this.#record(action, true);
    this.#commit({ ...this.edits, ...edits });
  }

  restorePage(): void {
    this.#record('restore the page’s values', false);
    this.#commit({});
  }

  undo(): void {
    const last = this.#history.pop();
    if (last) this.#commit(last.before);
  }

  /** Gives up a stored draft that cannot be read, so that saving can go on. */
  overwriteDraft(): void {
    this.problem = undefined;
    this.#commit(this.edits);
  }

  /** Shows what is published again. The draft stays stored. */
  close(): void {
    this.#apply({});
  }

  #record(action: string, isOpen: boolean): void {
    this.#history = [...this.#history, { action, before: this.edits, isOpen }].slice(-MAX_UNDO);
  }

  #commit(edits: Edits): void {
    this.#apply(edits);
    this.pageHasChanged &&= this.hasDraft;
    if (this.problem !== 'corrupt' && this.problem !== 'newer') {
      const saved = saveDraft(this.#key, { version: 1, published: this.#published, edits });
      this.problem = saved ? undefined : 'no-storage';
    }
    this.#changed();
  }

  #apply(edits: Edits): void {
    for (const key of [...CONFIG_KEYS, 'projects' as const]) {
      if (key in edits) {
        if (!this.#restorers.has(key)) this.#restorers.set(key, this.#restorerFor(key));
        if (key !== 'projects' || edits.projects !== this.edits.projects) Reflect.set(this.field, key, edits[key]);
      } else {
        this.#restorers.get(key)?.();
        this.#restorers.delete(key);
      }
    }
    this.edits = edits;
  }

  #restorerFor(key: ConfigKey | 'projects'): () => void {
    const { field } = this;
    // A tuning property takes attribute text too, so even a value with a warning comes back as it was.
    const own = key === 'projects' ? field.projects : field.getAttribute(attributeName(key));
    return () => Reflect.set(field, key, own);
  }
}
