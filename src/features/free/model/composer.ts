import { positionOf, type Project } from '../../../config/project.js';
import { deckFor, type Deck } from './deck.js';
import { clamp, without, type Box, type Point, type Size } from '../../../model/geometry.js';
import type { ProjectList } from '../../../model/layout.js';
import type { Page } from './page.js';
import type { Start } from '../../../model/node.js';
import type { Random } from '../../../model/random.js';
import { scaleAt } from '../../../model/rings.js';
import type { Simulation } from '../../../model/simulation.js';
import { shapeOf } from '../../../model/weight.js';
import { blocksOf } from './labels.js';
import { arrangeRelated, freeArea, type Stand } from './related.js';
import { FEWEST_NODES, type Room, type Spot } from './room.js';

const AREA_PER_NODE = 160_000;
const MOST_NODES = 8;
/** How many projects a plain field opens with: if it may not move, and if it has a head start. */
const STILL_COUNT = 6;
const MOVING_COUNT = 3;
/** Seconds by which the rings are ahead when a filter brings projects, so that they interfere at once. */
const FILTER_HEAD_START = 20;
const CANDIDATES = 150;
/** On a map: the free area that a project gets at scale 1, and how many are tried even so on a phone and from a laptop's width. */
const MAP = { area: 56_000, onPhone: 5, onLaptop: 12, laptop: 960 };

const legibleCount = ({ width, height }: Size): number =>
  clamp(Math.round((width * height) / AREA_PER_NODE), FEWEST_NODES, MOST_NODES);

/** What is to be put on the field as soon as that is measured. */
interface Order {
  pins: Project[];
  /** Whether other projects fill the room that is left. */
  fills: boolean;
  /** Without it, the rings start as in a first scene. */
  rings?: Pick<Start, 'headStart' | 'fadesIn'>;
}

/** Puts whole scenes on a free field: the first, a filter's, and the one from before the filter. It owns the field's chance. */
export class Composer {
  deck!: Deck<Project>;

  #simulation: Simulation;
  #list: ProjectList;
  #room: Room;
  #page: Page;
  /** A stream of its own, so that the order of projects does not depend on how they were placed. */
  #random!: Random;
  #order: Order = { pins: [], fills: true };
  /** Those that the unfiltered field has yet to show at their present `at`. */
  #duePins: Project[] = [];
  #beforeFilter: (Spot & { project: Project })[] = [];

  constructor(simulation: Simulation, list: ProjectList, room: Room, page: Page) {
    this.#simulation = simulation;
    this.#list = list;
    this.#room = room;
    this.#page = page;
    this.reshuffle();
  }

  get isMap(): boolean {
    return this.#simulation.tuning.preset === 'map';
  }

