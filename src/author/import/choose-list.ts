// Which of the lists in some data holds the projects, or between which the owner must choose.
import { plainKey } from '../../config/values.js';
import { ALL_LISTS, readChosen } from './choices.js';
import { hasName, recordOf, type Data } from './data-record.js';
import { isPartOfProject, listsIn, rolesOf, type FoundList } from './find-list.js';
import { isAboutPictures, meaningOf } from './headings.js';
import { listed, quoted, type Answers, type Imported } from './imported.js';
import { isBesideWork, isWork } from './topics.js';

export interface Lists {
  /** Those that may be meant, the likeliest first. */
  likely: FoundList[];
  /** Whether these are parts of one list, such as its years or disciplines. */
  areOne: boolean;
  others: FoundList[];
  /** The data itself, if it may as well be one project. */
  whole?: Data;
}

const labelOf = ({ path, isSection }: FoundList): string =>
  (isSection && path.at(-2)) || path.filter(Boolean).join('.') || 'The list';

/** Whether a key says that these are projects, or is one that such lists usually have. */
export const isNamed = ({ topic, isUsual, path }: FoundList): boolean =>
  path.length === 0 || isUsual || isWork(topic) || path.some((key) => /^(\d{4}|posts|work)$|portfolio/i.test(key));

function likelyOf(lists: FoundList[]): FoundList[] {
  const isCalled = ({ path }: FoundList, key: RegExp): boolean => key.test(plainKey(path.at(-1) ?? ''));
  const isPartOfWork = ({ topic, isSection }: FoundList): boolean => topic === 'discipline' || (isSection && !topic);
  if (lists.some(({ topic }) => topic === 'projects')) {
    const isPlain = lists.some((list) => !list.isSection && isCalled(list, /^(projects|portfolio)$/));
    // Beside its projects, the `work` of a résumé is a list of jobs.
    const isMoreWork = (list: FoundList): boolean => !isCalled(list, /^work$/) || list.roles.has('image');
    return lists.filter(
      (list) =>
        list.topic === 'projects' || (list.topic === 'work' && isMoreWork(list)) || (!isPlain && isPartOfWork(list)),
    );
  }
  const named = lists.filter(({ topic, isUsual }) => topic === 'work' || (isUsual && !isBesideWork(topic)));
  const isRicher = ({ roles }: FoundList): boolean =>
    (['image', 'url'] as const).some((role) => roles.has(role) && !named.some((list) => list.roles.has(role)));
  if (named.length > 0)
    return lists.filter((list) => named.includes(list) || isPartOfWork(list) || (!list.topic && isRicher(list)));
  const possible = lists.filter(({ topic }) => topic !== 'unrelated');
  return possible.length > 0 ? possible : lists;
}

/** The less their keys say that lists belong together, the more their items must be alike. */
function areParts(lists: FoundList[]): boolean {
  const all = (test: (list: FoundList) => boolean): boolean => lists.every(test);
  const [first] = lists;
  const sharedBy = ({ keys }: FoundList): number => [...keys].filter((key) => first.keys.has(key)).length;
  if (lists.some(({ topic }) => isBesideWork(topic))) return false;
  if (all(({ isSection }) => isSection)) return true;
  if (all(({ topic }) => topic === first.topic) && first.topic)
    return all((list) => sharedBy(list) >= Math.min(list.keys.size, first.keys.size) / 2);
  // Keys that are written as headings, or are many, name the sorts of one thing.
  const areSorts = lists.length > 2 || all(({ path }) => /^\p{Lu}.*\p{Ll}/u.test(path.at(-1)!));
  return (
    all(({ topic }) => !isWork(topic)) &&
    all((list) => sharedBy(list) >= Math.max(areSorts ? 2 : 3, 0.6 * list.keys.size, 0.6 * first.keys.size))
  );
}

const textsOf = (item: unknown, role: string): string[] =>
  Object.entries(recordOf(item)).flatMap(([key, text]) => (meaningOf(key, false)?.role === role ? text : []));

/** A selection from another list, such as the featured projects, is no other list. */
function withoutSelections(lists: FoundList[]): FoundList[] {
  const names = lists.map(({ items }) => new Set(items.map((item) => textsOf(item, 'name')[0])));
  const isWithin = (i: number, other: number): boolean =>
    (names[i].size < names[other].size || other < i) && [...names[i]].every((name) => name && names[other].has(name));
  return lists.filter((_list, i) => !lists.some((_other, other) => isWithin(i, other)));
}

