// With `viewer`, a picture or a film opens large.
import type { AddOnFeature } from '../../element/feature.js';
import { viewerTemplate } from './template.js';
import { Viewer } from './viewer.js';
import { viewerStyles } from './viewer.styles.js';

export const viewer: AddOnFeature = {
  name: 'viewer',
  styles: [viewerStyles],
  start(core) {
    const controller = new Viewer(core);
    return {
      controllers: [controller],
      viewer: controller,
      get isCovering() {
        return !!controller.viewed;
      },
      beforeRender: () => controller.beforeRender(),
      afterRender: () => controller.afterRender(),
      opens: controller.media.opens,
      onOpen: (project, path) => controller.offer(project, path),
      dialog: () => viewerTemplate(core, controller),
    };
  },
};
