import type { Project } from '../../config/project.js';
import { originOf, passOrigin, readProjects, readRows } from '../../config/read-projects.js';
import { attributesOf, readTuning, showsMarkup, takesInnerImages } from '../../config/read-tuning.js';
import type { Tuning } from '../../config/tuning.js';
import { sameData } from '../../config/values.js';
import { collectInto, type Warning } from '../../config/warning.js';
import type { Host } from '../core/connected-controller.js';
import { ChildrenWatcher, concernsProjects } from './children-watcher.js';
import { findProjectElements, ownLinkIn, rowOfElement } from './project-elements.js';
import { withStyledChildren } from './project-name.js';
import { Ownership } from './ownership.js';

/** What a template leaves in an attribute for which it has no value. */
const NO_VALUE = /^\s*(undefined|null|false)?\s*$/;

const isBlank = (json: unknown): boolean => (typeof json === 'string' ? NO_VALUE.test(json) : !json);

/** Finds the projects of a page that names none. `undefined` if the layout takes only those that are named. */
export type ProjectFinder = (field: Element, tuning: Tuning) => { elements: Element[]; read(): unknown[] } | undefined;

/** What the page has told a field, through attributes, JSON and child elements. It is read again only after a change. */
export class PageInput {
  /** Goes up whenever the elements may have changed, also in ways that leave the projects equal. */
  revision = 0;

  #host: Host;
  #ownership: Ownership;
  #children: ChildrenWatcher;
  #tuning?: Tuning;
  #json: unknown;
  #projects: readonly Project[] = [];
  #listIsStale = true;
  /** What the tuning said of how elements are read. */
  #readAs = '';
  #finderFor: (tuning: Tuning) => ProjectFinder | undefined;
  /** What a finder has taken for the projects. */
  #found?: Element[];
  /** What `#projects` was last compared with. */
  #read?: Project[];
  #fromJson?: Project[];
  #fromElements: Project[] = [];
  #tuningWarnings: Warning[] = [];
  #jsonWarnings: Warning[] = [];
  #elementWarnings: Warning[] = [];

  constructor(host: Host, finderFor: (tuning: Tuning) => ProjectFinder | undefined) {
    this.#host = host;
    this.#finderFor = finderFor;
    this.#ownership = new Ownership(host).begin();
    this.#children = new ChildrenWatcher(
      host,
      () => this.childrenChanged(),
      (record) => {
        // Carousels and lazy loaders change classes all the time, and markup that is shown is hidden by them too.
        if (record.attributeName === 'class' && showsMarkup(this.tuning.layout)) return false;
        return !!this.#found || concernsProjects(record);
      },
    ).begin();
  }

  /** The `projects` attribute or property, as it was given. */
  get json(): unknown {
    return this.#json;
  }

  set json(json: unknown) {
    this.#json = json;
    this.#found = undefined;
    this.#jsonWarnings = [];
    if (isBlank(json)) this.#fromJson = undefined;
    else this.#fromJson = readProjects(json, collectInto(this.#jsonWarnings)) ?? this.#fromJson;
    this.revision++;
    this.childrenChanged();
  }

  /** The same object until an attribute changes. */
  get tuning(): Tuning {
    if (!this.#tuning) {
      this.#tuningWarnings = [];
      this.#tuning = readTuning(attributesOf(this.#host), collectInto(this.#tuningWarnings));
    }
    return this.#tuning;
  }

  /** The same array for as long as the projects are equal. */
  get projects(): readonly Project[] {
    this.#children.catchUp(false);
    const readAs = `${takesInnerImages(this.tuning)} ${this.tuning.layout}`;
    if (this.#listIsStale || readAs !== this.#readAs) {
      this.#readAs = readAs;
      this.#ownership.claimProjects();
      const read = this.#fromJson ?? this.#readElements();
      if (read !== this.#read) this.#takeList(read);
    }
    // Out of the document nothing watches the children.
    this.#listIsStale = !this.#children.isWatching && !this.#fromJson;
    return this.#projects;
  }

  /** Whether more projects have come than the last update knew of, and the next waits for further ones. */
  get isArriving(): boolean {
    return this.#children.isWaiting;
  }

  get isJson(): boolean {
    return this.#fromJson !== undefined;
  }

  get warnings(): Warning[] {
    const ofElements = this.#fromJson ? [] : this.#elementWarnings;
    return [...this.#tuningWarnings, ...this.#jsonWarnings, ...ofElements, ...this.#ownership.warnings];
  }

  ownLinkOf(project: Project): Element | undefined {
    const element = this.elementOf(project);
    return element && ownLinkIn(element, project.url);
  }

  elementOf(project: Project): Element | undefined {
    return this.#fromJson ? undefined : (originOf(project) as Element | undefined);
  }

  /** No event tells that a picture has become large enough, or is no longer displayed. */
  checkFound(): void {
    const [before, now] = [this.#found, this.#found && this.#find()?.elements];
    if (now && (now.length !== before!.length || now.some((element, i) => element !== before![i])))
      this.childrenChanged();
  }

  /** A class on the page's root may show another of a project's images. */
  checkImages(): void {
    const hasSeveral = (project: Project): unknown => this.elementOf(project)?.querySelectorAll('img')[1];
    if (this.#projects.some(hasSeveral)) this.childrenChanged();
  }

  /** Asks at once for the update that arriving projects would get later. */
  catchUp(): void {
    this.#children.catchUp(true);
  }

  tuningChanged(): void {
    this.#tuning = undefined;
    this.#host.requestUpdate();
  }

  /** Beside JSON the children are only content, and a long list need not be looked at again for them. */
  childrenChanged(): void {
    if (!this.#fromJson) this.revision++;
    this.#listIsStale = true;
    this.#host.requestUpdate();
  }

  #find(): ReturnType<ProjectFinder> {
    return this.#finderFor(this.tuning)?.(this.#host, this.tuning);
  }

  #takeList(read: Project[]): void {
    this.#read = read;
    if (!sameData(read, this.#projects)) this.#projects = read;
    read.forEach((project, i) => passOrigin(project, this.#projects[i]));
  }

  #readElements(): Project[] {
    this.#elementWarnings = [];
    const warn = collectInto(this.#elementWarnings);
    const elements = findProjectElements(this.#host, warn);
    const found = elements.length === 0 ? this.#find() : undefined;
    this.#found = found?.elements;
    const projects = withStyledChildren(this.#host, () => {
      const rows = found?.read();
      return readRows(
        this.#found ?? elements,
        warn,
        (element, i) => rows?.[i] ?? rowOfElement(element, this.#host, this.tuning),
      );
    });
    if (!projects) return this.#fromElements;
    this.#fromElements = projects.filter((project) => project !== null);
    return this.#fromElements;
  }
}
