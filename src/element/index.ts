// The entry `resonance-field/element`: the classes with all features, for a page that names the tags itself.
import * as features from '../features/whole-set.js';
import { GPU_KIT } from '../render/gpu/kit.js';
import { withRings } from '../render/rings/kit.js';
import { addFeatures } from './feature.js';

export * from './classes.js';

addFeatures(features, withRings(GPU_KIT));
