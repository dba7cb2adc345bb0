// The browser's storage, which may be blocked, full, or cleared at any moment.
import { promisifyRequest, type UseStore } from 'idb-keyval';

type Area = 'localStorage' | 'sessionStorage';

/** `undefined` if the storage is blocked. */
export function read(area: Area, key: string): string | null | undefined {
  try {
    return window[area].getItem(key);
  } catch {
    return undefined;
  }
}

/** Tells whether the storage took it. `null` removes. */
export function write(area: Area, key: string, text: string | null): boolean {
  try {
    if (text === null) window[area].removeItem(key);
    else window[area].setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/** Ours, of all of this site's pages. */
export function storedKeys(area: Area): string[] {
  try {
    return Object.keys(window[area]).filter((key) => key.startsWith('resonance-field:'));
  } catch {
    return [];
  }
}

/** Tells of a `close` when a database is taken away under this tab. */
export const databases = new EventTarget();

/** Unlike the library's own, it lets go of a database that is being deleted, and its writes end only once they are on disk. */
export function openStore(databaseName: string, storeName: string): UseStore {
  let opening: Promise<IDBDatabase> | undefined;
  const open = async (): Promise<IDBDatabase> => {
    const request = indexedDB.open(databaseName);
    request.onupgradeneeded = (): unknown => request.result.createObjectStore(storeName);
    const database = await promisifyRequest(request);
    database.onclose = database.onversionchange = (): void => {
      database.close();
      opening = undefined;
      databases.dispatchEvent(new Event('close'));
    };
    return database;
  };
  return async (mode, use) => {
    let transaction: IDBTransaction;
    try {
      transaction = (await (opening ??= open())).transaction(storeName, mode, { durability: 'strict' });
    } catch (error) {
      opening = undefined;
      throw error;
    }
    return use(transaction.objectStore(storeName));
  };
}

let hasAsked = false;

/** A browser may clear any other storage when the disk is short. Firefox asks the owner, so once is enough. */
export function askForPersistence(): void {
  if (!hasAsked) (navigator as Partial<Navigator>).storage?.persist().catch(() => false);
  hasAsked = true;
}

/** Runs `work` one call at a time. Calls that come while it is running share the next run. */
export function oneAtATime(work: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> = Promise.resolve();
  let next: Promise<void> | undefined;
  const start = (): Promise<void> => {
    next = undefined;
    return (running = work());
  };
  return () => (next ??= running.then(start, start));
}
