import { trustedScriptUrl } from '../../config/trusted.js';
import { WORKER_SOURCE } from '../generated/worker.js';
import type { Order, Reply } from './messages.js';

const listeners = new Map<number, (reply: Reply) => void>();
let worker: Worker | undefined;
let address: string;
let lastId = 0;
let hasFailed = false;

/** Once a worker is missing, forbidden or dead, the page is not asked for another: each try could cause a report. */
export const isWorkerUsable = (): boolean => !hasFailed;

function end(): void {
  worker?.terminate();
  worker = undefined;
  URL.revokeObjectURL(address);
}

export function giveUpWorker(): void {
  hasFailed = true;
  end();
}

function start(): Worker {
  address = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  const started = new Worker(trustedScriptUrl(address), { name: 'resonance-field' });
  started.onmessage = ({ data }: MessageEvent<Reply>): void => listeners.get(data.id)?.(data);
  started.onerror = (event): void => {
    // The main thread draws on, so the page has no error to hear of.
    event.preventDefault();
    giveUpWorker();
  };
  return started;
}

export const send = (order: Order): void => worker?.postMessage(order);

/** Hands a canvas to the page's one worker, which starts for the first. Returns the id for orders about it. */
export function join(
  canvas: HTMLCanvasElement,
  kernel: WebAssembly.Module | null,
  listener: (reply: Reply) => void,
): number {
  const id = ++lastId;
  listeners.set(id, listener);
  try {
    const offscreen = canvas.transferControlToOffscreen();
    worker ??= start();
    worker.postMessage({ id, type: 'open', canvas: offscreen, kernel } satisfies Order, [offscreen]);
  } catch {
    giveUpWorker();
  }
  return id;
}

/** The worker ends with the last canvas. */
export function leave(id: number): void {
  listeners.delete(id);
  if (listeners.size > 0) send({ id, type: 'close' });
  else end();
}
