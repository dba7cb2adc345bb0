// A drop-in file is its own worker, so that it holds the renderers once. There it ends here, before Lit asks for a document.

/** The build puts a `return` in its place. */
declare function END_OF_WORKER(): void;

if (!globalThis.document) END_OF_WORKER();

export {};
