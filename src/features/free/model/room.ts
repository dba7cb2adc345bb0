import type { Project } from '../../../config/project.js';
import type { Trigger } from '../../../model/events.js';
import { clamp, gapTo, without, type Box, type Point } from '../../../model/geometry.js';
import type { Obstacle, Page } from './page.js';
import { wordSpot, type Fronts, type FrontWord } from './fronts.js';
import type { FieldNode, Start } from '../../../model/node.js';
import type { Simulation } from '../../../model/simulation.js';
import { emptiestFirst, emptiestPlacement, evictionOrder, isClearAmong, nearestPlacement } from './free-space.js';
import { planPlacement, type Placed, type Plan } from './free-space.js';
import { arrangeLabels, blocksOf, boxesOf, freeSide, isPicture, TARGET_RADIUS, wordBox } from './labels.js';
import type { Footprint, Label, Placement, Space } from './labels.js';

/**
 * How a node came by its spot. One that was `found` for it or `fitted` near its pin is kept clear of all else. Pixels that
 * were `given`, a plain pin, and a spot that was `forced` by a crowd or a visitor, are left alone. A `cramped` node had no
 * clear spot even on an empty field, and shows only what fits.
 */
export type Origin = 'found' | 'fitted' | 'given' | 'pinned' | 'forced' | 'cramped';

/** A node's spot and its label. */
export interface Spot extends Placed {
  node: FieldNode;
  origin: Origin;
  /** Where it stands while there is room, in shares of the field's size. */
  home: Placement;
}

export type Target = Point & { label?: Label };

export const FEWEST_NODES = 3;
export const BARE_DOT: Footprint = { width: 0, height: 0, radius: TARGET_RADIUS, shrink: 1 };
/** The sizes at which a picture is tried, as shares of its full one. At 0 it has its least size. */
const SHRINKS = [1, 0.75, 0.55, 0];
const LEAST_PICTURE = 44;
/** On a field with a shorter side, pictures shrink in step with it. */
const FULL_PICTURE_SIDE = 520;
/** `fit` halves the waves on a phone, which would make thumbnails of the pictures. */
const LEAST_PICTURE_SCALE = 0.75;
/** Rings need open water between the pictures. */
const AMONG_RINGS = 0.7;
/** How far a word looks for a clear spot: one that passes, and one that stays. */
const WORD_RINGS = { brief: 3, lasting: 7 };

/** The spots of a free field's nodes, and the room that is left between them. */
export class Room implements Space {
  obstacles: Obstacle[] = [];
  wordBoxes = new Map<FrontWord, Box>();
  /** Until then, a place beyond the assumed size is kept. */
  isMeasured = false;
  /** Set whenever a node, a label or the content has a new place. */
  hasChanged = true;

  #simulation: Simulation;
  #fronts: Fronts;
  #page: Page;
  #spots = new WeakMap<FieldNode, Spot>();
  #wordSides = new WeakMap<FrontWord, number | undefined>();
  #serial = 0;

  constructor(simulation: Simulation, fronts: Fronts, page: Page) {
    this.#fronts = fronts;
    this.#simulation = simulation;
    this.#page = page;
  }

  get size(): Space['size'] {
    return this.#simulation.size;
  }

  get spots(): Spot[] {
    return this.#simulation.nodes.map(this.spotOf);
  }

  /** With those whose labels still fade. */
  get shownSpots(): Spot[] {
    return this.#simulation.shownNodes.map(this.spotOf);
  }

  spotOf = (node: FieldNode): Spot => this.#spots.get(node)!;

