export * from './optional-set.js';
export { gallery } from './gallery/index.js';
