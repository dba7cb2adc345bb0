export { author } from './author/index.js';
export { tagFilter } from './browse/tags.js';
export { gallery } from './gallery/index.js';
export { viewer } from './viewer/index.js';
