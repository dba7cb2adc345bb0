import { read, write } from './browser-storage.js';
import { hasEdits, keyBeside, parseDraft, type Draft, type DraftProblem } from './drafts.js';
import { newKey } from './rows.js';

/** A tab that has missed more saves than these stores its work as a version, which does no harm. */
const MOST_SAVES = 50;

/** One field's draft in the browser's storage, which all tabs of its page share. */
export class DraftStore {
  /** Whether the draft is kept only for this tab, because the lasting storage is full. */
  isInTabOnly = false;

  #key: string;
  /** Stands in for a draft that was removed on purpose. Where there is neither, the storage was cleared. */
  #noDraftKey: string;
  /** As this tab last read or wrote it. */
  #text?: string | null;
  /** The saves that led to this tab's draft, the latest first. */
  #saves: string[] = [];

  constructor(key: string) {
    this.#key = key;
    this.#noDraftKey = keyBeside(key, 'no-draft');
  }

  /** In characters. */
  get size(): number {
    return this.#text?.length ?? 0;
  }

  /** Whether the lasting storage still holds what this tab last read or wrote. */
  get isUpToDate(): boolean {
    return !this.isInTabOnly && this.#read() === this.#text;
  }

  /** What another tab has saved, and this one has not taken over. */
  get unseen(): Draft | DraftProblem | undefined {
    const text = this.isUpToDate ? undefined : this.#read();
    const draft = text ? parseDraft(text) : undefined;
    return typeof draft === 'object' && this.#saves.includes(draft.saves![0]) ? undefined : draft;
  }

  /** Whether a draft went on from this tab's. Else two tabs have saved at once, and only this one holds its work. */
  hasLedTo({ saves = [] }: Draft): boolean {
    return saves.includes(this.#saves[0]) || saves.length + this.#saves.length === 0;
  }

  load(): Draft | DraftProblem | undefined {
    const ofTab = read('sessionStorage', this.#key);
    this.#text = this.#read();
    this.isInTabOnly = !!ofTab;
    const text = ofTab ?? this.#text;
    const draft = text === undefined ? 'no-storage' : text === null ? undefined : parseDraft(text);
    if (typeof draft === 'object') this.#saves = draft.saves!;
    return draft;
  }

  /** Saves a draft, or removes one without edits. Tells whether it will outlast the tab. */
  save(draft: Draft): boolean {
    const saves = [newKey(), ...this.#saves].slice(0, MOST_SAVES);
    const isSaved = hasEdits(draft.edits)
      ? this.#write(JSON.stringify({ ...draft, saves }))
      : this.#remove(JSON.stringify({ ...draft, published: {}, saves }));
    if (!isSaved) return this.saveInTab(draft);
    this.#saves = saves;
    this.isInTabOnly = false;
    write('sessionStorage', this.#key, null);
    return true;
  }

  /** It then outlasts a reload, but not the tab. */
  saveInTab(draft: Draft): false {
    this.isInTabOnly = write('sessionStorage', this.#key, JSON.stringify({ ...draft, saves: this.#saves }));
    // An older one would come back in its place.
    if (!this.isInTabOnly) write('sessionStorage', this.#key, null);
    return false;
  }

  #read(): string | null | undefined {
    return read('localStorage', this.#key) ?? read('localStorage', this.#noDraftKey);
  }

  #write(text: string): boolean {
    if (!write('localStorage', this.#key, text)) return false;
    write('localStorage', this.#noDraftKey, null);
    this.#text = text;
    return true;
  }

  #remove(standIn: string): boolean {
    // First, so that no tab finds neither. A full storage has room only afterwards.
    const hasStandIn = write('localStorage', this.#noDraftKey, standIn);
    if (!write('localStorage', this.#key, null)) return false;
    this.#text = hasStandIn || write('localStorage', this.#noDraftKey, standIn) ? standIn : this.#read();
    return true;
  }
}
