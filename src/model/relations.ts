import type { Project } from '../config/project.js';
import { tellingTags } from '../config/tags.js';

/** Knows which projects of a list are related: those that share a tag which tells something. */
export class Relations {
  /** Whether the list has no such tag at all. */
  readonly isPlain: boolean;

  #shared: Set<string>;
  #tags = new WeakMap<Project, string[]>();

  constructor(projects: readonly Project[]) {
    const telling = tellingTags(projects);
    this.isPlain = telling.length === 0;
    this.#shared = new Set(telling.filter(({ count }) => count > 1).map(({ tag }) => tag.toLowerCase()));
  }

  /** In lower case, those that another project has too. */
  tagsOf(project: Project): string[] {
    if (!this.#tags.has(project))
      this.#tags.set(
        project,
        project.tags.map((tag) => tag.toLowerCase()).filter((tag) => this.#shared.has(tag)),
      );
    return this.#tags.get(project)!;
  }

  areRelated = (a: Project, b: Project): boolean =>
    a !== b && this.tagsOf(a).some((tag) => this.tagsOf(b).includes(tag));

  /** As the first spells them. */
  between(a: Project, b: Project): string[] {
    return a.tags.filter((tag) => this.tagsOf(b).includes(tag.toLowerCase()));
  }
}
