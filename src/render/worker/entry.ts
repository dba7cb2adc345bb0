// The worker's script. It draws for every field of the page, by its own frames.
import { CpuRenderer } from '../cpu/cpu-renderer.js';
import { createJsSummer } from '../cpu/js-sum.js';
import { createSimdSummer } from '../cpu/simd-sum.js';
import { Painter } from '../painter.js';
import type { Order, Reply } from './messages.js';
import { Player } from './player.js';

const players = new Map<number, Player>();
let request: number | undefined;

function onFrame(time: number): void {
  const playing = [...players.values()].filter((player) => player.isPlaying);
  request = playing.length > 0 ? requestAnimationFrame(onFrame) : undefined;
  for (const player of playing) player.onFrame(time, playing.length);
}

addEventListener('message', ({ data: order }: MessageEvent<Order>) => {
  const { id } = order;
  if (order.type === 'open') {
    const summer = order.kernel ? createSimdSummer(order.kernel) : createJsSummer();
    players.set(id, new Player(new Painter(order.canvas, new CpuRenderer(order.canvas, summer))));
  } else if (order.type === 'play') {
    const player = players.get(id)!;
    player.play(order.score);
    request ??= requestAnimationFrame(onFrame);
    if (order.score.wantsReply) postMessage({ id, shownRun: player.shownRun } satisfies Reply);
  } else if (order.type === 'halt') {
    players.get(id)!.halt();
  } else {
    players.delete(id);
  }
});
