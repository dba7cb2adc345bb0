// The entry `resonance-field/element`: the classes with all features, for a page that names the tags itself.
import * as features from '../features/whole-set.js';
import { FULL_KIT } from '../render/gpu/kit.js';
import { addFeatures } from './feature.js';

export * from './classes.js';

addFeatures(features, FULL_KIT);
