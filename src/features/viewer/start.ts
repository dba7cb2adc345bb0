import type { AddOn } from '../../element/core/hooks.js';
import type { Core } from '../../element/feature.js';
import { viewerTemplate } from './template.js';
import { Viewer } from './viewer.js';

export function startViewer(core: Core): AddOn {
  const viewer = new Viewer(core).begin();
  return {
    viewer,
    beforeRender: () => viewer.beforeRender(),
    afterRender: () => viewer.afterRender(),
    opens: viewer.media.opens,
    onOpen: (project, path) => viewer.offer(project, path),
    dialog: () => viewerTemplate(core, viewer),
  };
}
