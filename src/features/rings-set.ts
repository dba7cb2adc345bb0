export * from './free-set.js';
export * from './optional-set.js';
