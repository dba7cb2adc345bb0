import { resolveColor } from '../../config/css-color.js';
import { isFreeField } from '../../config/read-tuning.js';
import { isDark } from '../../model/contrast.js';
import { studioOf } from '../editable-field.js';
import { readButton, writeButton } from './hero-button.js';
import { readFontFile, writeFontFile } from './hero-font.js';
import { replaceChild } from './replace-child.js';

const TEXTS = {
  headline: {
    selector: 'h1,h2,h3',
    tag: 'h1',
    style: { margin: '0', 'font-size': 'clamp(30px, 6cqi, 80px)', 'line-height': '1.1' },
  },
  intro: { selector: 'p', tag: 'p', style: { margin: '0.8em 0 0', 'font-size': '18px', 'line-height': '1.5' } },
  tagline: { selector: ':scope > [slot=tagline]', tag: 'div', slot: 'tagline' },
  chip: { selector: ':scope > [slot=chip]', tag: 'span', slot: 'chip' },
} as Record<
  'headline' | 'intro' | 'tagline' | 'chip',
  { selector: string; tag: string; style?: Record<string, string>; slot?: string }
>;

/** The field's inline properties that hold each value. The first is the one that is read. */
const STYLES = {
  height: ['height'],
  background: ['--resonance-background'],
  ink: ['--resonance-ink'],
  font: ['--resonance-font', 'font-family'],
  pictureSize: ['--resonance-size'],
  gap: ['--resonance-gap'],
  radius: ['--resonance-radius'],
  viewerBackground: ['--resonance-viewer-background'],
};

type TextKey = keyof typeof TEXTS;
type StyleKey = keyof typeof STYLES;
/** These are written together with another value. */
const COMPOUND_KEYS = ['button', 'buttonLink', 'fontFile'] as const;
export type HeroKey = TextKey | StyleKey | 'align' | (typeof COMPOUND_KEYS)[number];

/** The words and styles around the projects. They live in the page's own markup; an empty one is not set. */
export type Hero = Record<HeroKey, string>;

const PLAIN_KEYS = [...Object.keys(TEXTS), 'align', ...Object.keys(STYLES)] as (TextKey | StyleKey | 'align')[];

export const HERO_KEYS: HeroKey[] = [...PLAIN_KEYS, ...COMPOUND_KEYS];

export const EMPTY_HERO = Object.fromEntries(HERO_KEYS.map((key) => [key, ''])) as Hero;

const OPTIONAL_KEYS: string[] = ['pictureSize', 'gap', 'radius', 'viewerBackground'] satisfies HeroKey[];

/** JSON has the styles of the pictures and the viewer only where they are set. */
export const heroForJson = (hero: Hero): Partial<Hero> =>
  Object.fromEntries(Object.entries(hero).filter(([key, value]) => value || !OPTIONAL_KEYS.includes(key)));

const isOneOf = <Table extends object>(table: Table, key: PropertyKey): key is keyof Table => key in table;

function textElement(field: Element, key: TextKey): HTMLElement | undefined {
  const { selector, slot } = TEXTS[key];
  const slotted = [...field.querySelectorAll(':scope > [slot]')];
  const isOwnText = (element: Element): boolean =>
    !element.closest('resonance-project') &&
    !element.querySelector('resonance-project') &&
    (slot !== undefined || !slotted.some((each) => each.contains(element))) &&
    element.textContent.trim() !== '';
  return [...field.querySelectorAll<HTMLElement>(selector)].find(isOwnText);
}

const alignedElements = (field: Element): HTMLElement[] =>
  (['headline', 'intro'] as const).flatMap((key) => textElement(field, key) ?? []);

/** Works on a field in a parsed document too. */
export function readHero(field: HTMLElement): Hero {
  const read = (key: (typeof PLAIN_KEYS)[number]): string => {
    if (isOneOf(STYLES, key)) return field.style.getPropertyValue(STYLES[key][0]).trim();
    if (key === 'align') return alignedElements(field)[0]?.style.textAlign ?? '';
    return textElement(field, key)?.textContent.trim().replace(/\s+/g, ' ') ?? '';
  };
  const plain = Object.fromEntries(PLAIN_KEYS.map((key) => [key, read(key)]));
  return { ...plain, ...readButton(field), fontFile: readFontFile(field) } as Hero;
}

/** A bare number is taken as pixels, and bare hex digits as a colour. */
export function toCssValue(key: HeroKey, typed: string): string {
  const value = typed.trim();
  if (key === 'height') return value.replace(/^[\d.]+$/, '$&px');
  return key === 'background' || key === 'ink' ? value.replace(/^[\da-f]{6}$/i, '#$&') : value;
}

export function isUsable(key: HeroKey, typed: string): boolean {
  const property = { height: 'height', background: 'background', ink: 'color', font: 'font-family' }[key as string];
  return !property || !typed.trim() || CSS.supports(property, toCssValue(key, typed));
}

