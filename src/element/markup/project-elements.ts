import { parseLooseJson } from '../../config/loose-json.js';
import { PROJECT_KEYS } from '../../config/project.js';
import { isObject, quote } from '../../config/values.js';
import { showsMarkup, takesInnerImages } from '../../config/read-tuning.js';
import type { Tuning } from '../../config/tuning.js';
import type { Warn } from '../../config/warning.js';
import { fileNameOf, imageIn } from './project-image.js';
import { findOwn, HIDDEN, nameIn } from './project-name.js';
import { isProjectElement, matches, walk } from './walk.js';

const ATTRIBUTES = [...PROJECT_KEYS, 'href', 'link', 'colour'];
/** A curly quote where an attribute should have ended, and what follows it in the element. */
const CURLED = /[”″»“]\s*(>\s*<|[\w-]+=[”″»“])/;

export function findProjectElements(field: Element, warn: Warn): Element[] {
  const elements: Element[] = [];
  const insideProject = new Set<Node>();
  let isNested = false;
  walk(field, (node, parent) => {
    const isHidden = matches(node, HIDDEN);
    if (!isProjectElement(node)) {
      if (insideProject.has(parent)) insideProject.add(node);
      return !isHidden;
    }
    if (insideProject.has(parent)) isNested = true;
    if (!isHidden) elements.push(node as Element);
    insideProject.add(node);
    // A hidden element that closed itself hides only itself, not the elements that HTML nested in it.
    return true;
  });
  if (isNested) {
    warn('self-closed', 'A project tag is not closed: HTML ignores "/>". End each with </resonance-project>.');
  }
  for (const element of [field, ...elements]) checkQuotes(element, warn);
  return elements;
}

function checkQuotes(element: Element, warn: Warn): void {
  const curled = [...element.attributes].find(({ value }) => CURLED.test(value));
  if (!curled) return;
  warn(
    'curled-quotes',
    `An editor has curled the quotes after ${curled.name}=${quote(curled.value)}. Write > as &gt; there.`,
  );
}

const firstIn = (node: Node, selector: string): Element | undefined =>
  findOwn(node, (element) => matches(element, selector));

/** The link in an element, if it leads where the project does; without an address, whatever can be clicked there. */
export function ownLinkIn(element: Element, url: string | null): Element | undefined {
  const link = firstIn(element, url ? 'a' : 'a,button');
  const href = link?.getAttribute('href')?.trim() ?? null;
  return href === url ? link : undefined;
}

/** The nearest `lang` inside the field. The field's own, and the page's, reach the labels by themselves. */
function languageOf(element: Element, field: Element): string | null {
  const marked = firstIn(element, '[lang]');
  const isWhole = marked?.textContent.trim() === element.textContent.trim();
  const nearest = isWhole ? marked : element.closest('[lang]');
  return nearest && !nearest.contains(field) ? nearest.getAttribute('lang') : null;
}

/** The element's `data-*` attributes as `dataset` names them, over the JSON in its `data` attribute. */
function dataOf(element: Element): unknown {
  const json = element.getAttribute('data');
  const { dataset } = element as HTMLElement;
  if (Object.keys(dataset).length === 0) return json;
  const data = json && parseLooseJson(json);
  return { ...(isObject(data) && data), ...dataset };
}

/** A project element's values, as a row for the same reader that JSON goes through. */
export function rowOfElement(element: Element, field: Element, tuning: Tuning): Record<string, unknown> {
  const attribute = (name: string): string | undefined => element.getAttribute(name)?.trim();
  const link = firstIn(element, 'a');
  const image = attribute('image') || (takesInnerImages(tuning) ? imageIn(element)?.src : undefined);
  // A picture that hangs there anyway needs its rings, also without any words.
  const lastResort = attribute('title') || (showsMarkup(tuning.layout) && fileNameOf(image));
  return {
    ...Object.fromEntries(ATTRIBUTES.map((name) => [name, attribute(name)])),
    name: attribute('name') || attribute('label') || nameIn(element, link) || lastResort,
    image,
    data: dataOf(element),
    lang: languageOf(link ?? element, field),
    link: attribute('link') || link?.getAttribute('href'),
    target: attribute('target') || link?.getAttribute('target'),
  };
}
