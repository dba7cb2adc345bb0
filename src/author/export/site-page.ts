// A project's own page: its words, its pictures as a gallery, and the projects that are related to it.
import { toConfig, type Config } from '../../config/config.js';
import { defaultsUnder } from '../../config/presets.js';
import { hasTag, sharedTags, tellingTags } from '../../config/tags.js';
import { aboutElement, ABOUT_CSS, type About } from '../editing/about.js';
import { toFilmLink, type FilmLink } from '../editing/film-link.js';
import { pageStyleOf } from '../editing/hero.js';
import { linkedNodes } from '../editing/linked-text.js';
import { itemsOf } from '../editing/page-edits.js';
import { paragraphsOf, type PageItem } from '../editing/project-page.js';
import { create, projectTag } from '../editing/project-tag.js';
import { nameOf, toProject, type Row } from '../editing/rows.js';
import { isStoredFilm, variantOf } from '../editing/stored-picture.js';
import { tuningAttributes } from './embed.js';
import { markupOf } from './html.js';
import { documentOf, titleOf } from './page.js';
import { cssFromBelow, givePictureFiles, linkedToPage, linkTag, moveBelow, type AddressOf } from './site-addresses.js';
import { PROJECT_CSS } from './site-page.styles.js';

/** What all pages of a site share. */
export interface SiteParts {
  /** The front page's field, which has the site's name, colours and font. */
  front: HTMLElement;
  config: Config;
  /** With the colours that they have on the front page. */
  rows: Row[];
  about: Partial<About>;
  addressOf: AddressOf;
}

const MOST_RELATED = 3;
/** Signs. A longer text stands under the cover, and not beside it. */
const LONGEST_LEAD = 420;
const LONGEST_DESCRIPTION = 160;
/** At this weight a gallery hangs two in a row, and one on a phone. */
const PICTURE_WEIGHT = 10;
const SIZES = { work: 'auto, (max-width: 700px) 90vw, 45vw', related: 'auto, (max-width: 700px) 40vw, 20vw' };

/** YouTube refuses a player on a page from disk, so there the link stays a link. */
const PLAYER_SCRIPT = `<script>document.addEventListener('click', (event) => {
  const link = event.target.closest('a[data-player]');
  if (!link || !location.protocol.startsWith('http') || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const player = Object.assign(document.createElement('iframe'), { src: link.dataset.player, title: link.ariaLabel, allow: 'autoplay; fullscreen; picture-in-picture', referrerPolicy: 'strict-origin-when-cross-origin' });
  link.replaceWith(player);
  player.focus();
});</script>`;

const inert = document.implementation.createHTMLDocument();

function element(tag: string, attributes: Record<string, string>, ...children: (Node | string)[]): HTMLElement {
  const made = create(inert, tag, Object.entries(attributes));
  made.append(...children);
  return made;
}

const paragraph = (text: string): HTMLElement => element('p', { dir: 'auto' }, ...linkedNodes(inert, text));

/** A gallery keeps the owner's look. A free field's is too loud around pictures. */
function fieldOf({ front, config }: SiteParts, name: string, tuning: Partial<Config>): HTMLElement {
  const quiet = { ...defaultsUnder('gallery'), preset: 'gallery', look: 'rings' } as const;
  const look = config.layout === 'gallery' ? config : { ...toConfig(quiet, []), paused: config.paused };
  const field = create(inert, 'resonance-field', [
    ['class', name],
    ...tuningAttributes({ ...look, viewer: true, browse: false, filter: null, ...tuning }),
    ['style', front.getAttribute('style') ?? ''],
  ]);
  for (const property of ['display', 'height']) field.style.removeProperty(property);
  return field;
}

/** Until it is clicked, it is only a link. */
function linkedFilm({ site, href, player }: FilmLink, { name = '' }: PageItem, row: Row): HTMLElement {
  const label = `${name.trim() || nameOf(row)} · ${site}`;
  const link = element('a', { href, 'data-player': player, 'aria-label': label }, site);
  const caption = name.trim() ? [element('figcaption', { dir: 'auto' }, name)] : [];
  return element('figure', { class: 'film' }, link, ...caption);
}

function itemElement(item: PageItem, index: number, row: Row, addressOf: AddressOf): HTMLElement | undefined {
  const { image, film, name, description } = item;
  const link = toFilmLink(film);
  if (link) return linkedFilm(link, item, row);
  if (!image) return undefined;
  const alt = item.alt?.trim() || (name?.trim() ? '' : `${nameOf(row)}, ${index + 1}`);
  const values = { image, name, description, alt, color: row.color, weight: PICTURE_WEIGHT };
  const tag = projectTag(inert, values, { hasImage: true, isFree: false, index });
  if (index > 0) tag?.querySelector('img')?.setAttribute('loading', 'lazy');
  const file = isStoredFilm(film) && variantOf(film);
  if (tag && file) linkTag(tag, addressOf(film, file)).setAttribute('type', file.blob.type);
  return tag;
}

