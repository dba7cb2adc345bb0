import { PROJECT_KEYS } from '../config/project.js';
import type { Warn } from '../config/warning.js';
import { ResonanceProject } from './resonance-project.js';

const ATTRIBUTES = [...PROJECT_KEYS, 'href', 'link', 'colour'];

/** Also before the tag is upgraded, and when the class has another tag name. */
export const isProjectTag = (node: Node): boolean =>
  (node as Element).localName === 'resonance-project' || node instanceof ResonanceProject;

/** A node's children as they are shown: for a slot, what is forwarded through it. */
function shownChildren(node: Node): Node[] {
  const forwarded = (node as Partial<HTMLSlotElement>).assignedNodes?.();
  return forwarded?.length ? forwarded : [...node.childNodes];
}

/** Calls `visit` on everything that a field shows or reads, and goes into the nodes for which it returns true. */
export function walk(field: Element, visit: (node: Node, parent: Node) => unknown, parent: Node = field): void {
  for (const node of shownChildren(parent)) {
    const isNestedField = (node as Element).localName === field.localName;
    if (!isNestedField && visit(node, parent)) walk(field, visit, node);
  }
}

const isHidden = (node: Node): boolean | undefined =>
  (node as Partial<Element>).matches?.('[hidden],.w-condition-invisible');

export function findProjectTags(field: Element, warn: Warn): Element[] {
  const tags: Element[] = [];
  const insideTag = new Set<Node>();
  let nested = false;
  walk(field, (node, parent) => {
    if (!isProjectTag(node)) return !isHidden(node) && (!insideTag.has(parent) || insideTag.add(node));
    nested ||= insideTag.has(parent);
    if (!isHidden(node)) tags.push(node as Element);
    // A hidden tag that closed itself hides only itself, not the tags that HTML nested in it.
    return insideTag.add(node);
  });
  if (nested)
    warn('self-closed', 'A project tag is not closed: HTML ignores "/>". End each with </resonance-project>.');
  return tags;
}

/** A project tag's values, as a row for the same reader that JSON goes through. */
export function rowOfTag(tag: Element): Record<string, string | null | undefined> {
  const attribute = (name: string): string | undefined => tag.getAttribute(name)?.trim();
  let link: Element | undefined;
  const textOf = (node: Node): string => {
    const element = node as Partial<Element>;
    if (node.nodeType === node.TEXT_NODE) return node.nodeValue!;
    if (node !== tag && (isProjectTag(node) || element.matches?.('[slot],script,style'))) return '';
    if (element.localName === 'a') link ??= node as Element;
    return element.localName === 'br' ? ' ' : shownChildren(node).map(textOf).join('');
  };
  const ownText = textOf(tag).trim();
  return {
    ...Object.fromEntries(ATTRIBUTES.map((name) => [name, attribute(name)])),
    name: attribute('name') || attribute('label') || (link && textOf(link).trim()) || ownText || attribute('title'),
    link: attribute('link') || link?.getAttribute('href'),
    target: attribute('target') || link?.getAttribute('target'),
  };
}
