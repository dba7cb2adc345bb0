// The groups of repeated cards on a page, and which of them may be the projects.
import { HEADINGS, usualRecordsOf } from './card-records.js';
import { isForLayout } from './html-table.js';
import type { TextRecord } from './imported.js';
import { textIn } from './markup.js';
import { isBesideWork, isWork, JOB_TITLE, topicOf, type Topic } from './topics.js';

/** A card is never deeper in another than this, and the limit keeps a large page quick. */
const MOST_ELEMENTS = 150;
/** Classes are named for how things look, so only a few of their words say what is inside. */
const CLASS_SIGNS: [Topic, RegExp][] = [
  ['unrelated', /testimonial|(\b|_)(quotes?|reviews?|team|staff|logos|partners|sponsors|pricing|skills|avatar)(\b|_)/i],
  ['work', /project|portfolio|(\b|_)(works?|cases?|showcase|artworks?)(\b|_)/i],
  ['related', /(\b|_)(blog|news|journal|clients|services?|features|instagram)(\b|_)/i],
  ['discipline', /gallery/i],
];
const QUOTED = /^["“„«‘].{10,}["”“»’]$/;

export interface CardGroup {
  cards: Element[];
  records: TextRecord[];
  /** The heading above them, if they have one. */
  title: string;
  topic?: Topic;
  /** The same for groups that are built alike. */
  kind: string;
  score: number;
}

function groupedBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** An element that holds several names of one rank is a row or a section of cards, unless they share one picture. */
function isOneCard(element: Element): boolean {
  if (element.getElementsByTagName('*').length > MOST_ELEMENTS) return false;
  const targetsOf = (selector: string): number =>
    new Set([...element.querySelectorAll(selector)].map((link) => link.getAttribute('href'))).size;
  const ranks = [...element.querySelectorAll(HEADINGS)].map(({ localName }) => localName);
  const sharePicture = ranks.length === 2 && element.querySelectorAll('img').length === 1 && targetsOf('a') <= 1;
  return targetsOf('a:has(img)') <= 1 && (new Set(ranks).size === ranks.length || sharePicture);
}

/** A row is a card if a picture stands beside its words, and not if each of its cells is one. */
const isCardRow = (row: Element): boolean =>
  isForLayout(row.closest('table')!) && !row.querySelector('table') && row.querySelectorAll('td:has(img)').length <= 1;

/** Cards of one kind have the same tags above them, and parents of one class, also where rows part them. */
function kindOf(element: Element): string {
  const tags: string[] = [];
  for (let each: Element | null = element; each; each = each.parentElement) tags.push(each.localName);
  return `${tags} ${element.parentElement!.classList[0] ?? ''}`.replace(/(?<=\W)\d+/g, '');
}

function topicOfClass({ id, classList }: Element): Topic | undefined {
  // WordPress gives a post the names of its terms as classes.
  const names = [id, ...classList].filter((name) => !/^(category|tag)-/.test(name)).join(' ');
  return CLASS_SIGNS.find(([, sign]) => sign.test(names))?.[0] ?? (id ? topicOf(id) : undefined);
}

/** What the nearest heading, id or class above an element says. */
interface Place {
  title: string;
  topic?: Topic;
  /** The level of a heading such as "Work" that it stands under. */
  workLevel?: number;
}

/** The heading that an element is, or only wraps. */
function headingIn(element: Element): Element | undefined {
  if (element.matches(HEADINGS)) return element;
  if (element.matches('section,article,li,a,figure') || element.querySelector('img')) return undefined;
  const [heading, ...others] = element.querySelectorAll(HEADINGS);
  const isRepeated =
    element.classList[0] === element.nextElementSibling?.classList[0] && !!element.querySelector('a[href]');
  return others.length < 2 && !isRepeated ? heading : undefined;
}

/** The place after a heading. `outer` is that of all its siblings. */
function placeAfter(heading: Element, before: Place, outer: Place): Place {
  const [title, level] = [textIn(heading), Number(heading.localName[1])];
  const topic = topicOf(title);
  // Under "Work", "Clients" is a sort of work. Under a page's title, it is another section.
  const isUnderWork = level > (before.workLevel ?? Infinity) && (before.workLevel! > 1 || !isBesideWork(topic));
  if (isUnderWork && topic !== 'unrelated') return { ...before, title, topic: 'work' };
  if (isWork(topic)) return { title, topic: 'work', workLevel: level };
  // The page's title may be a slogan, which says nothing of what follows.
  if (level === 1) return { ...outer, title };
  return { ...outer, title, topic: isBesideWork(topic) ? topic : (outer.topic ?? topic) };
}

function placesIn(parent: Element, outer: Place, places = new Map<Element, Place>()): Map<Element, Place> {
  let place = outer;
  for (const child of parent.children) {
    places.set(child, place);
    const byClass = topicOfClass(child);
    // A section under the page's title has a subject of its own.
    const inherited: Place = child.matches('section') && place.workLevel === 1 ? { title: '' } : place;
    const isVaguer = byClass === 'discipline' && !!inherited.topic;
    placesIn(child, byClass && !isVaguer ? { ...inherited, topic: byClass } : inherited, places);
    const heading = headingIn(child);
    if (heading) place = placeAfter(heading, place, outer);
  }
  return places;
}

const isQuotation = (card: Element): boolean =>
  !!card.querySelector('blockquote,q,cite') ||
  [...card.querySelectorAll('p')].some((each) => QUOTED.test(textIn(each)));

