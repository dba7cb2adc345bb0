import { CONFIG_KEYS } from '../../config/config.js';
import type { Project } from '../../config/project.js';
import { toAttribute } from '../../config/read-tuning.js';
import { RESERVE_SPACE } from '../../config/reserve-space.js';
import { attributeName, TUNING, TUNING_KEYS } from '../../config/tuning.js';
import type { EditableField } from '../editable-field.js';
import { toRow } from '../editing/rows.js';

type Attributes = [name: string, value: unknown][];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const OWN_ATTRIBUTES = new Set([...TUNING_KEYS.map(attributeName), 'projects']);

/** Line breaks are escaped too: Markdown and WordPress end an HTML block at a blank line. */
const escape = (value: unknown): string =>
  String(value).replace(/[&<>"'\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);

const attributeText = (attributes: Attributes): string =>
  attributes.map(([name, value]) => (value === '' ? ` ${name}` : ` ${name}="${escape(value)}"`)).join('');

function projectTag(project: Project): string {
  const { name, url, ...rest } = toRow(project);
  // The link carries the target as well, for visitors without script.
  const target: Attributes = url && rest.target ? [['target', rest.target]] : [];
  if (target.length) delete rest.target;
  const content = url ? `<a${attributeText([['href', url], ...target])}>${escape(name)}</a>` : escape(name);
  return `<resonance-project${attributeText(Object.entries(rest))}>${content}</resonance-project>`;
}

/** Takes out project tags, comments and the wrappers that held only those. Tells whether `node` itself goes. */
function prune(node: Node): boolean {
  if (node.nodeType === Node.COMMENT_NODE || node.nodeName === 'RESONANCE-PROJECT') return true;
  if (node.nodeName === 'STYLE' && node.textContent === RESERVE_SPACE) return true;
  if (node.nodeName === 'RESONANCE-FIELD') return false;
  const gone = [...node.childNodes].filter(prune);
  for (const child of gone) child.remove();
  const heldProjects = gone.some((child) => child.nodeType === Node.ELEMENT_NODE);
  return heldProjects && !node.textContent!.trim() && !(node as Element).querySelector(':not(br)');
}

/** The page's own children of the field, such as a tagline and a headline. */
function markupOf(children: Node[]): string[] {
  // In a document without a window, copies start no scripts and fetch no pictures.
  const inert = document.implementation.createHTMLDocument();
  const holder = inert.createElement('div');
  holder.append(...children.map((child) => inert.importNode(child, true)));
  prune(holder);
  for (const lineBreak of holder.querySelectorAll(':scope > br')) lineBreak.remove();
  return holder.innerHTML
    .replace(/<(pre|textarea)\b[^]*?<\/\1>/g, (verbatim) => verbatim.replaceAll('\n', '&#10;'))
    .split(/[\n\r]/)
    .map((line) => line.trim())
    .filter(Boolean);
}

function scriptTag(field: Element): string {
  const script = field.ownerDocument.querySelector('script[src*="resonance-field"]:not([src*="-author"])');
  const source = script?.getAttribute('src');
  return `<script src="${escape(source?.includes('.min.js') ? source : 'resonance-field.min.js')}" defer></script>`;
}

/** An embed that gives the same field on another page. */
export function exportHtml(field: EditableField): string {
  const config = field.getConfig();
  const tuning: Attributes = CONFIG_KEYS.filter((key) => config[key] !== TUNING[key].default).map((key) => [
    attributeName(key),
    toAttribute(key, config[key]),
  ]);
  // Slotted words go first: after a heading, WordPress would wrap them in a paragraph and so take them out of their slot.
  const isSlotted = (child: Node): boolean => child instanceof Element && child.hasAttribute('slot');
  const slots = markupOf([...field.childNodes].filter(isSlotted));
  const content = markupOf([...field.childNodes].filter((child) => !isSlotted(child)));
  // `author` is not copied: "on" would show the panel to every visitor.
  const others: Attributes = [...field.attributes]
    .filter(({ name }) => !OWN_ATTRIBUTES.has(name))
    .map(({ name, value }) => [name, value]);
  // WordPress would put the field in a paragraph, which ends at its first blank line or heading. It leaves a <div> alone.
  return [
    scriptTag(field),
    `<style>${RESERVE_SPACE}</style>`,
    `<div style="display: contents"><resonance-field${attributeText([...tuning, ...others])}>`,
    ...[...slots, ...config.projects.map(projectTag), ...content].map((line) => `  ${line}`),
    '</resonance-field></div>',
  ].join('\n');
}
