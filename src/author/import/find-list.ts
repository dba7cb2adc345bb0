// The lists inside other data, from JSON, YAML, TOML or a script, and what each seems to hold.
import { isObject, plainKey, toText } from '../../config/values.js';
import { columnsOf } from './columns.js';
import { hasName, isRecord, recordOf, type Data } from './data-record.js';
import { isAboutPictures, meaningOf } from './headings.js';
import type { Role } from './imported.js';
import { isBesideWork, isWork, JOB_TITLE, topicOf, type Topic } from './topics.js';

/** Where feeds and APIs keep their list, whatever it holds. */
const USUAL_KEY = /^(items|data|results|records|entries|repositories|nodes|edges)$/;
/** These are lists of named things too, and never projects. */
const ABOUT_OTHER_THINGS =
  /menu|nav|social|steps|plugins|footer|header|authors|icons|skills|education|experience|testimonial|contact/i;
const EMPLOYER_KEY = /^(company(name)?|employer|organi[sz]ation|position|jobtitle|institution|school|firma|empresa)$/;
const PERIOD_KEY = /^((start|end)(date|year)?|from|to|since|until|period|duration|dates|range|zeitraum|periodo)$/;
const PERSON_KEY = /^(quote|testimonial|review|avatar|bio|degree)$/;
const DEEPEST = 6;
/** Enough items to know what a list holds. */
const SAMPLE = 30;

export interface FoundList {
  items: unknown[];
  /** The keys under which it lay, and the title of its section. */
  path: string[];
  topic?: Topic;
  /** Whether it is one of several sections, each with a title and its items. */
  isSection: boolean;
  /** Whether it lay where feeds and APIs keep their list. */
  isUsual: boolean;
  /** What its items have. */
  roles: Set<Role | null>;
  keys: Set<string>;
}

const isUsualKey = (key: string): boolean => USUAL_KEY.test(plainKey(key));

export const rolesOf = (items: unknown[]): Set<Role | null> =>
  new Set(columnsOf(items.slice(0, SAMPLE).map(recordOf), false).map(({ role }) => role));

/** The innermost key that says something decides. But what lies under "projects" is a sort of them, such as "clients". */
function topicOfPath(path: string[]): Topic | undefined {
  const topics = path.map(topicOf);
  const own = topics.findLast((topic) => topic && topic !== 'discipline');
  if (own !== 'unrelated' && path.some((key, i) => topics[i] === 'projects' && !/portfolio/i.test(key)))
    return 'projects';
  // A whole site's data may be called "portfolio".
  if (own === 'projects' && topicOf(path.findLast((key) => !isUsualKey(key))!) !== 'projects') return 'discipline';
  return own ?? topics.findLast(Boolean);
}

/** Jobs, people and what they say, which may lie under any key. */
function holdsOtherThings(items: unknown[], keys: Set<string>, roles: FoundList['roles']): boolean {
  const has = (pattern: RegExp): boolean => [...keys].some((key) => pattern.test(key));
  const isJob = ({ title, role, position }: Data): boolean => JOB_TITLE.test(toText(title ?? position ?? role));
  const isEmployed = has(EMPLOYER_KEY);
  const haveJobTitles = (items.length > 1 || isEmployed) && items.filter(isRecord).every(isJob);
  const areJobs = roles.has('image') ? isEmployed && haveJobTitles : haveJobTitles || (isEmployed && has(PERIOD_KEY));
  return areJobs || (has(PERSON_KEY) && !roles.has('url'));
}

function listOf(items: unknown[], path: string[], isSection = false): FoundList {
  const keys = new Set(items.filter(isRecord).flatMap(Object.keys).map(plainKey));
  const [roles, byPath] = [rolesOf(items), topicOfPath(path)];
  const mayBeJobs =
    /^work$/i.test(path.at(-1) ?? '') &&
    !roles.has('image') &&
    [...keys].some((key) => EMPLOYER_KEY.test(key) || PERIOD_KEY.test(key));
  const isOther = byPath !== 'projects' && holdsOtherThings(items, keys, roles);
  const topic = isOther ? 'unrelated' : mayBeJobs ? 'related' : byPath;
  return { items, path, topic, isSection, isUsual: path.some(isUsualKey), roles, keys };
}

