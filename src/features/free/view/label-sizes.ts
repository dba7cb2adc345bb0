import { render } from 'lit';
import type { Project } from '../../../config/project.js';
import { partsFor } from '../../../element/view/part-names.js';
import type { Field } from '../../../model/field.js';
import type { Size } from '../../../model/geometry.js';
import type { FreeRefs } from '../refs.js';
import { labelContent, labelFontSize } from './label.js';

export const sizeOf = (element: HTMLElement): Size => ({ width: element.offsetWidth, height: element.offsetHeight });

/** How much wider a label is than its longest line. CSS leaves a box whose text wraps at its full width. */
function spareWidthOf(label: HTMLElement): number {
  const spares = ([...label.children] as HTMLElement[])
    .filter((text) => text.offsetWidth > 0)
    .map((text) => {
      const range = label.ownerDocument.createRange();
      range.selectNodeContents(text);
      const used = range.getBoundingClientRect().width / text.getBoundingClientRect().width;
      // Less a pixel, or rounding could break a line anew.
      return used < 1 ? Math.floor(text.offsetWidth * (1 - used)) - 1 : 0;
    });
  return spares.length > 0 ? Math.min(...spares) : 0;
}

/** Shrinks labels to their text, and tells their sizes. All are read before any is written, so that there are few layouts. */
function shrinkToText(labels: HTMLElement[]): Size[] {
  for (const { style } of labels) style.width = '';
  const widths = labels.map((label) => ({ full: label.offsetWidth, spare: spareWidthOf(label) }));
  for (const [i, { full, spare }] of widths.entries()) {
    if (spare > 1) labels[i].style.width = `${full - spare}px`;
  }
  return labels.map(sizeOf);
}

/** Knows how large each project's label is, also before it is on the field. */
export class LabelSizes {
  #refs: FreeRefs;
  #field: Field;
  #known = new WeakMap<Project, Size>();

  constructor(refs: FreeRefs, field: Field) {
    this.#field = field;
    this.#refs = refs;
  }

  of(project: Project): Size {
    const nodes = this.#refs.nodes.value;
    if (!nodes) return { width: 0, height: 0 };
    if (!this.#known.has(project)) this.#known.set(project, this.#tryOut(project, nodes));
    return this.#known.get(project)!;
  }

  /** Measures the labels that are shown. Any other is measured anew when it is next asked for. */
  measureShown(): void {
    const shown = this.#field.simulation.shownNodes.filter((node) => this.#refs.ofNode(node).label.value);
    const sizes = shrinkToText(shown.map((node) => this.#refs.ofNode(node).label.value!));
    this.#known = new WeakMap(shown.map(({ project }, i) => [project, sizes[i]]));
  }

  /** On a real label, since the page may have styled that part. */
  #tryOut(project: Project, nodes: HTMLElement): Size {
    const create = (tag: string): HTMLElement => nodes.ownerDocument.createElement(tag);
    const holder = nodes.appendChild(create('div'));
    const label = holder.appendChild(create('span'));
    holder.style.fontSize = labelFontSize(project);
    label.setAttribute('part', partsFor('label', project));
    if (project.lang) label.lang = project.lang;
    render(labelContent(project, this.#field.tuning.pictures), label);
    const [size] = shrinkToText([label]);
    holder.remove();
    return size;
  }
}
