import type { ReactiveController } from 'lit';
import { spellingOf } from '../config/tags.js';
import { matchProjects } from '../model/match-projects.js';
import type { ActiveFeatures } from './active-features.js';
import { isSupported } from './core/platform.js';
import type { PortableElement } from './core/portable-element.js';
import type { Core } from './feature.js';

export type UpdaterOptions = Pick<
  Core,
  'field' | 'refs' | 'input' | 'visitor' | 'events' | 'log' | 'stage' | 'focus' | 'wake' | 'pause'
> & { active: ActiveFeatures };

let isScriptLoading = true;
void Promise.resolve().then(() => (isScriptLoading = false));

/** By a message, since timers are slowed after five in a row, and much more in a tab that is not in front. */
const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => resolve(port1.close());
    port2.postMessage(0);
  });

/** The order of an update: take the input, render, measure, settle. Nothing else starts any of these steps. */
export class Updater implements ReactiveController {
  /** A field that comes with its page starts in several tasks, since one long task would block a phone's input. */
  isStarting: boolean;

  #host: PortableElement;
  #options: UpdaterOptions;
  #hasUpdated = false;
  #isUpdating = false;
  #resume?: (value?: unknown) => void;
  /** What the page last asked to filter by. */
  #filter: string | null = null;

  constructor(host: PortableElement, options: UpdaterOptions) {
    this.#host = host;
    this.#options = options;
    this.isStarting = isSupported() && (isScriptLoading ? host.isConnected : document.readyState === 'loading');
    if (this.isStarting) options.stage.leaveFirstPictureToWorker();
    host.addController(this);
  }

  /** After the controllers have been connected, since a layout adds its own. */
  connect(): void {
    const { refs, active } = this.#options;
    const { shadowRoot, renderOptions } = this.#host;
    if (!refs.flow.parentNode && isSupported()) {
      renderOptions.renderBefore = shadowRoot!.appendChild(document.createComment(''));
      shadowRoot!.append(refs.flow);
    }
    // At once, since the layout's styles give the field its size.
    this.#takeTuning();
    active.layout.connect?.();
  }

  /** The first update and the one that it asks for, with a task for each step. `perform` is Lit's, and renders. */
  async start(perform: () => void): Promise<void> {
    const { input, stage, active } = this.#options;
    const { ownerDocument } = this.#host;
    // Markup that shows by itself can wait for its end, as it would for a deferred script.
    if (active.layout.followsPage && ownerDocument.readyState === 'loading') {
      await new Promise((resolve) => {
        this.#resume = resolve;
        ownerDocument.addEventListener('readystatechange', resolve, { once: true });
      });
    }
    const update = [perform, (): void => this.#measure(), (): void => this.settle()];
    const steps = [(): unknown => input.projects, perform, (): void => stage.prepare(), ...update, ...update];
    for (const step of steps) {
      await nextTask();
      if (!this.isStarting) break;
      step();
    }
    this.isStarting = false;
    perform();
  }

  hostUpdate(): void {
    const { active, stage, focus, wake, pause } = this.#options;
    this.#isUpdating = true;
    // So that the first nodes' events tell their real places.
    if (!this.#hasUpdated) stage.measureHost();
    stage.measurer.isRendered = false;
    this.#takeInput();
    for (const each of [...active.addOns, active.layout, wake, pause, focus]) each.beforeRender?.();
    this.#hasUpdated = true;
  }

  hostUpdated(): void {
    if (isSupported()) this.#options.active.layout.afterRender?.();
    if (!this.isStarting) {
      this.#measure();
      this.settle();
    }
    this.#isUpdating = false;
  }

  #measure(): void {
    const { active, stage, focus } = this.#options;
    if (!isSupported()) return;
    stage.measureRendered();
    for (const each of [focus, ...active.addOns]) each.afterRender?.();
  }

  /** Places what waited for the measurements, asks for the picture, and tells the page. */
  settle(): void {
    const { field, stage, log, events } = this.#options;
    // While a page is parsed its projects may be incomplete.
    if (this.#host.ownerDocument.readyState !== 'loading') log.reportNew();
    field.layout.settle?.();
    stage.redraw();
    events.flush();
  }

  /** Brings the model up to date at once, for a method. `perform` is Lit's, and does an update that is pending. */
  catchUp(perform: () => void): void {
    const { isConnected } = this.#host;
    // The first update takes in properties that were set early, and renders the controls that nodes keep clear of.
    const isDue = isConnected && !this.#isUpdating && (this.isStarting || !this.#hasUpdated);
    this.isStarting = false;
    this.#resume?.();
    this.#options.input.catchUp();
    if (isDue) {
      this.#host.requestUpdate();
      perform();
    }
    this.#takeInput();
    if (isConnected && this.#options.active.layout.followsPage && !this.#isUpdating) perform();
  }

  /** Brings the model up to the present, and to what the page has said. */
  #takeInput(): void {
    const { input, field, stage, events } = this.#options;
    stage.catchUp();
    const isRetuned = this.#takeTuning();
    const { tuning, projects } = input;
    if (projects !== field.projects)
      field.setProjects(projects, matchProjects(field.projects, projects, !input.isJson));
    else if (!isRetuned && tuning.filter === this.#filter) return;
    const filter = spellingOf(tuning.filter, projects);
    if (filter !== field.filter) {
      field.setFilter(filter);
      if (tuning.filter !== this.#filter && this.#hasUpdated) events.add('field-filter', { filter });
    }
    this.#filter = tuning.filter;
    field.layout.settle?.();
  }

  /** Tells whether anything had changed. */
  #takeTuning(): boolean {
    const { input, visitor, field, active, events } = this.#options;
    active.follow();
    const [{ tuning }, { model }, { still, reducesMotion }] = [input, active.layout, field.simulation];
    if (tuning === field.tuning && model === field.layout && visitor.reducesMotion === reducesMotion) return false;
    if (this.#hasUpdated && still !== (tuning.paused || visitor.reducesMotion)) {
      events.add(still ? 'field-play' : 'field-pause', null);
    }
    field.tune(tuning, visitor.reducesMotion, model);
    return true;
  }
}
