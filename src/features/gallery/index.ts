// The layouts `gallery` and `page`: CSS places the projects, and only the water moves.
import { unsafeCSS } from 'lit';
import type { LayoutHooks } from '../../element/core/hooks.js';
import type { Core, LayoutFeature } from '../../element/feature.js';
import { HoverFocus } from '../../element/interaction/hover-focus.js';
import { scaleAt } from '../../model/rings.js';
import type { Kit } from '../../render/frame.js';
import { Controls } from './controls.js';
import { GalleryLayout } from './gallery-layout.js';
import { galleryStyles } from './gallery.styles.js';
import { GALLERY_CSS } from './generated/gallery-css.js';
import { ItemClicks } from './item-clicks.js';
import { measurerOf } from './item-measurer.js';
import { ItemView } from './item-view.js';
import { findProjects, gridWarnings, Items } from './items.js';
import { posterOf } from './poster.js';
import { Scrolling } from './scrolling.js';
import { fitStage } from './stage-box.js';
import { scaleFor, Strips } from './strips.js';

function start(core: Core, kit: Kit): LayoutHooks {
  const { host, field, events, refs, stage } = core;
  const items = new Items();
  const page = measurerOf(core, items);
  const model = new GalleryLayout(field.simulation, field, page, () => host.requestUpdate());
  const view = new ItemView(core, items);
  const controls = new Controls(core);
  const hoverFocus = new HoverFocus(host, {
    field,
    events,
    stage,
    nodeAt: (target) => field.nodeOf(items.projectAt(target)),
  });
  const followScrolling = (): void => {
    if (!stage.measurer.isReady) return;
    model.scrolled();
    events.flush();
    stage.colorNodes();
    if (stage.isSeen) stage.drawAtOnce(field.isMoving, false);
  };
  const scrolling = new Scrolling(host, followScrolling);

  return {
    model,
    canvases: new Strips(stage.water.optionsFor(kit), () => ({
      viewport: model.viewport,
      isScrolling: scrolling.isActive,
      isScrollingFast: scrolling.isFast,
    })),
    controllers: [hoverFocus, scrolling, new ItemClicks(core, items)],
    followsPage: true,
    connect: () => view.connect(),
    stop() {
      view.stop();
      fitStage(core);
    },
    // Without a box of its own, the field is not told when what is around it moves it.
    get watched() {
      return refs.box ? [host.ownerDocument.body, host.parentElement ?? host] : [];
    },
    get warnings() {
      return gridWarnings(core);
    },
    fit: () => fitStage(core),
    beforeRender: () => hoverFocus.queueEvents(),
    render: () => controls.render(),
    afterRender() {
      view.update();
      fitStage(core);
    },
    applyTheme() {
      refs.flow.style.color = field.tuning.layout === 'gallery' ? refs.stage.value!.style.color : '';
    },
    recolor() {
      if (host.isConnected) stage.theme.resolveTints();
      stage.redraw();
    },
    layOut: () => controls.layOut(),
    measure() {
      const scale = (field.simulation.hasRings ? scaleAt : scaleFor)(page.viewport().width);
      if (scale === model.scale) return;
      model.scale = scale;
      field.tune(field.tuning, field.simulation.reducesMotion);
    },
    onSight: followScrolling,
    draw: () => controls.words.draw(),
    pictureOf: (project) => items.pictureOf(project),
    controlOf: (project) => items.controlOf(project),
    poster: () => posterOf(core, model, items),
  };
}

export const gallery: LayoutFeature = {
  layouts: ['gallery', 'page'],
  styles: [unsafeCSS(GALLERY_CSS), galleryStyles],
  findProjects,
  start,
};
