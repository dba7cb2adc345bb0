import { decodeEntities } from './entities.js';

const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[^]*?\*\//u;
const DOUBLE_QUOTED = /"(?:[^"\\]|\\[^])*"/u;
/** An apostrophe before a letter, as in 'Cook's tour', does not end the string. */
const SINGLE_QUOTED = /'(?:[^'\\]|\\[^]|'(?=\p{L}))*'/u;
const CURLY_QUOTED = /[“”„«](?:[^\\]|\\[^])*?[“”″»"]|[‘’‚](?:[^\\]|\\[^])*?[‘’′']/u;
/** Curly quotes also occur inside text, so they close a string only where a string can end. */
const END_OF_VALUE = /(?=\s*(?:[,:\]}]|\/[/*]|$))/u;
const PUNCTUATION = /[[\]{},:]/u;
const BARE_WORD = /[\p{L}\d$_.+-]+/u;

const STRING = `${DOUBLE_QUOTED.source}|${SINGLE_QUOTED.source}|(?:${CURLY_QUOTED.source})${END_OF_VALUE.source}`;
const TOKEN = `${SPACE_OR_COMMENT.source}|(${STRING})|(${PUNCTUATION.source}|${BARE_WORD.source})`;

const VALID_ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/u;
const ESCAPED_QUOTE = /\\(['‘’“”])/u;
const NEEDS_ESCAPE = /(["\\]|\p{Cc})/u;
const IN_STRING = new RegExp(`${VALID_ESCAPE.source}|${ESCAPED_QUOTE.source}|${NEEDS_ESCAPE.source}`, 'gu');

const NOT_FINITE = /^(NaN|-?Infinity)$/;
/** A template and then a CMS may each have escaped the text. */
const MOST_ESCAPINGS = 2;

/** A string token in any quotes, as a strict JSON string. */
function strictString(token: string): string {
  const content = token.slice(1, -1).replace(IN_STRING, (validEscape, quote?: string, raw?: string) => {
    if (raw) return JSON.stringify(raw).slice(1, -1);
    return quote ?? validEscape;
  });
  return `"${content}"`;
}

function tokensOf(text: string): string[] {
  const pattern = new RegExp(TOKEN, 'uy');
  const tokens: string[] = [];
  while (pattern.lastIndex < text.length) {
    const match = pattern.exec(text);
    if (!match) throw new SyntaxError('Not JSON');
    const [, string, other] = match;
    if (string) tokens.push(strictString(string));
    else if (other) tokens.push(other);
  }
  return tokens;
}

function strictToken(token: string, next = ']'): string {
  const isSpareComma = token === ',' && ',]}'.includes(next);
  if (isSpareComma) return '';
  const isBareKey = next === ':' && token !== ',' && !token.startsWith('"');
  if (isBareKey || NOT_FINITE.test(token)) return `"${token}"`;
  if (token === 'undefined') return 'null';
  const number = Number(token);
  return Number.isNaN(number) ? token : `${number}`;
}

/** Rewrites what people type for JSON as strict JSON. It never completes text that is cut off. */
function toStrictJson(text: string): string {
  const tokens = tokensOf(text);
  return tokens.map((token, i) => strictToken(token, tokens[i + 1])).join(' ');
}

function parseAsItIsOrMended(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(toStrictJson(text));
  }
}

/** Parses JSON as people type it and CMSes mangle it. `undefined` if it is unreadable. */
export function parseLooseJson(text: string): unknown {
  for (let escapings = 0; escapings <= MOST_ESCAPINGS; escapings++) {
    try {
      return parseAsItIsOrMended(text);
    } catch {
      text = decodeEntities(text);
    }
  }
  return undefined;
}
