// The part of a project's row that edits its page.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { studioOf } from '../editable-field.js';
import type { Editor } from '../editing/editor.js';
import { MOST_FILM_MB } from '../editing/film-file.js';
import { toFilmLink } from '../editing/film-link.js';
import * as edits from '../editing/page-edits.js';
import { isLost, isRelative } from '../editing/picture-edits.js';
import type { PageItem } from '../editing/project-page.js';
import { nameOf, type Row } from '../editing/rows.js';
import { loadedPictures } from '../editing/stored-picture.js';
import { counted } from '../import/imported.js';
import { inputOf } from './control.js';
import { takeChosenForPage } from './file-intake.js';
import { dragItem, type ItemDrop } from './item-drag.js';
import type { Outcome } from './outcome.js';
import { smallPicture } from './row-picture.js';

export interface PageProps {
  editor: Editor;
  outcome: Outcome;
  row: Row;
  isOpen: boolean;
  /** The item whose further controls show. */
  openItem?: number;
  open(isOpen: boolean): void;
  /** Gives a control of the item with this index the focus, once it is rendered. */
  focusItem(index: number, control: string, isOpen?: boolean): void;
}

function contentsOf(row: Row): string {
  const items = edits.itemsOf(row);
  const films = items.filter(({ film }) => film).length;
  const parts = [
    items.length > films && counted(items.length - films, 'picture'),
    films > 0 && counted(films, 'film'),
    row.page!.text.trim() && 'text',
  ];
  return parts.filter(Boolean).join(', ') || 'Empty';
}

const isMissing = ({ image, film }: PageItem): boolean =>
  [image, film].some((key) => loadedPictures.has(key!) && isLost(key)) || isRelative(film);

function itemDetails({ editor, row, focusItem }: PageProps, item: PageItem, index: number): TemplateResult {
  const change = (name: keyof PageItem) => (event: Event) =>
    edits.changeItem(editor, row, index, name, inputOf(event).value);
  const others = editor.rows.filter(({ key }) => key !== row.key);
  const move = (event: Event): void => {
    const { selectedIndex } = inputOf(event).parentElement!.querySelector('select')!;
    edits.moveItem(editor, row, index, others[selectedIndex]);
    focusItem(index, '.more', false);
  };
  const makeCover = (): void => {
    edits.reorderItem(editor, row, index, 0);
    focusItem(0, '.more', false);
  };
  const words = html`
    <label class="line">
      <span>Description</span>
      <textarea rows="2" dir="auto" placeholder="Shown under the large picture" .value=${live(item.description ?? '')} @input=${change('description')}></textarea>
    </label>
    <label class="line">
      <span>It shows</span>
      <input type="text" dir="auto" placeholder="For those who cannot see it" .value=${live(item.alt ?? '')} @input=${change('alt')} />
    </label>
  `;
  const mover = html`
    <div class="line">
      <span aria-hidden="true">Move to</span>
      <select aria-label="Move to">${others.map((other) => html`<option>${nameOf(other)}</option>`)}</select>
      <button @click=${move}>Move</button>
    </div>
  `;
  return html`
    ${item.image ? words : html`<p class="help">${item.film}</p>`} ${others.length > 0 ? mover : nothing}
    ${item.image && item.image !== row.image ? html`<button class="wide" @click=${makeCover}>Make it the cover</button>` : nothing}
  `;
}

