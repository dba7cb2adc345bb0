import type { Warn } from '../../config/warning.js';
import type { Edits } from '../editing/drafts.js';

export const ROLES = [
  'name',
  'url',
  'slug',
  'description',
  'image',
  'tags',
  'weight',
  'color',
  'shape',
  'at',
  'target',
  'lang',
  'id',
] as const;

/** What a column holds. */
export type Role = (typeof ROLES)[number];

/** A row of a table or an item of a feed, by column. */
export type TextRecord = Record<string, string>;

/** What the owner has said about a source. */
export interface Answers {
  /** By column; `null` leaves one out. */
  roles?: Record<string, Role | null>;
  /** What comes before a slug to make a link. */
  slugPrefix?: string;
  hasHeader?: boolean;
  /** The name of a workbook's sheet. */
  sheet?: string;
  /** Which of several lists, or groups of cards, is meant. */
  list?: string;
  /** Which of the ways to name a page's cards is right. */
  naming?: number;
  /** Whether rows come along that a flag may mean to hide. */
  keepsInactive?: boolean;
  /** Whether a doubtful result is wanted. */
  isConfirmed?: boolean;
}

/** What was read, for the owner to check. */
export interface Table {
  /** Missing where the source names its values, as JSON does. */
  hasHeader?: boolean;
  columns: { name: string; role: Role | null }[];
  /** The first few, of `count`. */
  rows: string[][];
  count: number;
}

/** One way to read a source. */
export interface Option {
  label: string;
  /** Those of the projects that it gives. */
  names: string[];
  /** What to add to the answers to read it that way. */
  answers: Answers;
  isChosen: boolean;
}

/** Ways to read a source of which none is plainly right, the likeliest first. */
export interface Choice {
  question: string;
  options: Option[];
}

export interface Imported {
  /** Missing if the input is refused; `notes` then says why. */
  edits?: Edits;
  /** Why the owner must be asked before the edits are made. */
  doubt?: string;
  /** One that is open is a `doubt` too. One that is answered stays, so that the answer can be changed. */
  choices?: Choice[];
  notes: string[];
  table?: Table;
  /** Whether it is an export of ours, which says all there is of its projects. */
  isWhole?: boolean;
  /** Whether its descriptions are as a page showed them, so that none is Markdown. */
  isRendered?: boolean;
  /** A workbook's sheets, and the one that was read. */
  sheets?: { names: string[]; chosen: string };
  /** One of the slugs that still need something before them. */
  slug?: string;
}

export const isOpen = ({ options }: Choice): boolean => !options.some(({ isChosen }) => isChosen);

export const TOO_LARGE = 'It is larger than 1 MB.';

export const MOST_NESTED = 100;
export const TOO_DEEP = `It is nested more than ${MOST_NESTED} levels deep. Import only the list of projects.`;

export const refuse = (reason: string): Imported => ({ notes: [reason] });

/** Takes a reader's warnings as notes. */
export const noteIn =
  (notes: string[]): Warn =>
  (_code, message) =>
    notes.push(message);

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const quoted = (text: string): string => `“${text.replace(/\s+/g, ' ').replace(/^(.{40}).+/su, '$1…')}”`;

/** The first few, for a message. */
export function listed(names: string[]): string {
  const shown = names.slice(0, 5).join(', ');
  return names.length > 5 ? `${shown} and ${names.length - 5} more` : shown;
}
