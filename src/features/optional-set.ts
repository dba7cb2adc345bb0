// What a field of any layout may ask for.
export { tagFilter } from './browse/tags.js';
export { viewer } from './viewer/index.js';
