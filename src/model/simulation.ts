import type { Project } from '../config/project.js';
import { sharedTags } from '../config/tags.js';
import { DEFAULT_TUNING } from '../config/tuning.js';
import type { Emit, RemovalReason, Trigger } from './events.js';
import { distance, sortedBy, without, type Point, type Size } from './geometry.js';
import { Meetings } from './meetings.js';
import { FieldNode, type NodeSnapshot, type Start } from './node.js';
import { Projection, type WaveTuning } from './projection.js';
import { Wake } from './wake.js';
import { FULL_SPEED } from './weight.js';

/** The longest step of the clock, in seconds. */
export const MAX_STEP = 0.05;
/** Pixels of water by which a new front runs ahead on a reactive field. */
const SPLASH = 200;
/** While a node is held: the gain of its waves and of those that share a tag with it, and of all others. */
const RELATED_GAIN = 1.4;
const UNRELATED_GAIN = 0.25;

export interface SimulationListener {
  emit: Emit;
  /** Called when nodes come or go. */
  changed(): void;
  removed(node: FieldNode): void;
  snapshot(node: FieldNode): NodeSnapshot;
}

/** The nodes on a field, and what time does to them. Which nodes come, and where they stand, is a layout's to decide. */
export class Simulation {
  /** Stands in until the field has been measured. */
  size: Size = { width: 900, height: 600 };
  tuning: WaveTuning = DEFAULT_TUNING;
  /** The visitor is to be spared motion. */
  reducesMotion = false;
  /** In the order in which they came. */
  nodes: FieldNode[] = [];
  /** Nodes that are gone but still fade. */
  fading: FieldNode[] = [];
  /** A layout may let time pass over all other nodes than these, which then have no rings. */
  awake?: FieldNode[];
  /** Seconds since the start or the last reset. */
  clock = 0;
  /** Pixels that the rings have gone, where all go together. */
  travel = 0;
  readonly wake = new Wake();
  readonly meetings = new Meetings(([a, b]) => this.hasRings && this.tellOfMeeting(a, b));

  #listener: SimulationListener;
  #serial = 0;

  constructor(listener: SimulationListener) {
    this.#listener = listener;
  }

  get projection(): Projection {
    return new Projection(this.size, this.tuning);
  }

  get hasRings(): boolean {
    return this.tuning.look === 'rings';
  }

  /** Whether no project has room for its rings, so that nothing is drawn. */
  get isBare(): boolean {
    return this.hasRings && this.meetings.bodies.length === 0 && this.nodes.length > 0;
  }

  get still(): boolean {
    return this.tuning.paused || this.reducesMotion;
  }

  get isReactive(): boolean {
    return this.tuning.reactive && !this.still && !this.isBare;
  }

  /** All that have rings: the nodes and those that fade. */
  get ringedNodes(): FieldNode[] {
    return this.awake ?? [...this.fading, ...this.nodes].sort((a, b) => a.id - b.id);
  }

  /** Those of them that have a dot and a label. */
  get shownNodes(): FieldNode[] {
    return this.ringedNodes.filter((node) => node.isShown);
  }

  tune(tuning: WaveTuning, reducesMotion: boolean): void {
    if (reducesMotion && !this.reducesMotion) for (const node of this.nodes) node.isComplete = true;
    this.tuning = tuning;
    this.reducesMotion = reducesMotion;
    // Rings that linger are part of the picture that a pause holds.
    this.fading = this.fading.filter((node) => !this.still || node.isLingering).slice(-tuning.maxNodes);
    if (this.still) for (const node of this.fading) node.isShown = false;
    for (const node of this.ringedNodes) node.tune(tuning);
    if (!this.isReactive) this.wake.clear();
    this.followHeld();
    if (this.still) this.meetings.complete();
  }

  tellOfMeeting(a: FieldNode, b: FieldNode): void {
    const { emit, snapshot } = this.#listener;
    emit('node-meet', { nodes: [snapshot(a), snapshot(b)], tags: sharedTags(a.project, b.project) });
  }

  add(project: Project, trigger: Trigger, start: Start): FieldNode {
    const isComplete = start.age === undefined && (this.reducesMotion || (this.still && !start.headStart));
    const node = new FieldNode(++this.#serial, project, this.tuning, { isComplete, ...start });
    if (this.isReactive) node.splash = SPLASH;
    this.nodes = [...this.nodes, node];
    this.#listener.emit('node-placed', { node: this.#listener.snapshot(node), trigger });
    this.#listener.changed();
    return node;
  }

  remove(node: FieldNode, reason: RemovalReason): void {
    node.leaving = true;
    this.nodes = without(this.nodes, [node]);
    this.#listener.removed(node);
    if (!this.still && !node.isOutlined && node.strength > 0)
      this.fading = [...this.fading, node].slice(-this.tuning.maxNodes);
    this.#listener.emit('node-removed', { node: this.#listener.snapshot(node), reason });
    this.#listener.changed();
  }

  clear(reason: RemovalReason): void {
    for (const node of this.nodes) this.remove(node, reason);
    this.fading = [];
    this.awake = undefined;
    this.clock = this.travel = 0;
    this.meetings.clear();
    this.#listener.changed();
  }

  /** Leaves a ripple, in the colour of the nearest node. */
  ripple(point: Point, isLarge = false): void {
    const [nearest] = sortedBy(this.awake ?? this.nodes, (node) => distance(node, point));
    this.wake.add(point, isLarge, nearest?.project);
  }

  /** Sets each wave's gain by the nodes that are held. Tells whether any has a new one to go to. */
  followHeld(): boolean {
    const held = this.isReactive ? (this.awake ?? this.nodes).filter((node) => node.held) : [];
    let isChanged = false;
    for (const node of this.ringedNodes) {
      const isRelated = held.some((other) => other === node || sharedTags(other.project, node.project).length > 0);
      const gain = held.length === 0 ? 1 : isRelated ? RELATED_GAIN : UNRELATED_GAIN;
      isChanged ||= gain !== node.targetGain;
      node.targetGain = gain;
      if (this.still) node.gain = gain;
    }
    for (const meeting of this.meetings.present) {
      const gain = held.length === 0 ? 1 : meeting.nodes.some((node) => node.held) ? RELATED_GAIN : UNRELATED_GAIN;
      isChanged ||= gain !== meeting.targetGain;
      meeting.targetGain = gain;
    }
    return isChanged;
  }

  step(seconds: number): void {
    for (const node of this.ringedNodes) {
      const wasShown = node.isShown;
      node.moveOn(seconds);
      if (node.isShown !== wasShown) this.#listener.changed();
      if (!node.isOver) continue;
      if (!node.leaving) this.remove(node, 'expired');
      this.fading = without(this.fading, [node]);
      this.#listener.changed();
    }
    this.clock += seconds;
    this.travel += FULL_SPEED * this.tuning.speed * seconds;
    this.wake.moveOn(seconds);
    this.meetings.moveOn(seconds);
    if (this.isReactive) this.followHeld();
  }
}
