export * from './free-set.js';
export * from './gallery-set.js';
