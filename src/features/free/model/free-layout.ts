import type { Project } from '../../../config/project.js';
import type { Tuning } from '../../../config/tuning.js';
import { smoothstep } from '../../../model/envelope.js';
import type { Trigger } from '../../../model/events.js';
import { LONGEST_IDLE } from '../../../model/field.js';
import { clamp, distance, gapTo, sortedBy, without, type Point, type Size } from '../../../model/geometry.js';
import type { Clearing, Layout, ProjectList } from '../../../model/layout.js';
import type { Page } from './page.js';
import { EARLY_FADE_SECONDS, type FieldNode } from '../../../model/node.js';
import { MAX_STEP, type Simulation } from '../../../model/simulation.js';
import { FULL_DRIFT, isPermanent } from '../../../model/weight.js';
import { Composer } from './composer.js';
import { evictionOrder, evictionsFor, isClearAmong } from './free-space.js';
import { boxesOf, isPicture } from './labels.js';
import { Fronts, wordOpacity } from './fronts.js';
import { clearingsOf, placeMeetings } from './meeting-places.js';
import { Refitter } from './refitter.js';
import { Room, type Spot } from './room.js';
import { bestToReplace } from './turns.js';

export interface PlaceRequest extends Partial<Point> {
  project?: Project;
  age?: number;
}

