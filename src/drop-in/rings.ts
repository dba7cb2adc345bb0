// The entry of the script that a pasted free field carries, if it has `rings`.
import { KIT } from './kits/rings.js';
import './end-of-worker.js';
import * as features from '../features/rings-set.js';
import { start } from './start.js';

start(features, KIT);
