// What owners may bring that is no list of projects, so that a refusal can name it.

const BRING = 'Import a spreadsheet, a list of names with their links, or your portfolio page.';

export const UNKNOWN = `This does not look like a list of projects. ${BRING}`;
export const REACT_EXPORT = /<ResonanceField[\s>]/;
export const TEMPLATE =
  'This is a template, which fills in its projects from elsewhere. Import the data file, or the finished page.';
const PROSE = 'This seems to be running text. Write one project a line, with its link after its name, and import that.';

interface OtherKind {
  message: string;
  name?: RegExp;
  /** What no other text has. */
  sign?: RegExp;
  /** What more than half of its lines look like. */
  line?: RegExp;
}

/** Formats with one value on each line, which would pass for a name. */
const RECORDS: OtherKind[] = [
  {
    // RIS, PubMed, EndNote, Web of Science, RefWorks and MARC.
    name: /\.(ris|nbib|enw|ciw|mrk)$/,
    sign: /^(TY {1,2}- [A-Z]{3,}\s*\n\s*[A-Z][A-Z\d] {1,2}- |ER {2}-\s*$|PMID- \d|%[0AT] .*\n%\w |PT [JBSP]\n[A-Z]{2} |RT \w.*\n[A-Z][A-Z\d] .*\n[A-Z][A-Z\d] |=LDR {2})/m,
    line: /^[A-Z][A-Z\d] {2}- /,
    message:
      'These are references in RIS or a format like it. Export them as CSV from your reference manager, and import that.',
  },
  {
    name: /\.(srt|vtt|m3u8?|pls|cue|ged|pot?|ldif|eml|mbox|qif|pgn|ttl)$/,
    sign: /^(#EXTM3U|WEBVTT|0 HEAD$|!Type:\w|@prefix \w*:|MIME-Version: |dn: \w+=|msgid ".*"\nmsgstr |\s*TRACK \d+ AUDIO|\[Event ".*"\]|[\d:,.]{8,} --> \d)/m,
    message: `These are the records of another program, such as subtitles, a playlist or mail. ${BRING}`,
  },
  { name: /\.(ics|vcf)$/, sign: /^BEGIN:V(CALENDAR|CARD)/, message: `This is a calendar or an address card. ${BRING}` },
];

const OTHER_KINDS: OtherKind[] = [
  {
    sign: REACT_EXPORT,
    message:
      'This is React code, which the studio cannot read back. Import the JSON or the site that you saved from it.',
  },
  {
    name: /\.bib$/,
    sign: /^@(?!media|import|font|layer|supports)\w+\s*\{[^\s,{]+,\s*\w+\s*=/m,
    message: 'This is BibTeX. Export it as CSV from your reference manager, and import that.',
  },
  ...RECORDS,
  {
    sign: /^(<[?!][^>]*>\s*)*<svg[\s>]/i,
    message: 'This is an SVG drawing. Drop the file on a project to make it its picture.',
  },
  {
    name: /\.(tex|rst|org|adoc)$/,
    sign: /^\\documentclass/m,
    message: 'This is a document in a markup that is not read. Copy the list from its finished form, and paste that.',
  },
  {
    name: /\.(s?css|sass|less)$/,
    line: /^[\w-]+\s*:[^;]+;$|^[^=(]*\{\s*([\w-]+\s*:.*)?$|^\}$|^@(import|media|font-face|tailwind)\b/,
    message: `This seems to be a style sheet. ${BRING}`,
  },
  {
    name: /\.(ini|cfg|conf|env|lock|properties)$|^\.\w+(ignore|rc|config|attributes)$|^(docker|make)file$/,
    line: /^\[+[\w.-]+\]+$|^[\w.-]+=\S/,
    message: `This seems to be a settings file. ${BRING}`,
  },
  {
    name: /\.(py|rb|java|kt|swift|c|cpp|h|cs|go|rs|dart|lua|r|sh|bat|ps1|sql|exs?|ipynb|diff|patch)$/,
    sign: /^(#!\/|<\?php|diff --git)/,
    line: /[;{}]$|^[\])}]|^(import|from|def|class|function|return|const|let|var|if|for|print|echo|SELECT|INSERT|CREATE)\b[ (]|^[\w.]+\(.*\)$|^\w+ = |^(\/\/|\/\*)\s|^["']\w+["']: /,
    message: `This seems to be program code. ${BRING}`,
  },
  {
    name: /\.log$/,
    line: /^\[?\d{4}-\d\d-\d\d[ T]\d\d:\d\d\S* |^\d+(\.\d+){3} |^(ERROR|WARN|INFO|DEBUG)\b|^at \S+ \(/,
    message: `This seems to be a log. ${BRING}`,
  },
];

export const linesOf = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

/** A line with this many words and no address is a sentence, rather than a name. */
const SENTENCE_WORDS = 11;

export function isProse(lines: string[]): boolean {
  const isSentence = (line: string): boolean =>
    !/https?:\/\/|\s\/\w/.test(line) &&
    (line.split(/\s+/).length >= (/[.!?]$/.test(line) ? 7 : SENTENCE_WORDS) || line.length > 160);
  const sentences = lines.filter(isSentence);
  const runOn = lines.filter((line) => /^\p{Ll}/u.test(line) && line.split(/\s+/).length >= 8 && !line.includes('://'));
  return (
    runOn.length > lines.length / 4 ||
    (sentences.length >= lines.length / 3 && sentences.join('').length > 0.6 * lines.join('').length)
  );
}

/** `Title:`, `%T` or `TITLE`. A label may be all that is left of its line, where an address followed it. */
const FIELD_LABEL = /^([\p{L}\d _-]{1,20}?(?= ?[:=]| - )|[%.=#\\]\w{1,4}\b|[A-Z\d_]{2,10}(?= )|\p{L}+$)/u;

/** Whether lines start with the same few labels over and over, as the fields of records do in any format. */
export function areFields(lines: string[]): boolean {
  const labels = lines.flatMap((line) => FIELD_LABEL.exec(line)?.[0] ?? []);
  const pairs = labels.slice(1).flatMap((label, i) => (label === labels[i] ? [] : `${labels[i]} ${label}`));
  const recurring = pairs.filter((pair) => pairs.indexOf(pair) !== pairs.lastIndexOf(pair));
  return labels.length > 0.6 * lines.length && new Set(labels).size > 2 && 2 * recurring.length > pairs.length;
}

/** By how a text starts, whatever its file is called. */
export const otherRecordsIn = (text: string): string | undefined =>
  RECORDS.find(({ sign }) => sign!.test(text.trim().split('\n', 6).join('\n')))?.message;

export const otherKindOfName = (fileName: string): string | undefined =>
  OTHER_KINDS.find(({ name }) => name?.test(fileName.toLowerCase()))?.message.replace('seems to be', 'is');

/** A table's descriptions read as running text too, so that is asked only `withProse`. */
export function otherKindOfText(text: string, withProse = true): string | undefined {
  // A table's row may end in a semicolon.
  const lines = linesOf(text.replace(/\/\*[^]*?\*\//g, '')).map((line) =>
    line.slice(0, 300).replace(/^([^{}()=:]|:\/\/)*;$/, 'row'),
  );
  const fits = ({ sign, line }: OtherKind): boolean =>
    !!sign?.test(text.trim()) || (!!line && 2 * lines.filter((each) => line.test(each)).length > lines.length);
  return OTHER_KINDS.find(fits)?.message ?? (withProse && isProse(lines) ? PROSE : undefined);
}
