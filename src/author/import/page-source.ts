// What the files of a project's folder say about it.
import { isObject, toText } from '../../config/values.js';
import { isFilmFile } from '../editing/film-file.js';
import { toFilmLink } from '../editing/film-link.js';
import { isCoverFile, type PageSource } from '../editing/page-intake.js';
import { plainName, stepsOf } from '../editing/picture-edits.js';
import { isPageFile, openFile } from './open-file.js';
import type { ProjectFolder } from './project-folders.js';
import { unpublishedBy } from './unpublished.js';

const MOST_TEXT_BYTES = 100_000;
const FRONT_MATTER = /^\s*(---|\+\+\+) *\n([^]*?\n)\1 *(?:\n|$)/;
const HEADING = /^\s*(?:# +(.+)|(.+)\n=+ *)(?:\n|$)/;
/** A first line that gives facts, such as "2023 · Lead architect", and is no sentence. */
const FACTS = /^(?=.*(\b(19|20)\d\d\b| [·|•] )).{0,99}[^.!?:。]$/u;

type Values = Record<string, unknown>;

interface Words {
  values: Values;
  text: string;
  /** Why its front matter cannot be read. */
  mistake?: string;
}

export interface ReadFolder extends PageSource {
  /** Whether its front matter calls it a draft, or hides it. */
  isHidden: boolean;
  /** The names of the texts that are too long, or no text. */
  unread: string[];
  mistakes: string[];
}

async function textOf(file: File, language: string): Promise<string | undefined> {
  const { source } = file.size > MOST_TEXT_BYTES ? { source: undefined } : await openFile(file, language);
  const text = source && 'text' in source ? source.text.replace(/\r\n?/g, '\n').replaceAll('\ufeff', '') : undefined;
  return text?.includes('\0') ? undefined : text;
}

async function valuesIn(fence: string, text: string): Promise<Omit<Words, 'text'>> {
  const parse =
    fence === '+++' ? (await import('./read-toml.js')).parseToml : (await import('./read-yaml.js')).parseYaml;
  const { data, notes } = parse(text);
  return isObject(data) ? { values: data } : { values: {}, mistake: notes[0] };
}

/** Its heading counts as its `title`. A link keeps its address, which the page makes a link again. */
async function readMarkdown(markdown: string): Promise<Words> {
  const { textOfMarkdown } = await import('./markdown-text.js');
  const [whole = '', fence, written] = FRONT_MATTER.exec(markdown) ?? [];
  // With the fence's line, so that a mistake's line is that of the file.
  const { values, mistake } = fence ? await valuesIn(fence, `\n${written}`) : { values: {} };
  const [heading = '', marked, underlined] = HEADING.exec(markdown.slice(whole.length)) ?? [];
  const body = markdown
    .slice(whole.length + heading.length)
    .replace(/<!--[^]*?-->/g, '')
    .replace(/(?<!!)\[([^\]\n]+)\]\((https?:[^\s)]+)\)/g, (_link, words: string, url: string) =>
      words === url ? url : `${words} (${url})`,
    );
  const title = heading && textOfMarkdown(marked ?? underlined);
  return { values: { ...(title && { title }), ...values }, text: textOfMarkdown(body), mistake };
}

/** A line that was only wrapped goes on. */
const paragraphsIn = (text: string): string[] =>
  text
    .replace(
      /(?<=[^\n]{50}[^\s.!?:。”"]) *\n *(?=[^\s•*-])(?!https?:|\d+\. )|(?<=[^\n]{50}) *\n *(?=\p{Ll}+[ ,.])/gu,
      ' ',
    )
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

export async function readFolder(folder: ProjectFolder, language: string): Promise<ReadFolder> {
  const [lines, unread, mistakes] = [[] as string[], [] as string[], [] as string[]];
  let values: Values = {};
  for (const { file } of folder.texts) {
    const text = await textOf(file, language);
    if (text === undefined) unread.push(file.name);
    const read: Words = text && isPageFile(file) ? await readMarkdown(text) : { values: {}, text: text ?? '' };
    if (read.mistake) mistakes.push(`The front matter of ${file.name} in ${folder.name} was not read. ${read.mistake}`);
    values = { ...read.values, ...values };
    lines.push(...paragraphsIn(read.text));
  }
  const valueOf = (...keys: string[]): string => keys.map((key) => toText(values[key])).find(Boolean) ?? '';
  const name = valueOf('title', 'name') || folder.name;
  const paragraphs = lines.filter((line, i) => !toFilmLink(line) && (i > 0 || plainName(line) !== plainName(name)));
  const year = /\b\d{4}\b/.exec(`${values.year ?? values.date ?? ''}`)?.[0];
  const facts = [year, valueOf('role'), valueOf('client'), valueOf('location')].filter(Boolean).join(' · ');
  const line = facts || (FACTS.test(paragraphs[0] ?? '') ? paragraphs.shift()! : '');
  const tags = [values.tags ?? []].flat().flatMap((tag) => toText(tag).split(','));
  const record = Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, typeof value === 'object' ? '' : `${value}`]),
  );

  const files = folder.media.map(({ file }) => file);
  const named = stepsOf(valueOf('cover', 'image'))[0];
  const cover =
    files.find((file) => file.name.normalize().toLowerCase() === named) ??
    files.find(isCoverFile) ??
    files.find((file) => !isFilmFile(file));
  return {
    name,
    description: valueOf('description', 'summary'),
    tags: [...folder.tags, ...tags.map((tag) => tag.trim()).filter(Boolean)],
    line,
    text: paragraphs.join('\n\n'),
    files: cover ? [cover, ...files.filter((file) => file !== cover)] : files,
    filmLinks: [...new Set([...lines, valueOf('video', 'film')].flatMap((each) => toFilmLink(each)?.href ?? []))],
    isHidden: unpublishedBy(Object.keys(record))(record),
    unread,
    mistakes,
  };
}