function workOf(site: SiteParts, row: Row): HTMLElement {
  const [{ line }, project] = [row.page!, toProject(row)!];
  const texts = paragraphsOf(row.page!);
  const isShort = texts.join('').length <= LONGEST_LEAD;
  const summary = project.description && !texts.includes(project.description) ? [project.description] : [];
  const leadLength = isShort ? texts.length : summary.length === 0 && texts[0].length <= LONGEST_LEAD ? 1 : 0;
  const linkText = project.url?.replace(/^(mailto:|tel:|https?:\/\/(www\.)?)|\/$/g, '');
  const weight = site.front.querySelector('h1')?.style.fontWeight;
  const header = element(
    'header',
    {},
    // Inside the field, which else would take it for a page's header and move Pause down over the text.
    element('nav', { class: 'home' }, element('a', { href: 'index.html', dir: 'auto' }, titleOf(site.front))),
    element('h1', { dir: 'auto', ...(weight && { style: `font-weight: ${weight}` }) }, project.name),
    ...(line.trim() ? [element('p', { class: 'line', dir: 'auto' }, line)] : []),
    ...[...summary, ...texts.slice(0, leadLength)].map(paragraph),
    ...(project.url ? [element('p', {}, element('a', { href: project.url }, linkText || project.url))] : []),
  );
  const items = itemsOf(row).flatMap((item, i) => itemElement(item, i, row, site.addressOf) ?? []);
  const rest = texts.slice(leadLength).map(paragraph);
  const field = fieldOf(site, 'work', {});
  field.toggleAttribute('deep-links', true);
  field.append(
    ...[...site.front.querySelectorAll(':scope > style')].map((style) => style.cloneNode(true)),
    header,
    ...items.slice(0, 1),
    ...(rest.length > 0 ? [element('div', { class: 'text' }, ...rest)] : []),
    ...items.slice(1),
  );
  givePictureFiles(field, site.addressOf, { isFirstLarge: true, opensLarge: true });
  for (const image of field.querySelectorAll('img[loading][sizes]')) image.setAttribute('sizes', SIZES.work);
  return field;
}

/** The project itself stands among those that share its tags, so that each has one to meet. Without any, the next ones follow. */
function relatedOf(site: SiteParts, row: Row): HTMLElement | undefined {
  const at = site.rows.indexOf(row);
  const [own, ...others] = [...site.rows.slice(at), ...site.rows.slice(0, at)]
    .map((each) => ({ row: each, project: toProject(each)! }))
    .filter(({ project }) => project);
  const telling = tellingTags([own, ...others].map(({ project }) => project)).map(({ tag }) => tag);
  const tags = own.project.tags.filter((tag) => hasTag({ tags: telling }, tag));
  const shared = ({ project }: typeof own): number => sharedTags({ ...own.project, tags }, project).length;
  const related = others.filter(shared).sort((a, b) => shared(b) - shared(a));
  const chosen = (related.length > 0 ? related : others).slice(0, MOST_RELATED);
  if (chosen.length === 0) return undefined;

  const rows = chosen.map((each) => linkedToPage(each.row));
  if (related.length > 0) rows.splice(1, 0, { ...row, url: '#', target: undefined });
  // It stands still, so that the page has one Pause, and none lies over these names.
  const field = fieldOf(site, 'related', { layout: 'page', look: 'rings', speed: 0 });
  // In words of the owner's, since the site may be in any language.
  const heading = tags.filter((tag) => chosen.some(({ project }) => hasTag(project, tag))).join(' · ');
  field.append(
    element('h2', { dir: 'auto' }, heading || titleOf(site.front)),
    ...rows.flatMap(
      (each) =>
        projectTag(
          inert,
          { ...each, weight: undefined, id: undefined },
          { hasImage: true, isFree: false, index: Infinity },
        ) ?? [],
    ),
  );
  field.querySelector('a[href="#"]')?.setAttribute('aria-current', 'page');
  givePictureFiles(field, site.addressOf, { isFirstLarge: false, opensLarge: true });
  for (const image of field.querySelectorAll('img[sizes]')) image.setAttribute('sizes', SIZES.related);
  return field;
}

function descriptionOf(row: Row, siteTitle: string): string {
  const { name, description } = toProject(row)!;
  const text = description || paragraphsOf(row.page!)[0] || [name, row.page!.line.trim() || siteTitle].join(' · ');
  const signs = [...text.replace(/\s+/g, ' ')];
  return signs.length > LONGEST_DESCRIPTION
    ? `${signs
        .slice(0, LONGEST_DESCRIPTION)
        .join('')
        .replace(/[,;:]? \S{0,30}$/, '')}…`
    : signs.join('');
}

/** It lies one folder below the front page. `head` has further lines of markup for the head. */
export function projectPage(site: SiteParts, row: Row, head: string[]): string {
  const siteTitle = titleOf(site.front);
  const [related, footer] = [relatedOf(site, row), aboutElement(inert, site.about)];
  const main = element('main', {}, workOf(site, row), ...(related ? [related] : []));
  const body = element('div', {}, main, ...(footer ? [footer] : []));
  moveBelow(body);
  return documentOf({
    language: site.about.language,
    style: cssFromBelow(pageStyleOf(site.front)),
    title: `${nameOf(row)} · ${siteTitle}`,
    socialTitle: nameOf(row),
    description: descriptionOf(row, siteTitle),
    head,
    css: [PROJECT_CSS, ...(footer ? [ABOUT_CSS] : [])],
    body: [...[...body.children].map(markupOf), ...(main.querySelector('[data-player]') ? [PLAYER_SCRIPT] : [])],
  });
}
