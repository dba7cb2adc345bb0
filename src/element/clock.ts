import { MAX_STEP } from '../model/field.js';
import type { State } from './state.js';
import { whileConnected } from './while-connected.js';

/** Milliseconds. Lets every frame of a 75 Hz screen through, and every second one at 120 or 144 Hz. */
const SHORTEST_INTERVAL = 12.5;

interface ZoneGlobal {
  Zone?: { root: { run(task: () => void): void } };
}

/** The draw loop. It asks for frames only while the field moves and can be seen. */
export interface Clock {
  isSeen(): boolean;
  /** Starts or stops the loop after a change of size. */
  schedule(): void;
  /** Asks for one frame, even of a field that stands. */
  invalidate(exact?: boolean): void;
}

/** `draw` gets the seconds since the frame before, or 0 for an exact picture. */
export function createClock(
  { element, field, sendEvents }: State,
  hasArea: () => boolean,
  draw: (elapsed: number) => void,
): Clock {
  let view: (Window & ZoneGlobal) | undefined;
  let inView = true;
  let request = 0;
  // The time of the last frame of the present run. There is none after a rest, so that nothing jumps.
  let lastTime: number | undefined;
  let isDue = false;
  let wantsExact: boolean | undefined;

  const isSeen = (): boolean => inView && !!view && !view.document.hidden && hasArea();

  const rest = (): void => {
    view?.cancelAnimationFrame(request);
    request = 0;
    lastTime = undefined;
  };

  const requestFrame = (): void => {
    request ||= view!.requestAnimationFrame(tick);
  };

  const schedule = (): void => {
    if (!isSeen() || !(isDue || field.isMoving())) rest();
    // Inside Angular's zone, every frame would run the page's change detection.
    else if (view!.Zone) view!.Zone.root.run(requestFrame);
    else requestFrame();
  };

  const tick = (time: number): void => {
    const interval = time - (lastTime ?? time);
    request = 0;
    if (!interval || interval >= SHORTEST_INTERVAL || wantsExact || !field.isMoving()) {
      if (field.isMoving()) field.advance(Math.min(interval / 1000, MAX_STEP), true);
      lastTime = time;
      draw(field.isMoving() && !wantsExact ? interval / 1000 : 0);
      isDue = wantsExact = false;
      sendEvents();
    }
    schedule();
  };

  whileConnected(
    element,
    ({ ownWindow, listen, own }) => {
      view = ownWindow;
      listen(view.document, 'visibilitychange', schedule);
      own(
        new ownWindow.IntersectionObserver((entries) => {
          inView = entries.at(-1)!.isIntersecting;
          schedule();
        }),
      ).observe(element);
    },
    () => {
      rest();
      view = undefined;
    },
  );

  return {
    isSeen,
    schedule,
    invalidate(exact): void {
      isDue = true;
      wantsExact ||= exact;
      schedule();
    },
  };
}
