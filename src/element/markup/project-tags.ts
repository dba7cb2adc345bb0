import { PROJECT_KEYS } from '../../config/project.js';
import type { Warn } from '../../config/warning.js';
import { isProjectTag, isText, matches, shownChildren, walk } from './walk.js';

const ATTRIBUTES = [...PROJECT_KEYS, 'href', 'link', 'colour'];
const HIDDEN = '[hidden],.w-condition-invisible';

export function findProjectTags(field: Element, warn: Warn): Element[] {
  const tags: Element[] = [];
  const insideTag = new Set<Node>();
  let isNested = false;
  walk(field, (node, parent) => {
    const isHidden = matches(node, HIDDEN);
    if (!isProjectTag(node)) {
      if (insideTag.has(parent)) insideTag.add(node);
      return !isHidden;
    }
    if (insideTag.has(parent)) isNested = true;
    if (!isHidden) tags.push(node as Element);
    insideTag.add(node);
    // A hidden tag that closed itself hides only itself, not the tags that HTML nested in it.
    return true;
  });
  if (isNested) {
    warn('self-closed', 'A project tag is not closed: HTML ignores "/>". End each with </resonance-project>.');
  }
  return tags;
}

const ownChildren = (node: Node): Node[] =>
  shownChildren(node).filter((child) => !isProjectTag(child) && !matches(child, '[slot],script,style'));

function textOf(node: Node): string {
  if (isText(node)) return node.data;
  return matches(node, 'br') ? ' ' : ownChildren(node).map(textOf).join('');
}

function linkIn(node: Node): Element | undefined {
  if (matches(node, 'a')) return node as Element;
  return ownChildren(node).map(linkIn).find(Boolean);
}

/** A project tag's values, as a row for the same reader that JSON goes through. */
export function rowOfTag(tag: Element): Record<string, string | null | undefined> {
  const attribute = (name: string): string | undefined => tag.getAttribute(name)?.trim();
  const link = linkIn(tag);
  const names = [attribute('name'), attribute('label'), link && textOf(link), textOf(tag), attribute('title')];
  return {
    ...Object.fromEntries(ATTRIBUTES.map((name) => [name, attribute(name)])),
    name: names.find((name) => name?.trim()),
    link: attribute('link') || link?.getAttribute('href'),
    target: attribute('target') || link?.getAttribute('target'),
  };
}
