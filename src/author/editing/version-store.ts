// The earlier versions of a draft. They are kept in IndexedDB, and wait in local storage, which can be written at once.
import { getMany, promisifyRequest, values } from 'idb-keyval';
import { oneAtATime, openStore, read, storedKeys, write } from './browser-storage.js';
import { hasEdits, keyBeside, parseDraft, toDraft, type Draft } from './drafts.js';
import { fingerprintOfEdits } from './fingerprint.js';
import { newKey } from './rows.js';
import { keysIn } from './stored-picture.js';

/** For each draft. */
export const MOST_VERSIONS = 200;

export interface Version {
  /** Follows from the work, so that no version can take another's place, and equal ones are one. */
  id: string;
  /** As `Date.now()` gives it, or 0 for a draft that was put aside before there were versions. */
  savedAt: number;
  draft: Draft;
  /** The keys of the stored pictures that it uses. */
  pictures: string[];
}

type Key = [draftKey: string, savedAt: number, id: string];

const store = openStore('resonance-field-versions', 'versions');
/** Holds a random text. Where that has changed, the database was cleared, and no version was deleted on purpose. */
const DATABASE_ID = 'database-id';
const WAITING_KEY = /^resonance-field:(version-\w+|set-aside(?:-\d+)?):/;

const picturesIn = (data: unknown): string[] => keysIn(JSON.stringify(data));

/** Those of all of this site's pages. It throws if they cannot be read. */
export const picturesOfAllVersions = async (): Promise<string[]> => (await values(store)).flatMap(picturesIn);

const versionOf = ({ version, published, edits }: Draft, savedAt: number, id = fingerprintOfEdits(edits)): Version => ({
  id,
  savedAt,
  draft: { version, published, edits },
  pictures: picturesIn(edits),
});

export class VersionStore {
  /** The latest first. */
  all: Version[] = [];

  #draftKey: string;
  /** By id, as the database last had them. */
  #stored = new Map<string, Version>();
  #databaseId?: string;
  /** Those in local storage, by their key there. One that cannot be read is left alone. */
  #waiting = new Map<string, { text: string; version?: Version }>();
  /** By id. Only this tab holds them. */
  #unsaved = new Map<string, Version>();

  constructor(draftKey: string) {
    this.#draftKey = draftKey;
    this.#list();
  }

