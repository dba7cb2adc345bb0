// The worker's script, in the ES modules.
import { GPU_KIT } from '../gpu/kit.js';
import { withRings } from '../rings/kit.js';
import { serve } from './serve.js';

serve(withRings(GPU_KIT));
