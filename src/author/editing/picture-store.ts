// Keeps the pictures of all drafts and versions in IndexedDB. A picture's pixels never change, so tabs, undo and versions can share it.
import { delMany, get, keys, set, type UseStore } from 'idb-keyval';
import { openStore, read, storedKeys } from './browser-storage.js';
import { withoutCameraData } from './camera-data.js';
import { filmWithoutCameraData } from './film-formats.js';
import { fingerprintOfFile, isSameFile } from './fingerprint.js';
import { encodePicture, wholePicture, withCredit } from './picture-file.js';
import { isStoredFilm, keysIn, loadedPictures, variantsOf, type Variant } from './stored-picture.js';
import { picturesOfAllVersions } from './version-store.js';

export type OnProgress = (done: number, total: number) => void;

/** From the worst to the best. A picture is `lost` if neither the browser nor this tab has it. */
const STATES = ['refused', 'saving', 'loading', 'lost', 'saved'] as const;
export type PictureState = (typeof STATES)[number];

const NAME = 'resonance-field-pictures';
/** So many pictures are read at a time. */
const BATCH = 8;

const store = openStore(NAME, 'pictures');
const { locks } = navigator as Partial<Navigator>;
/** Pictures that this tab holds, and the storage does not. */
const unsaved = new Map<string, 'saving' | 'refused'>();
const loading = new Map<string, Promise<void>>();
let opening: Promise<UseStore> | undefined;

/** If anything cannot be read, nothing is deleted. */
async function deleteUnused(): Promise<void> {
  try {
    const stored = await keys<string>(store);
    // Local storage comes first: a version leaves it only once it is in its database.
    const texts = (['localStorage', 'sessionStorage'] as const).flatMap((area) =>
      storedKeys(area).map((key) => read(area, key) ?? ''),
    );
    const used = new Set([...texts.flatMap(keysIn), ...(await picturesOfAllVersions())]);
    const unused = stored.filter((key) => !used.has(key));
    await delMany(unused, store);
  } catch {
    // They take room, and do no other harm.
  }
}

/** Another tab may have stored a picture that its draft does not name yet. So each tab holds a lock, and only one that is alone deletes any. */
async function open(): Promise<UseStore> {
  await locks?.request(NAME, { ifAvailable: true }, (lock) => lock && deleteUnused());
  if (locks)
    await new Promise((onHeld, onRefused) =>
      locks.request(NAME, { mode: 'shared' }, () => new Promise(() => onHeld(null))).catch(onRefused),
    );
  return store;
}

const opened = (): Promise<UseStore> => (opening ??= open().catch(() => store));

/** Makes room at once. Should this tab undo its way back to one of them, it still holds it and saves it again. */
export async function deleteUnusedPictures(): Promise<void> {
  await opened();
  const state = await locks?.query().catch(() => undefined);
  if (state?.held?.filter(({ name }) => name === NAME).length === 1) await deleteUnused();
}

/** Tells whether the storage took it. */
async function save(key: string): Promise<boolean> {
  try {
    await set(key, variantsOf(key), await opened());
    unsaved.delete(key);
  } catch {
    unsaved.set(key, 'refused');
  }
  return !unsaved.has(key);
}

/**
 * Gives the picture's key, which follows from its bytes without the credit. So one that was stored without is known again,
 * and gains it. `isOurs` is for a file from an export. It throws if it cannot be read.
 */
export async function storePicture(file: Blob, isOurs = false): Promise<string> {
  const whole = await wholePicture(file, isOurs);
  const key = `picture:${await fingerprintOfFile(await withCredit(whole.blob, ''))}-${whole.width}x${whole.height}`;
  const held = variantsOf(key).at(-1)?.blob;
  if (!held || (whole.credit && !(await isSameFile(held, whole.blob))))
    loadedPictures.set(key, await encodePicture(whole));
  await save(key);
  return key;
}

/** The same for an MP4 or WebM file. */
export async function storeFilm(file: Blob): Promise<string> {
  const blob = await filmWithoutCameraData(file);
  const key = `film:${await fingerprintOfFile(blob)}-${blob.size}`;
  if (variantsOf(key).length === 0) loadedPictures.set(key, [{ width: 0, blob }]);
  await save(key);
  return key;
}

/** Saves again what this tab holds and the storage has not, and loads what another tab has brought back. */
export async function saveMissingPictures(wanted: string[], onMissing: () => void): Promise<void> {
  const known = [...new Set(wanted)].filter((key) => loadedPictures.has(key));
  if (known.length === 0) return;
  const stored = new Set(await keys<string>(await opened()).catch(() => []));
  const missing = known.filter((key) => !stored.has(key) && variantsOf(key).length > 0);
  for (const key of known.filter((each) => stored.has(each))) unsaved.delete(key);
  for (const key of missing) unsaved.set(key, unsaved.get(key) ?? 'saving');
  if (missing.length > 0) onMissing();
  for (const key of missing) if (!(await save(key))) break;
  await Promise.all(known.filter((key) => stored.has(key) && variantsOf(key).length === 0).map(load));
}

export const hasRefusedPictures = (pictures: string[]): boolean =>
  unsaved.size > 0 && pictures.some((key) => unsaved.get(key) === 'refused');

/** That of the picture which is worst off. */
export function pictureStateOf(pictures: string[]): PictureState {
  const stateOf = (key: string): PictureState =>
    unsaved.get(key) ?? (!loadedPictures.has(key) ? 'loading' : variantsOf(key).length > 0 ? 'saved' : 'lost');
  const states = new Set(pictures.map(stateOf));
  return STATES.find((state) => states.has(state)) ?? 'saved';
}

/**
 * The database's own files end when it is cleared, so the tab takes copies. Those also lack the camera's data, with which
 * an import could once store a picture.
 */
async function readCopies(key: string): Promise<Variant[]> {
  const variants = (await get<Variant[]>(key, await opened())) ?? [];
  const copyOf = isStoredFilm(key) ? filmWithoutCameraData : withoutCameraData;
  return Promise.all(variants.map(async ({ width, blob }) => ({ width, blob: await copyOf(blob) })));
}

function load(key: string): Promise<void> {
  const start = async (): Promise<void> => {
    const variants = await readCopies(key).catch(() => []);
    if (variantsOf(key).length === 0) loadedPictures.set(key, variants);
    loading.delete(key);
  };
  if (!loading.has(key)) loading.set(key, start());
  return loading.get(key)!;
}

/** Those that are not loaded yet. */
export async function loadPictures(pictures: string[]): Promise<void> {
  const wanted = pictures.filter((key) => !loadedPictures.has(key));
  for (let start = 0; start < wanted.length; start += BATCH) {
    const batch = wanted.slice(start, start + BATCH);
    await Promise.all(batch.filter((key) => !loadedPictures.has(key)).map(load));
  }
}
