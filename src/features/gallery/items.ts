// A project's item is the markup that shows it.
import type { Project } from '../../config/project.js';
import { oneLine } from '../../config/read-project.js';
import type { Warning } from '../../config/warning.js';
import type { Picture } from '../../element/core/hooks.js';
import type { Core } from '../../element/feature.js';
import type { ProjectFinder } from '../../element/markup/page-input.js';
import { fileNameOf, imageIn } from '../../element/markup/project-image.js';
import { hasVisibleText, nameIn } from '../../element/markup/project-name.js';
import { FILTERED_OUT } from '../../element/markup/walk.js';

const PICTURES = 'img:not(.emoji),video';
const TITLE = 'h1,h2,h3,h4,h5,h6,.h2,.h3,.h4,[class*=title],[class*=heading],[class*=name]';
/** Pixels. A smaller picture is an icon. */
const LEAST_SIDE = 64;

const picturesIn = (root: ParentNode | null): Picture[] => [...(root?.querySelectorAll<Picture>(PICTURES) ?? [])];

export const hasOwnPicture = (element: Element): boolean => element.querySelector(PICTURES) !== null;

/** For each element, the outermost one in the field that holds none of the others. */
function outermostOf(elements: Element[], field: Element): Element[] {
  const counts = new Map<Element, number>();
  const chains = elements.map((element) => {
    const chain = [element];
    for (let each = element.parentElement; each && each !== field && field.contains(each); each = each.parentElement) {
      counts.set(each, (counts.get(each) ?? 0) + 1);
      chain.push(each);
    }
    return chain;
  });
  return chains.map((chain) => chain.findLast((each) => (counts.get(each) ?? 1) === 1)!);
}

/** The pictures of a grid that has no project elements. Of those in one link or in one place, the first serves. */
function findPictures(field: Element): Picture[] {
  const isOfField = (picture: Picture): boolean => picture.closest(field.localName) === field;
  const isLarge = (picture: Picture): boolean => Math.min(picture.offsetWidth, picture.offsetHeight) >= LEAST_SIDE;
  const pictures = picturesIn(field).filter((picture) => isOfField(picture) && isLarge(picture));
  const placeOf = (each: Picture): Element | null => each.closest('a') ?? each.parentElement;
  const areOne = (a: Picture, b?: Picture): boolean =>
    !!b &&
    placeOf(a) === placeOf(b) &&
    (!!a.closest('a') || (a.offsetTop === b.offsetTop && a.offsetLeft === b.offsetLeft));
  return pictures.filter((picture, i) => !areOne(picture, pictures[i - 1]));
}

/** A picture's values, as a row for the same reader that JSON goes through. */
function rowOfPicture(picture: Picture, item: Element): Record<string, unknown> {
  const link = picture.closest('a[href]') ?? item.querySelector('a[href]');
  const title = item.querySelector(TITLE);
  const holders = [title, item.querySelector('figcaption'), link, item].filter((each) => each !== null);
  // A carousel labels each slide with its number.
  const name = nameIn(holders.find(hasVisibleText) ?? link ?? (item.matches('[role=group]') ? picture : item));
  const image = imageIn(picture)?.src;
  const paragraphs = [...item.querySelectorAll('figcaption,p')].filter((each) => !each.querySelector('p'));
  return {
    id: picture.id || item.id,
    name: name || fileNameOf(image ?? picture.currentSrc),
    description: paragraphs
      .map((paragraph) => oneLine(nameIn(paragraph)))
      .filter((words) => words !== oneLine(name))
      .join('\n\n'),
    link: link?.getAttribute('href'),
    target: link?.getAttribute('target'),
    image,
  };
}

/** Only once all that could still become a picture has come. */
export function gridWarnings({ host, field, stage }: Core): Warning[] {
  const isEmpty = field.tuning.layout === 'page' && field.projects.length === 0 && stage.measurer.hasArea;
  if (!isEmpty || host.ownerDocument.readyState !== 'complete') return [];
  if ([...host.querySelectorAll('img')].some(({ complete }) => !complete)) return [];
  const message = `The grid has no img or video of at least ${LEAST_SIDE} px. Put <resonance-project> around each card.`;
  return [{ code: 'no-pictures', message }];
}

export const findProjects: ProjectFinder = (field, { layout }) => {
  if (layout !== 'page') return undefined;
  const pictures = findPictures(field);
  return {
    elements: pictures,
    read: () => outermostOf(pictures, field).map((item, i) => rowOfPicture(pictures[i], item)),
  };
};

/** Knows which markup shows which project. */
export class Items {
  /** The project's own element, and the outermost that belongs to it alone. */
  #items = new Map<Project, { element: Element; item: Element }>();
  #projects = new Map<EventTarget, Project>();

  /** Hides the items of all projects that are not `shown`. */
  set(field: Element, elements: Map<Project, Element>, shown: readonly Project[]): void {
    const items = outermostOf([...elements.values()], field);
    const isShown = new Set(shown);
    const before = this.#projects;
    this.#items = new Map([...elements].map(([project, element], i) => [project, { element, item: items[i] }]));
    this.#projects = new Map([...this.#items].map(([project, { item }]) => [item, project]));
    for (const item of new Set([...before.keys(), ...items])) {
      const project = this.#projects.get(item);
      (item as Element).toggleAttribute(FILTERED_OUT, !!project && !isShown.has(project));
    }
  }

  elementOf = (project: Project): Element | undefined => this.#items.get(project)?.element;

  itemOf = (project: Project): Element | undefined => this.#items.get(project)?.item;

  isItem = (node: Node): boolean => this.#projects.has(node);

  projectAt(target: EventTarget | null): Project | undefined {
    const parent = (target as Node | null)?.parentNode;
    return this.#projects.get(target!) ?? (parent ? this.projectAt(parent) : undefined);
  }

  /** Its link, else its picture. */
  controlOf(project: Project): Element | undefined {
    const roots = [this.itemOf(project), this.elementOf(project)?.shadowRoot];
    const picture = this.pictureOf(project);
    const links = [picture?.closest('a'), ...roots.map((root) => root?.querySelector('a[href]'))];
    return (project.url && links.find((link) => link?.matches(':not([aria-hidden])'))) || picture;
  }

  /** The largest that is displayed. */
  pictureOf(project: Project): Picture | undefined {
    const element = this.elementOf(project);
    if (!element || element.matches(PICTURES)) return element as Picture | undefined;
    const pictures = [...picturesIn(element.shadowRoot), ...picturesIn(element)];
    return pictures.length > 1 ? pictures.sort((a, b) => b.offsetWidth - a.offsetWidth)[0] : pictures[0];
  }
}
