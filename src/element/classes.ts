export { ResonanceField } from './resonance-field.js';
export { ResonanceProject } from './resonance-project.js';

export type { Config, ConfigInput } from '../config/config.js';
export type {
  ColoredProject as Project,
  ProjectData,
  ProjectInput,
  ProjectsInput,
  RingShape,
} from '../config/project.js';
export type { PresetName, Tuning } from '../config/tuning.js';
export type { Warning, WarningCode } from '../config/warning.js';
export type { RemovalReason, Trigger } from '../model/events.js';
export type { Point } from '../model/geometry.js';
export type { NodeSnapshot } from '../model/node.js';
export type { RendererName } from '../render/frame.js';
export type { ResonanceEventMap } from './core/event-queue.js';
export type { PosterOptions } from './stage/poster.js';
export type { PlaceOptions } from './core/hooks.js';
