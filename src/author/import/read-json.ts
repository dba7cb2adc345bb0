import { CONFIG_KEYS, configEntries, type ConfigKey } from '../../config/config.js';
import { parseLooseJson } from '../../config/loose-json.js';
import { PROJECT_KEYS } from '../../config/project.js';
import { readJson, readProjects } from '../../config/read-projects.js';
import { presetNamed, readTuning, toAttribute } from '../../config/read-tuning.js';
import type { TuningKey } from '../../config/tuning.js';
import { isObject, plainKey, toText } from '../../config/values.js';
import type { Warn } from '../../config/warning.js';
import { toOwnerLinks } from '../editing/about.js';
import type { Edits } from '../editing/drafts.js';
import { HERO_KEYS } from '../editing/hero.js';
import { importedLanguage } from '../editing/language.js';
import { rowOfJson } from '../editing/rows.js';
import { findLists, readLists, type Lists } from './choose-list.js';
import { hasName, isNameKey, isRecord, recordOf } from './data-record.js';
import { MOST_NESTED, noteIn, refuse, TOO_DEEP, type Answers, type Imported } from './imported.js';
import { linesOf } from './other-kinds.js';
import { readRecords } from './read-records.js';

const OWN_KEYS: string[] = [...PROJECT_KEYS, 'title', 'label', 'href', 'link', 'colour'];
/** A row in the field's own form, which needs no guessing and whose text stays as it is. */
function isOwnRow(row: unknown): boolean {
  if (!isObject(row)) return true;
  const isPlain = (key: string, value: unknown): boolean =>
    (key === 'description' ? [value] : [value].flat()).every((each) => !isObject(each));
  return (
    Object.keys(row).filter(isNameKey).length < 2 &&
    Object.entries(row).every(
      ([key, value]) => OWN_KEYS.includes(plainKey(key)) && (key === 'data' || (isPlain(key, value) && value !== '#')),
    )
  );
}

function readList(list: unknown, answers: Answers, notes: string[], isWhole = false): Imported {
  const needsGuessing =
    Array.isArray(list) && !isWhole && !list.every((row) => isOwnRow(row) && (!isObject(row) || hasName(row)));
  if (needsGuessing) return readRecords(list.filter((item) => item !== null).map(recordOf), false, answers, notes);
  const noted = notes.length;
  const projects = readProjects(list, noteIn(notes));
  const hasLostAll = projects?.length === 0 && notes.length > noted;
  return !projects || hasLostAll ? { notes } : { edits: { projects: projects.map(rowOfJson) }, notes };
}

const isExport = (data: Record<string, unknown>): boolean => data.version === 1 && 'renderer' in data;

function readSettings(data: Record<string, unknown>, warn: Warn): Edits {
  const entries = configEntries(data).filter(
    (entry): entry is [ConfigKey, unknown] => !/^(projects|author)$/.test(entry[0]),
  );
  const given = new Map<TuningKey, unknown>(entries);
  const preset = presetNamed(given.get('preset'));
  const read = readTuning((key) => toAttribute(key, given.get(key), preset), warn);
  // A whole export from before a value existed had that value's default.
  const keys = isExport(data) ? CONFIG_KEYS : entries.map(([key]) => key);
  const tuning = keys.map((key) => [key, read[key]]);
  const hero = isObject(data.hero) ? data.hero : {};
  const texts = HERO_KEYS.filter((key) => key in hero || (isExport(data) && 'hero' in data)).map((key) => [
    key,
    toText(hero[key]),
  ]);
  const site = isExport(data) && isObject(data.site) ? data.site : undefined;
  const ofSite = site && ['about', 'siteAddress', 'filesAddress'].map((key) => [key, toText(site[key])]);
  return Object.fromEntries([
    ...tuning,
    ...texts,
    ...(ofSite
      ? [...ofSite, ['links', toOwnerLinks(site.links)], ['language', importedLanguage(toText(site.language))]]
      : []),
  ]) as Edits;
}

const NOTHING =
  'This seems to be the settings of another program: it holds neither projects nor values for the field. Import the file that lists your projects.';