/** What the cards say of themselves comes before what stands above them. */
function topicOfCards(cards: Element[], records: TextRecord[], { title, topic }: Place): Topic | undefined {
  const [byClass, ...otherClasses] = new Set(cards.map(topicOfClass));
  if (byClass && byClass !== 'discipline' && otherClasses.length === 0) return byClass;
  const areLinked = records.every(({ url }) => url);
  if (records.every(({ name }) => JOB_TITLE.test(name))) return 'unrelated';
  if (!isWork(topic) && !areLinked && cards.every(isQuotation)) return 'unrelated';
  const isSlogan = isBesideWork(topic) && topic === topicOf(title) && areLinked && title.split(' ').length > 4;
  return isSlogan ? undefined : (topic ?? (byClass === 'discipline' ? byClass : undefined));
}

function groupOf(cards: Element[], places: Map<Element, Place>): CardGroup | undefined {
  const records = cards.length > 1 ? usualRecordsOf(cards) : [];
  const share = (key: string): number => records.filter((record) => record[key]).length / records.length;
  const hasHeadings = Number(cards.some((card) => card.querySelector(HEADINGS)));
  if (records.length < 2 || share('image') + hasHeadings <= 0.5) return undefined;
  const topic = topicOfCards(cards, records, places.get(cards[0])!);
  const richness = 2 * share('url') + 2 * share('image') + hasHeadings + share('description') / 2 + share('tags') / 4;
  const score = Math.sqrt(records.length) * richness * (isWork(topic) ? 2 : 1);
  const title = [...new Set(cards.map((card) => places.get(card)!.title))].filter(Boolean).slice(0, 3).join(', ');
  return { cards, records, title, topic, kind: kindOf(cards[0]), score };
}

/** Under headings that say nothing, cards of one kind are one group only if they hold the same things. */
function partsOf(cards: Element[], places: Map<Element, Place>): Element[][] {
  if (cards.every((card) => places.get(card)!.topic)) return [cards];
  const chapters = groupedBy(cards, (card) => places.get(card)!.title);
  if (chapters.some((chapter) => chapter.length < 2)) return [cards];
  const contentsOf = (chapter: Element[]): string =>
    ['a[href]', 'img', 'p', 'blockquote,q'].filter((tag) => chapter.some((card) => card.querySelector(tag))).join();
  return groupedBy(chapters, contentsOf).map((alike) => alike.flat());
}

const isBare = ({ cards }: CardGroup): boolean => cards[0].matches('img');

/** The same cards are found at each level of their markup, and the richest level stands for them. */
function withoutNested(groups: CardGroup[]): CardGroup[] {
  const kept: CardGroup[] = [];
  const owners = new Map<Element, CardGroup>();
  const holders = new Set<Element>();
  const ancestryOf = (element: Element | null): Element[] =>
    element ? [element, ...ancestryOf(element.parentElement)] : [];
  for (const group of groups.toSorted((a, b) => Number(isBare(a)) - Number(isBare(b)) || b.score - a.score)) {
    const outer = group.cards.map((card) => ancestryOf(card).find((each) => owners.has(each)));
    const overlaps = group.cards.filter((card, i) => outer[i] ?? holders.has(card)).length;
    // The sections of a page may pass for cards, and one of them hold the real ones.
    const isInSection =
      outer[0] &&
      new Set(outer).size === 1 &&
      group.records.length > 2 &&
      owners.get(outer[0])!.records.some(({ url }) => !url);
    if (
      overlaps > 0 &&
      !isInSection &&
      (2 * overlaps >= group.cards.length || group.cards.some((card) => holders.has(card)))
    )
      continue;
    kept.push(group);
    for (const card of group.cards) {
      owners.set(card, group);
      for (const each of ancestryOf(card)) holders.add(each);
    }
  }
  return kept.sort((a, b) => b.score - a.score);
}

/** The groups of a page, those that look most like projects first. None if nothing repeats. */
export function findGroups(body: Element): CardGroup[] {
  const places = placesIn(body, { title: '' });
  const elements = [...body.querySelectorAll('article,li,div,a,figure,section,td,tr,img[alt]')].filter(
    (element) => isOneCard(element) && (!element.matches('tr') || isCardRow(element)),
  );
  // The sections of one page are built alike, but hold other things.
  const groups = groupedBy(elements, (each) => `${kindOf(each)} ${places.get(each)!.topic ?? 'discipline'}`)
    .flatMap((cards) => partsOf(cards, places))
    .flatMap((cards) => groupOf(cards, places) ?? []);
  return withoutNested(groups);
}

/** The groups that may be the projects. With only one, it is plainly right. */
export function likelyOf(groups: CardGroup[]): CardGroup[] {
  const work = groups.filter(({ topic }) => isWork(topic));
  const open = groups.filter(({ topic }) => !isBesideWork(topic));
  const related = groups.filter(({ topic }) => topic === 'related');
  const [best] = open;
  const hasLinks = ({ records }: CardGroup): boolean => records.some(({ url }) => url);
  const isRival = (group: CardGroup): boolean => {
    // A few pictures beside linked cards are decoration.
    if (isBare(group) && hasLinks(best) && (group.topic !== 'discipline' || isWork(best.topic))) return false;
    if (work.length === 0 || work.includes(group) || group === best) return true;
    return group.kind === best.kind || (group.topic === 'discipline' && hasLinks(group));
  };
  const isSure = work.length > 0 || best?.topic === 'discipline';
  const rivals = best
    ? [...open.filter(isRival), ...related.filter(({ score }) => !isSure && score > best.score)]
    : related.length > 0
      ? related
      : groups;
  // A selection from another group, such as the featured projects, is no other group.
  const isWithin = (group: CardGroup, other: CardGroup): boolean =>
    group.records.every(({ name, url }) =>
      other.records.some((each) => each.name === name || (url && each.url === url)),
    );
  return rivals.filter(
    (group, i) =>
      !rivals.some(
        (other, j) =>
          other !== group && (j < i || other.records.length > group.records.length) && isWithin(group, other),
      ),
  );
}