  /** The size of the rings' measures, which follows the window, or with `fit` the field. */
  get scale(): number {
    const { tuning, size } = this.#simulation;
    return scaleAt(tuning.fit ? size.width : this.#page.windowWidth());
  }

  /** How many nodes the field shows well at once. */
  get capacity(): number {
    if (!this.isMap) return legibleCount(this.#room.size);
    const { size } = this.#room;
    const fewest = size.width < MAP.laptop ? MAP.onPhone : MAP.onLaptop;
    return Math.max(fewest, Math.round(freeArea(size, this.#blocks) / (MAP.area * this.scale)));
  }

  /** Whether `max-nodes` takes the place of the capacity. A crowded map would have no clear water for its meetings. */
  get fillsToLimit(): boolean {
    return this.#page.hasOwnLimit() && !this.isMap;
  }

  /** Whether projects wait to fill the field. */
  get isAboutToFill(): boolean {
    const { tuning, reducesMotion } = this.#simulation;
    const opensFilled =
      this.#list.projects.length > 0 &&
      (this.isMap || (tuning.autoplace > 0 && (reducesMotion || tuning.headStart > 0)));
    return this.#order.fills && (this.#list.filter !== null || opensFilled);
  }

  /** The next project that is not among `present`. */
  deal(present: Spot[], passedOver: Project[] = []): Project | undefined {
    return this.deck.deal((project) => !passedOver.includes(project) && !spotAmong(present, project));
  }

  /** The spots among which a project that places itself chooses. */
  candidates(project: Project, others = this.#room.spots): Point[] {
    if (this.#simulation.tuning.order === 'related') return this.#arranged([project], others);
    const { width, height } = this.#room.size;
    return Array.from({ length: CANDIDATES }, () => ({ x: this.#random() * width, y: this.#random() * height }));
  }

  reshuffle(): void {
    this.deck = deckFor(this.#simulation.tuning, this.#page.randomFor, () => this.#simulation.meetings.relations);
    this.deck.setItems(this.#list.filtered);
    this.#random = this.#page.randomFor(this.#simulation.tuning.seed);
  }

  restart(): void {
    this.reshuffle();
    this.#beforeFilter = [];
    this.#duePins = this.#list.projects.filter(({ at }) => at);
    this.#order = { pins: this.#duePins, fills: true };
  }

  listChanged(successors: Map<Project, Project>): void {
    const { projects, filtered } = this.#list;
    this.deck.setItems(filtered, successors);
    for (const saved of this.#beforeFilter) saved.project = successors.get(saved.project) ?? saved.project;
    const withNewPins = (waiting: Project[]): Project[] => {
      const done = [...successors].filter(([old, next]) => old.at === next.at && !waiting.includes(old));
      const isDone = new Set(done.map(([, next]) => next));
      return projects.filter((project) => project.at && !isDone.has(project));
    };
    this.#duePins = withNewPins(this.#duePins);
    this.#order.pins = withNewPins(this.#order.pins);
    // A scene of the old list may have left with it.
    if (successors.size < projects.length) this.orderFill();
  }

  orderFill(): void {
    this.#order.fills = true;
  }

  filterChanged(before: string | null): void {
    const [simulation, room] = [this.#simulation, this.#room];
    const { filter, filtered } = this.#list;
    if (before === null) this.#beforeFilter = room.spots.map((spot) => ({ ...spot, project: spot.node.project }));
    const isBack = ({ project }: { project: Project }): boolean =>
      filtered.includes(project) && !pins.includes(project);
    const pins = filter === null ? this.#duePins : filtered.filter((each) => each.at && !spotAmong(room.spots, each));
    const saved = filter === null ? this.#beforeFilter.splice(0).filter(isBack) : [];
    const staying = filter === null ? [...pins, ...saved.map(({ project }) => project)] : filtered;
    if (simulation.still) simulation.fading = [];
    for (const node of simulation.nodes) if (!staying.includes(node.project)) simulation.remove(node, 'removed');

    const { headStart } = simulation.tuning;
    const rings = simulation.still
      ? { headStart }
      : { headStart: Math.max(headStart, FILTER_HEAD_START), fadesIn: true };
    this.reshuffle();
    this.#order = { pins, fills: saved.length === 0, rings };
    let unclaimed = room.spots;
    for (const old of saved) {
      const [spot, home] = [spotAmong(unclaimed, old.project), room.homeOf(old, old.project)];
      this.deck.markDealt(old.project);
      unclaimed = without(unclaimed, [spot!]);
      if (spot) room.moveHome(spot, home);
      Object.assign(spot ?? room.add(old.project, 'auto', home, old.origin, rings), { rank: old.rank });
    }
    room.limit(simulation.tuning.maxNodes);
  }

  /** Carries out the order, and tells whether that left the field empty. What needs measurements waits for them. */
  settle(): boolean {
    const { fit, pictures, maxNodes } = this.#simulation.tuning;
    const isReady = this.#page.isReady();
    if (!isReady && (fit || pictures)) return false;
    const pins = this.#order.pins.filter((project) => this.#list.filtered.includes(project));
    for (const project of pins.slice(0, maxNodes)) this.#pin(project, fit || pictures);
    this.#order.pins = [];
    if (this.#list.filter === null) this.#duePins = [];
    if (!isReady) return false;
    const fills = this.isAboutToFill;
    if (fills) this.#fill();
    this.#order = { pins: [], fills: this.#order.fills && !fills };
    return fills && this.#simulation.nodes.length === 0;
  }

  get #rings(): Order['rings'] {
    return this.#order.rings ?? { headStart: this.#simulation.tuning.headStart };
  }

  /** A picture at its exact pin would hang over the edge or the headline of a smaller screen, so that `isFitted`. */
  #pin(project: Project, isFitted: boolean): void {
    const room = this.#room;
    const wanted = positionOf(project, room.size);
    const spot = spotAmong(room.spots.reverse(), project);
    const others = without(room.spots, [spot!]);
    if (isFitted) room.measure();
    const placement = isFitted ? room.findNear(wanted, project, others) : wanted;
    const waitsInDeck = !placement && !spot && others.length > 0;
    if (waitsInDeck) return;

    const origin = isFitted ? (placement ? 'fitted' : 'cramped') : 'pinned';
    this.deck.markDealt(project);
    if (spot) return room.moveHome(Object.assign(spot, { origin }), placement ?? wanted);
    room.limit(this.#simulation.tuning.maxNodes - 1);
    room.add(project, 'auto', placement ?? wanted, origin, this.#rings);
  }

  /** The controls, and the content without the gaps between its lines. */
  get #blocks(): Box[] {
    const { obstacles } = this.#room;
    return [
      ...obstacles.filter(({ isContent }) => !isContent),
      ...blocksOf(obstacles.filter(({ isContent }) => isContent)),
    ];
  }

  /** A spot for each project, beside those that it is related to. */
  #arranged(projects: Project[], others: Spot[]): Point[] {
    const { size } = this.#room;
    const stands: Stand[] = [
      ...others.map(({ x, y, node, label }) => ({ x, y, project: node.project, footprint: label })),
      ...projects.map((project) => ({
        x: this.#random() * size.width,
        y: this.#random() * size.height,
        project,
        footprint: this.#room.footprintOf(project),
      })),
    ];
    const space = { size, obstacles: this.#blocks, scale: this.scale };
    arrangeRelated(stands, others.length, space, this.#simulation.meetings.relations, this.#random);
    return stands.slice(others.length).map(({ x, y }) => ({ x, y }));
  }

  /** With `order="related"`, all that are to come get their spots together. */
  #planned(count: number): { project: Project; point: Point }[] {
    const [{ spots }, projects] = [this.#room, [] as Project[]];
    while (this.#simulation.tuning.order === 'related' && projects.length < count) {
      const project = this.deal(spots, projects);
      if (!project) break;
      projects.push(project);
    }
    return projects.length > 0
      ? this.#arranged(projects, spots).map((point, i) => ({ project: projects[i], point }))
      : [];
  }

  #sceneSize(opensFull: boolean): number {
    const { tuning, reducesMotion } = this.#simulation;
    const hasFilter = this.#list.filter !== null;
    if (this.fillsToLimit && (hasFilter || opensFull)) return tuning.maxNodes;
    if (hasFilter && !this.isMap) return MOST_NODES;
    return Math.min(tuning.maxNodes, opensFull ? this.capacity : reducesMotion ? STILL_COUNT : MOVING_COUNT);
  }

  /** Places as many projects as the scene has, and as find a clear spot. */
  #fill(): void {
    const [room, { tuning, still }] = [this.#room, this.#simulation];
    const opensFull = tuning.pictures || tuning.preset !== null;
    room.measure();
    const wanted = Math.min(this.#sceneSize(opensFull), this.#list.filtered.length);
    // An owner who lists the work puts the best first, so that stays longest.
    const firstStaysLongest = opensFull && tuning.order === 'listed';
    const passedOver: Project[] = [];
    const planned = this.#planned(wanted - room.spots.length);
    while (room.spots.length < wanted && passedOver.length < wanted) {
      const { spots } = room;
      const { project = this.deal(spots, passedOver), point } = planned.shift() ?? {};
      if (!project) break;
      const placement = point
        ? room.findNear(point, project, spots)
        : room.findFree(this.candidates(project), project, spots);
      // As if they had come one by one, so that they do not all fade at once.
      const { lifespan } = shapeOf(project.weight, tuning);
      const isStaggered = opensFull && !still && !this.#order.rings && !this.isMap && lifespan < Infinity;
      const turns = firstStaysLongest ? spots.length : wanted - 1 - spots.length;
      const age = isStaggered ? (0.6 * lifespan * turns) / wanted : undefined;
      const spot = placement && room.add(project, 'auto', placement, 'found', { age, ...this.#rings });
      if (!spot) passedOver.push(project);
      else if (firstStaysLongest) spot.rank *= -1;
    }
    for (const project of passedOver) this.deck.putBack(project);
  }
}

const spotAmong = (spots: Spot[], project: Project): Spot | undefined =>
  spots.find(({ node }) => node.project === project);
