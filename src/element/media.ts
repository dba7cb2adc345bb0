import type { State } from './state.js';
import { whileConnected } from './while-connected.js';

/**
 * Follows the visitor's settings: reduced motion, the kind of pointer, the colour scheme and the pixel ratio.
 * Returns a function that tells whether this is a touch device.
 */
export function watchMedia(state: State): () => boolean {
  let reducesMotion = false;
  let touch: MediaQueryList | undefined;

  whileConnected(state.element, ({ ownWindow, listen }) => {
    const update = (): void => {
      if (motion.matches !== reducesMotion) {
        state.calm = reducesMotion = motion.matches;
        for (const node of state.field.nodes) node.isComplete ||= reducesMotion;
      }
      state.element.requestUpdate();
    };
    const watch = (feature: string, changed = update): MediaQueryList => {
      const query = ownWindow.matchMedia(`(${feature})`);
      listen(query, 'change', changed);
      return query;
    };
    // A query holds only for the present ratio, so each change needs a new one.
    const watchRatio = (): void => {
      const query = watch(`resolution:${ownWindow.devicePixelRatio}dppx`, () => query.matches || watchRatio());
      update();
    };
    const motion = watch('prefers-reduced-motion:reduce');
    touch = watch('pointer:coarse');
    watch('prefers-color-scheme:dark');
    watchRatio();
  });
  return () => !!touch?.matches;
}
