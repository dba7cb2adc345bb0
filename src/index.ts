import { defineElements } from './element/define.js';

export * from './element/index.js';

defineElements();
