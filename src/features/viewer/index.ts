// With `viewer`, a picture or a film opens large.
import type { AddOn } from '../../element/core/hooks.js';
import type { AddOnFeature } from '../../element/feature.js';
import { loadViewer } from './load-viewer.js';
import { viewerStyles } from './viewer.styles.js';

export const viewer: AddOnFeature = {
  name: 'viewer',
  styles: [viewerStyles],
  start(core) {
    const load = (then?: () => void): void =>
      loadViewer((start) => {
        if (!addOn.dialog) Object.assign(addOn, start(core));
        core.host.requestUpdate();
        then?.();
      });
    // The viewer's own hooks take the place of these once it is there.
    const addOn: AddOn = {
      viewer: {
        open: (wanted) => load(() => addOn.viewer!.open(wanted)),
        close: () => load(() => addOn.viewer!.close()),
      },
      get isCovering() {
        return !!addOn.viewer!.viewed;
      },
      beforeRender: () => core.field.tuning.viewer && load(),
    };
    return addOn;
  },
};
