import type { Scene } from '../frame.js';

/** Seconds for which the worker reads a scene forward. If the page sends no new one by then, the rings wait. */
export const HORIZON = 2;

/** A scene, and when it held. Times are milliseconds on the page's clock. */
export interface Score {
  scene: Scene;
  time: number;
  sentAt: number;
  /** Counts the times that the worker has been given this canvas to keep moving. */
  run: number;
  /** Whether it is to be shown in the very next frame, whatever the pace. */
  isDue: boolean;
  wantsReply: boolean;
}

export type Order = { id: number } & (
  | { type: 'open'; canvas: OffscreenCanvas; kernel: WebAssembly.Module | null }
  | { type: 'play'; score: Score }
  | { type: 'halt' | 'close' }
);

export interface Reply {
  id: number;
  /** The run of which the canvas now shows a picture. */
  shownRun?: number;
}
