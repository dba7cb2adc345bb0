// What the owner says about themselves, under the work on a page of its own.
import { isObject, toText } from '../../config/values.js';
import { importedLanguage } from './language.js';
import { linkedNodes } from './linked-text.js';
import { toLink } from './typed-link.js';

export interface OwnerLink {
  label: string;
  url: string;
}

export interface About {
  /** Each line is a paragraph. */
  about: string;
  links: OwnerLink[];
  /** The tag of the site's language. Empty until the owner chooses one. */
  language: string;
}

const MARK = 'data-resonance-about';

/** For the page that holds it. */
export const ABOUT_CSS = `[${MARK}] { display: flex; flex-wrap: wrap; gap: 1.5em 6.5%; padding: 3rem 5% 5rem; font-size: 1.125rem; line-height: 1.55; overflow-wrap: anywhere }
[${MARK}] > div { flex: 2 1 22rem; max-width: 38rem }
[${MARK}] p { margin: 0 0 1em }
[${MARK}] ul { flex: 1 1 12rem; margin: 0; padding: 0; list-style: none }
[${MARK}] a { color: inherit; text-underline-offset: 0.25em }
[${MARK}] li a { display: inline-block; padding-bottom: 0.5em }`;

export const toOwnerLinks = (value: unknown): OwnerLink[] =>
  (Array.isArray(value) ? value : [])
    .filter(isObject)
    .map(({ label, url }) => ({ label: toText(label), url: toText(url) }));

/** `undefined` if there is nothing to say. */
export function aboutElement(owner: Document, { about = '', links = [] }: Partial<About>): HTMLElement | undefined {
  const holding = (tag: string, ...children: (Node | string)[]): HTMLElement => {
    const element = owner.createElement(tag);
    element.append(...children);
    return element;
  };
  const lines = about
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const paragraphs = lines.map((line) => Object.assign(holding('p', ...linkedNodes(owner, line)), { dir: 'auto' }));
  const items = links.flatMap(({ label, url }) => {
    const href = toLink(url);
    const text = label.trim() || url.trim().replace(/^(mailto:|tel:|https?:\/\/(www\.)?)|\/$/g, '');
    return href ? holding('li', Object.assign(holding('a', text), { href, dir: 'auto' })) : [];
  });
  const parts = [holding('div', ...paragraphs), holding('ul', ...items)].filter((part) => part.hasChildNodes());
  const footer = holding('footer', ...parts);
  footer.toggleAttribute(MARK);
  return parts.length > 0 ? footer : undefined;
}

export function readAbout(page: Document): Partial<About> {
  const footer = page.querySelector(`[${MARK}]`);
  const language = importedLanguage(page.documentElement.lang);
  if (!footer) return language ? { language } : {};
  return {
    language,
    about: [...footer.querySelectorAll('p')].map(({ textContent }) => textContent).join('\n\n'),
    links: [...footer.querySelectorAll('li a')].map((link) => ({
      label: link.textContent,
      url: link.getAttribute('href') ?? '',
    })),
  };
}