/** Keys that a package's or a site's settings have beside their name. */
const OF_SETTINGS =
  /^(dependencies|devDependencies|scripts|jobs|services|baseurl|plugins|apiVersion|start_url|compilerOptions|lockfileVersion)$/i;

/** A script or a YAML file may use one value many times, and so hold far more than its size. */
const MOST_VALUES = 1_000_000;

export function limitOf(data: object): string | undefined {
  let [level, count] = [[data], 0];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth === MOST_NESTED) return TOO_DEEP;
    const next: object[] = [];
    for (const each of level) {
      for (const value of Object.values(each)) {
        if (++count > MOST_VALUES) return 'It holds more than a million values.';
        if (isObject(value)) next.push(value);
      }
    }
    level = next;
  }
  return undefined;
}

export const readFound = (found: Lists, answers: Answers, notes: string[]): Imported =>
  readLists(found, answers, (items, given, more) => readList(items, given, [...notes, ...more]));

/** Reads an exported config, a part of one, or the list in any other data. */
export function readData(data: object, answers: Answers, notes: string[] = []): Imported {
  const limit = limitOf(data);
  if (limit) return refuse(limit);
  if (Array.isArray(data)) {
    if (data.length === 0) return refuse('The list is empty.');
    const sections = data.some(isRecord) && findLists(data);
    return sections ? readFound(sections, answers, notes) : readList(data, answers, notes);
  }
  const values = data as Record<string, unknown>;
  const ownList = configEntries(values).find(([key]) => key === 'projects');
  const isWhole = isExport(values);
  const found = isWhole ? undefined : findLists(values);
  const isSettings = Object.keys(values).some((key) => OF_SETTINGS.test(key));
  if (
    isSettings &&
    !ownList &&
    !found?.likely.some(({ path }) => /^((params|extra)\.)?(projects|portfolio)(\.|$)/i.test(path.join('.')))
  )
    return refuse(NOTHING);
  if (!ownList && found) return readFound(found, answers, notes);
  if (!ownList && hasName(values)) return readList([values], answers, notes);

  const settings = readSettings(values, noteIn(notes));
  if (!ownList && Object.keys(settings).length === 0) return refuse(NOTHING);
  const version = Number(Object.entries(values).find(([key]) => plainKey(key) === 'version')?.[1]);
  if (version > 1)
    return refuse(`It has format version ${version}, which is newer than this script reads. Update the script.`);
  // A site's own settings may have a `theme` or a `target` that is not the field's.
  const unknown = Object.keys(values).filter(
    (key) => configEntries({ [key]: 0 }).length === 0 && !/^(version|hero|site)$/.test(key),
  );
  const isForeign = isSettings || hasName(values) || unknown.length > Object.keys(settings).length;
  if (!ownList)
    return { edits: settings, notes, ...(isForeign && { doubt: 'Most of its keys are no settings of the field.' }) };
  const isPlainList = Array.isArray(ownList[1]) && ownList[1].length > 0 && !ownList[1].every(isObject);
  const imported =
    found && !isPlainList ? readFound(found, answers, notes) : readList(ownList[1] ?? [], answers, notes, isWhole);
  return imported.edits
    ? { ...imported, edits: { ...(!isForeign && settings), ...imported.edits }, ...(isWhole && { isWhole }) }
    : imported;
}

/** What a parser gives. Without data, the notes say why. */
export interface Parsed {
  data?: object;
  notes: string[];
}

export const readParsed = ({ data, notes }: Parsed, answers: Answers): Imported =>
  data ? readData(data, answers, notes) : { notes };

export function readJsonText(text: string, answers: Answers): Imported {
  const lines = linesOf(text);
  const isOneObjectALine =
    lines.length > 1 && lines.every((line) => /^\{.*\}$/.test(line) && isObject(parseLooseJson(line)));
  const notes: string[] = [];
  const data = readJson(isOneObjectALine ? `[${lines.join()}]` : text, noteIn(notes));
  return readParsed({ data, notes }, answers);
}
