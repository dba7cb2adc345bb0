// Asks the owner where a reader would have had to choose.
import { nameOf } from '../editing/rows.js';
import { isOpen, type Answers, type Choice, type Imported } from './imported.js';

export const ALL_LISTS = 'All of these together';
export const NAME_QUESTION = 'Which of these are their names?';
const MOST_OPTIONS = 12;

/** What was said of one list does not hold for another. */
const UNANSWERED: Answers = {
  roles: undefined,
  hasHeader: undefined,
  naming: undefined,
  keepsInactive: undefined,
  isConfirmed: false,
};

/** One of a source's lists, or several together. */
export interface Candidate {
  label: string;
  read(answers: Answers): Imported;
}

export const withChoice = (imported: Imported, choice: Choice): Imported => ({
  ...imported,
  choices: [choice, ...(imported.choices ?? [])],
  ...(isOpen(choice) && { doubt: choice.question }),
});

/** Reads the candidate that the owner has chosen, or else asks. The likeliest comes first. */
export function readChosen(candidates: Candidate[], answers: Answers): Imported {
  if (candidates.length === 1) return candidates[0].read(answers);
  const labels = candidates.map(({ label }) => label);
  const readings = candidates
    .map(({ label, read }, i) => ({ read, label: labels.indexOf(label) < i ? `${label} (${i + 1})` : label }))
    .filter(({ label }, i) => i < MOST_OPTIONS || label === ALL_LISTS)
    .map((candidate) => ({ ...candidate, names: candidate.read({}).edits?.projects?.map(nameOf) ?? [] }));
  const offered = readings.filter(
    ({ names }, i) => names.length > 0 && readings.findIndex((other) => `${other.names}` === `${names}`) === i,
  );
  if (offered.length < 2) return (offered[0] ?? candidates[0]).read(answers);

  const chosen = offered.find(({ label }) => label === answers.list);
  const options = offered.map(({ label, names }) => ({
    label,
    names,
    answers: { ...UNANSWERED, list: label },
    isChosen: label === chosen?.label,
  }));
  const imported = chosen?.read(answers) ?? { edits: offered[0].read({}).edits, notes: [] };
  return withChoice(imported, { question: 'Which of these are your projects?', options });
}
