import type { Project } from '../../../config/project.js';
import type { Tuning } from '../../../config/tuning.js';
import { smoothstep } from '../../../model/envelope.js';
import { LONGEST_IDLE } from '../../../model/field.js';
import { without, type Point, type Size } from '../../../model/geometry.js';
import type { Clearing, Layout, ProjectList } from '../../../model/layout.js';
import type { Page } from './page.js';
import type { FieldNode } from '../../../model/node.js';
import type { Simulation } from '../../../model/simulation.js';
import { FULL_DRIFT } from '../../../model/weight.js';
import { Composer } from './composer.js';
import { isClearAmong } from './free-space.js';
import { Fronts, wordOpacity } from './fronts.js';
import { clearingsOf, placeMeetings } from './meeting-places.js';
import { Placer } from './placer.js';
import { Refitter } from './refitter.js';
import { Room } from './room.js';

/** Seconds between arrangements while nodes drift. */
const ARRANGE_INTERVAL = 0.1;
/** Seconds. Fronts that touch are told of at most this late. */
const WHILE_FRONTS_TRAVEL = 0.25;
/** Seconds. Text that only fades looks smooth at this pace. */
const WHILE_FADING = 1 / 15;

/** The layout in which projects come and go: by a click, a call or the clock. */
export class FreeLayout implements Layout {
  readonly room: Room;
  readonly composer: Composer;
  readonly fronts: Fronts;
  readonly placer: Placer;

  #simulation: Simulation;
  #list: ProjectList;
  #page: Page;
  #changed: () => void;
  #refitter: Refitter;
  #sinceArranged = 0;

  constructor(simulation: Simulation, list: ProjectList, page: Page, changed: () => void) {
    this.#simulation = simulation;
    this.#list = list;
    this.#page = page;
    this.#changed = changed;
    this.fronts = new Fronts(([a, b]) => simulation.tellOfMeeting(a, b), changed);
    this.room = new Room(simulation, this.fronts, page);
    this.composer = new Composer(simulation, list, this.room, page);
    this.placer = new Placer(simulation, list, this.room, this.composer, page);
    this.#refitter = new Refitter(simulation, this.room, page);
  }

