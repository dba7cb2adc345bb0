import { GPU_KIT } from '../../render/gpu/kit.js';
import { serve } from '../../render/worker/serve.js';

export const KIT = GPU_KIT;

if (!globalThis.document) serve(KIT);
