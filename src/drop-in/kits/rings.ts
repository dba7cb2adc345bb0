import { RINGS_KIT } from '../../render/rings/kit.js';
import { serve } from '../../render/worker/serve.js';

export const KIT = RINGS_KIT;

if (!globalThis.document) serve(KIT);
