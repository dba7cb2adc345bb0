import { trustedMarkup } from '../../config/trusted.js';

/** The document has no window, so nothing in it runs or loads. */
export const parseInert = (text: string, type: DOMParserSupportedType = 'text/html'): Document =>
  new DOMParser().parseFromString(trustedMarkup(text), type);

const RICH_TEXT = /<\/(p|div|h\d|li|a|b|i|em|strong|span)>|<br\s*\/?>|&(#\d+|[a-z]+);/i;

/** A CMS's rich text as plain text. Anything else stays as it is. */
export function plainText(text: string): string {
  if (!RICH_TEXT.test(text)) return text;
  const { body } = parseInert(text);
  for (const unspoken of body.querySelectorAll('script,style')) unspoken.remove();
  for (const block of body.querySelectorAll('p,div,li,br,h1,h2,h3,h4')) block.after(' ');
  return body.textContent.replace(/\s+/g, ' ').trim();
}
