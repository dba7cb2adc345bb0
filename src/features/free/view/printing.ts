import { ConnectedController } from '../../../element/core/connected-controller.js';
import type { Context } from '../context.js';
import type { Overlay } from './overlay.js';

/** Printing runs no frames and no observers, so the field is measured and drawn for it at once. */
export class Printing extends ConnectedController {
  #context: Context;
  #overlay: Overlay;

  constructor(context: Context, overlay: Overlay) {
    super(context.host);
    this.#context = context;
    this.#overlay = overlay;
  }

  override hostConnected(): void {
    this.listen(this.window, 'beforeprint', this.#draw);
    // In Chromium the query changes once the page has the paper's layout.
    this.listen(this.window.matchMedia('print'), 'change', this.#draw);
  }

  #draw = (): void => {
    const { stage, own } = this.#context;
    if (!own.content.value) return;
    stage.measureSizes();
    if (stage.measurer.hasArea) stage.drawAtOnce(false);
    stage.redraw();
    this.#overlay.prepareForPrint();
  };
}
