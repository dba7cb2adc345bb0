// The entry of dist/resonance-field-gallery.min.js.
import './cpu-worker.js';
import * as features from '../features/gallery-set.js';
import { CPU_KIT } from '../render/cpu/kit.js';
import { start } from './start.js';

start(features, CPU_KIT);