/** Pixels. A tap this near to a picture or its label may have been meant for it. */
const NEAR_MISS = 44;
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

  #simulation: Simulation;
  #list: ProjectList;
  #page: Page;
  #changed: () => void;
  #refitter: Refitter;
  #sinceAutoplace?: number;
  #sinceArranged = 0;

  constructor(simulation: Simulation, list: ProjectList, page: Page, changed: () => void) {
    this.#simulation = simulation;
    this.#list = list;
    this.#page = page;
    this.#changed = changed;
    this.fronts = new Fronts(([a, b]) => simulation.tellOfMeeting(a, b), changed);
    this.room = new Room(simulation, this.fronts, page);
    this.composer = new Composer(simulation, list, this.room, page);
    this.#refitter = new Refitter(simulation, this.room, page);
  }

  get clearings(): Clearing[] {
    const { room } = this;
    return this.#simulation.hasRings
      ? clearingsOf(this.#simulation, room)
      : room.obstacles.filter(({ isContent }) => isContent);
  }

  /** Whether a click would bring a project. A map shows none twice. */
  get hasMore(): boolean {
    return this.composer.isMap ? this.upcoming !== undefined : this.#list.projects.length > 0;
  }

  get untilNextNode(): number {
    const { autoplace } = this.#simulation.tuning;
    return autoplace > 0 && this.hasMore ? autoplace - (this.#sinceAutoplace ?? 0) : Infinity;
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

  get upcoming(): Project | undefined {
    return this.composer.deck.peek((project) => !this.#simulation.nodes.some((node) => node.project === project));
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
    this.#sinceAutoplace = 0;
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
    this.#sinceAutoplace = 0;
    this.#refitter.listChanged();
    this.composer.restart();
  }

  settle(): void {
    if (this.composer.settle()) this.#autoplace();
    if (this.#page.isReady()) this.#meet();
  }

  stepped(seconds: number, seen: boolean): void {
    const { tuning, still, nodes } = this.#simulation;
    this.fronts.ageWords(seconds);
    if (tuning.drift > 0) this.#drift(seconds);
    this.#meet();
    if (!seen || still || this.untilNextNode === Infinity) return;
    // An empty field starts at once; one that opens with nodes waits its turn.
    const since = (this.#sinceAutoplace ?? (nodes.length === 0 ? tuning.autoplace : 0)) + seconds;
    this.#sinceAutoplace = since % tuning.autoplace;
    if (since >= tuning.autoplace) this.#autoplace();
  }

  /** For a visitor or a program. */
  move(node: FieldNode, to: Point): void {
    this.room.moveHome(Object.assign(this.room.spotOf(node), { origin: 'forced' }), { x: to.x, y: to.y });
    this.#arrange();
  }

  place(trigger: Exclude<Trigger, 'auto'>, { x, y, age, project: named }: PlaceRequest = {}): FieldNode | undefined {
    const { room, composer } = this;
    const { pictures, maxNodes } = this.#simulation.tuning;
    const point = x === undefined || y === undefined ? undefined : { x, y };
    const isMissed = (spot: Spot): boolean => boxesOf([spot], room.size).some((box) => gapTo(point!, box) < NEAR_MISS);
    const spared = point && trigger !== 'api' && pictures ? room.spots.filter(isMissed) : [];
    const project = named ?? this.#next(spared, point);
    if (!project) return undefined;
    room.limit(maxNodes - 1, spared);
    if (point && trigger === 'api') return room.add(project, trigger, point, 'given', { age }).node;
    room.measure();
    if (point) return this.#addAtClick(project, point, spared)?.node;

    const points = composer.candidates(project);
    const isAnywhere = x === undefined && y === undefined;
    // What a program asks for by name, or in part by position, costs no other project its place.
    const mayEvict = !named && isAnywhere && this.#page.isReady();
    const plan = mayEvict ? room.plan(points, project, room.spots) : undefined;
    const placement = mayEvict ? plan?.placement : room.findFree(points, project, room.shownSpots);
    room.evictAtOnce(plan?.evicted ?? []);
    if (placement && isAnywhere) return room.add(project, trigger, placement, 'found', { age }).node;
    if (mayEvict) return room.addCramped(project, trigger, points, age).node;
    const leastBad = room.leastBad(points);
    return room.add(project, trigger, { x: x ?? leastBad.x, y: y ?? leastBad.y }, 'forced', { age }).node;
  }

  /** When all projects are on the field, a dot may stand twice, unless it is permanent. Else the oldest gives up its place. */
  #next(spared: Spot[], point?: Point): Project | undefined {
    const { spots } = this.room;
    const { tuning, meetings, nodes } = this.#simulation;
    const [nearest] = point && tuning.order === 'related' ? sortedBy(nodes, (node) => distance(node, point)) : [];
    const belongs = (project: Project): boolean =>
      meetings.relations.areRelated(nearest.project, project) && !nodes.some((node) => node.project === project);
    const mayRepeat = ({ weight }: Project): boolean => !tuning.pictures && !isPermanent(weight);
    const dealt =
      (nearest && this.composer.deck.deal(belongs)) ?? this.composer.deal(spots) ?? this.composer.deck.deal(mayRepeat);
    if (dealt) return dealt;
    const listed = without(spots, spared).filter(({ node }) => this.#list.filtered.includes(node.project));
    const [oldest = listed[0]] = evictionOrder(listed);
    if (oldest) this.#simulation.remove(oldest.node, 'replaced');
    return oldest?.node.project;
  }

  /** A dot goes exactly where the visitor clicked. A picture moves as little as keeps it off the content and the edges. */
  #addAtClick(project: Project, point: Point, spared: Spot[]): Spot | undefined {
    const { room } = this;
    const label = { ...room.footprintOf(project), side: 0 };
    if (!isPicture(label) && spared.length === 0) {
      room.evictAtOnce(evictionsFor({ ...point, label }, room.spots, room));
      return room.add(project, 'pointer', { ...point, label }, 'found');
    }
    const lasting = room.spots.filter(({ node }) => node.isPermanent || node.held);
    const placement = room.findNear(point, project, [...lasting, ...spared]) ?? room.findNear(point, project, spared);
    if (!placement && spared.length > 0) return void this.composer.deck.putBack(project);
    if (!placement) return room.add(project, 'pointer', point, 'cramped');
    room.evictAtOnce(evictionOrder(room.spots).filter((spot) => !isClearAmong(placement, [spot], room)));
    return room.add(project, 'pointer', placement, 'found');
  }

  #autoplace(): void {
    const { room, composer } = this;
    const { maxNodes, autoplace } = this.#simulation.tuning;
    if (room.spots.length >= maxNodes && evictionOrder(room.spots).length === 0) return;
    const project = composer.deal(room.shownSpots);
    if (!project) return;
    const replaced = composer.isMap && bestToReplace(room.spots, project, this.#simulation.meetings, room.obstacles);
    if (replaced) replaced.rank = -Infinity;
    room.limit(maxNodes - 1);
    room.measure();
    const surplus = this.#surplusFor(project);
    const staying = without(room.spots, surplus);
    const points = composer.candidates(project, staying);
    // On a map, the emptiest spot would be far from its relatives.
    const near = composer.isMap && room.findNear(points[0], project, staying);
    const plan = near ? { placement: near, evicted: [] } : room.plan(points, project, staying);
    if (!plan) {
      if (room.spots.length === 0) room.addCramped(project, 'auto', points);
      // The space is held by a visitor, rather than too small for this label even when empty.
      else if (room.spots.some(({ node }) => node.held)) composer.deck.putBack(project);
      return;
    }
    room.evict(surplus);
    room.evictAtOnce(plan.evicted);
    const fading = room.shownSpots.filter(({ node, label }) => node.leaving && isPicture(label));
    if (isClearAmong(plan.placement, fading, room)) return void room.add(project, 'auto', plan.placement, 'found');
    // It comes once the picture in its way has faded.
    composer.deck.putBack(project);
    this.#sinceAutoplace = Math.max(0, autoplace - EARLY_FADE_SECONDS - 2 * MAX_STEP);
  }

  /**
   * The nodes that leave so that one more keeps the field legible. Pins never do, and a permanent node only for another
   * permanent one. A field that visitors have crowded thins out by one node at a time.
   */
  #surplusFor({ weight }: Project): Spot[] {
    const { spots } = this.room;
    return evictionOrder(spots.filter(({ origin }) => origin !== 'pinned' && origin !== 'fitted'))
      .filter(({ node }) => this.composer.isMap || isPermanent(weight) || !node.isPermanent)
      .slice(0, this.composer.fillsToLimit ? 0 : clamp(spots.length + 1 - this.composer.capacity, 0, 2));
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
