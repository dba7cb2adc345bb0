import { paletteColor } from '../../config/palette.js';
import { PROJECT_KEYS, WEIGHT, type Project } from '../../config/project.js';
import { readProject } from '../../config/read-project.js';
import type { Row } from './drafts.js';

/** A project's keys that differ from the defaults. */
export function toRow(project: Project): Row {
  const defaults: Row = { weight: WEIGHT.default, shape: 'circle', color: paletteColor(project.name, project.tags) };
  const values = { ...project, tags: project.tags.join(', ') };
  return Object.fromEntries(
    PROJECT_KEYS.filter((key) => values[key] && values[key] !== defaults[key]).map((key) => [key, values[key]]),
  );
}

/** What the field makes of a row. The field itself gives the warnings. */
export const toProject = (row: Row): Project | null => readProject(row, 0, () => {});
