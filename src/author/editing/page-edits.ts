import type { Editor } from './editor.js';
import { changed } from './project-edits.js';
import { freeSlug, newPage, type PageItem, type ProjectPage } from './project-page.js';
import { nameOf, type Row } from './rows.js';

/** A page's pictures and films. The project's picture is the cover, also where it was changed by another way. */
export function itemsOf({ image, original, alt, page }: Row): PageItem[] {
  const items = page?.items ?? [];
  if (!`${image ?? ''}`.trim() || items.find((item) => item.image)?.image === image) return items;
  const cover = items.find((item) => item.image === image) ?? {
    image: `${image}`,
    ...(original && { original }),
    ...(alt && { alt }),
  };
  return [cover, ...items.filter((item) => item !== cover)];
}

/** The row with these on its page, and the first picture as its own. One without a page gets one. */
export function withItems(row: Row, items: PageItem[], rows: Row[]): Row {
  const { image, original, alt } = items.find((item) => item.image) ?? {};
  const result: Row = { ...row, image, original, alt, page: { ...(row.page ?? newPage(nameOf(row), rows)), items } };
  for (const name of ['image', 'original', 'alt'] as const) if (!result[name]) delete result[name];
  // Without a picture, only a name keeps it on the field.
  return image ? result : { ...result, name: nameOf(row) };
}

export const withRow = (rows: Row[], row: Row): Row[] => rows.map((each) => (each.key === row.key ? row : each));

function setItems(editor: Editor, action: string, row: Row, items: PageItem[], run?: string): void {
  editor.edit(action, { projects: withRow(editor.rows, withItems(row, items, editor.rows)) }, run);
}

export const kindOf = ({ film }: PageItem): string => (film ? 'film' : 'picture');

export function addPage(editor: Editor, row: Row): void {
  setItems(editor, `give ${nameOf(row)} a page`, row, itemsOf(row));
}

/** The cover stays. All else is kept as a version. */
export function removePage(editor: Editor, row: Row): Promise<boolean> {
  return editor.replace(`remove the page of ${nameOf(row)}`, (present) => ({
    ...present,
    projects: changed(editor, row, { page: undefined }),
  }));
}

export function changePage(editor: Editor, row: Row, name: Exclude<keyof ProjectPage, 'items'>, typed: string): void {
  const others = editor.rows.filter(({ key }) => key !== row.key);
  const page = { ...row.page!, [name]: name === 'slug' ? freeSlug(typed.trim() || nameOf(row), others) : typed };
  editor.edit(`change the page of ${nameOf(row)}`, { projects: changed(editor, row, { page }) }, `${row.key} ${name}`);
}

export function addItem(editor: Editor, row: Row, item: PageItem): void {
  setItems(editor, `add a ${kindOf(item)}`, row, [...itemsOf(row), item]);
}

export function changeItem(editor: Editor, row: Row, index: number, name: keyof PageItem, value: string): void {
  const items = itemsOf(row).map((item, i) => (i === index ? { ...item, [name]: value } : item));
  setItems(editor, `change a ${kindOf(items[index])}`, row, items, `${row.key} ${index} ${name}`);
}

export function deleteItem(editor: Editor, row: Row, index: number): void {
  const items = itemsOf(row);
  setItems(editor, `delete a ${kindOf(items[index])}`, row, items.toSpliced(index, 1));
}

/** Moves an item so that it has this index. */
export function reorderItem(editor: Editor, row: Row, from: number, to: number): void {
  const items = itemsOf(row);
  if (from === to || !items[to]) return;
  const action = to === 0 && items[from].image ? 'change the cover' : `move a ${kindOf(items[from])}`;
  setItems(editor, action, row, items.toSpliced(from, 1).toSpliced(to, 0, items[from]));
}

/** To the end of another project's page. */
export function moveItem(editor: Editor, row: Row, index: number, to: Row): void {
  const [{ rows }, items] = [editor, itemsOf(row)];
  const [left, joined] = [withItems(row, items.toSpliced(index, 1), rows), [...itemsOf(to), items[index]]];
  const projects = withRow(withRow(rows, left), withItems(to, joined, rows));
  editor.edit(`move a ${kindOf(items[index])} to ${nameOf(to)}`, { projects });
}
