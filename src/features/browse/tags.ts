// With `browse`, a button for each tag sets the filter.
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { countTags, hasTag } from '../../config/tags.js';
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

class TagFilter implements AddOn {
  #core: Core;
  #hasRecalled = false;

  constructor(core: Core) {
    this.#core = core;
  }

  beforeRender(): void {
    const { host, field } = this.#core;
    if (this.#hasRecalled || !field.tuning.browse || field.projects.length === 0) return;
    this.#hasRecalled = true;
    const filter = recall(host, 'filter');
    // After this update, which has read its input already.
    if (filter !== undefined) queueMicrotask(() => setOrRemove(host, 'filter', filter));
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
      <div part="bar" class="tag-row" ${ref(refs.bar)}>
        <button part="browse" aria-pressed=${field.filter === null} @click=${() => field.filter && this.filterBy(field.filter)}>
          ${browseLabel()}
        </button>
        ${this.tagButtons(Infinity)}
      </div>
      ${filterLabel()}
    `;
  }

  /** Filters by a tag, or lifts the filter if it is that tag's. */
  filterBy(tag: string): void {
    const { host, field, announcer } = this.#core;
    const filter = tag === field.filter ? null : tag;
    const shown = field.projects.filter((project) => filter === null || hasTag(project, filter));
    setOrRemove(host, 'filter', filter);
    remember(host, 'filter', filter);
    announcer.say('filter-label', `${filter ?? textOfSlot(host, 'browse-label')}: ${shown.length}`, null);
  }
}

export const tagFilter: AddOnFeature = { name: 'tags', styles: [tagsStyles], start: (core) => new TagFilter(core) };
