// A description that is written in Markdown, as the text that its readers would see.
import { marked, type MarkedToken, type Token } from 'marked';
import { parseInert } from './markup.js';

const decoded = (text: string): string =>
  text.replace(/&#?\w+;/g, (entity) => parseInert(entity).body.textContent || ' ');

/** What only looks like emphasis: `5*3*2`, `~5 to ~9` or `__init__`. */
const isLiteral = ({ raw }: Token, before = ''): boolean =>
  (raw.startsWith('**') ? /\d$/ : /[A-Za-z\d]$/).test(before) || /^~[^~]|^__(init|main|proto)__$/.test(raw);

const inline = (tokens: Token[] = []): string =>
  (tokens as MarkedToken[])
    .map((token, i) => {
      if (token.type === 'image') return '';
      if (token.type === 'br') return '\n';
      if (/^(em|strong|del)$/.test(token.type) && isLiteral(token, tokens[i - 1]?.raw)) return token.raw;
      if ('tokens' in token && token.tokens) return inline(token.tokens);
      if (token.type === 'codespan' || token.type === 'escape') return token.text;
      return token.type === 'text' ? decoded(token.raw) : token.raw;
    })
    .join('');

function block(token: MarkedToken): string {
  if (token.type === 'blockquote') return blocks(token.tokens);
  if (token.type === 'code') return token.text;
  if (token.type === 'list') {
    const mark = (i: number): string => (token.ordered ? `${Number(token.start) + i}.` : '•');
    return token.items.map(({ tokens }, i) => `${mark(i)} ${blocks(tokens, '\n')}`).join('\n');
  }
  if (token.type === 'table')
    return [token.header, ...token.rows].map((row) => row.map(({ tokens }) => inline(tokens)).join(', ')).join('\n');
  if (/^(space|hr|def|checkbox)$/.test(token.type)) return '';
  // A line that is only wrapped goes on.
  const wrapped = (tokens: Token[]): Token[] =>
    tokens.map((each) => (each.type === 'text' ? { ...each, raw: each.raw.replace(/\n *(?=\p{Ll})/gu, ' ') } : each));
  return 'tokens' in token && token.tokens ? inline(wrapped(token.tokens)).replace(/ {2,}/g, ' ') : token.raw;
}

const blocks = (tokens: Token[], between = '\n\n'): string =>
  (tokens as MarkedToken[])
    .map((token) => block(token).trim())
    .filter(Boolean)
    .join(between);

/** The lines of a text in a script are indented with it, which would make them code. */
export const textOfMarkdown = (markdown: string): string => blocks(marked.lexer(markdown.replace(/^[ \t]+/gm, '')));
