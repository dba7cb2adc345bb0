import { ConnectedController } from '../../element/core/connected-controller.js';
import type { Core } from '../../element/feature.js';
import { clickByKey, isByPointer } from '../../element/interaction/clicks.js';
import { CONTROLS } from '../../element/markup/content.js';
import { matches } from '../../element/markup/walk.js';
import { gapTo } from '../../model/geometry.js';
import type { Items } from './items.js';

const PICTURE_BUTTON = ':is(img,video)[role=button]';

/** Tells the page of a click on a project, and otherwise leaves that click as it is. */
export class ItemClicks extends ConnectedController {
  #core: Core;
  #items: Items;

  constructor(core: Core, items: Items) {
    super(core.host);
    this.#core = core;
    this.#items = items;
  }

  override hostConnected(): void {
    // On the way down, so that a cancelled `node-open` also stops a router's handler on the link.
    this.listen<MouseEvent>(this.host.shadowRoot!, 'click', (event) => this.#onClick(event), { capture: true });
    this.listen<KeyboardEvent>(this.host.shadowRoot!, 'keydown', (event) => {
      const [target] = event.composedPath() as HTMLElement[];
      if (matches(target, PICTURE_BUTTON) && !event.defaultPrevented) clickByKey(event, target);
    });
  }

  #onClick(event: MouseEvent): void {
    const [{ field, links, wake }, items] = [this.#core, this.#items];
    if (links.isHandingOn) return;
    const whole = event.composedPath() as Element[];
    const path = whole.slice(0, whole.indexOf(this.host));
    const project = items.projectAt(event.target);
    const picture = project && items.pictureOf(project);
    // What lies around a project's item, such as a slider, is not that project's control.
    const ownPath = project ? path.slice(0, path.indexOf(items.itemOf(project)!) + 1) : path;
    const control = ownPath.find((each) => matches(each, CONTROLS) && !matches(each, PICTURE_BUTTON));
    // A caption or a tint may lie over the picture.
    const isOnPicture =
      picture && (path.includes(picture) || (!control && gapTo(event, picture.getBoundingClientRect()) <= 0));
    if (path.some((each) => matches(each, 'dialog'))) return;
    if (!control && !isOnPicture && isByPointer(event)) wake.rippleAt(event, true);
    if (!project) return;

    const node = field.nodeOf(project);
    if (control?.part.contains('node')) return links.onClick(event, project, node);
    const isOwnLink = project.url !== null && control?.getAttribute('href')?.trim() === project.url;
    if (!isOwnLink && !isOnPicture) return;
    const goesOn = links.ask(event, project, node);
    if (event.defaultPrevented) event.stopPropagation();
    if (goesOn && (isOwnLink || !control)) links.offer(event, project);
    const target = isOwnLink && !control.hasAttribute('target') && links.targetOf(project);
    if (!target) return;
    control.setAttribute('target', target);
    setTimeout(() => control.removeAttribute('target'));
  }
}
