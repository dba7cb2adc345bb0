import { FILE_NAME, LINK_SCHEMES, readUrl } from '../../config/read-url.js';
import { ignore } from '../../config/warning.js';

const HOST = /^[\p{L}\d-]+(\.[\p{L}\d-]+)*\.\p{L}{2,}(?=[/?#]|$)/u;
/** Files that people link to, besides those that the field knows. None of these is a country's domain. */
const DOCUMENT = /\.(pptx?|xlsx?|od[tps]|rtf|key|pages|epub|csv|vcf|mp3|m4a|wav|webm|tiff?|heic|psd|indd|dwg|js)$/i;
const PHONE = /^(?:tel:\s*)?(\(?\+?\d[\d\s()./\u2010-\u2015-]*\d)(?:,?\s*(?:ext\.?|x|;ext=)\s*(\d{1,6}))?$/i;
/** Also as the path of a post, such as `2023/05/12`. */
const DATE = /^((19|20)\d\d([./-])\d\d?\3\d\d?|\d\d?([./-])\d\d?\4(19|20)\d\d|(19|20)\d\d\s*[/\u2013-]\s*(19|20)\d\d)$/;
/** The digits of a number that can be dialled. */
const [FEWEST_DIGITS, MOST_DIGITS] = [7, 17];

/** A name on some social site, which alone leads nowhere. */
export const isHandle = (typed: unknown): boolean => `${typed}`.trim().startsWith('@');

export const isFileName = (name: string): boolean => FILE_NAME.test(name) || DOCUMENT.test(name);

/** A phone number, in any of the usual ways to write one, as a `tel:` link. */
export function phoneLink(text: string): string | undefined {
  const [, number, extension] = PHONE.exec(text) ?? [];
  if (!number || DATE.test(number) || /^\d{1,3}(\.\d{1,3}){3}$/.test(number)) return undefined;
  // In "+49 (0)30", the 0 is dialled only instead of the country's code.
  const dialled = number.replace(/(?<=^\(?(\+|00).*)\(0\)/, '').replace(/[^+\d]/g, '');
  const { length } = dialled.replace('+', '');
  const isNumber = length >= (dialled.startsWith('+') ? FEWEST_DIGITS - 1 : FEWEST_DIGITS) && length <= MOST_DIGITS;
  return isNumber ? `tel:${dialled}${extension ? `;ext=${extension}` : ''}` : undefined;
}

/** A bare e-mail address, phone number or host with its scheme, and anything else as it is. */
export function completedLink(typed: string): string {
  const link = typed.trim();
  const host = HOST.exec(link)?.[0];
  if (host && !isFileName(host)) return `https://${link}`;
  if (/^[^\s/:@]+@[^\s/:@]+$/.test(link)) return `mailto:${link}`;
  return phoneLink(link) ?? typed;
}

/** What an owner types as a link. `null` if it is not safe, or leads nowhere. */
export const toLink = (typed: string): string | null =>
  isHandle(typed) ? null : readUrl(completedLink(typed).trim(), LINK_SCHEMES, '', ignore);

/** A site's address with a slash at its end, if that is what was typed. */
export function toSiteAddress(typed = ''): string | undefined {
  const link = completedLink(typed)
    .trim()
    .replace(/(\/index\.html?)?([?#].*)?$/, '');
  return /^https?:\/\/[^\s/]+(\/\S*)?$/.test(link) ? link.replace(/\/?$/, '/') : undefined;
}
