import type { Project } from '../../config/project.js';
import type { FieldNode } from '../../model/node.js';
import type { EventQueue } from '../core/event-queue.js';
import { isModified } from './clicks.js';

/** Opens a project from its node or from the list. */
export class Opening {
  #events: EventQueue;

  constructor(events: EventQueue) {
    this.#events = events;
  }

  onClick(event: MouseEvent, project: Project, node?: FieldNode): void {
    // A router must not take over what is asked of the browser.
    if (project.url && isModified(event)) return;
    const isAllowed = this.#events.ask('node-open', { node: node?.snapshot() ?? null, project, url: project.url });
    if (!isAllowed) event.preventDefault();
  }

  /** A label without an address acts as a button, and gets a button's keys. */
  onKeyDown(event: KeyboardEvent): void {
    const link = event.currentTarget as HTMLAnchorElement;
    if (link.href || (event.key !== 'Enter' && event.key !== ' ')) return;
    event.preventDefault();
    link.click();
  }
}