  get clearings(): Clearing[] {
    const { room } = this;
    return this.#simulation.hasRings
      ? clearingsOf(this.#simulation, room)
      : room.obstacles.filter(({ isContent }) => isContent);
  }

  get isMoving(): boolean {
    return this.fronts.words.some(({ age, lifespan }) => age < 1 || lifespan < Infinity);
  }

  get idleTime(): number {
    const { shownNodes, tuning, hasRings } = this.#simulation;
    if (tuning.drift > 0) return 0;
    const longest = hasRings ? LONGEST_IDLE : WHILE_FRONTS_TRAVEL;
    const labelFades = shownNodes.some((node) => node.leaving || node.labelOpacityAfter(longest) < 1);
    const wordFades = this.fronts.words.some((word) => wordOpacity(word) < 1 || wordOpacity(word, longest) < 1);
    return Math.min(labelFades || wordFades ? WHILE_FADING : longest, this.untilNextNode);
  }

  get untilNextNode(): number {
    return this.placer.untilNextNode;
  }

  get upcoming(): Project | undefined {
    return this.placer.upcoming;
  }

  inEffect(tuning: Tuning): Tuning {
    return tuning.look === 'rings' ? { ...tuning, tilt: 0 } : tuning;
  }

  tuned(before: Tuning): void {
    this.room.hasChanged = true;
    if (!this.#simulation.hasRings) this.#simulation.meetings.clear();
    const { seed, order, maxNodes, pictures } = this.#simulation.tuning;
    if (seed !== before.seed || order !== before.order) this.composer.reshuffle();
    if (this.composer.isMap && before.preset !== 'map') this.composer.orderFill();
    this.fronts.setLasting(pictures);
    this.room.limit(maxNodes);
  }

  listChanged(successors: Map<Project, Project>): void {
    this.room.hasChanged = true;
    this.fronts.respell();
    this.composer.listChanged(successors);
    this.#refitter.listChanged(successors);
  }

  filterChanged(before: string | null): void {
    this.placer.restart();
    this.#refitter.listChanged();
    this.composer.filterChanged(before);
    if (this.#list.filter === null && this.#page.isReady()) this.#refitter.refit();
  }

  resized(before: Size): void {
    const { width, height } = this.room.size;
    if (width > before.width || height > before.height) this.composer.orderFill();
    this.#refitter.resized(before);
  }

  removed(node: FieldNode): void {
    this.room.hasChanged = true;
    this.fronts.remove(node);
  }

  measured(): void {
    this.#refitter.measured();
    this.#arrange();
  }

  poll(): boolean {
    const hasChanged = this.#simulation.ringedNodes.length > 0 && this.#refitter.poll();
    if (hasChanged) this.#arrange();
    return hasChanged;
  }

  restart(): void {
    this.placer.restart();
    this.#refitter.listChanged();
    this.composer.restart();
  }

  settle(): void {
    if (this.composer.settle()) this.placer.autoplace();
    if (this.#page.isReady()) this.#meet();
  }

  stepped(seconds: number, seen: boolean): void {
    const { tuning, still } = this.#simulation;
    this.fronts.ageWords(seconds);
    if (tuning.drift > 0) this.#drift(seconds);
    this.#meet();
    if (seen && !still) this.placer.stepped(seconds);
  }

  /** For a visitor or a program. */
  move(node: FieldNode, to: Point): void {
    this.room.moveHome(Object.assign(this.room.spotOf(node), { origin: 'forced' }), { x: to.x, y: to.y });
    this.#arrange();
  }

  #arrange(): void {
    this.room.arrange();
    if (this.#simulation.hasRings) this.#meet();
  }

  #meet(): void {
    const [simulation, { room, fronts }] = [this.#simulation, this];
    fronts.find(simulation);
    if (!simulation.hasRings)
      return simulation.tuning.pictures ? fronts.chooseLastingWords(room.isFree, simulation.still) : undefined;
    const wasBare = simulation.isBare;
    if (room.hasChanged) placeMeetings(simulation, room, this.composer.scale, this.#list.filter);
    room.hasChanged = false;
    // Pause shows only once there are rings.
    if (simulation.isBare !== wasBare) this.#changed();
  }

  /** A node that found its own spot slides along what is in its way. */
  #drift(seconds: number): void {
    const { room } = this;
    const { ringedNodes, clock, tuning, projection } = this.#simulation;
    // A label that fades has lost its claim to space, and must not wander onto another.
    for (const spot of ringedNodes.filter((node) => !node.held && !(node.leaving && node.isShown)).map(room.spotOf)) {
      const { id, age, leaving } = spot.node;
      const pull = projection.scale * tuning.drift * smoothstep((age - seconds / 2) / 1.5);
      // The integrals of the drift's sine and cosine, so that a long step follows the same path as many short ones.
      const change = (path: (time: number) => number): number => pull * (path(clock) - path(clock - seconds));
      const x = spot.x - (FULL_DRIFT / 0.22) * change((time) => Math.cos(0.22 * time + id));
      const y = spot.y + (14.4 / 0.19) * change((time) => Math.sin(0.19 * time + 1.3 * id));
      const slides = !leaving && (spot.origin === 'found' || spot.origin === 'fitted');
      const ways = slides ? [{ x, y }, { x, y: spot.y }, { x: spot.x, y }, spot] : [];
      const others = slides ? without(room.shownSpots, [spot]) : [];
      room.moveHome(spot, ways.find((way) => isClearAmong({ ...way, label: spot.label }, others, room)) ?? { x, y });
    }
    this.#sinceArranged += seconds;
    // Between arrangements, the meetings only follow their nodes.
    room.hasChanged = false;
    if (this.#sinceArranged < ARRANGE_INTERVAL) return;
    this.#sinceArranged = 0;
    room.arrange();
  }
}
