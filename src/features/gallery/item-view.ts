import { html, nothing, render, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Project } from '../../config/project.js';
import { adoptCss } from '../../element/core/portable-element.js';
import type { Core } from '../../element/feature.js';
import { findOwn, hasVisibleText } from '../../element/markup/project-name.js';
import { matches, showProjectAs, type ShownAs } from '../../element/markup/walk.js';
import { projectLink } from '../../element/view/link.js';
import { partsFor } from '../../element/view/part-names.js';
import type { GalleryLayout } from './gallery-layout.js';
import { GALLERY_CSS } from './generated/gallery-css.js';
import { hasOwnPicture, type Items } from './items.js';

/** So many pictures may be on the first screen. */
const EAGER_PICTURES = 4;

/** Shows the field's children as they are, and renders what a project gives only as values to look the same. */
export class ItemView {
  #core: Core;
  #model: GalleryLayout;
  #items: Items;
  #shownFor: unknown[] = [];
  #shown = new Set<Element>();

  constructor(core: Core, model: GalleryLayout, items: Items) {
    this.#core = core;
    this.#model = model;
    this.#items = items;
    // The children need their slot before the field's first update.
    this.#render([], []);
  }

  connect(): void {
    const { host } = this.#core;
    adoptCss(host.getRootNode() as ShadowRoot, GALLERY_CSS, host.ownerDocument);
  }

  update(): void {
    const { host, field, input, refs, active } = this.#core;
    const { projects, filtered, tuning } = field;
    const causes = [projects, filtered, input.revision, tuning.layout, tuning.target, tuning.viewer];
    if (causes.every((cause, i) => cause === this.#shownFor[i])) return;
    this.#shownFor = causes;

    const opensHere = (project: Project): boolean =>
      !project.url && active.addOns.some((addOn) => addOn.opens?.(project));
    this.#render(input.isJson ? projects : [], filtered.filter(opensHere));
    const rendered = [...refs.flow.querySelectorAll('.resonance-project')];
    const elements = new Map(projects.map((project, i) => [project, rendered[i] ?? input.elementOf(project)!]));
    const shown = new Set(elements.values());
    for (const element of this.#shown) if (!shown.has(element)) showProjectAs(element, !input.isJson);
    this.#shown = shown;
    if (!input.isJson)
      [...elements].forEach(([project, element], i) => showProjectAs(element, this.#shownAs(project, i, element)));
    this.#items.set(host, elements, filtered);
  }

  /** Takes the filter's marks off the page's elements. */
  stop(): void {
    this.#items.set(this.#core.host, new Map(), []);
  }

  #render(projects: readonly Project[], viewable: Project[]): void {
    const item = (project: Project, index: number): TemplateResult => html`
      <div
        class="resonance-project"
        weight=${project.weight}
        tags=${project.tags.join(', ')}
        description=${project.description ?? nothing}
        lang=${project.lang ?? nothing}
      >
        ${this.#linked(project, [this.#image(project, index), this.#name(project)])}
      </div>
    `;
    render(
      html`<slot></slot><div class="resonance-gallery">${projects.map(item)}</div>${viewable.map(this.#opener)}<slot name="tagline"></slot>`,
      this.#core.refs.flow,
    );
  }

  /** A picture without a link cannot take the focus, so this button takes it, and then lies on the picture. */
  #opener = (project: Project): TemplateResult => {
    const { field, links } = this.#core;
    const onFocus = ({ target }: Event): void => {
      const button = target as HTMLElement;
      const { x, y, width, height } = this.#model.boxOf(field.nodeOf(project)) ?? {};
      button.style.cssText = `left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
      button.scrollIntoView({ block: 'nearest' });
    };
    const onClick = (event: MouseEvent): void => links.onClick(event, project, field.nodeOf(project));
    return html`<button class="opener" aria-label=${project.name} @focus=${onFocus} @click=${onClick}></button>`;
  };

  /** `true` if the element's own markup has all that is to be shown. */
  #shownAs(project: Project, index: number, element: Element): ShownAs {
    const hasLink = findOwn(element, (each) => matches(each, 'a[href]')) !== undefined;
    const isNamed = element.matches('[name],[label]');
    const lacksName =
      !hasVisibleText(element) && (this.#core.field.tuning.layout === 'gallery' ? isNamed : !element.children.length);
    const image = hasOwnPicture(element) ? undefined : this.#image(project, index);
    if (!image && !lacksName && (hasLink || !project.url)) return true;
    const rest = html`<slot></slot>${lacksName ? this.#name(project) : nothing}`;
    const content = hasLink
      ? [image && this.#linked(project, image, true), rest]
      : this.#linked(project, [image, rest]);
    return { template: html`<div class="resonance-values">${content}</div>`, css: GALLERY_CSS };
  }

  #name = (project: Project): TemplateResult =>
    html`<span part=${partsFor('label', project)} dir="auto" .textContent=${project.name}></span>`;

  #image = (project: Project, index: number): unknown =>
    project.image &&
    keyed(
      project.image,
      html`<img part=${partsFor('picture', project)} alt="" loading=${index < EAGER_PICTURES ? 'eager' : 'lazy'} src=${project.image} />`,
    );

  /** `isSecond` if the owner's link beside it leads to the same place. */
  #linked(project: Project, content: unknown, isSecond = false): TemplateResult {
    if (!project.url) return html`<div>${content}</div>`;
    return html`<a
      part=${partsFor('node', project)}
      ${projectLink(project, this.#core.links)}
      tabindex=${isSecond ? -1 : nothing}
      aria-hidden=${isSecond || nothing}
      >${content}</a
    >`;
  }
}
