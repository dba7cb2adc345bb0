// The worker's script, in the ES modules.
import { FULL_KIT } from '../gpu/kit.js';
import { serve } from './serve.js';

serve(FULL_KIT);
