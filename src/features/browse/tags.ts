// With `browse`, a button for each tag sets the filter.
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { countTags, hasTag } from '../../config/tags.js';
import { ConnectedController } from '../../element/core/connected-controller.js';
import type { AddOn } from '../../element/core/hooks.js';
import { setOrRemove } from '../../element/core/reflection.js';
import type { AddOnFeature, Core } from '../../element/feature.js';
import { textOfSlot } from '../../element/interaction/announcer.js';
import { tagPart } from '../../element/view/part-names.js';
import { english } from '../../element/view/text.js';
import { recall, remember } from './memory.js';
import { tagsStyles } from './tags.styles.js';

export const browseLabel = (): TemplateResult => html`<slot name="browse-label">${english('All work')}</slot>`;

export const filterLabel = (): TemplateResult => html`<slot name="filter-label" hidden>Showing</slot>`;

/** Shows an arrow at each end of the row that has more tags beyond it. */
function markEnds(row: HTMLElement): void {
  const scrolled = Math.abs(row.scrollLeft);
  row.toggleAttribute('data-before', scrolled > 1);
  row.toggleAttribute('data-after', scrolled < row.scrollWidth - row.clientWidth - 1);
}

/** For the mouse and the eye. The keyboard and a screen reader get to each tag anyway. */
function arrow(side: number): TemplateResult {
  const onClick = ({ currentTarget }: Event): void => {
    const row = (currentTarget as Element).parentElement!;
    row.scrollBy(side * (getComputedStyle(row).direction === 'rtl' ? -0.7 : 0.7) * row.clientWidth, 0);
  };
  return html`<i aria-hidden="true" @click=${onClick}>${side < 0 ? '\u2039' : '\u203a'}</i>`;
}

class TagFilter extends ConnectedController implements AddOn {
  readonly controllers = [this];

  #core: Core;
  #hasRecalled = false;

  constructor(core: Core) {
    super(core.host);
    this.#core = core;
  }

  override hostConnected(): void {
    const noteScroll = (): unknown => this.#core.field.filter && remember(this.host, 'scrollY', this.window.scrollY);
    for (const type of ['click', 'pagehide']) this.listen(this.window, type, noteScroll, { capture: true });
  }

  layOutTagRow(): void {
    const row = this.#core.refs.bar.value;
    if (row) markEnds(row);
  }

  beforeRender(): void {
    const { host, field } = this.#core;
    if (this.#hasRecalled || !field.tuning.browse || field.projects.length === 0) return;
    this.#hasRecalled = true;
    const filter = recall(host, 'filter');
    if (filter === undefined) return;
    const top = filter && recall(host, 'scrollY');
    // After this update, which has read its input already.
    queueMicrotask(async () => {
      setOrRemove(host, 'filter', filter);
      await host.updateComplete;
      // The browser has gone back to that place in the page as it was without the filter.
      if (top) this.window.scrollTo({ top, behavior: 'instant' });
    });
  }

  /** The commonest tags, and the one that is pressed. */
  tagButtons(most: number): unknown {
    const { field } = this.#core;
    const button = (tag: string): TemplateResult => html`
      <button
        part="discipline ${tagPart(tag)}"
        dir="auto"
        aria-pressed=${tag === field.filter}
        .textContent=${tag}
        @click=${() => this.filterBy(tag)}
      ></button>
    `;
    return guard([field.projects, field.filter], () => {
      const tags = countTags(field.projects).map(({ tag }) => tag);
      return repeat(
        tags.filter((tag, rank) => rank < most || tag === field.filter),
        (tag) => tag,
        button,
      );
    });
  }

  /** Where all the work is shown there is no list to open, and the first button lifts the filter. */
  tagRow(): unknown {
    const { field, refs } = this.#core;
    if (!field.tuning.browse || field.projects.every(({ tags }) => tags.length === 0)) return nothing;
    return html`
      <div part="bar" class="tag-row" ${ref(refs.bar)} @scroll=${() => this.layOutTagRow()}>
        ${arrow(-1)}
        <button part="browse" aria-pressed=${field.filter === null} @click=${() => field.filter && this.filterBy(field.filter)}>
          ${browseLabel()}
        </button>
        ${this.tagButtons(Infinity)} ${arrow(1)}
      </div>
      ${filterLabel()}
    `;
  }

  /** Filters by a tag, or lifts the filter if it is that tag's. */
  filterBy(tag: string): void {
    const { host, field, announcer, active, stage } = this.#core;
    const filter = tag === field.filter ? null : tag;
    const shown = field.projects.filter((project) => filter === null || hasTag(project, filter));
    setOrRemove(host, 'filter', filter);
    remember(host, 'filter', filter);
    // The page gets shorter under a visitor who has scrolled down.
    const { box } = stage.measurer;
    if (active.layout.followsPage && box.getBoundingClientRect().top < 0) box.scrollIntoView({ behavior: 'instant' });
    announcer.say('filter-label', `${filter ?? textOfSlot(host, 'browse-label')}: ${shown.length}`, null);
  }
}

export const tagFilter: AddOnFeature = { name: 'tags', styles: [tagsStyles], start: (core) => new TagFilter(core) };
