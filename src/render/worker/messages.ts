import type { Failure } from '../failure.js';
import type { PainterSetup, Scene } from '../frame.js';

/** Seconds for which the worker reads a scene forward. If the page sends no new one by then, the rings wait. */
export const LONGEST_LOOK_AHEAD = 2;

/** Times are milliseconds on the page's clock. */
export interface SceneMessage {
  type: 'scene';
  scene: Scene;
  /** When the scene held. */
  time: number;
  sentAt: number;
  /** Counts the times that the worker has been given this canvas to keep moving. */
  run: number;
  /** Whether it is to be shown in the very next frame, whatever the pace. */
  isChanged?: boolean;
}

export type Message = { id: number } & (
  | { type: 'open'; canvas: OffscreenCanvas; setup: PainterSetup; group: number }
  | SceneMessage
  | { type: 'halt' | 'close' | 'ping' }
);

export interface Reply {
  id: number;
  /** The run of which the canvas now shows a picture. */
  shownRun?: number;
  failure?: Failure;
}
