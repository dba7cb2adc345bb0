import type { Project } from '../../../config/project.js';
import type { Trigger } from '../../../model/events.js';
import { clamp, distance, gapTo, sortedBy, without, type Point } from '../../../model/geometry.js';
import type { ProjectList } from '../../../model/layout.js';
import { EARLY_FADE_SECONDS, type FieldNode } from '../../../model/node.js';
import { MAX_STEP, type Simulation } from '../../../model/simulation.js';
import { isPermanent } from '../../../model/weight.js';
import type { Composer } from './composer.js';
import { evictionOrder, evictionsFor, isClearAmong } from './free-space.js';
import { boxesOf, isPicture } from './labels.js';
import type { Page } from './page.js';
import type { Room, Spot } from './room.js';
import { bestToReplace } from './turns.js';

export interface PlaceRequest extends Partial<Point> {
  project?: Project;
  age?: number;
}

/** Pixels. A tap this near to a picture or its label may have been meant for it. */
const NEAR_MISS = 44;

/** Puts single projects on a free field, for a click, a call or the clock, and decides which leave for them. */
export class Placer {
  #simulation: Simulation;
  #list: ProjectList;
  #room: Room;
  #composer: Composer;
  #page: Page;
  #sinceAutoplace?: number;

  constructor(simulation: Simulation, list: ProjectList, room: Room, composer: Composer, page: Page) {
    this.#simulation = simulation;
    this.#list = list;
    this.#room = room;
    this.#composer = composer;
    this.#page = page;
  }

  /** Whether a click would bring a project. A map shows none twice. */
  get hasMore(): boolean {
    return this.#composer.isMap ? this.upcoming !== undefined : this.#list.projects.length > 0;
  }

  get untilNextNode(): number {
    const { autoplace } = this.#simulation.tuning;
    return autoplace > 0 && this.hasMore ? autoplace - (this.#sinceAutoplace ?? 0) : Infinity;
  }

  get upcoming(): Project | undefined {
    return this.#composer.deck.peek((project) => !this.#simulation.nodes.some((node) => node.project === project));
  }

  /** The next one waits a whole turn. */
  restart(): void {
    this.#sinceAutoplace = 0;
  }

  stepped(seconds: number): void {
    const { tuning, nodes } = this.#simulation;
    if (this.untilNextNode === Infinity) return;
    // An empty field starts at once; one that opens with nodes waits its turn.
    const since = (this.#sinceAutoplace ?? (nodes.length === 0 ? tuning.autoplace : 0)) + seconds;
    this.#sinceAutoplace = since % tuning.autoplace;
    if (since >= tuning.autoplace) this.autoplace();
  }

  place(trigger: Exclude<Trigger, 'auto'>, { x, y, age, project: named }: PlaceRequest = {}): FieldNode | undefined {
    const [room, composer] = [this.#room, this.#composer];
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
    const { spots } = this.#room;
    const { tuning, meetings, nodes } = this.#simulation;
    const [nearest] = point && tuning.order === 'related' ? sortedBy(nodes, (node) => distance(node, point)) : [];
    const belongs = (project: Project): boolean =>
      meetings.relations.areRelated(nearest.project, project) && !nodes.some((node) => node.project === project);
    const mayRepeat = ({ weight }: Project): boolean => !tuning.pictures && !isPermanent(weight);
    const dealt =
      (nearest && this.#composer.deck.deal(belongs)) ??
      this.#composer.deal(spots) ??
      this.#composer.deck.deal(mayRepeat);
    if (dealt) return dealt;
    const listed = without(spots, spared).filter(({ node }) => this.#list.filtered.includes(node.project));
    const [oldest = listed[0]] = evictionOrder(listed);
    if (oldest) this.#simulation.remove(oldest.node, 'replaced');
    return oldest?.node.project;
  }

  /** A dot goes exactly where the visitor clicked. A picture moves as little as keeps it off the content and the edges. */
  #addAtClick(project: Project, point: Point, spared: Spot[]): Spot | undefined {
    const room = this.#room;
    const label = { ...room.footprintOf(project), side: 0 };
    if (!isPicture(label) && spared.length === 0) {
      room.evictAtOnce(evictionsFor({ ...point, label }, room.spots, room));
      return room.add(project, 'pointer', { ...point, label }, 'found');
    }
    const lasting = room.spots.filter(({ node }) => node.isPermanent || node.held);
    const placement = room.findNear(point, project, [...lasting, ...spared]) ?? room.findNear(point, project, spared);
    if (!placement && spared.length > 0) return void this.#composer.deck.putBack(project);
    if (!placement) return room.add(project, 'pointer', point, 'cramped');
    room.evictAtOnce(evictionOrder(room.spots).filter((spot) => !isClearAmong(placement, [spot], room)));
    return room.add(project, 'pointer', placement, 'found');
  }

  autoplace(): void {
    const [room, composer] = [this.#room, this.#composer];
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
    const { spots } = this.#room;
    return evictionOrder(spots.filter(({ origin }) => origin !== 'pinned' && origin !== 'fitted'))
      .filter(({ node }) => this.#composer.isMap || isPermanent(weight) || !node.isPermanent)
      .slice(0, this.#composer.fillsToLimit ? 0 : clamp(spots.length + 1 - this.#composer.capacity, 0, 2));
  }
}
