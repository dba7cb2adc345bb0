import { marked } from 'marked';
import { isObject, toText } from '../../config/values.js';
import { findLists, isNamed } from './choose-list.js';
import { hasName } from './data-record.js';
import { listed, refuse, type Answers, type Imported } from './imported.js';
import { parseInert, textIn } from './markup.js';
import { isAboutProjects, scopeOf, sectionsOf } from './outline.js';
import { readHtml } from './read-html.js';
import { readData, readFound, readParsed, type Parsed } from './read-json.js';
import { readOutline } from './read-outline.js';

const FRONT_MATTER = /^\s*(---|\+\+\+) *\n([^]*?\n)\1 *(?:\n|$)/;
/** Hugo and Zola keep a page's further values under these. */
const FURTHER_VALUES = ['params', 'extra', 'taxonomies'];
const NO_LIST =
  'This seems to be a document without a list of projects. Put them in a list under a heading “Projects”, or paste only the list.';

interface Page {
  frontMatter?: Parsed;
  html: string;
  body: HTMLElement;
}

async function parsePage(text: string): Promise<Page> {
  const [whole = '', fence, values] = FRONT_MATTER.exec(text) ?? [];
  const html = marked.parse(text.slice(whole.length), { async: false, breaks: true });
  const parse =
    fence === '+++' ? (await import('./read-toml.js')).parseToml : fence && (await import('./read-yaml.js')).parseYaml;
  return { frontMatter: parse ? parse(values) : undefined, html, body: parseInert(html).body };
}

/** The values of a page that is one project. Without a description of its own, its first paragraph serves. */
function valuesOf({ frontMatter, body }: Page): Record<string, unknown> {
  const data = (frontMatter?.data ?? {}) as Record<string, unknown>;
  const heading = body.querySelector('h1,h2');
  const paragraph = [...body.querySelectorAll('p')].map(textIn).find((text) => text && !/^(\{[{%]|import )/.test(text));
  const own = Object.entries(data).filter(
    ([key]) => !FURTHER_VALUES.includes(key) && !/^(layout|template|weight)$/.test(key),
  );
  return Object.assign(
    { ...(!hasName(data) && heading && { title: textIn(heading) }), text: paragraph },
    ...FURTHER_VALUES.map((key) => data[key]).filter(isObject),
    Object.fromEntries(own),
  );
}

/** Whether a page with a title of its own lists projects, rather than being one. */
function isListPage({ frontMatter, body }: Page): boolean {
  const { title, name } = frontMatter!.data as Record<string, unknown>;
  const inLists = [...body.querySelectorAll(':scope > :is(ul,ol,table):has(a[href])')].map(textIn).join('').length;
  return (
    isAboutProjects(toText(title ?? name).toLowerCase()) ||
    scopeOf(sectionsOf(body)).named.length > 0 ||
    inLists > 0.6 * textIn(body).length
  );
}

export async function readMarkdown(text: string, answers: Answers): Promise<Imported> {
  const page = await parsePage(text);
  const { frontMatter, html, body } = page;
  if (body.querySelector('resonance-field')) return readHtml(text.includes('```') ? html : text, answers);
  const found = frontMatter?.data && findLists(frontMatter.data);
  if (
    frontMatter &&
    (!frontMatter.data ||
      found?.likely.some(isNamed) ||
      (Array.isArray(frontMatter.data) && frontMatter.data.length > 0))
  )
    return readParsed(frontMatter, answers);
  // The pictures of a page are its own, unless each leads somewhere.
  if (found?.likely.some(({ roles }) => roles.has('url') && roles.has('image')))
    return readFound({ ...found, whole: found.whole && valuesOf(page) }, answers, frontMatter!.notes);
  if (frontMatter && hasName(frontMatter.data!) && !isListPage(page))
    return readData([valuesOf(page)], answers, frontMatter.notes);
  return readOutline(body, answers, false) ?? refuse(NO_LIST);
}

/** Each page is a project, whose file's name may end its address. */
export async function readPages(pages: { name?: string; text: string }[], answers: Answers): Promise<Imported> {
  const [projects, notes, indexes]: [object[], string[], string[]] = [[], [], []];
  for (const { name = '', text } of pages) {
    const page = await parsePage(text);
    if (page.frontMatter && !page.frontMatter.data) return refuse(`${name}: ${page.frontMatter.notes[0]}`);
    notes.push(...(page.frontMatter?.notes ?? []));
    const slug = name.replace(/^\d{4}-\d\d-\d\d-|\.\w+$/g, '').replace(/^index$/, '');
    if (/^(_index|readme)$/i.test(slug)) indexes.push(name);
    else projects.push({ slug, ...valuesOf(page) });
  }
  if (indexes.length > 0) notes.push(`Left out, as about the whole folder: ${listed(indexes)}.`);
  const imported = readData(projects, answers, notes);
  const lacksValues = pages.filter(({ text }) => !FRONT_MATTER.test(text)).length > pages.length / 2;
  return lacksValues
    ? { ...imported, doubt: 'Most of these pages have no front matter, so each is named by its heading.' }
    : imported;
}
