// The entry of dist/resonance-field.min.js.
import { KIT } from './kits/whole.js';
import './end-of-worker.js';
import * as features from '../features/whole-set.js';
import { start } from './start.js';

start(features, KIT);