  /** A picture's radius in pixels, or that of a dot's target. */
  radiusOf(project: Project, shrink = 1): number {
    const { tuning, projection, size } = this.#simulation;
    if (!tuning.pictures || !this.#page.hasPicture(project)) return TARGET_RADIUS;
    const bySide = Math.min(size.width, size.height) / FULL_PICTURE_SIDE;
    const share = Math.min(Math.max(projection.scale, LEAST_PICTURE_SCALE), bySide);
    return Math.round(
      Math.max(
        LEAST_PICTURE,
        (68 + 12 * project.weight) * share * shrink * (this.#simulation.hasRings ? AMONG_RINGS : 1),
      ) / 2,
    );
  }

  footprintOf(project: Project, shrink = 1): Footprint {
    return { ...this.#page.labelSize(project), radius: this.radiusOf(project, shrink), shrink };
  }

  /** Takes in the obstacles and the labels' sizes, and tells whether a label has grown. */
  measure(): boolean {
    this.obstacles = this.#page.obstacles();
    let hasGrown = false;
    for (const { node, label } of this.shownSpots) {
      const next = this.footprintOf(node.project, label.shrink);
      hasGrown ||=
        label.width > 0 && (next.width > label.width || next.height > label.height || next.radius > label.radius);
      Object.assign(label, next);
    }
    arrangeLabels(this.spots, this);
    return hasGrown;
  }

  /** Gives each label and each word a clear side. */
  arrange(): void {
    this.hasChanged = true;
    arrangeLabels(this.spots, this);
    const { size, obstacles } = this;
    const content = blocksOf(obstacles.filter(({ isContent }) => isContent));
    const taken = [...obstacles, ...content, ...boxesOf(this.shownSpots, size)];
    this.wordBoxes = new Map();
    for (const word of this.#fronts.words) {
      const [spot, wordSize] = [wordSpot(word), this.#page.wordSize(word)];
      const rings = WORD_RINGS[word.lifespan < Infinity ? 'brief' : 'lasting'];
      const side = wordSize && freeSide(spot, wordSize, taken, size, rings, this.#wordSides.get(word));
      this.#wordSides.set(word, side);
      if (side === undefined) continue;
      taken.push(wordBox(spot, wordSize!, side, size));
      this.wordBoxes.set(word, taken.at(-1)!);
    }
  }

  isFree = (point: Point): boolean => this.obstacles.every((box) => gapTo(point, box) > 0);

  findFree(points: Point[], project: Project, others: Spot[]): Placement | undefined {
    return this.#atAnySize(project, others.length, (footprint) => emptiestPlacement(points, footprint, others, this));
  }

  findNear(wanted: Point, project: Project, others: Spot[]): Placement | undefined {
    return this.#atAnySize(project, others.length, (footprint) => nearestPlacement(wanted, footprint, others, this));
  }

  /** A clear spot among `others`, for which some of them may have to be evicted. */
  plan(points: Point[], project: Project, others: Spot[]): Plan<Spot> | undefined {
    // Clear of the labels that still fade too, if that can be had.
    const placement = this.findFree(points, project, [...others, ...without(this.shownSpots, this.spots)]);
    if (placement) return { placement, evicted: [] };
    return this.#atAnySize(project, 0, (footprint) => planPlacement(points, footprint, others, this));
  }

  /** For a node that has no clear spot. */
  leastBad(points: Point[]): Point {
    return emptiestFirst(points, this.spots, this, TARGET_RADIUS)[0];
  }

  addCramped(project: Project, trigger: Trigger, points: Point[], age?: number): Spot {
    const { x, y } = emptiestPlacement(points, BARE_DOT, this.spots, this) ?? this.leastBad(points);
    return this.add(project, trigger, { x, y }, 'cramped', { age });
  }

  add(project: Project, trigger: Trigger, target: Target, origin: Origin, start?: Omit<Start, 'x' | 'y'>): Spot {
    const node = this.#simulation.add(project, trigger, { ...start, ...this.#inside(target) });
    this.#fronts.add(node);
    this.#fronts.find(this.#simulation);
    const spot = { node, origin, rank: ++this.#serial, label: { ...BARE_DOT, side: 0 } } as Spot;
    this.#spots.set(node, spot);
    this.moveHome(spot, target);
    for (const other of origin === 'found' ? this.#simulation.fading.map(this.spotOf) : []) {
      if (isPicture(other.label) || isClearAmong(spot, [other], { size: this.size, obstacles: [] })) continue;
      Object.assign(other.node, { ringsLinger: true, isShown: false });
    }
    return spot;
  }

  move(spot: Spot, target: Target): void {
    Object.assign(spot, this.#inside(target));
    Object.assign(spot.node, this.#inside(target));
    Object.assign(spot.label, target.label);
    this.hasChanged = true;
  }

  /** A move for good, rather than for lack of room. */
  moveHome(spot: Spot, target: Target): void {
    this.move(spot, target);
    spot.home = { x: spot.x / this.size.width, y: spot.y / this.size.height, label: { ...spot.label } };
  }

  homeOf({ home: { x, y, label } }: Spot, project: Project): Placement {
    const footprint = this.footprintOf(project, label.shrink);
    return { x: x * this.size.width, y: y * this.size.height, label: { ...label, ...footprint } };
  }

  /** On a small field nodes are evicted young, and it would be bare if their rings went with them. */
  evict(spots: Spot[]): void {
    for (const { node } of spots) {
      node.ringsLinger = true;
      this.#simulation.remove(node, 'replaced');
    }
  }

  /** Two labels on each other cannot be read, but one picture may fade into another. */
  evictAtOnce(spots: Spot[]): void {
    for (const { node, label } of spots) node.isShown = isPicture(label);
    this.evict(spots);
  }

  /** Removes the oldest until at most so many are left. Those that are `spared` go last. */
  limit(most: number, spared: Spot[] = []): void {
    for (let { spots } = this; spots.length > most; { spots } = this) {
      const order = [...evictionOrder(spots), ...spots.filter(({ node }) => !node.isPermanent), ...spots];
      this.#simulation.remove((without(order, spared)[0] ?? order[0]).node, 'replaced');
    }
  }

  #inside({ x, y }: Point): Point {
    const { width, height } = this.isMeasured ? this.size : { width: Infinity, height: Infinity };
    return { x: clamp(x, 0, width), y: clamp(y, 0, height) };
  }

  /** Pictures shrink only while the field has very few nodes. */
  #atAnySize<Found>(project: Project, count: number, find: (size: Footprint) => Found | undefined): Found | undefined {
    const mayShrink = count < FEWEST_NODES && isPicture(this.footprintOf(project));
    for (const shrink of mayShrink ? SHRINKS : [1]) {
      const found = find(this.footprintOf(project, shrink));
      if (found) return found;
    }
    return undefined;
  }
}