/** Hugo's data files often have one key for each project. */
function itemsOfMapping(data: Data): unknown[] | undefined {
  const has = (item: unknown, role: Role): boolean =>
    isRecord(item) && Object.keys(recordOf(item)).some((key) => meaningOf(key, false)?.role === role);
  const entries = Object.entries(data) as [string, object][];
  if (entries.length < 2 || !entries.every(([, item]) => has(item, 'name') || has(item, 'url'))) return undefined;
  return entries.map(([key, item]) => (has(item, 'name') ? item : { name: key, ...item }));
}

/** The key under which a section, such as a year or a discipline, has its items. */
function keyOfItems(section: Data): string | undefined {
  const mayHoldItems = (key: string): boolean =>
    isUsualKey(key) ||
    key === 'posts' ||
    isWork(topicOf(key)) ||
    (topicOf(key) === 'discipline' && !isAboutPictures(key));
  return Object.keys(section).find((key) => {
    const value = section[key];
    return Array.isArray(value) && mayHoldItems(key) && value.some((each) => isRecord(each) && hasName(each));
  });
}

/** A list of sections stands for their items. Those of a page may have an introduction among them. */
function sectionsIn(list: unknown[], path: string[]): FoundList[] | undefined {
  const sections = list.filter(isRecord).filter(keyOfItems);
  if (sections.length === 0) return undefined;
  const found = sections.map((section) => {
    const key = keyOfItems(section)!;
    const title = toText(section.title ?? section.name ?? section.heading ?? section.label ?? section.type);
    // "Categories" says nothing of what is in them.
    const above = path.filter((each) => topicOf(each) !== 'unrelated');
    return listOf(section[key] as unknown[], [...above, title, key], true);
  });
  const isShown = (roles: FoundList['roles']): boolean => roles.has('url') || roles.has('image');
  const areAll = sections.length === list.length && found.every((each) => each.isUsual || isWork(each.topic));
  return areAll ||
    (!isShown(rolesOf(sections)) && found.some(({ roles }) => isShown(roles)) && !rolesOf(list).has('url'))
    ? found
    : undefined;
}

export function listsIn(data: unknown, path: string[] = []): FoundList[] {
  if (Array.isArray(data)) return data.some(isRecord) ? (sectionsIn(data, path) ?? [listOf(data, path)]) : [];
  if (!isObject(data) || path.length === DEEPEST) return [];
  // Under unusual keys, projects have more than a name.
  const mayBeProjects = ({ topic, isUsual, roles, path: keys }: FoundList): boolean =>
    ((isWork(topic) || isUsual) && topic !== 'unrelated') ||
    (keys.some((key) => /^(posts|work)$|portfolio/i.test(key)) && !(isBesideWork(topic) && keys.length > 1)) ||
    (['url', 'description', 'image'] as const).some((role) => roles.has(role));
  const inner = Object.keys(data)
    .filter((key) => topicOf(key) === 'projects' || !ABOUT_OTHER_THINGS.test(key))
    .flatMap((key) => listsIn(data[key], [...path, key]))
    .filter(mayBeProjects);
  const items = inner.every((list) => list.path.length > path.length + 1) && itemsOfMapping(data);
  if (!items) return inner;
  // The lists that a mapping's projects have, such as their pictures or their team, are not the list.
  const mapped = listOf(items, path);
  const isOwn = (list: FoundList): boolean =>
    isPartOfProject(list) || (mapped.roles.has('url') && !list.isUsual && !isWork(topicOf(list.path.at(-1)!)));
  return inner.every(isOwn) ? [mapped] : inner;
}

/** Whether a list is what one project would have: its links, its tags, or pictures that lead nowhere. */
export function isPartOfProject({ path, roles }: FoundList): boolean {
  const key = path.at(-1) ?? '';
  const role = meaningOf(key.replace(/s$/, ''), false)?.role;
  return role === 'url' || role === 'tags' || (isAboutPictures(key) && !roles.has('url'));
}
