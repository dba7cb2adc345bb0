import { createRef } from 'lit/directives/ref.js';
import type { Project } from '../../config/project.js';
import { isObject, quote, sameData, toText } from '../../config/values.js';
import { ConnectedController } from '../../element/core/connected-controller.js';
import type { ViewerMethods } from '../../element/core/hooks.js';
import { outsideZone } from '../../element/core/platform.js';
import { elementRef } from '../../element/core/refs.js';
import type { Core } from '../../element/feature.js';
import { backgroundOf, layersBehind } from '../../element/stage/scheme.js';
import { isDark } from '../../model/contrast.js';
import { centreOf, clamp } from '../../model/geometry.js';
import { matchProjects } from '../../model/match-projects.js';
import { backStep, markIn } from './back-step.js';
import { ViewerInput } from './input.js';
import { addressesOf, areSame, fragmentOf, isDisplayed, originalsOf } from './listing.js';
import { Media } from './media.js';
import { afterClick } from './offer.js';

/** Milliseconds. No event tells that the page has hidden the field, or one of its pictures. */
const POLL_INTERVAL = 200;

/** Which project is open large, among those that the page and the filter show. */
export class Viewer extends ConnectedController implements ViewerMethods {
  /** None while it is closed. */
  projects: Project[] = [];
  index = 0;
  readonly dialog = createRef<HTMLDialogElement>();
  readonly slides = elementRef();
  readonly media: Media;
  readonly input = new ViewerInput(this);

  #core: Core;
  /** The field's list that `projects` are from. Any change of the markup makes a new one. */
  #known: readonly Project[] = [];
  #isOpening = false;
  /** Whether the address may name a picture that has not been looked for, or has yet to come. */
  #followsAddress = false;
  #opener?: HTMLElement | null;
  #scroll?: ScrollToOptions;
  #timer?: ReturnType<typeof setInterval>;

  constructor(core: Core) {
    super(core.host);
    this.#core = core;
    this.media = new Media(core);
  }

  get viewed(): Project | undefined {
    return this.projects[this.index];
  }

  get slide(): HTMLElement {
    return this.slides.value!.children[this.index] as HTMLElement;
  }

  override hostConnected(): void {
    this.#followsAddress = true;
    this.listen(this.window, 'popstate', () => {
      this.#followsAddress = true;
      this.host.requestUpdate();
    });
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.close();
  }

