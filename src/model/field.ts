import { positionOf, type Project } from '../config/project.js';
import { DEFAULT_TUNING, type Tuning } from '../config/tuning.js';
import { createDeck } from './deck.js';
import type { Emit, RemovalReason, Trigger } from './events.js';
import { clamp, type Box, type Point, type Size } from './geometry.js';
import { Meetings, type Word } from './meetings.js';
import { FieldNode } from './node.js';
import { emptiestSpot } from './placement.js';
import { shuffled, type Random } from './random.js';
import { isPermanent } from './weight.js';

export interface Placement extends Partial<Point> {
  project?: Project;
  age?: number;
}

/** What the model asks of whoever shows it. */
export interface Surroundings {
  emit: Emit;
  /** Called when nodes or words come or go. */
  changed(): void;
  randomFor(seed: string | null): Random;
  /** The controls and content that automatic spots keep clear of. */
  obstacles(): Box[];
}

/** The longest step of the clock, in seconds. */
export const MAX_STEP = 0.05;
const COMPOSITION_NODES = 6;

/** The state of a field: its nodes, deck and clock. */
export class Field {
  /** Stands in until the field has been measured. */
  size: Size = { width: 900, height: 600 };
  tuning: Tuning = DEFAULT_TUNING;
  projects: readonly Project[] = [];
  still = false;
  /** Oldest first. */
  nodes: FieldNode[] = [];
  /** Nodes that are gone but still fade. */
  fading: FieldNode[] = [];

