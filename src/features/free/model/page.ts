import type { Project } from '../../../config/project.js';
import type { Box, Size } from '../../../model/geometry.js';
import type { Random } from '../../../model/random.js';
import type { FrontWord } from './fronts.js';

export interface Obstacle extends Box {
  /** The page's own, rather than a control of the field. */
  isContent?: boolean;
}

/** All that the free layout may ask of the page. */
export interface Page {
  /** Whether the field is laid out with all its content, so that its measurements can be relied on. */
  isReady(): boolean;
  /** Whether the page has set `max-nodes`, and so decides how full the field gets. */
  hasOwnLimit(): boolean;
  /** The controls and content that nodes keep clear of. */
  obstacles(): Obstacle[];
  labelSize(project: Project): Size;
  wordSize(word: FrontWord): Size | undefined;
  /** Whether the project has an image that is not known to be broken. */
  hasPicture(project: Project): boolean;
  windowWidth(): number;
  randomFor(seed: string | null): Random;
}
