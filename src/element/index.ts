import './core/events.js';

export { ResonanceField } from './resonance-field.js';
export { ResonanceProject } from './resonance-project.js';

export type { Config, ConfigInput } from '../config/config.js';
export type { Project, ProjectInput } from '../config/project.js';
export type { Warning, WarningCode } from '../config/warning.js';
export type { NodeSnapshot } from '../model/node.js';
export type { ResonanceEventMap } from './core/events.js';
export type { PosterOptions } from './stage/poster.js';
export type { PlaceOptions } from './api/read-placement.js';
