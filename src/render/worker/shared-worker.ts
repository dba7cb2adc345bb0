import { trustedScriptUrl } from '../../config/trusted.js';
import type { Failure } from '../failure.js';
import type { PainterSetup } from '../frame.js';
import type { Message, Reply } from './messages.js';

const listeners = new Map<number, (reply: Reply) => void>();
let worker: Worker | undefined;
/** What was sent while the worker's script was on its way. */
let waiting: [Message, Transferable[]][] | undefined;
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

function start(source: string): Worker {
  address = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const started = new Worker(trustedScriptUrl(address), { name: 'resonance-field' });
  started.onmessage = ({ data }: MessageEvent<Reply>): void => listeners.get(data.id)?.(data);
  started.onerror = (event): void => {
    // The page's thread draws on, so this is a warning and no error. A policy that forbids the worker gives no message.
    event.preventDefault();
    giveUpWorker({ kind: event.message ? 'fault' : 'unavailable', message: event.message ?? 'It is forbidden' });
  };
  return started;
}

const giveUpAt = ({ message }: Error): void => giveUpWorker({ kind: 'unavailable', message });

/** The script holds the painters a second time, so a bundler is told to load it only now. */
async function load(): Promise<void> {
  const messages: typeof waiting = [];
  waiting = messages;
  const { WORKER_SOURCE } = await import('../generated/worker.js');
  waiting = undefined;
  if (listeners.size === 0 || hasFailed) return;
  worker = start(WORKER_SOURCE);
  for (const [message, transfer] of messages) send(message, transfer);
}

export function send(message: Message, transfer: Transferable[] = []): void {
  if (worker) worker.postMessage(message, transfer);
  else waiting?.push([message, transfer]);
}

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
    if (!worker && !waiting) load().catch(giveUpAt);
    send({ id, type: 'open', canvas: offscreen, setup, group }, [offscreen]);
  } catch (error) {
    giveUpAt(error as Error);
  }
  return id;
}

/** The worker ends with the last canvas. */
export function leave(id: number): void {
  listeners.delete(id);
  send({ id, type: 'close' });
  if (listeners.size === 0) end();
}
