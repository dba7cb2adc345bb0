// The free field: projects come and go, by a click, a call or the clock.
import { render } from 'lit';
import type { LayoutHooks, PosterSubject } from '../../element/core/hooks.js';
import type { Core, LayoutFeature } from '../../element/feature.js';
import { pictureStyles } from '../../element/view/picture.styles.js';
import { WordsView } from '../../element/view/words.js';
import type { Kit } from '../../render/frame.js';
import { Surface } from '../../render/surface.js';
import type { Context } from './context.js';
import { Input } from './input/input.js';
import { nodeMethods } from './input/methods.js';
import { FreeLayout } from './model/free-layout.js';
import { FreeRefs } from './refs.js';
import { controlsStyles } from './view/controls.styles.js';
import { fieldTemplate } from './view/field.js';
import { fieldStyles } from './view/field.styles.js';
import { FreeMeasurer } from './view/measurer.js';
import { nodeStyles } from './view/node.styles.js';
import { Overlay } from './view/overlay.js';
import { picturesStyles } from './view/pictures.styles.js';
import { popupStyles } from './view/popup.styles.js';
import { drawNodes } from './view/poster.js';
import { Printing } from './view/printing.js';

function posterOf({ model, own, stage }: Context): PosterSubject {
  const nodes = model.room.spots.map((spot) => {
    const { label, picture } = own.ofNode(spot.node);
    return { spot, tint: stage.theme.tintOf(spot.node.project), label: label.value, picture: picture.value };
  });
  const scene = stage.scene();
  return { scene, drawOver: (context) => drawNodes(context, nodes, stage.theme.scheme.background, scene.size) };
}

function start(core: Core, kit: Kit): LayoutHooks {
  const { host, field, refs, stage } = core;
  const own = new FreeRefs();
  const measurer = new FreeMeasurer(core, own);
  const update = (): void => host.requestUpdate();
  const model = new FreeLayout(field.simulation, field, measurer, update);
  const words = new WordsView(core);
  const context: Context = { ...core, model, own };
  const input = new Input(context);
  const overlay = new Overlay(context, measurer.cardSize);
  const { cards, placing, moving } = input;
  const { content } = measurer;
  render(own.spacer, refs.flow);

  return {
    model,
    canvases: new Surface(stage.water.optionsFor(kit)),
    controllers: [cards, placing, moving, cards.hoverFocus, new Printing(context, overlay)],
    methods: nodeMethods(context, moving),
    get classes() {
      const { drift, pictures, browse, theme } = field.tuning;
      return {
        ready: model.placer.hasMore,
        rings: field.simulation.hasRings,
        drifting: drift > 0,
        pictures,
        browse,
        'page-theme': theme === 'page',
        overflowing: content.isOverflowing,
      };
    },
    get watched() {
      return measurer.watched;
    },
    beforeRender() {
      cards.beforeRender();
      moving.beforeRender();
    },
    render: () => [words.render(), fieldTemplate(context, input, content.isOverflowing)],
    afterRender: () => overlay.colorProbes(),
    applyTheme: () => overlay.colorNodes(),
    recolor: update,
    layOut: () => content.layOut(),
    measure: () => measurer.measure(model.fronts.words),
    fit: () => content.fitContent(),
    draw() {
      overlay.draw();
      words.draw();
    },
    pictureOf(project) {
      const node = field.nodeOf(project);
      return node && own.ofNode(node).picture.value;
    },
    poster: () => posterOf(context),
  };
}

export const free: LayoutFeature = {
  layouts: ['free'],
  styles: [fieldStyles, popupStyles, controlsStyles, nodeStyles, pictureStyles, picturesStyles],
  start,
};
