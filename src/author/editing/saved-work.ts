import { askForPersistence, databases, oneAtATime, read, write } from './browser-storage.js';
import { DraftStore } from './draft-store.js';
import { hasEdits, keyBeside, type Draft, type DraftProblem, type Edits } from './drafts.js';
import { fingerprintOfEdits } from './fingerprint.js';
import {
  deleteUnusedPictures,
  hasRefusedPictures,
  pictureStateOf,
  saveMissingPictures,
  type PictureState,
} from './picture-store.js';
import { picturesOf } from './rows.js';
import { VersionStore, type Version } from './version-store.js';

/** Milliseconds. A tab is not told of every way in which its storage is cleared. */
const CHECK_INTERVAL = 2000;
const MOST_DOWNLOADS = 20;

export interface WorkHolder {
  /** The work as it is now. */
  draft(): Draft;
  /** It is time to take over what other tabs have saved. */
  catchUp(): void;
  /** What there is to say about the storage has changed. */
  changed(): void;
}

/** All that the browser stores of one field's work. It watches the storage, and saves again what has gone from it. */
export class SavedWork {
  #holder: WorkHolder;
  #drafts: DraftStore;
  #versions: VersionStore;
  #draftProblem?: DraftProblem;
  #downloadsKey: string;
  /** The fingerprints of the work that downloaded zips hold, the latest first. */
  #downloads: string[] = [];
  #watching = new AbortController();
  #reported: unknown[] = [];

  constructor(key: string, holder: WorkHolder) {
    this.#holder = holder;
    this.#drafts = new DraftStore(key);
    this.#versions = new VersionStore(key);
    this.#downloadsKey = keyBeside(key, 'downloads');
  }

  /** The latest first. */
  get versions(): Version[] {
    return this.#versions.all;
  }

  /** Of the stored draft, in characters. */
  get size(): number {
    return this.#drafts.size;
  }

