import { context2dOf } from '../context-2d.js';
import type { Kit } from '../frame.js';
import { rings } from './rings.js';

/** Only `rings`, which needs none of the renderers that sum. */
export const RINGS_KIT: Kit = {
  looks: { rings },
  renderers: {
    js(canvas) {
      const context = context2dOf(canvas);
      return { draw: (frame) => rings.draw!(frame, context) };
    },
  },
};

export const withRings = (kit: Kit): Kit => ({ ...kit, looks: { ...kit.looks, rings } });
