// What the cards of one group say, and which of their words are the names.
import { imageIn } from '../../element/markup/project-image.js';
import { commonKindOf, onlyPoints } from './cells.js';
import { mayBeNames, repeats, varietyOf } from './choose-name.js';
import { keyOf } from './headings.js';
import type { TextRecord } from './imported.js';
import { descriptionFrom, textIn } from './markup.js';
import { topicOf } from './topics.js';

export const HEADINGS = 'h1,h2,h3,h4,h5,h6';
const TITLES = '[class*=title],[class*=name],[class*=heading]';
const BOLD = 'figcaption,strong,b';
const LINKS =
  'a[href]:not([href="#"],[href=""],[href^="mailto:"],[href^="tel:"],[href^="javascript:"],[rel~=tag],[rel~=category],[rel~=author])';
const TAGS = '[rel~=tag],[rel~=category],[class*=categor],[class~=tag],[class~=tags],[class*=-tag],[class*=_tag]';
/** The classes of what stands above or under a name. */
const LABEL =
  /categor|eyebrow|kicker|overline|(sub|pre|sur)-?(title|head)|client|author|(\b|_)(tag|cat|meta|date|type|badge)\b/i;

/** One way to name a group's cards. */
export interface Naming {
  label: string;
  records: TextRecord[];
}

const first = (card: Element, selector: string): Element | null =>
  card.matches(selector) ? card : card.querySelector(selector);