  get pictureState(): PictureState {
    return pictureStateOf(picturesOf(this.#holder.draft().edits.projects));
  }

  /** Why the present work is not being saved. */
  get problem(): DraftProblem | undefined {
    return this.#draftProblem ?? (this.pictureState === 'refused' ? 'no-storage' : undefined);
  }

  get hasUnsavedVersions(): boolean {
    return this.#versions.hasUnsaved || this.versions.some(({ pictures }) => hasRefusedPictures(pictures));
  }

  /** Whether something is held by this tab alone. A browser does not tell a reload from the tab's end. */
  get isUnsafe(): boolean {
    const isDraftUnsafe = !!this.#draftProblem && hasEdits(this.#holder.draft().edits) && !this.isDownloaded;
    return isDraftUnsafe || this.hasUnsavedVersions || ['refused', 'saving'].includes(this.pictureState);
  }

  /** Whether a downloaded zip holds the present work. */
  get isDownloaded(): boolean {
    return this.#downloads.length > 0 && this.#downloads.includes(fingerprintOfEdits(this.#holder.draft().edits));
  }

  get hasDownloads(): boolean {
    return this.#downloads.length > 0;
  }

  get #isUnreadable(): boolean {
    return this.#draftProblem === 'corrupt' || this.#draftProblem === 'newer';
  }

  /** Gives the stored draft, and watches the storage until `close`. */
  open(): Draft | undefined {
    const { signal } = this.#watching;
    const timer = setInterval(this.#check, CHECK_INTERVAL);
    signal.addEventListener('abort', () => clearInterval(timer));
    for (const type of ['storage', 'focus', 'pageshow']) addEventListener(type, this.#check, { signal });
    databases.addEventListener('close', this.#check, { signal });
    void this.#check();
    const draft = this.#drafts.load();
    this.#draftProblem = typeof draft === 'string' ? draft : this.#drafts.isInTabOnly ? 'no-storage' : undefined;
    return typeof draft === 'object' ? draft : undefined;
  }

  close(): void {
    this.#watching.abort();
  }

  /** A stored draft that cannot be read is left alone, unless it `overwrites`. */
  save(overwrites = false): void {
    const [draft, unseen] = [this.#holder.draft(), this.#drafts.unseen];
    if (typeof unseen === 'string') this.#draftProblem = unseen;
    if (this.#isUnreadable && !overwrites) return;
    const mayWrite = typeof unseen !== 'object' || this.#versions.keep(unseen);
    const isSaved = mayWrite ? this.#drafts.save(draft) : this.#drafts.saveInTab(draft);
    this.#draftProblem = isSaved ? undefined : 'no-storage';
    if (hasEdits(draft.edits)) askForPersistence();
    if (isSaved) void this.#check();
  }

  /** Gives the draft that another tab has saved since. Where this tab's work is in neither, it is saved again or kept as a version. */
  takeOver(): Draft | undefined {
    if (this.#watching.signal.aborted) return undefined;
    if (this.#isUnreadable || (this.#drafts.isUpToDate && !this.#draftProblem)) return undefined;
    const [own, unseen] = [this.#holder.draft(), this.#drafts.unseen];
    if (typeof unseen !== 'object') return void this.save();
    // A tab that cannot save keeps its work. It must not make a version of each key that is typed in the other.
    if (this.#draftProblem) return this.#versions.has(unseen) ? void this.save() : undefined;
    const isEqual = (): boolean => fingerprintOfEdits(unseen.edits) === fingerprintOfEdits(own.edits);
    if (!this.#drafts.hasLedTo(unseen) && !isEqual()) this.keepVersion();
    const draft = this.#drafts.load();
    return typeof draft === 'object' ? draft : undefined;
  }

  /** Stores the present work as a version. Tells whether that is done already. */
  keepVersion(): boolean {
    const isStored = this.#versions.keep(this.#holder.draft());
    void this.#check();
    return isStored;
  }

  /** For when `keepVersion` has to wait for the database. Tells whether the work may be replaced. */
  async untilVersionIsKept(): Promise<boolean> {
    const draft = this.#holder.draft();
    await this.#versions.sync();
    // Where the browser saves nothing at all, this tab's list is as safe as the work was.
    const isBlocked = this.#drafts.size === 0 && !this.#drafts.isInTabOnly;
    if (this.#versions.keep(draft) || isBlocked) return true;
    this.#versions.withdraw(draft);
    return this.isDownloaded;
  }

  async deleteVersion(version: Version): Promise<void> {
    await this.#versions.delete(version);
    await deleteUnusedPictures();
    await this.#check();
  }

  noteDownload(edits: Edits): void {
    this.#readDownloads();
    this.#downloads = [...new Set([fingerprintOfEdits(edits), ...this.#downloads])].slice(0, MOST_DOWNLOADS);
    write('localStorage', this.#downloadsKey, this.#downloads.join(' '));
    this.#holder.changed();
  }

  /** A zip that holds some edits also holds the same work written out in full. */
  noteSameWork(edits: Edits, same: Edits): void {
    this.#readDownloads();
    if (this.#downloads.includes(fingerprintOfEdits(edits))) this.#downloads.push(fingerprintOfEdits(same));
  }

  #readDownloads(): void {
    const stored = read('localStorage', this.#downloadsKey)?.split(' ') ?? [];
    this.#downloads = [...new Set([...stored, ...this.#downloads])];
  }

  #check = oneAtATime(async () => {
    this.#holder.catchUp();
    this.#readDownloads();
    this.#report();
    await this.#versions.sync();
    const present = picturesOf(this.#holder.draft().edits.projects);
    await saveMissingPictures([...present, ...this.versions.flatMap(({ pictures }) => pictures)], () => this.#report());
    this.#report();
  });

  #report(): void {
    const state = [this.versions, this.problem, this.pictureState, this.hasUnsavedVersions, this.#downloads.join()];
    if (state.some((value, i) => value !== this.#reported[i])) this.#holder.changed();
    this.#reported = state;
  }
}
