import { findOwn, HIDDEN, isEmoji } from './project-name.js';
import { matches } from './walk.js';

/** All that a browser needs to choose an image's file. */
export interface ImageSource {
  src: string;
  srcset?: string;
  referrerPolicy?: string;
  crossOrigin?: string | null;
  /** The owner's `object-position`. */
  position?: string;
  /** The `<source>`s of a `<picture>`. */
  sources?: { srcset?: string; type?: string; media?: string }[];
}

/** Lazy loaders keep the real address in one of these, and a placeholder in the plain attribute. */
const LAZY_PREFIXES = ['data-', 'data-lazy-', 'data-lazyload-', ''];
const OTHER_LAZY_SOURCES = ['data-original', 'data-lazy', 'data-lazyload'];
/** A spacer or a blurred copy, such as Gatsby and Next put before the real image. */
const STAND_IN = '[data-placeholder-image],[src^="data:"]:is([aria-hidden=true],[role=presentation])';
const FIRST_CANDIDATE = /^\S*[^\s,]/;

function firstAttribute(element: Element, names: string[]): string | undefined {
  // A value with braces is a template, which only its own loader can fill.
  const values = names.map((name) => element.getAttribute(name)?.trim());
  return values.find((value) => value && !/\{\w+\}/.test(value));
}

function srcsetOf(element: Element): string | undefined {
  const srcset = firstAttribute(
    element,
    LAZY_PREFIXES.map((prefix) => `${prefix}srcset`),
  );
  return srcset?.startsWith('data:') ? undefined : srcset;
}

function isDisplayed(image: Element | null, project: Element): boolean {
  if (!image || image === project) return true;
  return getComputedStyle(image).display !== 'none' && isDisplayed(image.parentElement, project);
}

/** The image that a project's element shows, as a CMS has written it, else a video's poster. */
export function imageIn(element: Element): ImageSource | undefined {
  const find = (selector: string, mustShow = false): Element | undefined =>
    findOwn(
      element,
      (each) =>
        matches(each, `${selector}:not(${HIDDEN})`) && !isEmoji(each) && (!mustShow || isDisplayed(each, element)),
    );
  const image =
    find(`img:not(${STAND_IN})`, true) ?? find(`img:not(${STAND_IN})`) ?? find('video[poster]') ?? find('img');
  if (!image) return undefined;
  const picture = image.parentElement?.localName === 'picture' ? image.parentElement : undefined;
  const sources = [...(picture?.querySelectorAll('source') ?? [])].map((source) => ({
    srcset: srcsetOf(source),
    type: firstAttribute(source, ['type']),
    media: firstAttribute(source, ['media']),
  }));
  const srcset = srcsetOf(image);
  const candidate = FIRST_CANDIDATE.exec(srcset ?? sources.at(-1)?.srcset ?? '')?.[0];
  const given = firstAttribute(image, [
    'poster',
    ...OTHER_LAZY_SOURCES,
    ...LAZY_PREFIXES.map((prefix) => `${prefix}src`),
  ]);
  const src = !given || given.startsWith('data:') ? (candidate ?? given) : given;
  const [referrerPolicy, crossOrigin] = [firstAttribute(image, ['referrerpolicy']), image.getAttribute('crossorigin')];
  return src
    ? { src, srcset, sources, referrerPolicy, crossOrigin, position: getComputedStyle(image).objectPosition }
    : undefined;
}

export function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

/** The last resort for the name of a picture. An image service has the file in `url`, and WordPress adds a size to its name. */
export function fileNameOf(address?: string): string | undefined {
  const file = /([^/]+?)(-scaled|-\d+x\d+)*(\.\w+)?([?#]|$)/;
  return address && (file.exec(decoded(address.replace(/^data:.*|^.*[?&]url=|&.*/gs, '')))?.[1] ?? 'Picture');
}