function pictureOf(card: Element): string {
  const style = first(card, '[style*="url("]')?.getAttribute('style') ?? '';
  // Only what is inside an element is searched.
  const holder = card.matches('img') ? card.ownerDocument.createElement('div') : card;
  if (holder !== card) holder.append((card.closest('picture') ?? card).cloneNode(true));
  return imageIn(holder)?.src ?? /url\(\s*["']?(.*?)["']?\s*\)/.exec(style)?.[1] ?? '';
}

const isName = (each: Element): boolean => !!textIn(each) && !(each.matches('a') && onlyPoints(textIn(each)));

function usualTitleOf(card: Element): Element | undefined {
  // In a table of papers the title is the first link, and what is bold is its author.
  const selectors = [HEADINGS, TITLES, card.matches('tr,td') ? `${LINKS},${BOLD}` : BOLD];
  const title = selectors.flatMap((selector) => [...card.querySelectorAll(selector)]).find(isName);
  return title?.querySelector(`${HEADINGS},strong,b`) ?? title;
}

function recordOf(card: Element, title: Element | undefined): TextRecord {
  const links = [
    title?.closest(LINKS),
    title?.querySelector(LINKS),
    first(card, LINKS),
    ...card.querySelectorAll(LINKS),
  ];
  const link = links.find((each) => each && !each.matches('[href^="#"]')) ?? links.find(Boolean);
  const linkText = link ? textIn(link.querySelector('p,span:not(:empty)') ?? link) : '';
  const fallback = onlyPoints(linkText)
    ? (link?.getAttribute('aria-label') ?? link?.getAttribute('title') ?? first(card, 'img')?.getAttribute('alt'))
    : linkText;
  const name = title ? wordsIn(title) : (fallback ?? '');
  const tags = [...card.querySelectorAll(TAGS)].filter(
    (tag) => !tag.querySelector(TAGS) && !tag.contains(title ?? null),
  );
  const paragraph = [...card.querySelectorAll('p,[class*=desc],[class*=summary],[class*=excerpt]')].find((each) => {
    const text = textIn(each);
    return !tags.includes(each) && (!text.includes(name) || (text.length > 2 * name.length && !text.startsWith(name)));
  });
  return {
    name,
    url: link?.getAttribute('href') ?? '',
    description: descriptionFrom(paragraph),
    image: pictureOf(card),
    tags: tags.flatMap((tag) => (tag.children.length > 1 ? [...tag.children] : [tag]).map(textIn)).join(','),
  };
}

const wordsIn = (element: Element): string => element.getAttribute('alt')?.trim() ?? textIn(element);

const isShown = ({ name, url, image }: TextRecord): boolean => !!name && !!(url || image);

/** A slider repeats its cards. Pictures that lead nowhere may have one name, and still be several. */
export const withoutRepeats = (records: TextRecord[]): TextRecord[] => [
  ...new Map(records.filter(isShown).map((each) => [`${each.name} ${each.url || each.image}`, each])).values(),
];

export const usualRecordsOf = (cards: Element[]): TextRecord[] =>
  withoutRepeats(cards.map((card) => recordOf(card, usualTitleOf(card))));

/** The elements that hold the same thing in each card, such as its second heading. */
interface Slot {
  elements: (Element | undefined)[];
  texts: string[];
  sample: Element;
}

function slotOf(elements: (Element | undefined)[]): Slot {
  const found = elements.filter((each) => each !== undefined);
  return { elements, texts: found.map(wordsIn), sample: found[0] };
}

function slotsOf(cards: Element[]): Slot[] {
  const slots = new Map<string, (Element | undefined)[]>();
  for (const [i, card] of cards.entries()) {
    const isInnermost = (each: Element): boolean => !each.querySelector(`${HEADINGS},${TITLES},p,div`);
    for (const element of card.querySelectorAll(`${HEADINGS},${TITLES},${BOLD},a,p,span,div,img[alt]`)) {
      if (!wordsIn(element) || !(element.matches(HEADINGS) || isInnermost(element))) continue;
      let key = `${element.localName} ${element.classList[0]}`;
      while (slots.get(key)?.[i]) key += '+';
      if (!slots.has(key))
        slots.set(
          key,
          Array.from(cards, () => undefined),
        );
      slots.get(key)![i] = element;
    }
  }
  return [...slots.values()].map(slotOf).filter(({ texts }) => texts.length >= 0.8 * cards.length);
}

const isLabel = ({ sample }: Slot): boolean => LABEL.test(sample.className);

/** How much a slot stands out: a heading by its rank, then what its class calls a title. */
function weightOf(slot: Slot): number {
  const { sample } = slot;
  if (isLabel(slot)) return 0;
  return sample.matches(HEADINGS) ? 9 - Number(sample.localName[1]) : sample.matches(TITLES) ? 2 : 1;
}

/** Whether the cards' addresses and the words for their pictures say the same. */
function isEchoed({ elements, sample }: Slot, cards: Element[]): boolean {
  const echoes = cards.filter((card, i) => {
    const alt = sample.matches('img') ? '' : first(card, 'img')?.getAttribute('alt');
    const key = elements[i] && keyOf(wordsIn(elements[i]));
    return key && keyOf(`${first(card, LINKS)?.getAttribute('href')} ${pictureOf(card)} ${alt}`).includes(key);
  });
  return 2 * echoes.length > cards.length;
}

/** The first heading is the name, unless it repeats, is a label, or is outweighed by another. */
function nameSlotsOf(cards: Element[], usual: Slot): Slot[] {
  const others = slotsOf(cards)
    .filter(({ sample }) => !sample.contains(usual.sample) || !sample.matches(HEADINGS))
    .filter((slot) => mayBeNames(slot.texts) && !isLabel(slot) && `${slot.texts}` !== `${usual.texts}`)
    .sort((a, b) => weightOf(b) - weightOf(a))
    .filter((slot, i, all) => all.findIndex(({ texts }) => `${texts}` === `${slot.texts}`) === i);
  const titles = others.filter((slot) => weightOf(slot) > 1);
  const isNumbering = commonKindOf(usual.texts) !== 'words';
  if (repeats(usual.texts) || isLabel(usual) || (isNumbering && titles.length > 0)) {
    const [best] = titles;
    const isPlain = best && (isEchoed(best, cards) || (titles.length === 1 && weightOf(best) > weightOf(usual)));
    const rivals =
      titles.length > 0 ? titles : others.filter(({ texts }) => !texts.some((text) => /[.!?]$/.test(text)));
    return isPlain ? [best] : [...rivals, usual];
  }
  const areSorts = usual.texts.every((text) => topicOf(text) === 'discipline' && text.split(' ').length < 3);
  if (areSorts) return [...titles, usual];
  if (isEchoed(usual, cards) && varietyOf(usual.texts) === 1) return [usual];
  const isHeavier = (slot: Slot): boolean => weightOf(slot) > weightOf(usual);
  const plain = titles.find((slot) => isHeavier(slot) && isEchoed(slot, cards));
  if (plain) return [plain];
  const isRival = (slot: Slot): boolean => weightOf(slot) >= weightOf(usual) || isEchoed(slot, cards);
  return [...titles.filter(isHeavier), usual, ...titles.filter((slot) => !isHeavier(slot) && isRival(slot))];
}

function labelOf({ sample }: Slot): string {
  if (sample.matches('img')) return 'The words for the picture';
  return sample.matches(HEADINGS) ? `The heading of level ${sample.localName[1]}` : 'The text';
}

/** A card without a title goes by its first words, or by those for its picture. */
const firstWordsOf = (card: Element): Element | undefined =>
  [...card.querySelectorAll('a p,a span,a'), ...card.querySelectorAll('img[alt]')].find(
    (each) => wordsIn(each) && !onlyPoints(wordsIn(each)),
  );

/** The ways to name the cards, the likeliest first. With only one, it is plainly right. */
export function namingsOf(all: Element[]): Naming[] {
  const read = all
    .map((card) => ({ card, record: recordOf(card, usualTitleOf(card)) }))
    .filter(({ record }) => isShown(record));
  const cards = read.map(({ card }) => card);
  const records = withoutRepeats(read.map(({ record }) => record));
  const usual = {
    ...slotOf(cards.map((card) => usualTitleOf(card) ?? firstWordsOf(card))),
    texts: read.map(({ record }) => record.name),
  };
  // The copies in a slider are no sign of a wrong guess.
  const isCopied = records.length < cards.length && !repeats(records.map(({ name }) => name));
  if (!usual.sample || isCopied) return [{ label: '', records }];
  return nameSlotsOf(cards, usual).map((slot) => ({
    label: labelOf(slot),
    records:
      slot === usual
        ? records
        : withoutRepeats(cards.map((card, i) => recordOf(card, slot.elements[i] ?? usualTitleOf(card)))),
  }));
}
