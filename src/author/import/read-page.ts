// A web page that holds no field, or a part of one.
import { nameOf } from '../editing/rows.js';
import { readChosen } from './choices.js';
import { findGroups } from './find-cards.js';
import { gridOf } from './html-table.js';
import { textIn } from './markup.js';
import { listed, type Answers, type Imported } from './imported.js';
import { scopeOf, sectionsOf } from './outline.js';
import { candidatesOf } from './read-cards.js';
import { readGrid } from './read-grid.js';
import { readOutline } from './read-outline.js';
import { isBesideWork, isWork } from './topics.js';

const NOT_CONTENT = 'script,style,template,noscript,nav,form,dialog,[role=navigation],[role=banner],[role=contentinfo]';
const AROUND_CONTENT =
  'header,footer,aside,[class~=menu],[class~=nav],[class*=navbar],[class*=social],[class*=breadcrumb],[id=header],[id=footer]';

/** Where the page says that it lives, its addresses are made whole, since the hero may be published elsewhere. */
function resolveAddresses(page: Document): void {
  const home = page.querySelector('base[href],link[rel=canonical],meta[property="og:url"]');
  const base = home?.getAttribute('href') ?? home?.getAttribute('content') ?? '';
  if (!/^https?:\/\//.test(base)) return;
  for (const name of ['href', 'src', 'data-src']) {
    for (const element of page.body.querySelectorAll(`[${name}]:not([${name}^="#"])`)) {
      const address = element.getAttribute(name)!;
      if (URL.canParse(address, base)) element.setAttribute(name, new URL(address, base).href);
    }
  }
}

/** A link to `#…` opens something on the old page, and leads nowhere from another. */
function withoutInnerLinks(imported: Imported): Imported {
  const inner = imported.edits?.projects?.filter(({ url }) => `${url}`.startsWith('#')) ?? [];
  for (const row of inner) delete row.url;
  if (inner.length > 0)
    imported.notes.push(`Left without a link, since theirs led within the page: ${listed(inner.map(nameOf))}.`);
  return imported;
}

/** The projects may be a plain list under their heading, while other things on the page have cards. */
function readContent(body: Element, answers: Answers): Imported | undefined {
  const groups = findGroups(body);
  if (groups.length === 0) return readOutline(body, answers, true);
  const candidates = candidatesOf(groups);
  const [section] = groups.some(({ topic }) => isWork(topic)) ? [] : scopeOf(sectionsOf(body)).named;
  const list = section?.level > 1 ? readOutline(body, answers, true) : undefined;
  if (list?.edits) {
    if (groups.every(({ topic }) => isBesideWork(topic))) return list;
    candidates.unshift({ label: textIn(section.heading!), read: (given) => readOutline(body, given, true)! });
  }
  const imported = readChosen(candidates, answers);
  return groups.every(({ topic }) => topic === 'unrelated') && !imported.choices
    ? { ...imported, doubt: 'These cards seem to show other things than projects, such as people or what they say.' }
    : imported;
}

/** `undefined` if it has nothing that looks like projects. */
export function readPage(page: Document, answers: Answers): Imported | undefined {
  const { body } = page;
  resolveAddresses(page);
  for (const element of body.querySelectorAll(NOT_CONTENT)) element.remove();
  for (const element of body.querySelectorAll(AROUND_CONTENT)) {
    if (!element.closest('article,li,figure,[class*=card]') && !element.querySelector('main,article')) element.remove();
  }
  const imported = readContent(body, answers);
  return imported && { ...withoutInnerLinks(imported), isRendered: true };
}

/** What was copied from a spreadsheet or a page, if it has hyperlinks that its plain text lacks. */
export function readCopied(page: Document, answers: Answers): Imported | undefined {
  if (!page.querySelector('a[href],[data-sheets-hyperlink]')) return undefined;
  const [table, ...others] = page.querySelectorAll('table');
  const isCells = table && others.length === 0 && !table.querySelector('h1,h2,h3,h4');
  return isCells ? readGrid(gridOf(table), answers) : readPage(page, answers);
}
