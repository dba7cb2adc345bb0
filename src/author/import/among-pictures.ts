// A folder of photographs also holds notes and sidecars. They must not be taken for the list of projects.
import { captionOfFile } from '../editing/file-caption.js';
import { plainName, stepsOf, type FoundFile } from '../editing/picture-edits.js';
import type { Row } from '../editing/rows.js';
import { importSource } from './import.js';
import { isOpen, type Imported } from './imported.js';
import { isPageFile, openFile, openPages, type OpenedFile } from './open-file.js';

/** So many loose files are read in search of a list. */
const MOST_TRIED = 5;
const FRONT_MATTER = /^\ufeff?(---|\+\+\+)\s*\n[^]*?^(title|name)\s*[:=]/m;

const stemOf = (name: string): string => name.toLowerCase().replace(/\.[^.]*$/, '');

/** `undefined` unless it is a list that raises no question. Adding the pictures would close one before it is answered. */
async function plainListIn({ source }: OpenedFile): Promise<(Imported & { projects: Row[] }) | undefined> {
  if (!source) return undefined;
  const imported = await importSource(source);
  const { edits, doubt, choices = [], isWhole } = imported;
  const isPlain = !doubt && !isWhole && !choices.some(isOpen);
  return isPlain && edits?.projects ? { ...imported, projects: edits.projects } : undefined;
}

async function isListOf(pictures: FoundFile[], file: File, language: string): Promise<boolean> {
  const { projects = [], table } = (await plainListIn(await openFile(file, language))) ?? {};
  const files = new Set(pictures.map((each) => stepsOf(encodeURI(each.file.name))[0]));
  const captions = new Set(pictures.map((each) => plainName(captionOfFile(each.file.name))).filter(Boolean));
  const named = projects.filter(
    ({ name, image }) => files.has(stepsOf(`${image ?? ''}`)[0]) || captions.has(plainName(name)),
  );
  // A note may well mention a photograph on one of its lines.
  const isTable = table?.hasHeader || projects.some(({ image }) => image);
  return named.length > (isTable ? 0 : Math.max(1, projects.length / 2));
}

/** The pages of a site, each with a title in its front matter, or one loose list of these very pictures. Else none. */
export async function listsAmong(pictures: FoundFile[], texts: FoundFile[], language: string): Promise<FoundFile[]> {
  const pages: FoundFile[] = [];
  for (const page of texts.filter(({ file }) => isPageFile(file)))
    if (FRONT_MATTER.exec(await page.file.slice(0, 4096).text())?.index === 0) pages.push(page);
  const files = pages.map(({ file }) => file);
  if (pages.length > 1 && (await plainListIn(await openPages(files, language)))) return pages;

  const stems = new Set(pictures.flatMap(({ file }) => [file.name.toLowerCase(), stemOf(file.name)]));
  const isSidecar = ({ name }: File): boolean => stems.has(stemOf(name)) || stems.has(stemOf(stemOf(name)));
  const loose = texts.filter(({ file, folders }) => folders.length === 0 && !isSidecar(file));
  for (const text of loose.slice(0, MOST_TRIED)) if (await isListOf(pictures, text.file, language)) return [text];
  return [];
}
