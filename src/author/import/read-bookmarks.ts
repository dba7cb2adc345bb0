// The file in which every browser exports its bookmarks.
import type { Answers, Imported, TextRecord } from './imported.js';
import { paragraphsOf, textIn } from './markup.js';
import { readRecords } from './read-records.js';

/** More than this are likelier all of a browser's bookmarks than one folder of projects. */
const MANY = 60;

export const isBookmarks = (text: string): boolean => /^\s*<!DOCTYPE NETSCAPE-Bookmark/i.test(text);

function recordOf(link: Element): TextRecord {
  const folder = link
    .closest('dl')
    ?.parentElement?.querySelector(':scope > h3:not([personal_toolbar_folder],[unfiled_bookmarks_folder])');
  const next = link.parentElement!.nextElementSibling;
  return {
    name: textIn(link),
    url: link.getAttribute('href')!,
    description: next?.matches('dd') ? paragraphsOf(next.innerHTML) : '',
    tags: [folder && textIn(folder), link.getAttribute('tags')].filter(Boolean).join(),
  };
}

export function readBookmarks(page: Document, answers: Answers): Imported {
  const records = [...page.querySelectorAll('a[href^=http]')].map(recordOf);
  const imported = readRecords(records, false, answers);
  return records.length > MANY
    ? { ...imported, doubt: 'These may be all of your bookmarks, and not only your projects.' }
    : imported;
}
