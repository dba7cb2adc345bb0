// RSS, Atom, and the export of a WordPress site, which is RSS too.
import { ALL_LISTS, readChosen } from './choices.js';
import { counted, listed, refuse, type Answers, type Imported, type TextRecord } from './imported.js';
import { paragraphsOf, parseInert, plainText, textIn } from './markup.js';
import { readRecords } from './read-records.js';

const WORDPRESS_OWN_TYPES =
  /^(attachment|page|revision|nav_menu_item|custom_css|customize_changeset|oembed_cache|user_request|wp_.*|acf-.*|wpcf7_.*|elementor_.*|feedback)$/;
const PROJECT_TYPES = /portfolio|project|work|case/;
const CDATA_OR_AMPERSAND = /<!\[CDATA\[[^]*?\]\]>|&(?!#\d+;|#x[\da-f]+;|(?:amp|lt|gt|quot|apos);)(\w+;)?/gi;

/** Feeds often have HTML's entities and bare ampersands, at which an XML parser stops. */
const mended = (text: string): string =>
  text.replace(CDATA_OR_AMPERSAND, (found) => {
    if (found.startsWith('<')) return found;
    return [...parseInert(`x${found}`).body.textContent.slice(1)]
      .map((letter) => `&#${letter.codePointAt(0)};`)
      .join('');
  });

const childrenOf = (parent: Element, ...names: string[]): Element[] =>
  names.flatMap((name) => [...parent.children].filter(({ tagName }) => tagName === name));

const valueOf = (parent: Element, ...names: string[]): string =>
  childrenOf(parent, ...names)
    .map((child) => child.textContent.trim())
    .find(Boolean) ?? '';

function titleOf(item: Element): string {
  const type = childrenOf(item, 'title')[0]?.getAttribute('type');
  const title = valueOf(item, 'title');
  if (type === 'html') return textIn(parseInert(title).body);
  // Atom says what its title is. RSS does not, and is mostly escaped twice.
  return item.localName === 'entry' ? title : plainText(title);
}

function imageOf(item: Element): string {
  const isImage = (media: Element): boolean =>
    /^(image|$)/.test(media.getAttribute('type') ?? media.getAttribute('medium') ?? '');
  const media = [...item.querySelectorAll('thumbnail[url],content[url],enclosure[url],link[rel=enclosure]')].find(
    isImage,
  );
  const inText = (): Element | null =>
    parseInert(valueOf(item, 'content:encoded', 'content', 'description', 'summary')).querySelector('img[src]');
  return media?.getAttribute('url') ?? media?.getAttribute('href') ?? inText()?.getAttribute('src') ?? '';
}

function recordOf(item: Element): TextRecord {
  const link = childrenOf(item, 'link').find((each) => (each.getAttribute('rel') ?? 'alternate') === 'alternate');
  const guid = childrenOf(item, 'guid').find((each) => each.getAttribute('isPermaLink') !== 'false');
  const categories = childrenOf(item, 'category').filter((each) => each.getAttribute('domain') !== 'post_format');
  const tags = categories.map(
    (each) => each.getAttribute('label') ?? each.getAttribute('term') ?? plainText(each.textContent.trim()),
  );
  const text = valueOf(item, 'excerpt:encoded', 'description', 'summary', 'content:encoded', 'content');
  return {
    name: titleOf(item),
    url: link?.getAttribute('href') ?? (link ?? guid)?.textContent.trim() ?? '',
    description: /<[a-z!]/i.test(text)
      ? paragraphsOf(text)
          .replace(/\[\/?\w+[^\]]*\]/g, '')
          .replace(/\n\s*\n/g, '\n\n')
          .trim()
      : text,
    image: imageOf(item),
    tags: tags.filter((tag) => !/^uncategori[sz]ed$/i.test(tag)).join(','),
  };
}

const typeOf = (item: Element): string => valueOf(item, 'wp:post_type') || 'post';

function readPosts(items: Element[], types: string[], answers: Answers): Imported {
  const files = new Map(items.map((item) => [valueOf(item, 'wp:post_id'), valueOf(item, 'wp:attachment_url')]));
  const isWanted = (item: Element): boolean => types.includes(typeOf(item));
  const others = items.filter((item) => !isWanted(item)).map(typeOf);
  const counts = [...new Set(others)].map((type) =>
    counted(others.filter((each) => each === type).length, type.replaceAll('_', ' ')),
  );
  const records = items.filter(isWanted).map((item) => {
    const thumbnail = childrenOf(item, 'wp:postmeta').find((meta) => valueOf(meta, 'wp:meta_key') === '_thumbnail_id');
    const isPublic = /^(publish)?$/.test(valueOf(item, 'wp:status')) && !valueOf(item, 'wp:post_password');
    const record = recordOf(item);
    return {
      ...record,
      image: (thumbnail && files.get(valueOf(thumbnail, 'wp:meta_value'))) || record.image,
      status: isPublic ? '' : 'draft',
    };
  });
  return readRecords(
    records,
    false,
    answers,
    counts.length > 0 ? [`Left out, as no projects: ${listed(counts)}.`] : [],
  );
}

/** A site may have several types of content, and none that is named for projects. */
function readWordPress(items: Element[], answers: Answers): Imported {
  const all = [...new Set(items.map(typeOf))];
  const named = all.filter((type) => PROJECT_TYPES.test(type));
  const types = all.filter((type) => !WORDPRESS_OWN_TYPES.test(type));
  if (named.length > 0 || types.length < 2) return readPosts(items, named.length > 0 ? named : types, answers);
  const candidates = [...types, ALL_LISTS].map((label) => ({
    label,
    read: (given: Answers) => readPosts(items, label === ALL_LISTS ? types : [label], given),
  }));
  return readChosen(candidates, answers);
}

export function readFeed(text: string, answers: Answers): Imported {
  if (text.includes('<!ENTITY'))
    return refuse('This XML defines entities of its own, which are not read. Export it again as a plain feed.');
  const feed = parseInert(mended(text.trim()), 'text/xml');
  if (feed.querySelector('parsererror')) return refuse('This feed is cut off or damaged. Save it again.');
  const items = [...feed.querySelectorAll('item,entry')];
  if (!/^(rss|feed|rdf:rdf)$/i.test(feed.documentElement.tagName))
    return refuse('This is XML, but no feed or WordPress export. Import the feed of your site, or its portfolio page.');
  if (items.length === 0) return refuse('This feed has no items.');
  const isExport = items.some((item) => valueOf(item, 'wp:post_type', 'wp:status'));
  return isExport ? readWordPress(items, answers) : readRecords(items.map(recordOf), false, answers);
}
