import { html, nothing, render, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Project } from '../../config/project.js';
import { adoptCss } from '../../element/core/portable-element.js';
import { setOrRemove } from '../../element/core/reflection.js';
import type { Core } from '../../element/feature.js';
import { CONTROLS } from '../../element/markup/content.js';
import { findOwn, hasVisibleText } from '../../element/markup/project-name.js';
import { matches, showProjectAs, type ShownAs } from '../../element/markup/walk.js';
import { projectLink } from '../../element/view/link.js';
import { partsFor } from '../../element/view/part-names.js';
import { GALLERY_CSS } from './generated/gallery-css.js';
import { hasOwnPicture, type Items } from './items.js';

/** So many pictures may be on the first screen. */
const EAGER_PICTURES = 4;
/** The style sheet knows what to do with these. */
const SIZED = '[width][height],[data-nimg]';

/** No selector can tell that a page's class has a picture fill its box. */
function markFilling(pictures: Element[]): void {
  const filling = pictures.filter((each) => !each.matches(SIZED) && getComputedStyle(each).position === 'absolute');
  for (const picture of filling) setOrRemove(picture, 'resonance-fills', '');
}

/** Shows the field's children as they are, and renders what a project gives only as values to look the same. */
export class ItemView {
  #core: Core;
  #items: Items;
  #shownFor: unknown[] = [];
  #shown = new Set<Element>();
  /** For each picture that is a button, the page's own attributes and the label that we gave it. */
  #buttons = new Map<Element, Record<'role' | 'tabindex' | 'alt' | 'label', string | null>>();

  constructor(core: Core, items: Items) {
    this.#core = core;
    this.#items = items;
    // The children need their slot before the field's first update.
    this.#render([]);
  }

  connect(): void {
    const { host } = this.#core;
    adoptCss(host.getRootNode() as ShadowRoot, GALLERY_CSS, host.ownerDocument);
  }

  update(): void {
    const { host, field, input, refs, active } = this.#core;
    const { projects, filtered, tuning } = field;
    const opens = tuning.viewer && active.addOns.find((addOn) => addOn.opens)?.opens;
    const causes = [projects, filtered, input.revision, tuning.layout, tuning.target, opens];
    if (causes.every((cause, i) => cause === this.#shownFor[i])) return;
    this.#shownFor = causes;

    this.#render(input.isJson ? projects : []);
    const rendered = [...refs.flow.querySelectorAll('.resonance-project')];
    const elements = new Map(projects.map((project, i) => [project, rendered[i] ?? input.elementOf(project)!]));
    const shown = new Set(elements.values());
    for (const element of this.#shown) if (!shown.has(element)) showProjectAs(element, !input.isJson);
    this.#shown = shown;
    if (!input.isJson)
      [...elements].forEach(([project, element], i) => showProjectAs(element, this.#shownAs(project, i, element)));
    this.#items.set(host, elements, filtered);
    if (tuning.layout === 'gallery') markFilling([...host.querySelectorAll('img')]);
    this.#makeButtons(opens ? projects.filter((project) => !project.url && opens(project)) : []);
  }

  /** Takes our marks off the page's elements. */
  stop(): void {
    this.#items.set(this.#core.host, new Map(), []);
    this.#makeButtons([]);
  }

  #render(projects: readonly Project[]): void {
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
    // Chromium may keep from screen readers what the parser has added to a slot, until it comes into a new one.
    const slot = keyed(this.#core.host.ownerDocument.readyState === 'loading', html`<slot></slot>`);
    render(
      html`${slot}<div class="resonance-gallery">${projects.map(item)}</div><slot name="tagline"></slot>`,
      this.#core.refs.flow,
    );
  }

  /** A picture without a link becomes a button itself, and so has its place in the order of the page's links. */
  #makeButtons(projects: readonly Project[]): void {
    const names = new Map<Element, string>();
    for (const project of projects) {
      const picture = this.#items.pictureOf(project);
      const control = picture && !this.#buttons.has(picture) && picture.closest(CONTROLS);
      if (picture && !this.#items.itemOf(project)!.contains(control || null)) names.set(picture, project.name);
    }
    for (const picture of new Set([...this.#buttons.keys(), ...names.keys()])) {
      const name = names.get(picture);
      const read = (attribute: string): string | null => picture.getAttribute(attribute);
      const own = this.#buttons.get(picture) ?? {
        role: read('role'),
        tabindex: read('tabindex'),
        alt: read('alt'),
        label: null,
      };
      const label = (!read('alt') && name) || null;
      setOrRemove(picture, 'tabindex', name ? '0' : own.tabindex);
      setOrRemove(picture, 'role', name ? 'button' : own.role);
      // An empty one says that the picture is to be passed over, which a button is not.
      if (own.alt === '' && !read('alt')) setOrRemove(picture, 'alt', name ? null : '');
      // Any other label is the page's.
      const isOurs = read('aria-label') === own.label;
      if (isOurs) setOrRemove(picture, 'aria-label', label);
      if (name) this.#buttons.set(picture, { ...own, label: isOurs ? label : null });
      else this.#buttons.delete(picture);
    }
  }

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
