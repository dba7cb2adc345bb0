import { createSurface, type Scene, type Surface } from '../render/surface.js';
import { createClock } from './clock.js';
import { createOverlay, type Overlay } from './overlay.js';
import { find } from './shadow.js';
import { watchSizes } from './size.js';
import type { State } from './state.js';
import { applyTheme, watchTheme, type Theme } from './theme.js';
import { whileConnected } from './while-connected.js';

/** Shows the model: decides when the size, the theme, the overlay and the picture are brought up to date. */
export interface Display {
  surface: Surface;
  labels: Overlay;
  palette: Theme;
  scene(): Scene;
  isSeen(): boolean;
  /** Gives the model the host's size, and tells whether it changed. A hidden field keeps the last one it had. */
  measureHost(): boolean;
  /** Follows a render. */
  afterRender(): void;
  /** Asks for a frame; an `exact` one has no smoothing. */
  invalidate(exact?: boolean): void;
}

export function createDisplay(state: State): Display {
  const { element, field } = state;
  let hasArea = false;
  // An empty field that has been drawn needs no more frames, whatever else changes.
  let isBlank = true;
  let themeIsStale = false;

  const scene = (): Scene => ({
    waves: [...field.fading, ...field.nodes].filter((wave) => wave.front),
    size: field.size,
    trough: display.palette.trough,
  });

  const draw = (elapsed: number): void => {
    if (themeIsStale) restyle();
    const next = scene();
    labels.follow(elapsed);
    if (next.waves.length || !isBlank) surface.draw(next, field.tuning, elapsed, field.isMoving());
    isBlank = !next.waves.length;
  };

  const invalidate: Display['invalidate'] = (exact) => {
    if (field.nodes.length || !isBlank) clock.invalidate(exact);
    else clock.schedule();
  };

  const restyle = (): void => {
    display.palette = applyTheme(state, themeIsStale ? undefined : display.palette);
    themeIsStale = false;
  };

  const measureHost = (): boolean => {
    const { clientWidth: width, clientHeight: height } = element;
    const hadArea = hasArea;
    hasArea = width * height > 0;
    const resized = hasArea && (!hadArea || width !== field.size.width || height !== field.size.height);
    if (resized) field.setSize({ width, height });
    // What is not displayed has no transitions to tell of a new theme.
    themeIsStale ||= !hadArea;
    return resized;
  };

  const surface = createSurface(() => invalidate(true));
  const labels = createOverlay(state);
  const clock = createClock(state, () => hasArea, draw);
  const watchNewParts = watchSizes(state, () => {
    const resized = measureHost();
    labels.measureParts();
    if (!resized) return clock.schedule();
    invalidate();
    // This runs just before the browser paints, so the old picture is never seen stretched.
    if (clock.isSeen()) draw(0);
    field.meet();
    state.settle();
  });
  // A field that is moved starts in its new colours, with no transition to tell of them.
  whileConnected(element, () => (themeIsStale = true));
  // Each node tells of a new theme by itself, so the work waits for the next frame.
  watchTheme(state, () => {
    themeIsStale = true;
    clock.invalidate();
  });

  const display: Display = {
    surface,
    labels,
    scene,
    measureHost,
    invalidate,
    palette: { trough: [0, 0, 0], ground: [255, 255, 255] },
    isSeen: clock.isSeen,
    afterRender(): void {
      // Updates come after the task that moved a field, so only one that stays out loses its context.
      if (!element.isConnected) return surface.stopRenderer();
      const canvas = surface.currentCanvas();
      if (!canvas.parentNode) find(element, '.picture').append(canvas);
      watchNewParts();
      measureHost();
      restyle();
      labels.measureParts();
      invalidate();
    },
  };
  return display;
}