  #surroundings: Surroundings;
  #meetings: Meetings;
  #deck = createDeck<Project>((cards) => (this.tuning.order === 'listed' ? cards : shuffled(cards, this.#deckRandom)));
  #deckRandom!: Random;
  #spotRandom!: Random;
  #clock = 0;
  #serial = 0;
  #sinceAutoplace?: number;
  #isComposed = false;
  #isMeasured = false;
  /** Nodes whose place was given in pixels, which the first measuring must not scale. */
  #placedInPixels = new WeakSet<FieldNode>();

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
    this.#meetings = new Meetings(surroundings.emit, surroundings.changed);
    this.#restartDeck();
  }

  get words(): readonly Word[] {
    return this.#meetings.words;
  }

  /** The nodes and those that fade, oldest first. */
  get shownNodes(): FieldNode[] {
    return [...this.fading, ...this.nodes].sort((a, b) => a.id - b.id);
  }

  /** Whether the field moves when it is not still. */
  get isLively(): boolean {
    if (this.#autoplaces) return true;
    const wavesMove = this.tuning.speed > 0 || this.tuning.drift > 0;
    return this.nodes.some((node) => wavesMove || !node.isPermanent);
  }

  /** Whether the next frame differs from this one. */
  get isMoving(): boolean {
    if (this.still) return false;
    const somethingFades = this.fading.length > 0 || this.words.length > 0;
    return this.isLively || somethingFades || this.nodes.some((node) => node.strength < 1);
  }

  get #autoplaces(): boolean {
    return this.tuning.autoplace > 0 && this.projects.length > 0;
  }

  tune(tuning: Tuning, still: boolean): void {
    const dealsAnew = tuning.seed !== this.tuning.seed || tuning.order !== this.tuning.order;
    this.tuning = tuning;
    this.still = still;
    this.fading = still ? [] : this.fading.slice(-tuning.maxNodes);
    if (dealsAnew) this.#restartDeck();
    for (const node of this.nodes) node.tune(tuning);
    this.#limitNodes(tuning.maxNodes);
  }

  /** Takes a new list. `successors` maps each old project to the one it became; the others are taken away. */
  setProjects(projects: readonly Project[], successors: Map<Project, Project>): void {
    const before = this.projects;
    this.projects = projects;
    this.#deck.setCards(projects, successors);
    for (const node of this.nodes) {
      node.project = successors.get(node.project) ?? node.project;
      node.tune(this.tuning);
      if (before.includes(node.project) && !projects.includes(node.project)) this.removeNode(node, 'removed');
    }
    // A still composition of the old list may have left with it.
    if (successors.size < projects.length) this.#isComposed = false;
    const unmoved = new Set([...successors].filter(([old, next]) => old.at === next.at).map(([, next]) => next));
    this.#pin(projects.filter((project) => !unmoved.has(project)));
  }

  /** Nodes keep their relative places. */
  setSize(size: Size): void {
    const across = size.width / this.size.width;
    const down = size.height / this.size.height;
    const isFirst = !this.#isMeasured;
    this.size = size;
    this.#isMeasured = true;
    for (const node of this.shownNodes) {
      const keepsPixels = isFirst && this.#placedInPixels.has(node);
      this.moveNode(node, keepsPixels ? node : { x: node.x * across, y: node.y * down });
    }
  }

  moveNode(node: FieldNode, { x, y }: Point): void {
    node.x = clamp(x, 0, this.#isMeasured ? this.size.width : Infinity);
    node.y = clamp(y, 0, this.#isMeasured ? this.size.height : Infinity);
  }

  place(trigger: Trigger, { x, y, age, project = this.#deal(trigger) }: Placement = {}): FieldNode | undefined {
    if (!project) return undefined;
    this.#limitNodes(this.tuning.maxNodes - 1);
    const node = new FieldNode(++this.#serial, project, this.tuning, this.still, age);
    if (x !== undefined && y !== undefined) {
      this.moveNode(node, { x, y });
      if (trigger === 'api') this.#placedInPixels.add(node);
    } else {
      const spot = emptiestSpot(this.size, this.nodes, this.#surroundings.obstacles(), this.#spotRandom);
      this.moveNode(node, { x: x ?? spot.x, y: y ?? spot.y });
    }
    this.nodes = [...this.nodes, node];
    this.#meetings.add(node);
    this.#surroundings.emit('node-placed', { node: node.snapshot(), trigger });
    this.#surroundings.changed();
    this.meet();
    return node;
  }

  removeNode(node: FieldNode, reason: RemovalReason): void {
    node.leaving = true;
    this.nodes = this.nodes.filter((other) => other !== node);
    this.#meetings.remove(node);
    if (!this.still && node.strength > 0) this.fading = [...this.fading, node].slice(-this.tuning.maxNodes);
    this.#surroundings.emit('node-removed', { node: node.snapshot(), reason });
    this.#surroundings.changed();
  }

  reset(): void {
    for (const node of this.nodes) this.removeNode(node, 'reset');
    this.fading = [];
    this.#clock = 0;
    this.#sinceAutoplace = 0;
    this.#isComposed = false;
    this.#restartDeck();
    this.#surroundings.emit('field-reset', null);
    this.#surroundings.changed();
    this.#pin(this.projects);
  }

  /** Moves the clock on. Projects place themselves only if the field is `seen`. */
  advance(seconds: number, seen: boolean): void {
    let done = 0;
    while (done < seconds) {
      const left = seconds - done;
      // Steps lengthen towards the middle of a long leap, so that their number grows only with its logarithm.
      const length = Math.min(left, Math.max(MAX_STEP, Math.min(done, left) / 100));
      this.#step(length);
      if (seen && !this.still) this.#autoplace(length);
      done += length;
    }
  }

  /** Gives an autoplacing field that may not move something to show, once until the next reset or new project. */
  compose(): void {
    if (this.#isComposed || !this.#autoplaces) return;
    this.#isComposed = true;
    const wanted = Math.min(COMPOSITION_NODES, this.projects.length, this.tuning.maxNodes);
    for (let count = this.nodes.length; count < wanted; count++) this.place('auto');
  }

  /** Looks for fronts that touch. */
  meet(): void {
    this.#meetings.find(this.still);
  }

  #restartDeck(): void {
    // Two streams, so that the order of projects does not depend on how they were placed.
    this.#deckRandom = this.#surroundings.randomFor(this.tuning.seed);
    this.#spotRandom = this.#surroundings.randomFor(this.tuning.seed);
    this.#deck.setCards(this.projects);
  }

  #deal(trigger: Trigger): Project | undefined {
    const onField = new Set(this.nodes.map((node) => node.project));
    const dealt = this.#deck.deal((project) => !isPermanent(project.weight) || !onField.has(project));
    if (dealt || trigger === 'auto') return dealt;
    // Every project is permanent and on the field, so the oldest gives up its place.
    const oldest = this.nodes.find((node) => this.projects.includes(node.project));
    if (oldest) this.removeNode(oldest, 'replaced');
    return oldest?.project;
  }

  #limitNodes(most: number): void {
    while (this.nodes.length > most) {
      this.removeNode(this.nodes.find((node) => !node.isPermanent) ?? this.nodes[0], 'replaced');
    }
  }

  /** Puts the projects that have an `at` in their places. */
  #pin(projects: readonly Project[]): void {
    for (const project of projects.filter(({ at }) => at).slice(0, this.tuning.maxNodes)) {
      const spot = positionOf(project, this.size);
      const node = this.nodes.findLast((other) => other.project === project);
      this.#deck.markDealt(project);
      if (node) this.moveNode(node, spot);
      else this.place('auto', { ...spot, project });
    }
  }

  #step(seconds: number): void {
    for (const node of this.shownNodes) {
      node.moveOn(seconds, this.#clock, this.tuning);
      this.moveNode(node, node);
      if (!node.isOver) continue;
      if (!node.leaving) this.removeNode(node, 'expired');
      this.fading = this.fading.filter((other) => other !== node);
      this.#surroundings.changed();
    }
    this.#clock += seconds;
    this.#meetings.ageWords(seconds);
    this.meet();
  }

  #autoplace(seconds: number): void {
    if (!this.#autoplaces) return;
    const interval = this.tuning.autoplace;
    // An empty field starts at once; one that opens with nodes waits its turn.
    this.#sinceAutoplace ??= this.nodes.length === 0 ? interval : 0;
    this.#sinceAutoplace += seconds;
    if (this.#sinceAutoplace >= interval) this.place('auto');
    this.#sinceAutoplace %= interval;
  }
}
