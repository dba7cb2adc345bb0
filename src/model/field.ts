import type { Project } from '../config/project.js';
import { hasTag } from '../config/tags.js';
import { DEFAULT_TUNING, type Tuning } from '../config/tuning.js';
import type { Size } from './geometry.js';
import { NO_LAYOUT, type ProjectList } from './layout.js';
import type { FieldNode, NodeSnapshot } from './node.js';
import { Palette, type PictureColor } from './palette.js';
import { Relations } from './relations.js';
import { MAX_STEP, Simulation, type SimulationListener } from './simulation.js';

/** Seconds, and well within those for which the worker reads a scene forward. */
export const LONGEST_IDLE = 0.9;

/** A list of projects, the simulation of their waves, and the layout that joins the two. */
export class Field implements ProjectList {
  projects: readonly Project[] = [];
  filter: string | null = null;
  filtered: readonly Project[] = [];
  tuning = DEFAULT_TUNING;
  palette = new Palette([], null);
  /** By the picture's address. */
  readonly pictureColors = new Map<string | null, PictureColor>();
  readonly simulation: Simulation;
  layout = NO_LAYOUT;

  constructor(listener: Pick<SimulationListener, 'emit' | 'changed'>) {
    this.simulation = new Simulation({
      ...listener,
      snapshot: this.snapshot,
      removed: (node) => this.layout.removed?.(node),
    });
  }

  /** Whether the field moves when it is not still. */
  get isAnimated(): boolean {
    const { tuning, nodes, isBare } = this.simulation;
    const wavesMove = !isBare && (tuning.speed > 0 || tuning.drift > 0);
    return Number.isFinite(this.layout.untilNextNode) || nodes.some((node) => wavesMove || !node.isPermanent);
  }

  /** Whether the next frame differs from this one. */
  get isMoving(): boolean {
    const { still, nodes, awake = nodes, fading, wake, meetings } = this.simulation;
    const grows = meetings.isChanging || awake.some((node) => node.strength < 1 || node.gain !== node.targetGain);
    return !still && (this.isAnimated || fading.length > 0 || !!this.layout.isMoving || grows || wake.isMoving);
  }

  /** Seconds for which the model and the labels can be left alone, while something else keeps the rings moving. */
  get idleTime(): number {
    return this.layout.idleTime ?? LONGEST_IDLE;
  }

  snapshot = ({ id, project, x, y, age, lifespan }: FieldNode): NodeSnapshot => {
    return { id, project: this.palette.colored(project), x, y, age, lifespan };
  };

  nodeOf(project?: Project): FieldNode | undefined {
    return project && this.simulation.nodes.find((node) => node.project === project);
  }

  tune(tuning: Tuning, reducesMotion: boolean, layout = this.layout): void {
    const { tuning: before, simulation } = this;
    const isNewLayout = layout !== this.layout;
    if (isNewLayout) simulation.clear('removed');
    this.tuning = tuning;
    this.layout = layout;
    simulation.tune(layout.inEffect?.(tuning) ?? tuning, reducesMotion);
    if (tuning.palette !== before.palette)
      this.palette = new Palette(this.projects, tuning.palette, this.pictureColors);
    if (isNewLayout && this.projects.length > 0) layout.restart?.();
    layout.tuned?.(before);
  }

  /** Takes a new list. `successors` maps each old project to the one it became; the others are taken away. */
  setProjects(projects: readonly Project[], successors: Map<Project, Project>): void {
    const { simulation } = this;
    const listed = new Set(this.projects);
    for (const node of simulation.nodes) {
      const project = successors.get(node.project) ?? node.project;
      const isGone = listed.has(node.project) && !successors.has(node.project);
      if (isGone || !this.#passes(project)) simulation.remove(node, 'removed');
      else Object.assign(node, { project }).tune(simulation.tuning);
    }
    this.projects = projects;
    this.filtered = projects.filter(this.#passes);
    this.palette = new Palette(projects, this.tuning.palette, this.pictureColors);
    simulation.meetings.relations = new Relations(projects);
    this.layout.listChanged?.(successors);
  }

  /** Shows the projects with a tag in place of all others. With `null`, the field comes back as it was. */
  setFilter(tag: string | null): void {
    const before = this.filter;
    this.filter = tag;
    this.filtered = this.projects.filter(this.#passes);
    this.layout.filterChanged?.(before);
  }

  resize(size: Size): void {
    const before = this.simulation.size;
    this.simulation.size = size;
    this.layout.resized?.(before);
  }

  advance(seconds: number, seen: boolean): void {
    let done = 0;
    while (done < seconds) {
      const left = seconds - done;
      // Steps lengthen towards the middle of a long leap, so that their number grows only with its logarithm.
      const length = Math.min(left, Math.max(MAX_STEP, Math.min(done, left) / 100));
      this.simulation.step(length);
      this.layout.stepped?.(length, seen);
      done += length;
    }
  }

  #passes = (project: Project): boolean => this.filter === null || hasTag(project, this.filter);
}
