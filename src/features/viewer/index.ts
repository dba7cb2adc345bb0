// With `viewer`, a picture or a film opens large.
import type { AddOnFeature } from '../../element/feature.js';
import { viewerTemplate } from './template.js';
import { Viewer } from './viewer.js';
import { viewerStyles } from './viewer.styles.js';

export const viewer: AddOnFeature = {
  name: 'viewer',
  styles: [viewerStyles],
  start(core) {
    const viewer = new Viewer(core);
    return {
      controllers: [viewer],
      viewer,
      get isCovering() {
        return !!viewer.viewed;
      },
      beforeRender: () => viewer.beforeRender(),
      afterRender: () => viewer.afterRender(),
      opens: viewer.media.opens,
      onOpen: (project, path) => viewer.offer(project, path),
      dialog: () => viewerTemplate(core, viewer),
    };
  },
};
