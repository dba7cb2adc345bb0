// The repeated cards of a portfolio page.
import { namingsOf, withoutRepeats } from './card-records.js';
import { ALL_LISTS, NAME_QUESTION, withChoice, type Candidate } from './choices.js';
import { likelyOf, type CardGroup } from './find-cards.js';
import { quoted, type Answers, type Imported } from './imported.js';
import { readRecords } from './read-records.js';

export function readGroup({ cards }: CardGroup, answers: Answers, notes: string[]): Imported {
  const namings = namingsOf(cards);
  const imported = readRecords((namings[answers.naming ?? 0] ?? namings[0]).records, false, answers, [...notes]);
  const options = namings.map(({ label, records }, naming) => ({
    label,
    names: records.map(({ name }) => name),
    answers: { naming },
    isChosen: naming === answers.naming,
  }));
  return namings.length > 1 ? withChoice(imported, { question: NAME_QUESTION, options }) : imported;
}

/** The groups that may be the projects, and all of them together. */
export function candidatesOf(groups: CardGroup[]): Candidate[] {
  const likely = likelyOf(groups);
  const notesOn = (read: CardGroup[]): string[] => {
    const titles = groups.filter((group) => group.title && !read.includes(group)).map(({ title }) => quoted(title));
    const others = titles.length > 0 ? `, such as ${[...new Set(titles)].slice(0, 3).join(' and ')}` : '';
    return [`Read from the page’s repeated cards. The rest of the page is left out${others}.`];
  };
  const candidates = likely.map((group) => ({
    label: group.title || 'Without a heading',
    read: (answers: Answers) => readGroup(group, answers, notesOn([group])),
  }));
  const readAll = (answers: Answers): Imported => {
    const inOrder = likely.toSorted((a, b) =>
      a.cards[0].compareDocumentPosition(b.cards[0]) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
    const records = withoutRepeats(inOrder.flatMap(({ cards }) => namingsOf(cards)[0].records));
    return readRecords(records, false, answers, notesOn(likely));
  };
  return likely.length > 1 ? [...candidates, { label: ALL_LISTS, read: readAll }] : candidates;
}
