import './events.js';

export { ResonanceField } from './resonance-field.js';
export { ResonanceProject } from './resonance-project.js';

export type { Config, ConfigInput } from '../config/config.js';
export type { Project, ProjectInput } from '../config/project.js';
export type { Warning, WarningCode } from '../config/warning.js';
export type { NodeSnapshot } from '../model/node.js';
export type { ResonanceEventMap } from './events.js';
export type { PosterOptions } from './poster.js';
export type { PlaceOptions } from './read-placement.js';
