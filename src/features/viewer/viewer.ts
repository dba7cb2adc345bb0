import { createRef } from 'lit/directives/ref.js';
import type { Project } from '../../config/project.js';
import { ConnectedController } from '../../element/core/connected-controller.js';
import type { Picture } from '../../element/core/hooks.js';
import { elementRef } from '../../element/core/refs.js';
import type { Core } from '../../element/feature.js';
import { centreOf, clamp } from '../../model/geometry.js';
import { BackStep } from './back-step.js';

const IMAGE_FILE = /^[^?#]*\.(jpe?g|png|gif|webp|avif|svg)([?#]|$)/i;

/** With `viewer`: which picture is open large, among those that the filter shows. */
export class Viewer extends ConnectedController {
  /** None while it is closed. */
  projects: Project[] = [];
  index = 0;
  readonly dialog = createRef<HTMLDialogElement>();
  readonly slides = elementRef();

  #core: Core;
  #backStep = new BackStep(() => this.close());

  constructor(core: Core) {
    super(core.host);
    this.#core = core;
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#backStep.remove();
    this.projects = [];
  }

  shows = (project: Project): boolean =>
    this.#core.field.tuning.viewer &&
    this.#core.images.has(project) &&
    (!project.url || IMAGE_FILE.test(project.url)) &&
    this.pictureOf(project)?.localName !== 'video';

  /** The small one on the page. */
  pictureOf(project: Project): Picture | undefined {
    return this.#core.active.layout.pictureOf?.(project);
  }

  /** Opens a project once the click that is on its way has passed all of the page, unless a lightbox there takes it. */
  offer(project: Project): void {
    if (!this.shows(project)) return;
    const onClick = (event: Event): void => {
      if (!event.defaultPrevented) this.#open(project);
      event.preventDefault();
    };
    this.window.addEventListener('click', onClick, { once: true });
    setTimeout(() => this.window.removeEventListener('click', onClick));
  }

  close = (): void => {
    // Closed before it is taken away, so that the browser gives the focus back.
    this.dialog.value?.close();
    this.#backStep.remove();
    this.projects = [];
    this.host.requestUpdate();
  };

  go(steps: number): void {
    const slides = this.slides.value!;
    const index = clamp(this.index + steps, 0, this.projects.length - 1);
    slides.scrollLeft = (this.#isRightToLeft ? -index : index) * slides.clientWidth;
    this.onScroll();
  }

  onScroll = (): void => {
    const slides = this.slides.value;
    const index = slides ? Math.round(Math.abs(slides.scrollLeft) / slides.clientWidth) : this.index;
    if (index !== this.index) this.host.requestUpdate();
    this.index = index || 0;
  };

  onKeyDown = (event: KeyboardEvent): void => {
    // The page's own shortcuts, and the list's Escape, lie behind it.
    event.stopPropagation();
    const steps = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!steps || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.go(this.#isRightToLeft ? -steps : steps);
  };

  get #isRightToLeft(): boolean {
    return getComputedStyle(this.host).direction === 'rtl';
  }

  #open(project: Project): void {
    const listed = this.#core.field.filtered.filter(this.shows);
    this.projects = listed.includes(project) ? listed : [project];
    this.index = this.projects.indexOf(project);
    this.host.requestUpdate();
    void this.host.updateComplete.then(() => {
      this.dialog.value?.showModal();
      if (!this.dialog.value) return;
      this.go(0);
      this.#growFrom(this.pictureOf(project));
      this.#backStep.add(this.window);
    });
  }

  #growFrom(picture?: Picture): void {
    if (!picture || this.#core.field.simulation.reducesMotion) return;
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
    this.dialog.value!.animate([{ offset: 0, background: 'transparent', color: 'transparent' }], timing);
  }
}
