import type { TemplateResult } from 'lit';

/** Marks the project class, which a page may register under another element name. */
export const IS_PROJECT = Symbol.for('resonance-project');
/** A project element's method by which its field says how it shows. */
export const SHOW_AS = Symbol.for('resonance-project shows');
/** Not at all, as it is, or within a template. */
export type ShownAs = boolean | { template: TemplateResult; css: string };
/** Marks the markup that a filter hides. */
export const FILTERED_OUT = 'resonance-hidden';

export const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

export const isText = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;

/** Through the prototype, because a form's inputs hide its members of the same name. */
export const matches = (node: Node, selector: string): boolean =>
  isElement(node) && Element.prototype.matches.call(node, selector);

/** Also before the element is upgraded. */
export const isProjectElement = (node: Node): boolean => matches(node, 'resonance-project') || IS_PROJECT in node;

/** Also through a slot. */
export function isInProject(node: Node): boolean {
  const ancestors: Node[] = [];
  for (let each: Node | null = node; each; each = each.parentNode) ancestors.push(each);
  const slot = ancestors.map((each) => (each as Element).assignedSlot).find(Boolean);
  return ancestors.some(isProjectElement) || (!!slot && isInProject(slot));
}

export const showProjectAs = (element: Node, shownAs: ShownAs): void =>
  (element as { [SHOW_AS]?(shownAs: ShownAs): void })[SHOW_AS]?.(shownAs);

export const holdsProject = (node: Node): boolean =>
  isProjectElement(node) || matches(node, 'slot') || [...node.childNodes].some(holdsProject);

/** A node's children as they are shown: for a slot, what is forwarded through it. */
export function shownChildren(node: Node): Node[] {
  const forwarded = matches(node, 'slot') ? (node as HTMLSlotElement).assignedNodes() : [];
  return forwarded.length > 0 ? forwarded : [...node.childNodes];
}

/** Calls `visit` on everything that a field shows or reads, and goes into the nodes for which it returns true. */
export function walk(field: Element, visit: (node: Node, parent: Node) => boolean, parent: Node = field): void {
  for (const node of shownChildren(parent)) {
    const isNestedField = isElement(node) && node.localName === field.localName;
    if (!isNestedField && visit(node, parent)) walk(field, visit, node);
  }
}
