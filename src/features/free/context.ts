import type { Core } from '../../element/feature.js';
import type { FreeLayout } from './model/free-layout.js';
import type { FreeRefs } from './refs.js';

/** The core, with what all of the free field shares. */
export interface Context extends Core {
  readonly model: FreeLayout;
  readonly own: FreeRefs;
}
