/** `worker/entry.ts`, bundled. As text, it needs no second file and no help from a page's bundler. */
export const WORKER_SOURCE: string;
