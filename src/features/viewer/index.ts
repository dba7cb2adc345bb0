// With `viewer`, a picture opens large.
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
      get isCovering() {
        return controller.projects.length > 0;
      },
      opens: controller.shows,
      onOpen: (project) => controller.offer(project),
      dialog: () => viewerTemplate(core, controller),
    };
  },
};
