import type { startViewer } from './start.js';

/** A page's bundler makes a chunk of it, which only a field with a viewer fetches. */
export const loadViewer = (use: (start: typeof startViewer) => void): void =>
  void import('./start.js').then((module) => use(module.startViewer));
