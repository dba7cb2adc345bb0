// Projects in a document's tables, lists and headings.
import { isAddress, onlyPoints } from './cells.js';
import { namingsOf } from './card-records.js';
import { ALL_LISTS, readChosen, type Candidate } from './choices.js';
import { findGroups } from './find-cards.js';
import { isProse } from './other-kinds.js';
import { gridOf, isForLayout } from './html-table.js';
import { listed, quoted, refuse, type Answers, type Imported, type TextRecord } from './imported.js';
import { descriptionFrom, textIn } from './markup.js';
import { scopeOf, sectionsOf, treeOf, type Scope, type Section } from './outline.js';
import { readGrid } from './read-grid.js';
import { recordOfLine, recordsOfLines, withoutSeparators } from './read-list.js';
import { readRecords } from './read-records.js';
import { isBesideWork, JOB_TITLE, topicOf } from './topics.js';

const BADGE = /shields\.io|badge|badgen|\/workflows\//i;
const LEADING_EMOJI = /^(\p{Extended_Pictographic}|\ufe0f|\u200d|:\w+:|\s)+(?=.*[\p{L}\d])/u;
const AFTER_NAME = /\s+[–—|-]\s+/;

const within = (blocks: Element[], selector: string): Element[] =>
  blocks.flatMap((block) => (block.matches(selector) ? [block] : [...block.querySelectorAll(selector)]));

