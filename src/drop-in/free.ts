// The entry of the script that a pasted free field carries.
import './gpu-worker.js';
import * as features from '../features/free-set.js';
import { FULL_KIT } from '../render/gpu/kit.js';
import { start } from './start.js';

start(features, FULL_KIT);
