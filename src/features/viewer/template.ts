import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { Project } from '../../config/project.js';
import { sharedTags } from '../../config/tags.js';
import type { Core } from '../../element/feature.js';
import { fileNameOf } from '../../element/markup/project-image.js';
import { CLOSE_ICON, icon } from '../../element/view/icon.js';
import { pictureTemplate } from '../../element/view/picture.js';
import { english, fillsSlot, tagLine, text } from '../../element/view/text.js';
import { relatedTo } from './listing.js';
import type { Viewer } from './viewer.js';

const THUMBNAIL_WIDTH = 44;

/** A file's name with a number in it is a camera's or a server's, and no caption. */
const hasMachineName = ({ name, image }: Project): boolean => /\d/.test(name) && name === fileNameOf(image ?? '');

export function viewerTemplate({ host, images }: Core, viewer: Viewer): TemplateResult | typeof nothing {
  const { projects, index, viewed, media, input } = viewer;
  if (!viewed) return nothing;
  const { name, description, tags, lang } = viewed;
  // The page has its own words for the buttons, so the count must do without "of".
  const isTranslated = fillsSlot(host, 'next-label');
  const slide = (project: Project, i: number): TemplateResult =>
    html`<div tabindex="-1">${Math.abs(i - index) < 2 ? media.render(project, i === index) : nothing}</div>`;
  const step = (part: string, steps: number, path: SVGTemplateResult): TemplateResult =>
    html`<button part=${part} aria-labelledby=${part} aria-disabled=${!projects[index + steps]} @click=${() => viewer.goTo(viewer.index + steps)}>${icon(path)}</button>`;
  const related = (project: Project): TemplateResult => html`
    <button part="related" @click=${() => viewer.goTo(projects.indexOf(project))}>
      ${pictureTemplate(project, { images, width: THUMBNAIL_WIDTH })}
      <span><small>${text(tagLine(sharedTags(viewed, project)), lang)}</small> ${text(project.name, project.lang)}</span>
    </button>
  `;
  // The event comes late, when the viewer may be open again.
  const onClose = ({ target }: Event): unknown =>
    target === viewer.dialog.value && !viewer.dialog.value.open && viewer.close();
  return html`
    <dialog part="viewer" ${ref(viewer.dialog)} aria-labelledby="viewed" data-lenis-prevent @close=${onClose} @keydown=${input.onKeyDown} @wheel=${input.onWheel}>
      <button part="close" aria-labelledby="close" @click=${viewer.close}>${icon(CLOSE_ICON)}</button>
      <div
        class="slides"
        ${ref(viewer.slides)}
        tabindex="-1"
        aria-hidden=${!media.isFilm(viewed)}
        @scroll=${viewer.onScroll}
        @pointerdown=${input.onPointerDown}
        @mousemove=${input.onMove}
        @touchmove=${input.onMove}
        @mouseup=${input.onRelease}
        @touchend=${input.onRelease}
        @click=${input.onClick}
      >
        ${projects.map(slide)}
      </div>
      <div part="viewer-caption" aria-live="polite">
        <b id="viewed" ?hidden=${hasMachineName(viewed)}>${text(name, lang)}</b>
        ${description?.split(/\n\s*\n/).map((paragraph) => html`<p>${text(paragraph, lang)}</p>`)}
        <small>${text(tagLine(tags), lang)} ${text(`${index + 1} ${isTranslated ? '/' : 'of'} ${projects.length}`, isTranslated ? null : 'en')}</small>
      </div>
      ${step('previous', -1, svg`<path d="M8 2L4 6l4 4" />`)} ${step('next', 1, svg`<path d="M4 2l4 4-4 4" />`)}
      <div class="related">${relatedTo(index, projects).map(related)}</div>
      <span id="previous" hidden><slot name="previous-label">${english('Previous')}</slot></span>
      <span id="next" hidden><slot name="next-label">${english('Next')}</slot></span>
    </dialog>
  `;
}
