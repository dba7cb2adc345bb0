export * from './free-set.js';
export * from './gallery-set.js';
export { author } from './author/index.js';
