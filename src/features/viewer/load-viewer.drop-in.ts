import { startViewer } from './start.js';

/** A drop-in file has it at hand. */
export const loadViewer = (use: (start: typeof startViewer) => void): void => use(startViewer);
