import type { Editor } from '../editing/editor.js';
import { HERO_KEYS, readHero } from '../editing/hero.js';
import { studioOf } from './script.js';

/** On an owner's own page, the words and styles are the page's until they are edited here. */
export function exportJson({ field, config, edits }: Editor): string {
  const hasHero = studioOf(field) !== null || HERO_KEYS.some((key) => key in edits);
  return JSON.stringify({ ...config, ...(hasHero && { hero: readHero(field) }) }, null, 2);
}
