import type { NodeSnapshot } from '../element/index.js';
import type { Row } from './drafts.js';
import { toProject } from './rows.js';
import type { Session } from './session.js';

export const nameOf = (row: Row): string => toProject(row)?.name ?? 'unnamed project';

/** The nodes that a row has on the field, oldest first. */
export const nodesOf = ({ field }: Session, row: Row): NodeSnapshot[] => {
  const name = toProject(row)?.name;
  return field.nodes.filter((node) => node.project.name === name);
};

export function changeProject(session: Session, index: number, key: keyof Row, value: string | number): void {
  const { field, rows } = session;
  const row = { ...rows[index], [key]: value };
  const nodes = nodesOf(session, rows[index]);
  session.adjust(`change the ${key} of project ${index + 1}`, { projects: rows.with(index, row) });
  // With neither an id nor a link to know it by, the field takes a renamed project for a new one.
  const project = toProject(row);
  if (key !== 'name' || !project || nodesOf(session, row).length) return;
  for (const { x, y, age } of nodes) field.place({ project, x, y, age: field.playing ? age : undefined });
}

export function addProject(session: Session): void {
  const { rows, field } = session;
  const names = new Set(rows.map(nameOf));
  let name = 'New project';
  for (let count = 2; names.has(name); count++) name = `New project ${count}`;
  session.edit('add a project', { projects: [...rows, { name }] });
  field.place({ project: name });
}

export function deleteProject(session: Session, index: number): void {
  const { rows } = session;
  session.edit(`delete ${nameOf(rows[index])}`, { projects: rows.toSpliced(index, 1) });
}

export function reorderProject(session: Session, from: number, to: number): void {
  const { rows } = session;
  session.edit(`move ${nameOf(rows[from])}`, { projects: rows.with(from, rows[to]).with(to, rows[from]) });
}

/** Sets a project's `at` to where its newest node stands. */
export function pinProject(session: Session, index: number): void {
  const { rows, field } = session;
  const node = nodesOf(session, rows[index]).at(-1);
  if (!node) return;
  const percent = (part: number, whole: number): string => `${Math.round((1000 * part) / whole) / 10}%`;
  const at = `${percent(node.x, field.clientWidth)} ${percent(node.y, field.clientHeight)}`;
  session.edit(`pin ${nameOf(rows[index])}`, { projects: rows.with(index, { ...rows[index], at }) });
}