const linksIn = (blocks: Element[]): Element[] =>
  within(blocks, 'a[href]').filter((link) => !/^(#|mailto:)/.test(link.getAttribute('href')!));

const imageIn = (blocks: Element[]): string =>
  within(blocks, 'img[src]')
    .map((image) => image.getAttribute('src')!)
    .find((address) => !BADGE.test(address)) ?? '';

/** An item's own line, without the lists under it. */
function lineOf(item: Element): Element {
  const line = item.cloneNode(true) as Element;
  for (const nested of line.querySelectorAll('ul,ol')) nested.remove();
  return line;
}

/** The bold or linked words with which an item starts. */
function leadOf(line: Element): Element | undefined {
  const text = textIn(line).replace(LEADING_EMOJI, '');
  return [...line.querySelectorAll('a,strong,b')].find(
    (each) => textIn(each) && text.startsWith(textIn(each).replace(LEADING_EMOJI, '')) && !isAddress(textIn(each)),
  );
}

function recordOfItem(item: Element): TextRecord {
  const line = lineOf(item);
  const lead = leadOf(line);
  const links = linksIn([item]);
  const name = lead && textIn(lead);
  lead?.remove();
  for (const link of linksIn([line])) if (onlyPoints(textIn(link)) || isAddress(textIn(link))) link.remove();
  const plain = recordOfLine(
    textIn(line)
      .replace(/[([]\s*[,|/·]?\s*[)\]]/g, '')
      .trim(),
  );
  const rest = [plain.name, plain.description].filter(Boolean).join(' – ').replace(LEADING_EMOJI, '');
  // In "Maps for [Atlas](…), a book", the link is the name.
  const linked = links.map(textIn).find((text) => !onlyPoints(text) && !isAddress(text));
  const [first, ...others] = rest.split(AFTER_NAME);
  const url = links[0]?.getAttribute('href') ?? plain.url ?? '';
  return {
    name: withoutSeparators((name ?? linked ?? first).replace(LEADING_EMOJI, '')) || url.replace(/^https?:\/\//, ''),
    url,
    description: withoutSeparators(name || linked ? rest : others.join(' – ')),
    image: imageIn([item]),
  };
}

/** "Demo: …" and "Built with: …" are facts about one project, where other items are projects. */
function isProjectItem(item: Element): boolean {
  const lead = leadOf(lineOf(item));
  return !!lead && linksIn([item]).length > 0 && !onlyPoints(textIn(lead));
}

/** An item that only names a group stands for the items under it. */
const itemsOf = (list: Element): Element[] =>
  [...list.children].flatMap((item) => {
    const nested = item.querySelector('ul,ol');
    const isGroup = nested && linksIn([lineOf(item)]).length === 0 && [...nested.children].every(isProjectItem);
    return isGroup ? itemsOf(nested) : [item];
  });

function recordOfSection(tree: Section[]): TextRecord {
  const heading = tree[0].heading!;
  const blocks = tree.flatMap((section) => section.blocks);
  const link = linksIn([heading])[0] ?? heading.closest('a[href]') ?? linksIn(blocks)[0];
  const description = within(blocks, 'p').find((each) => !onlyPoints(textIn(each)) && !isAddress(textIn(each)));
  const name = textIn(heading.querySelector('a[href]:not([href^="#"])') ?? heading);
  return {
    name: (onlyPoints(name) ? textIn(heading) : name).replace(LEADING_EMOJI, '').replace(/^\d+\.\s+/, ''),
    url: link?.getAttribute('href') ?? '',
    description: descriptionFrom(description),
    image: imageIn(blocks),
  };
}

const itemsIn = ({ blocks }: Section): Element[] => blocks.filter((block) => block.matches('ul,ol')).flatMap(itemsOf);

/** Whether a heading names a project, rather than a group of them. */
function isProject(section: Section, all: Section[]): boolean {
  if (linksIn([section.heading!]).length > 0) return true;
  const items = itemsIn(section);
  const hasText = section.blocks.some((block) => !block.matches('ul,ol,hr'));
  if (items.length > 0 && items.every(isProjectItem)) return false;
  if (items.length > 0)
    return hasText || linksIn(items).length > 0 || items.every((item) => /^[^:]+:/.test(textIn(item)));
  return treeOf(all, section).length === 1 || (linksIn(section.blocks).length > 0 && section.level > 1);
}

/** Without a list, a paragraph's lines may be one. */
function recordsOfParagraphs({ blocks }: Section): TextRecord[] {
  const paragraphs = blocks.filter((block) => block.matches('p'));
  const lines = paragraphs.flatMap((paragraph) => {
    const parts = [paragraph.cloneNode() as Element];
    for (const child of [...paragraph.childNodes]) {
      if (child.nodeName === 'BR') parts.push(paragraph.cloneNode() as Element);
      else parts.at(-1)!.append(child.cloneNode(true));
    }
    return parts;
  });
  if (lines.some(isProjectItem)) return lines.filter(isProjectItem).map(recordOfItem);
  const texts = lines.map(textIn).filter(Boolean);
  return isProse(texts) || texts.some((text) => /\w[.!]$/.test(text)) ? [] : recordsOfLines(texts);
}

function readScope(
  all: Section[],
  { sections, named }: Scope,
  answers: Answers,
  needsLinks: boolean,
): Imported | undefined {
  const hasCode = all.some(({ blocks }) => within(blocks, 'pre').length > 0);
  const hasContent = ({ blocks }: Section): boolean => blocks.length > 0;
  const passedOver = all.filter((section) => !sections.includes(section) && hasContent(section));
  const notes =
    passedOver.length > 0
      ? [
          `Left out, as not about projects: ${listed(passedOver.map(({ heading }) => (heading ? quoted(textIn(heading)) : 'the start')))}.`,
        ]
      : [];

  const tables = sections.flatMap(
    ({ blocks }) => blocks.filter((block) => block.matches('table')) as HTMLTableElement[],
  );
  const laidOut = tables.filter(isForLayout);
  if (laidOut.length > 0) {
    const cards = laidOut
      .flatMap((table) => findGroups(table).slice(0, 1))
      .flatMap((group) => namingsOf(group.cards)[0].records);
    const cells = within(laidOut, 'td').filter((cell) => linksIn([cell]).some((link) => textIn(link)));
    return readRecords(cards.length > 0 ? cards : cells.map(recordOfItem), false, answers, notes);
  }
  const grids = tables.map(gridOf);
  const alike = grids.filter((grid) => grid[0]?.length === grids[0][0]?.length);
  const records: TextRecord[] = [];
  const taken = new Set<Section>();
  const isDocumentTitle = (section: Section): boolean =>
    section.level === 1 && all.filter(({ level }) => level === 1).length === 1;
  for (const section of sections) {
    if (taken.has(section) || section.blocks.some((block) => block.matches('table'))) continue;
    if (section.heading && !named.includes(section) && !isDocumentTitle(section) && isProject(section, all)) {
      const tree = treeOf(all, section);
      records.push(recordOfSection(tree));
      for (const each of tree) taken.add(each);
    } else {
      const items = itemsIn(section).filter((item) => !item.querySelector('a[href^="#"]'));
      const isLeaf = treeOf(all, section).length === 1 || all.length === 1;
      records.push(...(items.length > 0 ? items.map(recordOfItem) : isLeaf ? recordsOfParagraphs(section) : []));
    }
  }
  // A document with several chapters, none of them named for projects, may be about anything. Its lists must speak for themselves.
  const isUnnamed = named.length === 0 && (all.length > 2 || hasCode);
  if (isUnnamed && hasCode) return undefined;
  if (isUnnamed && grids.length > 0 && !grids[0].some((row) => row.some(({ text, link }) => link ?? isAddress(text))))
    return undefined;
  if (grids.length > 0) {
    if (alike.length < grids.length) notes.push('Left out: the tables whose columns differ from the first one’s.');
    if (records.length > 0)
      notes.push(`Left out, as not in the table: ${listed(records.map(({ name }) => quoted(name)))}.`);
    // Markdown's tables always start with a header row, into which some put their first project.
    const isHeaded = tables[0].querySelector('th') && grids[0][0].every(({ text, link }) => !link && !isAddress(text));
    const hasWords = grids[0][0]?.some(({ text }) => text);
    return readGrid(alike.flat(), { hasHeader: (isHeaded && hasWords) || undefined, ...answers }, notes);
  }
  const linked = records.filter(({ url }) => url).length;
  const mayLackLinks = !needsLinks && !isUnnamed && !isProse(records.map(({ name }) => name));
  const isSure = mayLackLinks || linked > (isUnnamed ? 0.7 * records.length : 0);
  if (records.length === 0 || !isSure) return undefined;
  const doubt = isUnnamed && records.length === 1 && 'No heading says “Projects”, and only one was found.';
  return { ...readRecords(records, false, answers, notes), ...(doubt && { doubt }) };
}

/** The chapters that may be meant, where some list other things than the rest, such as talks or jobs. */
function chaptersOf(all: Section[], { sections, named }: Scope): Section[][] {
  const hasJobs = (tree: Section[]): boolean => {
    const lines = tree.flatMap((section, i) => (i > 0 ? [section.heading!] : itemsIn(section))).map(textIn);
    return 2 * lines.filter((line) => JOB_TITLE.test(line)).length > lines.length;
  };
  const isOther = (section: Section): boolean =>
    named.length > 0
      ? named.includes(section) && topicOf(section.title) !== 'projects' && hasJobs(treeOf(all, section))
      : section.level > 1 && isBesideWork(topicOf(section.title)) && !isProject(section, all);
  const others = sections.filter(isOther).map((section) => treeOf(all, section));
  const rest = sections.filter((section) => !others.flat().includes(section));
  if (others.length > 0) return [rest, ...others];
  // Tables with other columns are other lists.
  const headerOf = ({ blocks }: Section): number | undefined =>
    (blocks.find((block) => block.matches('table') && !isForLayout(block)) as HTMLTableElement | undefined)?.rows[0]
      ?.cells.length;
  const widths = [...new Set(sections.map(headerOf))].filter(Boolean);
  return widths.length > 1 ? widths.map((width) => sections.filter((each) => headerOf(each) === width)) : [sections];
}

/** `undefined` if the document has nothing that looks like projects. With `needsLinks`, names alone do not count. */
export function readOutline(body: Element, answers: Answers, needsLinks: boolean): Imported | undefined {
  const all = sectionsOf(body);
  const scope = scopeOf(all);
  if (scope.isSoftware)
    return refuse(
      'This seems to be the README of one program: it has no section of projects. Add a heading “Projects” over your list, or paste only the list.',
    );
  const read = (sections: Section[], given: Answers): Imported | undefined => {
    const imported = readScope(all, { ...scope, sections }, given, needsLinks);
    return imported && { ...imported, isRendered: true };
  };
  const candidateOf = (sections: Section[], label: string): Candidate => ({
    label,
    read: (given) => read(sections, given) ?? refuse('It holds no projects.'),
  });
  const labelOf = (sections: Section[]): string => {
    const headed = sections.filter(({ heading, level }) => heading && level > 1);
    const top = Math.min(...headed.map(({ level }) => level));
    return listed(headed.filter(({ level }) => level === top).map(({ heading }) => textIn(heading!))) || 'The start';
  };
  const chapters = chaptersOf(all, scope);
  const offered = chapters.length > 1 ? chapters.filter((sections) => read(sections, {})?.edits) : [];
  if (offered.length < 2) return read(offered[0] ?? scope.sections, answers);
  const candidates = offered.map((sections) => candidateOf(sections, labelOf(sections)));
  return readChosen([...candidates, candidateOf(scope.sections, ALL_LISTS)], answers);
}
