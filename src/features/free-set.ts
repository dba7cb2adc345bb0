export { projectList } from './browse/list.js';
export { tagFilter } from './browse/tags.js';
export { free } from './free/index.js';
