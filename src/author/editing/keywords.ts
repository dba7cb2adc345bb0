// Turns the keywords of imported pictures into tags. The others may name people and places, so they are never stored.
import { hasTag } from '../../config/tags.js';
import type { Editor } from './editor.js';
import { chooseKeywords, type KeywordChoice } from './keyword-choice.js';
import { picturesOf, type Row } from './rows.js';
import { tagsOf, withoutTag, withTags } from './tag-edits.js';

/** By the key of each picture that this tab has read. */
const keywordsOfPictures = new Map<string, string[]>();
/** In lower case. */
const everChosen = new Set<string>();
const choices = new WeakMap<Row[], KeywordChoice>();

export function noteKeywords(picture: string, keywords: string[]): void {
  if (keywords.length > 0) keywordsOfPictures.set(picture, keywords);
}

const keywordsOf = (row: Row): string[] => picturesOf([row]).flatMap((key) => keywordsOfPictures.get(key) ?? []);

export function keywordChoiceOf(rows: Row[]): KeywordChoice {
  if (!choices.has(rows)) choices.set(rows, chooseKeywords(keywordsOfPictures.size > 0 ? rows.map(keywordsOf) : []));
  return choices.get(rows)!;
}

/**
 * Tags the rows that have got a picture since `earlier`, as part of the import's `run`. A keyword that is a tag already is
 * always taken, in that spelling. The other rows get only those that are chosen for the first time, so what the owner has
 * removed stays away.
 */
export function tagNewPictures(editor: Editor, earlier: Row[], run: string): void {
  const { rows } = editor;
  choices.delete(rows);
  const hadPictures = new Set(picturesOf(earlier));
  const { chosen } = keywordChoiceOf(rows);
  const spellings = new Map([...rows.flatMap(tagsOf), ...chosen].reverse().map((tag) => [tag.toLowerCase(), tag]));
  const firstChosen = new Set(chosen.map((tag) => tag.toLowerCase()).filter((tag) => !everChosen.has(tag)));
  for (const tag of firstChosen) everChosen.add(tag);
  // In the picture's own order, since the first tag decides the colour.
  const tagsFrom = (picture: string): string[] =>
    (keywordsOfPictures.get(picture) ?? [])
      .map((keyword) => keyword.toLowerCase())
      .filter((keyword) => !hadPictures.has(picture) || firstChosen.has(keyword))
      .flatMap((keyword) => spellings.get(keyword) ?? []);
  const projects = rows.map((row) => withTags(row, picturesOf([row]).flatMap(tagsFrom)));
  if (projects.some((row, i) => row !== rows[i])) editor.add('add pictures', { projects }, run);
}

/** Gives a keyword as a tag to each project whose pictures have it, or takes it from them. */
export function useKeyword(editor: Editor, keyword: string, isUsed: boolean): void {
  const change = (row: Row): Row => (isUsed ? withTags(row, [keyword]) : withoutTag(row, keyword));
  const projects = editor.rows.map((row) => (hasTag({ tags: keywordsOf(row) }, keyword) ? change(row) : row));
  editor.edit(`${isUsed ? 'add' : 'remove'} the tag “${keyword}”`, { projects });
}
