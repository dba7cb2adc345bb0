import { CPU_KIT } from '../../render/cpu/kit.js';
import { withRings } from '../../render/rings/kit.js';
import { serve } from '../../render/worker/serve.js';

export const KIT = withRings(CPU_KIT);

if (!globalThis.document) serve(KIT);
