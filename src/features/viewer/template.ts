import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { Project } from '../../config/project.js';
import type { Core } from '../../element/feature.js';
import { CLOSE_ICON, icon } from '../../element/view/icon.js';
import { sourcesTemplate } from '../../element/view/picture.js';
import { english, fillsSlot, tagLine, text } from '../../element/view/text.js';
import type { Viewer } from './viewer.js';

/** The small picture is its background until it has come, and stays if it does not. */
function largeTemplate(project: Project, { images }: Core, viewer: Viewer): TemplateResult {
  const own = images.sourceOf(project);
  const source = project.url ? { ...own, src: project.url, srcset: undefined, sources: [] } : own;
  const small = viewer.pictureOf(project)?.currentSrc;
  const onLoad = ({ target }: Event): string => ((target as HTMLElement).style.background = 'none');
  return html`<picture
    >${sourcesTemplate(source, '100vw')}<img
      part="viewer-image"
      alt=""
      .style=${small ? `background-image:url(${JSON.stringify(small)})` : ''}
      referrerpolicy=${source?.referrerPolicy ?? nothing}
      sizes="100vw"
      srcset=${source?.srcset ?? nothing}
      src=${source?.src ?? nothing}
      @load=${onLoad}
  /></picture>`;
}

export function viewerTemplate(core: Core, viewer: Viewer): TemplateResult | typeof nothing {
  const { projects, index } = viewer;
  if (projects.length === 0) return nothing;
  const { name, description, tags, lang } = projects[index];
  // The page has its own words for the buttons, so the count must do without "of".
  const isTranslated = fillsSlot(core.host, 'next-label');
  const step = (part: string, steps: number, path: SVGTemplateResult): TemplateResult =>
    html`<button part=${part} aria-labelledby=${part} aria-disabled=${!projects[index + steps]} @click=${() => viewer.go(steps)}>${icon(path)}</button>`;
  return html`
    <dialog part="viewer" ${ref(viewer.dialog)} aria-labelledby="viewed" data-lenis-prevent @close=${viewer.close} @keydown=${viewer.onKeyDown}>
      <button part="close" aria-labelledby="close" @click=${viewer.close}>${icon(CLOSE_ICON)}</button>
      <div class="slides" ${ref(viewer.slides)} tabindex="-1" aria-hidden="true" @scroll=${viewer.onScroll}>
        ${projects.map((project, i) => html`<div>${Math.abs(i - index) < 2 ? largeTemplate(project, core, viewer) : nothing}</div>`)}
      </div>
      <div part="viewer-caption" aria-live="polite">
        <b id="viewed">${text(name, lang)}</b> ${text(description, lang)}
        <small>${text(tagLine(tags), lang)} ${text(`${index + 1} ${isTranslated ? '/' : 'of'} ${projects.length}`, isTranslated ? null : 'en')}</small>
      </div>
      ${step('previous', -1, svg`<path d="M8 2L4 6l4 4" />`)} ${step('next', 1, svg`<path d="M4 2l4 4-4 4" />`)}
      <span id="previous" hidden><slot name="previous-label">${english('Previous')}</slot></span>
      <span id="next" hidden><slot name="next-label">${english('Next')}</slot></span>
    </dialog>
  `;
}
