// The entry of dist/resonance-field-gallery.min.js.
import { KIT } from './kits/gallery.js';
import './end-of-worker.js';
import * as features from '../features/gallery-set.js';
import { start } from './start.js';

start(features, KIT);