function itemTemplate(props: PageProps, item: PageItem, index: number, items: PageItem[]): TemplateResult {
  const { editor, row, focusItem, openItem } = props;
  const name = `${edits.kindOf(item)} ${index + 1}`;
  const isCover = item === items.find(({ image }) => image);
  const badge = isMissing(item) ? 'Missing' : isCover ? 'Cover' : item.film && (toFilmLink(item.film)?.site ?? 'Film');
  const move = (by: 1 | -1): void => {
    if (!items[index + by]) return;
    edits.reorderItem(editor, row, index, index + by);
    focusItem(index + by, by < 0 ? '.earlier' : '.later', false);
  };
  const drop = (place: ItemDrop): void => {
    const to = 'key' in place && editor.rows.find(({ key }) => key === place.key);
    if (to) edits.moveItem(editor, row, index, to);
    else if ('index' in place) edits.reorderItem(editor, row, index, place.index);
    focusItem('index' in place ? place.index : index, '.more', false);
  };
  const remove = ({ detail }: MouseEvent): void => {
    // The second click of a double click lands on the next one.
    if (detail > 1) return;
    edits.deleteItem(editor, row, index);
    focusItem(index, '.remove', false);
  };
  return html`
    <li class="item">
      <div class="line">
        <span class="grip" title="Drag to reorder, or onto another project" @pointerdown=${(event: PointerEvent) => dragItem(event, drop)}>
          ${item.image ? smallPicture(item) : nothing} ${badge ? html`<small>${badge}</small>` : nothing}
        </span>
        <input type="text" dir="auto" aria-label="Caption of ${name}" placeholder="No caption" .value=${live(item.name ?? '')} @input=${(event: Event) => edits.changeItem(editor, row, index, 'name', inputOf(event).value)} />
        <button class="icon earlier" aria-label="Move ${name} up" aria-disabled=${index === 0} @click=${() => move(-1)}>↑</button>
        <button class="icon later" aria-label="Move ${name} down" aria-disabled=${index === items.length - 1} @click=${() => move(1)}>↓</button>
        <button class="icon more" aria-label="More for ${name}" aria-expanded=${openItem === index} @click=${() => focusItem(index, '.more', openItem !== index)}>…</button>
        <button class="icon remove" aria-label="Delete ${name}" @click=${remove}>×</button>
      </div>
      ${openItem === index ? itemDetails(props, item, index) : nothing}
    </li>
  `;
}

function pageFields(props: PageProps): TemplateResult {
  const { editor, outcome, row, open } = props;
  const { slug, line, text } = row.page!;
  const change = (name: 'slug' | 'line' | 'text') => (event: Event) =>
    edits.changePage(editor, row, name, inputOf(event).value);
  const changeSlug = (event: Event): void => {
    change('slug')(event);
    inputOf(event).value = editor.rows.find(({ key }) => key === row.key)!.page!.slug;
  };
  const addLink = (event: SubmitEvent): void => {
    event.preventDefault();
    const input = (event.target as HTMLFormElement).querySelector('input')!;
    const link = toFilmLink(input.value);
    if (!link) return outcome.say('This is no link to one film on YouTube or Vimeo. Copy it from Share there.');
    edits.addItem(editor, row, { film: link.href });
    input.value = '';
  };
  const remove = async (): Promise<void> => {
    if (await edits.removePage(editor, row)) open(false);
  };
  return html`
    <label class="stack">
      A line under its name
      <input type="text" class="facts" dir="auto" placeholder="2023 · Lead architect" .value=${live(line)} @input=${change('line')} />
    </label>
    <label class="stack">
      Its text
      <textarea rows="5" dir="auto" placeholder="Each line is a paragraph." .value=${live(text)} @input=${change('text')}></textarea>
    </label>
    <ol class="items" aria-label="Pictures and films">${edits.itemsOf(row).map((...each) => itemTemplate(props, ...each))}</ol>
    <label class="chooser">
      Add pictures or films
      <input type="file" class="add-items" multiple accept="image/*,video/mp4,video/webm,.txt,.md" @change=${(event: Event) => takeChosenForPage(editor, outcome, event, row)} />
    </label>
    <p class="help aside">Or drop them here. The first picture is the cover. A film is an MP4 or WebM file of up to ${MOST_FILM_MB} MB, or a link:</p>
    <form class="line" @submit=${addLink}>
      <input type="text" inputmode="url" aria-label="Link to a film" placeholder="YouTube or Vimeo link" />
      <button>Add the film</button>
    </form>
    <label class="stack">
      Its address in your site
      <input type="text" class="slug" spellcheck="false" .value=${slug} @change=${changeSlug} />
      <small>It stays when you rename the project, so that links you have sent still work.</small>
    </label>
    <button class="wide" @click=${remove}>Remove the page, and keep the cover</button>
  `;
}

/** Only a downloaded site has pages, so a field on an owner's own page is offered none. */
export function pageEditor(props: PageProps): TemplateResult | typeof nothing {
  const { editor, row, isOpen, open } = props;
  if (!row.page && !studioOf(editor.field)) return nothing;
  const toggle = (): void => {
    if (!row.page) edits.addPage(editor, row);
    open(!isOpen);
  };
  const action = !row.page ? 'Give it a page' : isOpen ? 'Close its page' : 'Edit its page';
  return html`
    <div class="line">
      <span>Page</span>
      <small class="contents">${row.page ? contentsOf(row) : 'None'}</small>
      <button class="open-page" aria-label="${action}: ${nameOf(row)}" @click=${toggle}>${action}</button>
    </div>
    ${isOpen ? html`<div class="page">${pageFields(props)}</div>` : nothing}
  `;
}