  beforeRender(): void {
    if (!this.viewed || this.#known === this.#core.field.projects) return;
    const successors = this.#successorsOf(this.#known);
    this.#known = this.#core.field.projects;
    this.#keep((project) => successors.get(project));
  }

  afterRender(): void {
    const dialog = this.dialog.value;
    if (!this.viewed || !dialog) return this.#followAddress();
    if (this.#isOpening) dialog.showModal();
    if (Math.round(this.#scrolledTo) !== this.index || this.#isOpening) this.goTo(this.index);
    if (this.#isOpening) this.#appear(dialog);
    // A film or a related work that had the focus has gone.
    if (dialog.open && !this.host.shadowRoot!.activeElement) dialog.querySelector('button')!.focus();
    this.#isOpening = false;
  }

  open(wanted: unknown): void {
    const { field, log } = this.#core;
    const key = toText(isObject(wanted) ? (wanted.id ?? wanted.name) : wanted);
    const shown = field.projects.filter((each) => this.media.has(each) && isDisplayed(each, this.#core));
    const project =
      shown.find((each) => each.id === key || sameData(field.palette.colored(each), wanted)) ??
      shown.find((each) => each.name === key);
    if (!project || !(key || isObject(wanted)) || !this.host.isConnected)
      return log.tell('invalid-argument', `No picture on the page has the name or id ${quote(key)}, so none opens.`);
    const { activeElement, body } = this.host.ownerDocument;
    // The page's own button gets the focus back.
    this.#open(project, activeElement !== body && !this.host.contains(activeElement) ? activeElement : undefined);
  }

  /** For a click that is on its way. */
  offer(project: Project, path: EventTarget[]): void {
    const { projects } = this.#core.field;
    if (!this.media.opens(project)) return;
    afterClick(this.window, path, () => {
      const present = this.#successorsOf(projects).get(project);
      if (present) this.#open(present);
    });
  }

  close = (): void => {
    if (!this.viewed) return;
    this.projects = [];
    this.#end();
  };

  goTo(index: number): void {
    const slides = this.slides.value!;
    slides.scrollLeft = this.#direction * clamp(index, 0, this.projects.length - 1) * slides.clientWidth;
    this.onScroll();
  }

  goRight(steps: number): void {
    this.goTo(this.index + this.#direction * steps);
  }

  onScroll = (): void => {
    const index = Math.round(this.#scrolledTo);
    if (index === this.index || !this.projects[index]) return;
    this.slide.style.cssText = '';
    this.index = index;
    this.#tell();
  };

  get #direction(): number {
    return getComputedStyle(this.host).direction === 'rtl' ? -1 : 1;
  }

  /** In slides. */
  get #scrolledTo(): number {
    const slides = this.slides.value;
    return slides ? Math.abs(slides.scrollLeft) / slides.clientWidth : NaN;
  }

  /** Among the page's fields, of which another may have a picture of the same name. */
  get #fieldIndex(): number {
    const { host } = this;
    return [...host.ownerDocument.querySelectorAll(host.localName)].indexOf(host);
  }

  #successorsOf(projects: readonly Project[]): Map<Project, Project> {
    const { field, input } = this.#core;
    return matchProjects(projects, field.projects, !input.isJson);
  }

  #followAddress(): void {
    const { field, stage } = this.#core;
    const mark = markIn(this.window);
    const address = mark ? mark[2] === this.#fieldIndex && mark[0] : field.tuning.deepLinks && fragmentOf(this.window);
    if (!this.#followsAddress || !address || backStep.isWanted || !stage.measurer.isReady) return;
    const [project] = [...addressesOf(this.#core)].find(([, own]) => own === address) ?? [];
    if (!project || !isDisplayed(project, this.#core) || !(mark || this.media.opens(project))) return;
    this.#open(project);
    // The page may have yet to scroll to where it was.
    this.#scroll = undefined;
  }

  #open(project: Project, opener?: Element | null): void {
    const core = this.#core;
    const { field, active } = core;
    if (!this.viewed) {
      const own = active.layout.controlOf?.(project) ?? this.host.shadowRoot!.activeElement;
      this.#opener = (opener ?? own ?? active.layout.pictureOf?.(project)?.closest('a')) as HTMLElement | null;
      this.#scroll = this.#pageScroll;
      this.#isOpening = true;
      this.media.forgetFailures();
      outsideZone(() => (this.#timer = setInterval(() => this.#poll(), POLL_INTERVAL)));
    }
    const isListed = (each: Project): boolean =>
      each === project || (this.media.opens(each) && isDisplayed(each, core));
    const listed = originalsOf(field.filtered.filter(isListed), core);
    const index = listed.findIndex((each) => areSame(each, project));
    [this.projects, this.index] = index < 0 ? [[project], 0] : [listed, index];
    this.#known = field.projects;
    this.#tell();
  }

  #end(): void {
    clearInterval(this.#timer);
    this.dialog.value?.close();
    this.#opener?.focus({ preventScroll: true });
    backStep.remove();
    this.#restore();
    this.#tell();
  }

  #restore = (): void => {
    const { activeElement, body } = this.host.ownerDocument;
    // The next page has a scroll position of its own.
    if (!this.host.isConnected) return;
    if (activeElement === body) this.#opener?.focus({ preventScroll: true });
    this.window.scrollTo((this.#scroll ??= this.#pageScroll));
  };

  get #pageScroll(): ScrollToOptions {
    return { left: this.window.scrollX, top: this.window.scrollY, behavior: 'instant' };
  }

  /** Tells the page, the history and the template which project is viewed. */
  #tell(): void {
    const [{ viewed, close }, { field, events }] = [this, this.#core];
    this.#followsAddress = false;
    events.add('field-view', { project: viewed ? field.palette.colored(viewed) : null });
    this.host.requestUpdate();
    if (!viewed) return;
    const [, address] = [...addressesOf(this.#core)].find(([each]) => areSame(each, viewed))!;
    backStep.add({
      view: this.window,
      address,
      fieldIndex: this.#fieldIndex,
      isInAddress: field.tuning.deepLinks,
      close,
      noteScroll: () => (this.#scroll = this.#pageScroll),
      restore: this.#restore,
    });
  }

  /** Goes on with what each project has become. In place of one that is gone, the next is shown. */
  #keep(successorOf: (project: Project) => Project | undefined): void {
    const successors = this.projects.map(successorOf);
    const isGone = !successors[this.index];
    this.projects = successors.filter((each) => each !== undefined);
    this.index = clamp(successors.slice(0, this.index).filter(Boolean).length, 0, this.projects.length - 1);
    if (!this.viewed) this.#end();
    else if (isGone) this.#tell();
    if (successors.length > this.projects.length) this.host.requestUpdate();
  }

  #poll(): void {
    // On a busy device, the update that shows it may come later than this.
    if (this.#isOpening) return;
    const dialog = this.dialog.value;
    // A dialog that is not displayed would still block the page.
    if (!dialog?.clientWidth || dialog.checkVisibility?.() === false) this.close();
    else this.#keep((project) => (isDisplayed(project, this.#core) ? project : undefined));
  }

  /** Suits the text to the background, and grows out of the small picture. */
  #appear(dialog: HTMLDialogElement): void {
    const { field, active, refs } = this.#core;
    dialog.className = isDark(backgroundOf(layersBehind(dialog), refs.resolver.value!)) ? '' : 'on-light';
    const picture = active.layout.pictureOf?.(this.viewed!);
    if (!picture || field.simulation.reducesMotion) return;
    const slides = this.slides.value!;
    const [small, large] = [picture, slides].map((each) => each.getBoundingClientRect());
    const [from, to] = [small, large].map(centreOf);
    const start = {
      offset: 0,
      translate: `${from.x - to.x}px ${from.y - to.y}px`,
      scale: Math.max(small.width / large.width, small.height / large.height),
    };
    const timing = { duration: 280, easing: 'cubic-bezier(.3,0,.2,1)' };
    slides.animate([start], timing);
    dialog.animate([{ offset: 0, background: 'transparent', color: 'transparent' }], timing);
  }
}
