// A page of its own around the field.
import { isFreeField } from '../../config/read-tuning.js';
import { GALLERY_CSS } from '../../features/gallery/generated/gallery-css.js';
import { ABOUT_CSS, aboutElement, type About } from '../editing/about.js';
import { pageStyleOf, readHero } from '../editing/hero.js';
import { directionOf, toLanguage } from '../editing/language.js';
import { NOTICES } from '../generated/notices.js';
import { attributeText, escape, fieldMarkup, markupOf } from './html.js';

const PAGE_CSS = `body { margin: 0 }
resonance-field { min-height: 100dvh }`;
/** Without the script, a free field is a plain grid. */
const PLAIN_GRID_CSS = `resonance-field:not(:defined) { padding: 5%; box-sizing: border-box }
resonance-project:not(:defined) { display: inline-block; width: min(14rem, 44%); margin: 0 2% 1rem 0; vertical-align: top }
resonance-project a { color: inherit }
resonance-project:not(:defined) img { display: block; width: 100%; height: auto }`;

export function titleOf(embed: HTMLElement): string {
  const { headline, tagline } = readHero(embed);
  return headline || tagline || 'Projects';
}

export const metaTag = (key: 'name' | 'property', name: string, content: string): string =>
  `<meta ${key}="${name}" ${attributeText('content', content)}>`;

function languageAttributes(chosen?: string): string {
  const language = toLanguage(chosen) || 'en';
  return `${attributeText('lang', language)}${directionOf(language) === 'rtl' ? ' dir="rtl"' : ''}`;
}

export interface DocumentParts {
  language?: string;
  /** For the root element. */
  style: string;
  title: string;
  socialTitle?: string;
  description: string;
  /** Lines of markup, and of CSS. */
  head: string[];
  css: string[];
  body: string[];
}

export const documentOf = ({
  language,
  style,
  title,
  socialTitle = title,
  description,
  head,
  css,
  body,
}: DocumentParts): string =>
  [
    '<!doctype html>',
    `<html ${languageAttributes(language)} ${attributeText('style', style)}>`,
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escape(title)}</title>`,
    metaTag('name', 'description', description),
    metaTag('property', 'og:type', 'website'),
    metaTag('property', 'og:title', socialTitle),
    metaTag('property', 'og:description', description),
    ...head,
    `<style>\n${css.join('\n')}\n</style>`,
    '<body>',
    ...body,
    '</body>\n</html>\n',
  ].join('\n');

/** `head` and `end` are lines of markup for the head, and for the end of the body. */
export function pageAround(embed: HTMLElement, about: Partial<About>, head: string[], end: string[] = []): string {
  const { intro, tagline } = readHero(embed);
  const names = [...embed.querySelectorAll('resonance-project')].map((tag) => tag.textContent).filter(Boolean);
  const footer = aboutElement(embed.ownerDocument, about);
  return documentOf({
    language: about.language,
    style: pageStyleOf(embed),
    title: titleOf(embed),
    description: intro || tagline || names.slice(0, 5).join(', ') || titleOf(embed),
    head,
    css: [PAGE_CSS, ...(isFreeField(embed) ? [PLAIN_GRID_CSS] : []), ...(footer ? [ABOUT_CSS] : [])],
    body: [`<main>\n${fieldMarkup(embed)}\n</main>`, ...(footer ? [markupOf(footer)] : []), ...end],
  });
}

/** One file that works alone. */
export const wholePage = (embed: HTMLElement, about: Partial<About>, script: string): string =>
  pageAround(embed, about, isFreeField(embed) ? [] : [`<style>${GALLERY_CSS}</style>`], [
    `<script type="text/plain" id="licenses">\n${NOTICES}</script>`,
    // These would end the script, or hide its end. They occur only in strings, where the escape means the same.
    `<script>${script.replace(/<(?=!--|\/?script)/gi, '\\x3C')}</script>`,
  ]);
