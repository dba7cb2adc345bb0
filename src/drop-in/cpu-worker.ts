// A drop-in file is its own worker, so that it holds the renderers once. There it ends here, before Lit asks for a document.
import { CPU_KIT } from '../render/cpu/kit.js';
import { serve } from '../render/worker/serve.js';

/** The build puts a `return` in its place. */
declare function END_OF_WORKER(): void;

if (!globalThis.document) {
  serve(CPU_KIT);
  END_OF_WORKER();
}
