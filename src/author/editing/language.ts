// The language of a site's words, by which screen readers pronounce them and browsers offer to translate.
import { studioOf } from '../editable-field.js';

const RIGHT_TO_LEFT = /^(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm)$/;

/** A language tag in its usual spelling, or empty if it is none. */
export function toLanguage(tag: string | undefined): string {
  try {
    return Intl.getCanonicalLocales(tag?.trim().replaceAll('_', '-') || [])[0] ?? '';
  } catch {
    return '';
  }
}

/** Until the owner chooses one, it is that of their own page, else their browser's. */
export const languageOf = ({ field, edits }: { field: Element; edits: { language?: string } }): string =>
  toLanguage(edits.language) ||
  (studioOf(field) ? '' : toLanguage(field.closest('[lang]')?.getAttribute('lang') ?? '')) ||
  toLanguage(navigator.language) ||
  'en';

/** An imported site's language. One that this browser would give it anyway is no choice. */
export const importedLanguage = (tag: string): string =>
  toLanguage(tag) === toLanguage(navigator.language) ? '' : toLanguage(tag);

export const directionOf = (language: string): 'ltr' | 'rtl' =>
  RIGHT_TO_LEFT.test(new Intl.Locale(language).maximize().script ?? '') ? 'rtl' : 'ltr';
