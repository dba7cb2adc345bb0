// What the worker does. It draws for every field of the page, by its own frames.
import { toFailure } from '../failure.js';
import type { Canvas, Kit, PainterSetup } from '../frame.js';
import { Governor } from '../governor.js';
import { HALF_RATE, Pace } from '../pace.js';
import { Painter } from '../painter.js';
import { Animation } from './animation.js';
import type { Message, Reply } from './messages.js';

const animations = new Map<number, Animation>();
const reply = (message: Reply): void => postMessage(message);
/** All that draw at the half rate do so in the same frames, so that the screen is put together only that often. */
const beat = new Pace();
let request: number | undefined;

function close(id: number): void {
  animations.get(id)?.painter.dispose();
  animations.delete(id);
}

/** One canvas that fails costs the others nothing. */
function attempt(id: number, task: () => void): void {
  try {
    task();
  } catch (error) {
    close(id);
    reply({ id, failure: toFailure(error) });
  }
}

function onFrame(time: number): void {
  const playing = [...animations].filter(([, animation]) => animation.isPlaying);
  request = playing.length > 0 ? requestAnimationFrame(onFrame) : undefined;
  const sharers = new Set(playing.flatMap(([, { isInSight, group }]) => (isInSight ? [group] : []))).size || 1;
  const isBeat = beat.isDue(time, HALF_RATE);
  if (isBeat) beat.mark(time);
  for (const [id, animation] of playing) {
    const before = animation.drawnRun;
    attempt(id, () => animation.onFrame(time, sharers, isBeat));
    const shownRun = animation.drawnRun;
    // A picture goes to the screen at the end of the frame that drew it.
    if (shownRun !== before) requestAnimationFrame(() => reply({ id, shownRun }));
  }
}

function open(canvas: Canvas, kit: Kit, setup: PainterSetup, group: number): Animation {
  const sibling = [...animations.values()].find(
    (each) => each.group === group && each.painter.setup.renderer === setup.renderer,
  );
  return new Animation(new Painter(canvas, kit, setup), group, sibling?.governor ?? new Governor());
}

function onMessage(message: Message, kit: Kit): void {
  const { id, type } = message;
  if (type === 'open') attempt(id, () => animations.set(id, open(message.canvas, kit, message.setup, message.group)));
  if (type === 'halt') animations.get(id)?.halt();
  if (type === 'close') close(id);
  if (type === 'ping') reply({ id });
  if (type === 'scene') {
    animations.get(id)?.play(message);
    request ??= requestAnimationFrame(onFrame);
  }
}

export const serve = (kit: Kit): void => addEventListener('message', ({ data }) => onMessage(data as Message, kit));