  get hasUnsaved(): boolean {
    return [...this.#unsaved.keys()].some((id) => !this.#stored.has(id));
  }

  has({ edits }: Draft): boolean {
    return this.#stored.has(fingerprintOfEdits(edits));
  }

  /** Tells whether the version will outlast the tab already. If not, it may after `sync`. */
  keep(draft: Draft): boolean {
    if (!hasEdits(draft.edits)) return true;
    // A clock that was set back must not make it the oldest.
    const version = versionOf(draft, Math.max(Date.now(), (this.all[0]?.savedAt ?? 0) + 1));
    const { id, savedAt } = version;
    const text = JSON.stringify({ ...version.draft, savedAt });
    const isWritten = write('localStorage', keyBeside(this.#draftKey, `version-${id}`), text);
    if (!isWritten) this.#unsaved.set(id, version);
    this.#list();
    return isWritten || this.#stored.has(id);
  }

  /** For a version that could not be stored, of work that has stayed in use after all. */
  withdraw({ edits }: Draft): void {
    this.#unsaved.delete(fingerprintOfEdits(edits));
    this.#list();
  }

  async delete({ id }: Version): Promise<void> {
    await this.sync();
    this.#unsaved.delete(id);
    for (const [key, { version }] of this.#waiting) if (version?.id === id) write('localStorage', key, null);
    await store('readwrite', async (table) => {
      for (const key of await this.#keysIn(table)) if (key[2] === id) table.delete(key);
      await promisifyRequest(table.transaction);
    }).catch(() => this.#stored.delete(id));
    await this.sync();
  }

  /** Moves what waits into the database, and reads what other tabs have put there or deleted. It never throws. */
  readonly sync = oneAtATime(async () => {
    // Without the database, what waits stays where it is.
    await this.#readDatabase().catch(() => undefined);
    this.#list();
    await this.#writeDatabase().catch(() => undefined);
    this.#list();
  });

  #keysIn(table: IDBObjectStore): Promise<Key[]> {
    const range = IDBKeyRange.bound([this.#draftKey], [this.#draftKey, Infinity]);
    return promisifyRequest(table.getAllKeys(range)) as Promise<Key[]>;
  }

  async #readDatabase(): Promise<void> {
    const [databaseId, keys] = await store('readonly', (table) =>
      Promise.all([promisifyRequest<string | undefined>(table.get(DATABASE_ID)), this.#keysIn(table)]),
    );
    if (databaseId !== this.#databaseId) this.#unsaved = new Map([...this.#stored, ...this.#unsaved]);
    this.#databaseId = databaseId;
    const isKnown = ([, savedAt, id]: Key): boolean => this.#stored.get(id)?.savedAt === savedAt;
    const fresh = keys.filter((key) => !isKnown(key));
    const drafts = (await getMany(fresh, store)).map(toDraft);
    const versions = [
      ...keys.filter(isKnown).map(([, , id]) => this.#stored.get(id)!),
      ...drafts.flatMap((draft, i) => (typeof draft === 'object' ? versionOf(draft, fresh[i][1], fresh[i][2]) : [])),
    ];
    this.#stored = new Map(versions.map((version) => [version.id, version]));
  }

  async #writeDatabase(): Promise<void> {
    const waiting = [...this.#waiting].filter(([, { version }]) => version);
    const incoming = [...waiting.map(([, { version }]) => version!), ...this.#unsaved.values()];
    if (incoming.length === 0) return;
    await store('readwrite', async (table) => {
      if (!(await promisifyRequest(table.get(DATABASE_ID)))) table.put(newKey(), DATABASE_ID);
      for (const { id, savedAt, draft } of incoming) table.put(draft, [this.#draftKey, savedAt, id]);
      const ids = new Set<string>();
      for (const key of (await this.#keysIn(table)).reverse()) {
        if (ids.has(key[2]) || ids.size === MOST_VERSIONS) table.delete(key);
        else ids.add(key[2]);
      }
      await promisifyRequest(table.transaction);
    });
    await this.#readDatabase();
    for (const version of incoming) if (this.#unsaved.get(version.id) === version) this.#unsaved.delete(version.id);
    for (const [key, { text }] of waiting) if (read('localStorage', key) === text) write('localStorage', key, null);
  }

  #readWaiting(): void {
    const before = this.#waiting;
    this.#waiting = new Map();
    for (const key of storedKeys('localStorage')) {
      const kind = WAITING_KEY.exec(key)?.[1];
      const text = kind && key === keyBeside(this.#draftKey, kind) && read('localStorage', key);
      if (!text) continue;
      const draft = before.get(key)?.text === text ? undefined : parseDraft(text);
      const version = typeof draft === 'object' ? versionOf(draft, draft.savedAt ?? 0) : undefined;
      this.#waiting.set(key, draft ? { text, version } : before.get(key)!);
    }
  }

  /** `all` stays the same list for as long as it holds the same. */
  #list(): void {
    this.#readWaiting();
    const waiting = [...this.#waiting.values()].flatMap(({ version }) => version ?? []);
    const byAge = [...waiting, ...this.#unsaved.values(), ...this.#stored.values()].sort(
      (a, b) => a.savedAt - b.savedAt,
    );
    const all = [...new Map(byAge.map((version) => [version.id, version])).values()].sort(
      (a, b) => b.savedAt - a.savedAt,
    );
    if (all.length !== this.all.length || all.some((version, i) => version !== this.all[i])) this.all = all;
  }
}