type Undo = () => void;

function setStyle(element: HTMLElement, properties: Record<string, string>): Undo {
  const before = element.getAttribute('style') === null ? null : element.style.cssText;
  for (const [name, value] of Object.entries(properties)) element.style.setProperty(name, value);
  return () => {
    element.style.cssText = before ?? '';
    // Reading it first makes the browser write what is pending, which would bring the attribute back.
    if (before === null && element.getAttribute('style') === '') element.removeAttribute('style');
  };
}

function addText(field: HTMLElement, key: TextKey, text: string): Undo {
  const { tag, style, slot } = TEXTS[key];
  const element = Object.assign(field.ownerDocument.createElement(tag), { textContent: text });
  // A gallery's style sheet sizes the words.
  if (style && isFreeField(field)) setStyle(element, style);
  if (slot) element.slot = slot;
  const [headline, intro] = [textElement(field, 'headline'), textElement(field, 'intro')];
  if (key === 'headline' && intro) intro.before(element);
  else if (key === 'intro' && headline) headline.after(element);
  else if (slot || isFreeField(field)) field.append(element);
  else field.prepend(element);
  return () => element.remove();
}

function setText(field: HTMLElement, key: TextKey, text: string): Undo {
  const element = textElement(field, key);
  if (!element) return text.trim() ? addText(field, key, text) : (): void => {};
  if (!text.trim()) {
    const mark = field.ownerDocument.createComment('');
    element.replaceWith(mark);
    return () => mark.replaceWith(element);
  }
  const children = [...element.childNodes];
  element.textContent = text;
  return () => element.replaceChildren(...children);
}

export function rgbaOf(color: string): number[] {
  const probe = document.documentElement.appendChild(document.createElement('i'));
  const rgba = resolveColor(probe, color);
  probe.remove();
  return rgba;
}

/** A dark background takes the dark defaults with it, or the headline would be black on black. */
export function schemeFor(background: string): 'light' | 'dark' | undefined {
  const color = /#[\da-f]{3,8}\b|(?:rgb|hsl|oklch|oklab)a?\(.*?\)/i.exec(background)?.[0] ?? background;
  if (!CSS.supports('color', color)) return undefined;
  const rgba = rgbaOf(color);
  if (rgba[3] < 0.5) return undefined;
  return isDark(rgba) ? 'dark' : 'light';
}

/** The hero's colours and font as CSS, for the page around it. They must hold before the script, and without it. */
export function pageStyleOf(field: HTMLElement): string {
  const { background, ink, font } = readHero(field);
  return [
    `color-scheme: ${field.style.colorScheme || 'light'}`,
    `background: ${background || 'light-dark(#f5f2ed, #15161a)'}`,
    `color: ${ink || 'light-dark(#000, #ece8e1)'}`,
    `font-family: ${font || 'system-ui, sans-serif'}`,
  ].join('; ');
}

/** Writes values into the field's markup. Returns the function that gives the page its own nodes and styles back. */
export function writeHero(field: HTMLElement, values: Partial<Hero>): Undo {
  const undos: Undo[] = [];
  const own = readHero(field);
  if (studioOf(field) && isFreeField(field)) {
    for (const key of ['headline', 'intro'] as const) undos.push(setStyle(textElement(field, key)!, TEXTS[key].style!));
  }
  for (const key of PLAIN_KEYS) {
    const typed = values[key];
    if (key === 'align') {
      // Also for text that has just been added beside text that is aligned.
      const align = typed ?? own.align;
      if (align || own.align)
        undos.push(...alignedElements(field).map((each) => setStyle(each, { 'text-align': align })));
    } else if (typed === undefined || typed === own[key] || !isUsable(key, typed)) {
      continue;
    } else if (isOneOf(STYLES, key)) {
      const value = toCssValue(key, typed);
      const properties = Object.fromEntries(STYLES[key].map((name) => [name, value]));
      const scheme = key === 'background' ? schemeFor(value) : undefined;
      undos.push(setStyle(field, { ...properties, ...(scheme && { 'color-scheme': scheme }) }));
    } else {
      undos.push(setText(field, key, typed));
    }
  }
  const wanted = { ...own, ...values };
  const differs = (...keys: HeroKey[]): boolean => keys.some((key) => wanted[key] !== own[key]);
  if (differs('button', 'buttonLink', 'align'))
    undos.push(writeButton(field, wanted, isFreeField(field) ? undefined : alignedElements(field).at(-1)));
  if (differs('fontFile', 'font')) undos.push(writeFontFile(field, wanted));
  const header = studioOf(field) && field.querySelector('header');
  if (header && !header.textContent.trim()) undos.push(replaceChild(field, header));
  return () => undos.reverse().forEach((undo) => undo());
}
