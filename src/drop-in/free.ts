// The entry of the script that a pasted free field carries, if it has another look and no viewer.
import { KIT } from './kits/free.js';
import './end-of-worker.js';
import * as features from '../features/free-set.js';
import { start } from './start.js';

start(features, KIT);
