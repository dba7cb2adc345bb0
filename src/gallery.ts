// The entry `resonance-field/gallery`, which leaves out the free field and WebGL.
import { defineElements } from './element/define.js';
import { addFeatures } from './element/feature.js';
import * as features from './features/gallery-set.js';
import { CPU_KIT } from './render/cpu/kit.js';
import { withRings } from './render/rings/kit.js';

export * from './element/classes.js';

addFeatures(features, withRings(CPU_KIT));
defineElements();
