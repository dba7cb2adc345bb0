import type { Project } from '../../config/project.js';
import type { Field } from '../../model/field.js';
import type { FieldNode } from '../../model/node.js';
import { ConnectedController } from '../core/connected-controller.js';
import type { EventQueue } from '../core/event-queue.js';
import type { Active } from '../core/hooks.js';
import { setOrRemove } from '../core/reflection.js';
import type { PageInput } from '../markup/page-input.js';
import { matches } from '../markup/walk.js';
import { clickByKey, isModified } from './clicks.js';
import type { FocusFallback } from './focus-fallback.js';

export interface LinksOptions {
  field: Pick<Field, 'tuning' | 'snapshot' | 'palette'>;
  events: EventQueue;
  active: Active;
  input: PageInput;
  focus: FocusFallback;
}

/**
 * Opens a project from its node or from the list. Routers, lightboxes and trackers cannot see into a shadow tree, so
 * the click is handed on to a link in the page: the owner's own, if there is one.
 */
export class Links {
  /** Whether the click that is on its way is one that has been handed on. */
  isHandingOn = false;

  #host: HTMLElement;
  #options: LinksOptions;

  constructor(host: HTMLElement, options: LinksOptions) {
    this.#host = host;
    this.#options = options;
  }

  targetOf(project: Project): string | null {
    return project.url ? (project.target ?? this.#options.field.tuning.target) : null;
  }

  /** The link or button that the owner put in a project's element. */
  ownLinkOf(project: Project): Element | undefined {
    return this.#options.input.ownLinkOf(project);
  }

  /** Lets a feature show the project in place of the page. The click may be handed on to `link`. */
  offer(event: Event, project: Project, link?: Node | null): void {
    const path = event.composedPath();
    if (path.some((each) => matches(each as Node, 'a[download]'))) return;
    for (; link; link = link.parentNode) path.push(link);
    for (const addOn of this.#options.active.addOns) addOn.onOpen?.(project, path);
  }

  onClick(event: MouseEvent, project: Project, node?: FieldNode): void {
    if (!this.ask(event, project, node)) return;
    const ownLink = this.ownLinkOf(project);
    if (project.url || !ownLink) this.offer(event, project, ownLink);
    if (ownLink) this.#handOn(event, ownLink, project);
    else if (project.url) this.#handOnToNewLink(event, project);
  }

  /** Sends `node-open`, and tells whether the field is to go on with the click. */
  ask(event: MouseEvent, project: Project, node?: FieldNode): boolean {
    // A router must not take over what is asked of the browser.
    if (project.url && isModified(event)) return false;
    const { field, events } = this.#options;
    const detail = {
      node: node ? field.snapshot(node) : null,
      project: field.palette.colored(project),
      url: project.url,
    };
    if (!events.ask('node-open', detail)) event.preventDefault();
    return !event.defaultPrevented;
  }

  /** A label without an address acts as a button, and gets a button's keys. */
  onKeyDown(event: KeyboardEvent): void {
    const link = event.currentTarget as HTMLAnchorElement;
    if (!link.href) clickByKey(event, link);
  }

  #handOn(event: MouseEvent, link: Element, project: Project): void {
    if (!link.isConnected) return;
    event.preventDefault();
    event.stopPropagation();
    const ownTarget = link.getAttribute('target');
    setOrRemove(link, 'target', this.targetOf(project) ?? ownTarget);
    this.#options.focus.lend();
    this.isHandingOn = true;
    link.dispatchEvent(new MouseEvent('click', event));
    this.isHandingOn = false;
    // A link to an anchor has moved the focus on purpose.
    const { hash } = link as HTMLAnchorElement;
    if (hash && hash === link.ownerDocument.location.hash) this.#options.focus.stopLending();
    setOrRemove(link, 'target', ownTarget);
  }

  #handOnToNewLink(event: MouseEvent, project: Project): void {
    const link = this.#host.ownerDocument.createElement('a');
    Object.assign(link, { href: project.url, textContent: project.name, hidden: true });
    this.#host.append(link);
    this.#handOn(event, link, project);
    link.remove();
  }
}

/** Links that need more than an address are left to the browser. */
const PLAIN_EXIT = 'a[href][target=_top]:not([download],[referrerpolicy],[rel~=noreferrer])';

/** A sandboxed frame may forbid a link to leave it, and then nothing happens. Such a link opens a new tab instead. */
export class FrameExit extends ConnectedController {
  override hostConnected(): void {
    const view = this.window;
    // On the window, so that the page's own handlers have had their say.
    if (view.top !== view) this.listen<MouseEvent>(view, 'click', (event) => this.#onClick(event));
  }

  #onClick(event: MouseEvent): void {
    const path = event.composedPath() as Element[];
    const link = path.find((target) => target.matches?.(PLAIN_EXIT)) as HTMLAnchorElement | undefined;
    if (!link || !path.includes(this.host) || event.defaultPrevented || isModified(event)) return;
    event.preventDefault();
    try {
      // Unlike a link, this tells when it is refused.
      this.window.top!.location.href = link.href;
    } catch {
      this.window.open(link.href, '_blank', 'noopener');
    }
  }
}
