// Finds the web addresses, e-mail addresses and phone numbers in a paragraph.
import { isFileName, phoneLink, toLink } from './typed-link.js';

export interface TextPart {
  text: string;
  href?: string;
}

const SIGNS = String.raw`[^\s<>"“”«»、。，（）]`;
const CANDIDATE = new RegExp(
  [
    String.raw`(?<web>(?<![a-z\d])(?:https?://|www\.)${SIGNS}+)`,
    String.raw`(?<mail>(?<![\w.+%-])(?:mailto:)?[\w.+%-]+@(?:[\p{sc=Latin}\d-]+\.)+[a-z]{2,})`,
    String.raw`(?<host>(?<![\p{sc=Latin}\d@./_-])(?:[\p{sc=Latin}\d-]+\.)+[a-z]{2,}(?![\p{sc=Latin}\d@])(?:/${SIGNS}*)?)`,
    String.raw`(?<phone>(?<![\w/.,+-])\(?\+?\d(?:[ \u00a0./\u2010-\u2013-]{0,3}\(?\d\)?)+(?!\w))`,
  ].join('|'),
  'giu',
);
/** Any word after a full stop could be a domain, so without a path only these count, and the countries' own. */
const GENERIC_DOMAINS =
  /^(com|org|net|edu|gov|info|biz|art|design|studio|gallery|photo|photos|photography|archi|dev|app|xyz|site|online|blog|shop|social|eu|uk)$/;
/** Countries' domains that are more often a file's ending, or a word after a missing space. */
const NO_DOMAINS = /^(md|py|sh|rs|ps|so|to|my|as|do|am|er)$/;
/** Other numbers have as many digits, so it must start as phone numbers do, or stand after a word that announces one. */
const PHONE_START = /^(\(?\+|\(?0\d|\(\d{2,4}\)|(1[ .-])?\d{3}([.-])\d{3}\3\d{4}$)/;
const BEFORE_PHONE =
  /\b(t[eé]l(efon|ephone|éphone|éfono)?|phone|call( me| us)?( on| at)?|mobile?|cell|whatsapp)\W{0,3}$/i;
const BEFORE_OTHER_NUMBER = /\b(isbn|issn|iban|vat|orcid|doi|no|nr)\W{0,3}$|\b[A-Z]{2}\d\d[ A-Z\d]*$/i;

function isCountry(domain: string): boolean {
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  return domain.length === 2 && !NO_DOMAINS.test(domain) && !!names.of(domain.toUpperCase());
}

function isWebAddress(text: string): boolean {
  const [host, ...path] = text.split('/');
  const domain = host.split('.').at(-1)!;
  if (isFileName(host) || !/^[a-z]+$/.test(domain) || !/\p{L}.*\./u.test(host)) return false;
  return (
    GENERIC_DOMAINS.test(domain) ||
    (/\w\w\./.test(host) && isCountry(domain)) ||
    (path.length > 0 && !/\p{Lu}/u.test(host))
  );
}

/** The sentence's own signs, and a bracket that the address did not open. */
function withoutPunctuation(text: string): string {
  const count = (sign: string): number => text.split(sign).length;
  const isSurplus = /[.,;:!?'’…\]*]$/.test(text) || (text.endsWith(')') && count(')') > count('('));
  return isSurplus ? withoutPunctuation(text.slice(0, -1)) : text;
}

function linkOf(text: string, { host, phone }: Record<string, string | undefined>, before: string): string | undefined {
  if (!phone) return (host && !isWebAddress(text)) || !/\w\.\w/u.test(text) ? undefined : (toLink(text) ?? undefined);
  const isPhone = BEFORE_PHONE.test(before) || (PHONE_START.test(text) && !BEFORE_OTHER_NUMBER.test(before));
  return isPhone ? phoneLink(text) : undefined;
}

/** The parts' texts together are the paragraph, sign for sign. */
export function linkedParts(paragraph: string): TextPart[] {
  const parts: TextPart[] = [];
  let end = 0;
  for (const { 0: found, index, groups } of paragraph.matchAll(CANDIDATE)) {
    // A number may stand in brackets as a whole.
    const start = /^\([^)]*\)?$/.test(found) ? index + 1 : index;
    const text = withoutPunctuation(found.slice(start - index));
    const href = linkOf(text, groups!, paragraph.slice(Math.max(0, start - 40), start));
    if (!href) continue;
    parts.push({ text: paragraph.slice(end, start) }, { text, href });
    end = start + text.length;
  }
  return [...parts, { text: paragraph.slice(end) }].filter(({ text }) => text);
}

/** For `append`. */
export const linkedNodes = (owner: Document, paragraph: string): (Node | string)[] =>
  linkedParts(paragraph).map(({ text, href }) =>
    // An address reads from left to right, also in an Arabic sentence.
    href ? Object.assign(owner.createElement('a'), { href, textContent: text, dir: 'ltr' }) : text,
  );
