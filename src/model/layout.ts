import type { Project } from '../config/project.js';
import type { Tuning } from '../config/tuning.js';
import type { Box, Size } from './geometry.js';
import type { FieldNode } from './node.js';
import type { WaveTuning } from './projection.js';

/** A box that the waves make way for. */
export interface Clearing extends Box {
  /** Pixels over which they come back. With this, nothing is left of them inside. */
  margin?: number;
  radius?: number;
}

export interface ProjectList {
  readonly projects: readonly Project[];
  /** The tag in effect, as the projects spell it, and the projects that have it. */
  readonly filter: string | null;
  readonly filtered: readonly Project[];
}

/** Decides which projects are nodes of a simulation, and where they stand. It is told of each change after it is made. */
export interface Layout {
  readonly clearings: Clearing[];
  /** Seconds until it adds a node by itself. */
  readonly untilNextNode?: number;
  /** The project that it would add next. */
  readonly upcoming?: Project;
  /** Whether something of its own, such as a word that fades, differs in the next frame. */
  readonly isMoving?: boolean;
  /** Seconds for which it can be left alone while the field moves. */
  readonly idleTime?: number;
  /** The page has been measured anew. */
  measured(): void;
  /** Follows a page that may have changed by itself, and tells whether it had. */
  poll(): boolean;
  /** What is in effect of the page's values. */
  inEffect?(tuning: Tuning): WaveTuning;
  tuned?(before: Tuning): void;
  /** `successors` maps each old project to the one that it became. */
  listChanged?(successors: Map<Project, Project>): void;
  filterChanged?(before: string | null): void;
  resized?(before: Size): void;
  removed?(node: FieldNode): void;
  /** The simulation has been cleared. */
  restart?(): void;
  /** Places what waits to be placed, as far as the page is ready for it. */
  settle?(): void;
  /** The clock has moved on. Nodes come by themselves only to a field that is `seen`. */
  stepped?(seconds: number, seen: boolean): void;
}

/** It has no nodes. */
export const NO_LAYOUT: Layout = { clearings: [], measured() {}, poll: () => false };