/** Data with a name of its own is one project, or the title over a list, or that cannot be told. */
function besideName(data: Data, lists: FoundList[]): Pick<Lists, 'likely' | 'whole'> {
  const own = rolesOf([Object.fromEntries(Object.entries(data).filter(([, value]) => typeof value === 'string'))]);
  const isShown = own.has('url') || own.has('image');
  const likely = lists.filter(
    (list) =>
      list.roles.has('name') &&
      !isBesideWork(list.topic) &&
      (list.roles.has('url') || list.roles.has('image') || (!isShown && list.roles.has('description'))) &&
      (!isPartOfProject(list) || (!isShown && isAboutPictures(list.path.at(-1)!))),
  );
  const isTitle = !isShown && likely.some(({ roles }) => roles.has('url') && roles.has('image'));
  return { likely, ...(!isTitle && { whole: data }) };
}

export function findLists(data: object): Lists | undefined {
  const lists = listsIn(data);
  const ranked = likelyOf(lists).sort((a, b) => Number(isBesideWork(a.topic)) - Number(isBesideWork(b.topic)));
  const { likely, whole } =
    hasName(data) && !ranked.some(isNamed) ? besideName(data as Data, ranked) : { likely: ranked, whole: undefined };
  if (likely.length === 0) return undefined;
  const areOne = areParts(likely);
  const rivals = areOne ? likely : withoutSelections(likely);
  const others = lists.filter((list) => !rivals.includes(list));
  return { likely: rivals, areOne: areOne || rivals.length === 1, others, whole };
}

/** A project that two of the lists have comes once. */
function itemsOf(lists: FoundList[]): unknown[] {
  if (lists.length === 1) return lists[0].items;
  const firstIn = new Map<string, FoundList>();
  return lists.flatMap((list) =>
    list.items.filter((item) => {
      const identity = `${textsOf(item, 'name')[0]} ${textsOf(item, 'url')[0]} ${textsOf(item, 'image')[0]}`;
      if (!firstIn.has(identity)) firstIn.set(identity, list);
      return firstIn.get(identity) === list;
    }),
  );
}

function doubtOn(lists: FoundList[], { edits }: Imported): string | undefined {
  const labels = listed(lists.map(labelOf).map(quoted));
  if (lists.every(({ topic, path }) => topic === 'unrelated' && path.length > 0))
    return `${labels} seems to hold other things than projects, such as jobs or people.`;
  const rows = edits?.projects ?? [];
  // One link alone may be any in a site's settings.
  const looksLikeWork = rows.some(({ url, image }) => image ?? (rows.length > 1 && url));
  return lists.some(isNamed) || looksLikeWork ? undefined : `Nothing says that ${labels} holds projects.`;
}

/** `readItems` gets a list, and the notes on how it was found. */
export function readLists(
  { likely, areOne, others, whole }: Lists,
  answers: Answers,
  readItems: (items: unknown[], answers: Answers, notes: string[]) => Imported,
): Imported {
  const labels = (lists: FoundList[]): string => listed(lists.map(labelOf));
  if (areOne && !whole) {
    const passedOver = others.filter(({ items }) => !likely.some((list) => list.items.includes(items[0])));
    const imported = readItems(itemsOf(likely), answers, [
      ...(likely.length > 1 ? [`Read as one list: ${labels(likely)}.`] : []),
      ...(passedOver.length > 0 ? [`Read ${labels(likely)}, and not ${labels(passedOver)}.`] : []),
    ]);
    const doubt = imported.edits && (imported.doubt ?? doubtOn(likely, imported));
    return { ...imported, ...(doubt && { doubt }) };
  }
  const ways = likely.map((list): [string, unknown[]] => [labelOf(list), list.items]);
  if (likely.length > 1) ways.push([ALL_LISTS, itemsOf(likely)]);
  if (whole) ways.push(['The whole as one project', [whole]]);
  return readChosen(
    ways.map(([label, items]) => ({ label, read: (given) => readItems(items, given, []) })),
    answers,
  );
}
