import { css, html, nothing, render } from 'lit';
import { showsMarkup } from '../config/read-tuning.js';
import { NO_LAYOUT } from '../model/layout.js';
import { ConnectedController } from './core/connected-controller.js';
import type { Active, AddOn, LayoutHooks } from './core/hooks.js';
import type { PortableElement } from './core/portable-element.js';
import { addOnFeatures, featureFor, featureListeners, type Core, type HandedLayout } from './feature.js';
import { showProjectAs, walk } from './markup/walk.js';

/** For a layout that the build leaves out: no nodes, and the children as they would show without script. */
const PLAIN: LayoutHooks = { model: NO_LAYOUT };
const plainStyles = css`
  :host {
    overflow: auto;
  }
`;

function begun<Hooks extends AddOn>(hooks: Hooks): Hooks {
  for (const controller of hooks.controllers ?? []) controller.begin();
  return hooks;
}

/** Starts the features of one field, and changes its layout. */
export class ActiveFeatures extends ConnectedController implements Active {
  layout = PLAIN;
  readonly addOns: AddOn[] = [];
  /** What `layout` was started from. */
  feature?: HandedLayout;

  #host: PortableElement;
  #core: () => Core;

  constructor(host: PortableElement, core: () => Core) {
    super(host);
    this.#host = host;
    this.#core = core;
  }

  get css(): string[] {
    const styles = [...addOnFeatures.flatMap((each) => each.styles ?? []), ...(this.feature?.styles ?? [plainStyles])];
    return styles.map(({ cssText }) => cssText);
  }

  override hostConnected(): void {
    const listener = (): void => this.#core().input.childrenChanged();
    featureListeners.add(listener);
    this.own({ disconnect: () => featureListeners.delete(listener) });
  }

  /** Starts what has been handed to the core since the last time, and the layout that the page asks for. */
  follow(): void {
    const core = this.#core();
    const { tuning } = core.input;
    const [added, feature] = [addOnFeatures.slice(this.addOns.length), featureFor(tuning)];
    for (const each of added) this.addOns.push(begun(each.start(core)));
    const isOther = feature !== this.feature;
    if (isOther) {
      core.stage.clear();
      for (const controller of this.layout.controllers ?? []) controller.end();
      this.layout.stop?.();
      render(nothing, core.refs.flow);
      this.feature = feature;
      this.layout = feature ? begun(feature.start(core, feature.kit)) : PLAIN;
      walk(this.#host, (node) => (showProjectAs(node, !feature || showsMarkup(tuning.layout)), true));
    }
    if (!feature) render(html`<slot></slot><slot name="tagline"></slot>`, core.refs.flow);
    if (isOther || added.length > 0) this.#host.adoptOwnStyles();
    if (isOther && this.#host.isConnected) this.layout.connect?.();
  }
}
