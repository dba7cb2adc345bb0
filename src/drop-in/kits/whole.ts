import { GPU_KIT } from '../../render/gpu/kit.js';
import { withRings } from '../../render/rings/kit.js';
import { serve } from '../../render/worker/serve.js';

export const KIT = withRings(GPU_KIT);

if (!globalThis.document) serve(KIT);
