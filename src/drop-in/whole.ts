// The entry of dist/resonance-field.min.js.
import './gpu-worker.js';
import * as features from '../features/whole-set.js';
import { FULL_KIT } from '../render/gpu/kit.js';
import { start } from './start.js';

start(features, FULL_KIT);
