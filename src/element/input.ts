import type { LitElement } from 'lit';
import type { Project } from '../config/project.js';
import { readProjects, readRows } from '../config/read-projects.js';
import { readTuning } from '../config/read-tuning.js';
import { attributeName, type Tuning } from '../config/tuning.js';
import { sameData, toText } from '../config/values.js';
import { collectInto, type Warning } from '../config/warning.js';
import { watchChildren } from './children.js';
import { findProjectTags, rowOfTag } from './project-tags.js';

/** What the page has told a field, through attributes, JSON and child tags. */
export interface Input {
  /** The `projects` attribute or property, as it was given. */
  givenJson?: unknown;
  /** The tag that each project was read from. */
  tagOf: WeakMap<Project, Element | undefined>;
  setJson(json: unknown): void;
  tuningChanged(): void;
  /** Reads again what has changed. Both results keep their identity otherwise, the projects also if they are equal. */
  readInput(): [Tuning, readonly Project[]];
  warnings(): Warning[];
}

export function createInput(host: LitElement): Input {
  let tuning: Tuning | undefined;
  let projects: readonly Project[] = [];
  let listIsStale = true;
  let fromJson: Project[] | undefined;
  let fromTags: Project[] = [];
  let tuningWarnings: Warning[] = [];
  let jsonWarnings: Warning[] = [];
  let tagWarnings: Warning[] = [];
  const tagOf: Input['tagOf'] = new WeakMap();

  const listChanged = (): void => {
    listIsStale = true;
    host.requestUpdate();
  };
  const catchUpWithChildren = watchChildren(host, listChanged);

  const readTags = (): Project[] => {
    const warn = collectInto((tagWarnings = []));
    const tags = findProjectTags(host, warn);
    const rows = readRows(tags, warn, rowOfTag);
    rows?.forEach((project, i) => project && tagOf.set(project, tags[i]));
    return (fromTags = rows?.filter((project) => !!project) ?? fromTags);
  };

  const input: Input = {
    tagOf,
    warnings: () => [...tuningWarnings, ...jsonWarnings, ...(fromJson ? [] : tagWarnings)],
    setJson(json): void {
      const warn = collectInto((jsonWarnings = []));
      const isBlank = !json || (typeof json === 'string' && /^(undefined|null|false)?$/.test(toText(json)));
      input.givenJson = json;
      fromJson = isBlank ? undefined : (readProjects(json, warn) ?? fromJson);
      listChanged();
    },
    tuningChanged(): void {
      tuning = undefined;
      host.requestUpdate();
    },
    readInput(): [Tuning, readonly Project[]] {
      catchUpWithChildren();
      tuning ??= readTuning((key) => host.getAttribute(attributeName(key)), collectInto((tuningWarnings = [])));
      if (listIsStale) {
        const list = fromJson ?? readTags();
        if (sameData(list, projects)) list.forEach((project, i) => tagOf.set(projects[i], tagOf.get(project)));
        else projects = list;
      }
      // Out of the document nothing watches the children.
      listIsStale = !host.isConnected && !fromJson;
      return [tuning, projects];
    },
  };
  return input;
}
