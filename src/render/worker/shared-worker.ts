import { trustedScriptUrl } from '../../config/trusted.js';
import type { Failure } from '../failure.js';
import { WORKER_SOURCE } from '../generated/worker.js';
import type { PainterSetup } from '../frame.js';
import type { Message, Reply } from './messages.js';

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

export function giveUpWorker(failure: Failure): void {
  hasFailed = true;
  end();
  for (const [id, listener] of listeners) listener({ id, failure });
}

function start(): Worker {
  address = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  const started = new Worker(trustedScriptUrl(address), { name: 'resonance-field' });
  started.onmessage = ({ data }: MessageEvent<Reply>): void => listeners.get(data.id)?.(data);
  started.onerror = (event): void => {
    // The page's thread draws on, so this is a warning and no error. A policy that forbids the worker gives no message.
    event.preventDefault();
    giveUpWorker({ kind: event.message ? 'fault' : 'unavailable', message: event.message ?? 'It is forbidden' });
  };
  return started;
}

export const send = (message: Message): void => worker?.postMessage(message);

/** Hands a canvas to the page's one worker, which starts for the first. Returns the id for messages about it. */
export function join(
  canvas: HTMLCanvasElement,
  setup: PainterSetup,
  group: number,
  listener: (reply: Reply) => void,
): number {
  const id = ++lastId;
  listeners.set(id, listener);
  try {
    const offscreen = canvas.transferControlToOffscreen();
    worker ??= start();
    worker.postMessage({ id, type: 'open', canvas: offscreen, setup, group } satisfies Message, [offscreen]);
  } catch (error) {
    giveUpWorker({ kind: 'unavailable', message: (error as Error).message });
  }
  return id;
}

/** The worker ends with the last canvas. */
export function leave(id: number): void {
  listeners.delete(id);
  if (listeners.size > 0) send({ id, type: 'close' });
  else end();
}
