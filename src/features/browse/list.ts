// All projects as links, for a layout that does not show them all. With `browse`, the list opens as a panel.
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import type { Project } from '../../config/project.js';
import type { AddOnFeature, Core } from '../../element/feature.js';
import { CLOSE_ICON, icon } from '../../element/view/icon.js';
import { projectLink } from '../../element/view/link.js';
import { partsFor } from '../../element/view/part-names.js';
import { pictureTemplate } from '../../element/view/picture.js';
import { classNames, english, tagLine } from '../../element/view/text.js';
import { barTemplate, fitBar, tagButtons } from './bar.js';
import { listStyles } from './list.styles.js';
import { Panel } from './panel.js';
import { panelStyles } from './panel.styles.js';

const THUMBNAIL_WIDTH = 200;

/** A smooth-scrolling library would take the wheel for the page, while the list can still scroll. */
const KEEPS_WHEEL = {
  passive: true,
  handleEvent(event: WheelEvent): void {
    const { scrollTop, scrollHeight, clientHeight } = event.currentTarget as Element;
    if (event.deltaY < 0 ? scrollTop > 0 : scrollTop < scrollHeight - clientHeight - 1) event.stopPropagation();
  },
};

const thumbnailTemplate = (project: Project, { field, images }: Core): TemplateResult =>
  html`<span class="thumbnail" .style=${`color:${field.palette.colorOf(project)}`}
    >${pictureTemplate(project, { images, part: 'entry-image', width: THUMBNAIL_WIDTH, isLazy: true })}</span
  >`;

/** A screen reader says the name and the description with the link, in one piece, and so passes over them as text. */
function entryTemplate(project: Project, index: number, core: Core, panel: Panel): TemplateResult {
  const { links } = core;
  const { browse } = core.field.tuning;
  return html`
    <li part=${browse ? partsFor('entry', project) : nothing} lang=${project.lang ?? nothing} dir="auto">
      <a
        ${projectLink(project, links)}
        tabindex=${browse && !panel.isOpen ? -1 : 0}
        aria-describedby="listed-${index} tags-${index}"
        aria-labelledby="entry-${index}"
        @keydown=${(event: KeyboardEvent) => links.onKeyDown(event)}
        @click=${(event: MouseEvent) => links.onClick(event, project)}
        >${panel.isOpen ? thumbnailTemplate(project, core) : nothing}<span id="entry-${index}" aria-hidden="true" .textContent=${project.name}></span
      ></a>
      <small id="listed-${index}" aria-hidden="true" .textContent=${project.description}></small>
      <small id="tags-${index}" class="tags" aria-hidden="true" ?hidden=${!browse} .textContent=${browse ? tagLine(project.tags) : ''}></small>
    </li>
  `;
}

const panelHeadTemplate = (core: Core, panel: Panel): TemplateResult => html`
  <button part="close" aria-labelledby="close" @click=${() => panel.close()}>${icon(CLOSE_ICON)}</button>
  <div class="tag-buttons">${tagButtons(core, Infinity)}</div>
`;

/** The entries are rendered again only when the page's input changes, not whenever a node comes or goes. */
function listTemplate(core: Core, panel: Panel): TemplateResult {
  const { field, images, input, focus } = core;
  const { filtered, tuning } = field;
  const { isOpen } = panel;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || panel.isOpen || event.defaultPrevented) return;
    // Otherwise the same key would close a dialog around the field.
    event.preventDefault();
    focus.focusMainButton();
  };
  const causes = [
    filtered,
    field.palette,
    tuning.target,
    tuning.browse,
    input.revision,
    isOpen,
    isOpen && images.brokenCount,
  ];
  return html`
    <div
      part="list"
      ${ref(panel.list)}
      class=${classNames({ 'popup own-type': true, panel: isOpen, plain: isOpen && !filtered.some((project) => images.has(project)) })}
      role="group"
      aria-labelledby="list"
      tabindex=${tuning.browse ? -1 : nothing}
      ?hidden=${filtered.length === 0}
      @keydown=${onKeyDown}
      @wheel=${KEEPS_WHEEL}
    >
      <div id="list"><slot name="list-label">${english('All projects')}</slot></div>
      ${isOpen ? panelHeadTemplate(core, panel) : nothing}
      <ul>
        ${guard(causes, () => filtered.map((project, i) => entryTemplate(project, i, core, panel)))}
      </ul>
    </div>
  `;
}

export const projectList: AddOnFeature = {
  name: 'list',
  styles: [listStyles, panelStyles],
  start(core) {
    const panel = new Panel(core);
    return {
      controllers: [panel],
      get hasUsedPress() {
        return panel.pressClosedPanel;
      },
      beforeRender: () => panel.beforeRender(),
      afterRender: () => panel.afterRender(),
      fitBar: (width) => core.refs.bar.value && fitBar(core.refs.bar.value, width),
      bar: () => barTemplate(core, panel),
      list: () => listTemplate(core, panel),
    };
  },
};
