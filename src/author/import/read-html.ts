import { CONFIG_KEYS } from '../../config/config.js';
import { readProjects, readRows } from '../../config/read-projects.js';
import { attributesOf, readTuningValue } from '../../config/read-tuning.js';
import { readAbout } from '../editing/about.js';
import { readHero } from '../editing/hero.js';
import { isHarmless, rowsOfElements, toRow, valuesOf } from '../editing/rows.js';
import { readChosen } from './choices.js';
import { noteIn, refuse, type Answers, type Imported } from './imported.js';
import { parseInert } from './markup.js';
import { isBookmarks, readBookmarks } from './read-bookmarks.js';
import { readPage } from './read-page.js';

const NO_PROJECTS =
  'This is a web page in which no projects were found: no repeated cards, table or list of links. If a script draws them, select them in the browser, copy them, and paste them here.';

function readField(field: HTMLElement, notes: string[]): Imported {
  const warn = noteIn(notes);
  const json = field.getAttribute('projects');
  const projects = json ? readProjects(json, warn)?.map(toRow) : rowsOfElements(field, warn, isHarmless);
  if (!projects || !readRows(projects.map(valuesOf), warn)) return { notes };
  const tuning = CONFIG_KEYS.map((key) => [key, readTuningValue(key, attributesOf(field), warn)]);
  return {
    edits: { ...Object.fromEntries(tuning), ...readHero(field), ...readAbout(field.ownerDocument), projects },
    notes: [...new Set(notes)],
    isWhole: true,
  };
}

/** Reads our own exports, a page that holds a field, or the projects on any other page. */
export function readHtml(text: string, answers: Answers): Imported {
  const page = parseInert(text);
  if (isBookmarks(text)) return readBookmarks(page, answers);
  const fields = [...page.querySelectorAll<HTMLElement>('resonance-field')];
  if (fields.length > 0 && !/<\/resonance-field/i.test(text))
    return refuse('This HTML is cut off before the end of its field. Copy all of it.');
  const candidates = fields.map((field, i) => ({
    label: `Field ${i + 1}`,
    read: () =>
      readField(field, fields.length > 1 ? [`The page has ${fields.length} fields. Field ${i + 1} was read.`] : []),
  }));
  if (candidates.length > 0) return readChosen(candidates, answers);
  if (page.querySelector('[data-resonance-piece]')) return refuse('This piece holds only the script. Paste piece 1.');
  return readPage(page, answers) ?? refuse(NO_PROJECTS);
}
