import type { NodeSnapshot } from '../../model/node.js';
import type { Row } from './drafts.js';
import { toProject } from './rows.js';
import type { Editor } from './editor.js';

export const nameOf = (row: Row): string => toProject(row)?.name ?? 'unnamed project';

/** The nodes that a row has on the field, oldest first. */
const nodesOf = ({ field }: Editor, row: Row): NodeSnapshot[] => {
  const name = toProject(row)?.name;
  return field.nodes.filter((node) => node.project.name === name);
};

export function changeProject(editor: Editor, index: number, key: keyof Row, value: string | number): void {
  const { field, rows } = editor;
  const row = { ...rows[index], [key]: value };
  const nodes = nodesOf(editor, rows[index]);
  editor.adjust(`change the ${key} of project ${index + 1}`, { projects: rows.with(index, row) });
  // With neither an id nor a link to know it by, the field takes a renamed project for a new one.
  const project = toProject(row);
  if (key !== 'name' || !project || nodesOf(editor, row).length) return;
  for (const { x, y, age } of nodes) field.place({ project, x, y, age: field.playing ? age : undefined });
}

export function addProject(editor: Editor): void {
  const { rows, field } = editor;
  const names = new Set(rows.map(nameOf));
  let name = 'New project';
  for (let count = 2; names.has(name); count++) name = `New project ${count}`;
  editor.edit('add a project', { projects: [...rows, { name }] });
  field.place({ project: name });
}

export function deleteProject(editor: Editor, index: number): void {
  const { rows } = editor;
  editor.edit(`delete ${nameOf(rows[index])}`, { projects: rows.toSpliced(index, 1) });
}

export function reorderProject(editor: Editor, from: number, to: number): void {
  const { rows } = editor;
  editor.edit(`move ${nameOf(rows[from])}`, { projects: rows.with(from, rows[to]).with(to, rows[from]) });
}

/** Sets a project's `at` to where its newest node stands. */
export function pinProject(editor: Editor, index: number): void {
  const { rows, field } = editor;
  const node = nodesOf(editor, rows[index]).at(-1);
  if (!node) return;
  const percent = (part: number, whole: number): string => `${Math.round((1000 * part) / whole) / 10}%`;
  const at = `${percent(node.x, field.clientWidth)} ${percent(node.y, field.clientHeight)}`;
  editor.edit(`pin ${nameOf(rows[index])}`, { projects: rows.with(index, { ...rows[index], at }) });
}
