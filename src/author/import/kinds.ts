// The kinds of text that can be read. A reader that needs a parser is loaded only when it is used.
import { parseLooseJson } from '../../config/loose-json.js';
import { refuse, type Answers, type Imported } from './imported.js';
import { otherKindOfText } from './other-kinds.js';
import { readFeed } from './read-feed.js';
import { readHtml } from './read-html.js';
import { readJsonText } from './read-json.js';
import { isList, readList } from './read-list.js';

type Reader = (text: string, answers: Answers) => Imported | Promise<Imported>;
type Test = (text: string) => unknown;

const table: Reader = async (...given) => (await import('./read-table.js')).readTable(...given);
const script: Reader = async (...given) => (await import('./read-script.js')).readScript(...given);
const yaml: Reader = async (...given) => (await import('./read-yaml.js')).readYaml(...given);
const toml: Reader = async (...given) => (await import('./read-toml.js')).readToml(...given);
const markdown: Reader = async (...given) => (await import('./read-markdown.js')).readMarkdown(...given);
const other: Reader = (text) => refuse(otherKindOfText(text)!);

const BY_ENDING: [RegExp, Reader][] = [
  [/\.(csv|tsv|tab)$/, table],
  [/\.(json[5cl]?|ndjson)$/, readJsonText],
  [/\.[cm]?[jt]sx?$/, script],
  [/\.ya?ml$/, yaml],
  [/\.toml$/, toml],
  [/\.(mdx?|markdown)$/, markdown],
  [/\.x?html?$/, readHtml],
  [/\.(xml|rss|atom|rdf)$/, readFeed],
];

export const readerOfName = (name: string): Reader | undefined =>
  BY_ENDING.find(([ending]) => ending.test(name.toLowerCase()))?.[1];

const has =
  (pattern: RegExp): Test =>
  (text) =>
    pattern.test(text);
const codeHas =
  (pattern: RegExp): Test =>
  (text) =>
    pattern.test(text.replace(/^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/, ''));
const isTable =
  (how: 'isSure' | 'isLikely'): Test =>
  async (text) =>
    (await import('./read-table.js')).bestReading(text)?.[how];
const LINKED_ROW = /^(?=.*[\t,;])(.*[\t,;])?"?(https?:\/\/|\/\w)[^\s"]*"?([\t,;]|\n|$)/;
const DOCUMENT = /^<(\?xml|!doctype|html|rss|feed)\b/i;
const YAML_KEY = /^(?:#.*\n|---\n|\s)*(?:-\s+)?\{?\s*["']?[\w -]+["']?\s*:(\s|$)/;
const YAML_BODY =
  /^\s*(- +)?\{?\s*["']?(name|title|projects)["']?\s*:(\s|$)|^\S.*:\n +(- +)?[\w-]+:(\s|$)|^\s*(- +)?([\w-]+):\s[^]*\n\s*(- +)?\7:\s/im;

/** For text that has no telling name: the first sign that it shows decides, so the surest come first. */
const BY_SIGN: [Test, Reader][] = [
  // A first name may start as anything does, but nothing else has an address for a cell.
  [(text) => LINKED_ROW.test(text) && !DOCUMENT.test(text) && !parseLooseJson(text) && isTable('isSure')(text), table],
  [has(/^(---|\+\+\+)\n[^]*?\n\1(\n(?!\s*(- )?[\w-]+:\s)|$)/), markdown],
  [
    has(
      /^(?:#.*\n|\s)*(\[\[?[\w."-]+\]\]?\s*\n(?:#.*\n|\s)*[\w."-]+ *=|[a-z][\w.-]* *= *["'[][^]*\n\s*\[\[?[\w.-]+\]\]?\n)/,
    ),
    toml,
  ],
  [codeHas(/^(\{|\[\s*([{["'“‘„\]/&]|$)|"\s*[[{])/), readJsonText],
  [
    codeHas(
      /^(["']use \w+|import\s[^]*?from\s+["']|import\s+["']|(window|self|globalThis|module)\.\w+\s*=|(var|let|const)\s+\w+\s*[=:]|export\s+\w+\s|interface\s+\w+.*\{|type\s+\w+\s*=|[A-Z_]+\s*=\s*[[{])/,
    ),
    script,
  ],
  [has(/^(<\?xml(?![^]*<html)|(<!--[^]*?-->\s*)*<(rss|feed|rdf:rdf)[\s>])/i), readFeed],
  // A README often starts with a centred banner.
  [
    has(
      /^(?=[^]*<(html|resonance-field)[\s>]|(?![^]*\n#{1,6} +\S))<(!|\?xml|(?!svg)[a-z][\w-]*[\s>])|^(?![^]*```)[^]*<resonance-field[\s>]/i,
    ),
    readHtml,
  ],
  [(text) => YAML_KEY.test(text) && YAML_BODY.test(text) && !/^\s*[-*] .*\]\(|^\S.*\t/m.test(text), yaml],
  [has(/^(?=.*\|)[ |:]*-{2,}[-|: ]*$/m), markdown],
  [(text) => otherKindOfText(text, false), other],
  [isTable('isSure'), table],
  [
    has(/^(?![^\n\t]+\t)[^]*?(^|\n)(#{1,6} +\S|\S.*\n={3,}(\n|$)|\[.+\]: +\S+(\n|$)| *([-*+]|\d+\.) +(.*\]\(|\*\*))/),
    markdown,
  ],
  [isTable('isLikely'), table],
  [isList, readList],
];

export async function guessReader(text: string): Promise<Reader | undefined> {
  for (const [shows, reader] of BY_SIGN) if (await shows(text.trim())) return reader;
  return undefined;
}
