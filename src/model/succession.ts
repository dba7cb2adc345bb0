import type { Project } from '../config/project.js';

/**
 * Finds which project of a new list each old one became, so that an edit changes a node rather than removing it.
 * The clues go from the surest to the weakest; `sourceOf` gives the tag that a project was read from.
 */
export function matchProjects(
  before: readonly Project[],
  after: readonly Project[],
  sourceOf: (project: Project) => unknown,
): Map<Project, Project> {
  const successors = new Map<Project, Project>();
  const unmatched = new Set(after);
  const clues: ((project: Project) => unknown)[] = [
    ({ id }) => id,
    ({ name, url }) => `${name}\n${url}`,
    ({ name }) => name,
    sourceOf,
    ({ url }) => url,
  ];
  for (const clueOf of clues) {
    const candidates = new Map<unknown, Project[]>();
    for (const project of [...unmatched].reverse()) {
      const clue = clueOf(project);
      if (!clue) continue;
      if (!candidates.has(clue)) candidates.set(clue, []);
      candidates.get(clue)!.push(project);
    }
    for (const project of before) {
      if (successors.has(project)) continue;
      const successor = candidates.get(clueOf(project))?.pop();
      if (successor) {
        successors.set(project, successor);
        unmatched.delete(successor);
      }
    }
  }
  return successors;
}
