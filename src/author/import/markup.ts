import { trustedMarkup } from '../../config/trusted.js';

/** The document has no window, so nothing in it runs or loads. */
export const parseInert = (text: string, type: DOMParserSupportedType = 'text/html'): Document =>
  new DOMParser().parseFromString(trustedMarkup(text), type);

const RICH_TEXT = /<\/(p|div|h\d|li|a|b|i|em|strong|span)>|<br\s*\/?>|&(#\d+|#x[\da-f]+|[a-z]+);/i;

const BLOCKS = 'p,div,h1,h2,h3,h4,h5,h6,blockquote,pre,ul,ol,table,figure';

/** An element's words, with a blank line between its paragraphs. */
export function paragraphsIn(element: Element): string {
  const read = (node: Node): string => {
    if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!.replace(/\s+/g, ' ');
    const each = node as Element;
    if (node.nodeType !== Node.ELEMENT_NODE || (each !== element && each.matches('script,style,noscript'))) return '';
    const words = [...each.childNodes].map(read).join('');
    if (each.matches(BLOCKS)) return `\n\n${words}\n\n`;
    return each.matches('br,li,tr') ? `${words}\n` : each.matches('td,th') ? `${words} ` : words;
  };
  return read(element)
    .replace(/ +/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/** An element's words on one line. */
export const textIn = (element: Element): string => paragraphsIn(element).replace(/\n+/g, ' ');

/** A paragraph, with those that go on from it. A year or a link under it does not. */
export function descriptionFrom(first: Element | undefined): string {
  const goesOn = (next: Element): boolean =>
    next.matches('p') &&
    next.className === first!.className &&
    /(\S+ ){2}.*[.!?…]["”’)]?$|[。！？]$/.test(textIn(next).slice(-200));
  const paragraphs = first ? [first] : [];
  for (let next = first?.nextElementSibling; next && goesOn(next); next = next.nextElementSibling)
    paragraphs.push(next);
  return paragraphs.map(paragraphsIn).join('\n\n');
}

/** In HTML without blocks, as WordPress stores it, a blank line parts the paragraphs. */
export const paragraphsOf = (html: string): string =>
  paragraphsIn(parseInert(/<(p|div)[\s>]/i.test(html) ? html : html.replace(/\n[ \t]*\n/g, '<p>')).body);

/** A CMS's rich text as plain text. Anything else stays as it is. */
export const plainParagraphs = (text: string): string => (RICH_TEXT.test(text) ? paragraphsOf(text) : text);

/** The same, on one line. */
export const plainText = (text: string): string => (RICH_TEXT.test(text) ? textIn(parseInert(text).body) : text);
