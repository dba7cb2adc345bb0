// The search for a clear spot.
import { distance, gapTo, overlap, sortedBy, without, type Point, type Size } from '../../../model/geometry.js';
import { arrangeLabels, boxesOf, firstClearPlacement, isClear, ringOf, TARGET_RADIUS, targetBox } from './labels.js';
import type { Footprint, Placement, Space } from './labels.js';

/** A spot this many times nearer to an edge or obstacle than to a node counts as equally crowded. */
const EDGE_TOLERANCE = 2.5;
/** About this many spots are tried where room is tight: one every 6 px on a phone. */
const GRID_SPOTS = 3000;
/** A longer leader line is worse than evicting an older node. */
const FARTHEST_RING = 3;

export interface Placed extends Placement {
  /** One that is held is never evicted. */
  node: { isPermanent: boolean; held: boolean };
  /** The lowest is evicted first. */
  rank: number;
}

/** Where a new node goes, and which nodes are evicted for it. */
export interface Plan<Node> {
  placement: Placement;
  evicted: Node[];
}

/** Spots all over the field, row by row. */
function gridSpots({ width, height }: Size): Point[] {
  const step = Math.max(4, Math.sqrt((width * height) / GRID_SPOTS));
  const along = (length: number): number[] => {
    const span = Math.max(0, length - 2 * TARGET_RADIUS);
    const steps = Math.ceil(span / step);
    return Array.from({ length: steps + 1 }, (_, i) => TARGET_RADIUS + (span * i) / Math.max(1, steps));
  };
  return along(height).flatMap((y) => along(width).map((x) => ({ x, y })));
}

/** The spots with most room first. Taking the first of random ones is Mitchell's best candidate: a run of them is blue noise. */
export function emptiestFirst(spots: Point[], nodes: Point[], { size, obstacles }: Space, radius: number): Point[] {
  const overhang = radius - TARGET_RADIUS;
  return sortedBy(spots, (spot) => {
    let gap = Math.min(spot.x, spot.y, size.width - spot.x, size.height - spot.y);
    for (const box of obstacles) gap = Math.min(gap, gapTo(spot, box));
    let room = EDGE_TOLERANCE * (gap - overhang / 2);
    for (const node of nodes) room = Math.min(room, distance(node, spot) - overhang);
    return -room;
  });
}

export const isClearAmong = (placement: Placement, others: Placement[], { size, obstacles }: Space): boolean =>
  isClear(placement, [...obstacles, ...boxesOf(others, size)], size);

const clearPlacementAmong = (
  spots: Point[],
  label: Footprint,
  others: Placement[],
  { size, obstacles }: Space,
): Placement | undefined => firstClearPlacement(spots, label, [...obstacles, ...boxesOf(others, size)], size);

/** The nodes in the order in which they are evicted: the temporary ones, oldest first, and only after all those the permanent. */
export function evictionOrder<Node extends Placed>(nodes: Node[]): Node[] {
  const ranked = sortedBy(nodes, ({ rank }) => rank);
  const temporary = ranked.filter(({ node }) => !node.isPermanent);
  const permanent = temporary.some(({ node }) => node.held) ? [] : without(ranked, temporary);
  return [...temporary, ...permanent].filter(({ node }) => !node.held);
}

/** The clear placement with most room, of `spots` if one of them is clear, else of the whole field. */
export function emptiestPlacement(
  spots: Point[],
  label: Footprint,
  others: Placement[],
  space: Space,
): Placement | undefined {
  const among = (some: Point[]): Placement | undefined =>
    clearPlacementAmong(emptiestFirst(some, others, space, label.radius), label, others, space);
  return among(spots) ?? among(gridSpots(space.size));
}

export function nearestPlacement(
  wanted: Point,
  label: Footprint,
  others: Placement[],
  space: Space,
): Placement | undefined {
  const byDistance = (): Point[] => sortedBy(gridSpots(space.size), (spot) => distance(spot, wanted));
  return clearPlacementAmong([wanted], label, others, space) ?? clearPlacementAmong(byDistance(), label, others, space);
}

/** A clear placement for a node that places itself. Where there is none, older nodes are evicted. */
export function planPlacement<Node extends Placed>(
  spots: Point[],
  label: Footprint,
  nodes: Node[],
  space: Space,
): Plan<Node> | undefined {
  const ready = evictionOrder(nodes);
  for (let count = 0; count <= ready.length; count++) {
    const asked = ready.slice(0, count);
    const placement = emptiestPlacement(spots, label, without(nodes, asked), space);
    if (placement) return { placement, evicted: asked.filter((node) => !isClearAmong(placement, [node], space)) };
  }
  return undefined;
}

/** The nodes to evict for one whose spot a visitor has chosen. Labels step aside first. */
export function evictionsFor<Node extends Placed>(placement: Placement, nodes: Node[], space: Space): Node[] {
  const trouble = (placements: Placement[]): number => {
    const copies = placements.map(({ x, y, label }) => ({ x, y, label: { ...label } }));
    const covered = arrangeLabels(copies, space);
    return covered + copies.filter(({ label }) => ringOf(label.side) > FARTHEST_RING).length;
  };
  const alone = trouble([placement]);
  const fitsWithout = (evicted: Node[]): boolean => {
    const staying = without(nodes, evicted);
    return trouble([...staying, placement]) <= trouble(staying) + alone;
  };

  const ready = evictionOrder(nodes);
  const beneath = ready.filter(
    (each) => !each.node.isPermanent && overlap(targetBox(each), [targetBox(placement)], 0) > 0,
  );
  const others = without(ready, beneath);
  for (let count = 0; count <= others.length; count++) {
    let evicted = [...beneath, ...others.slice(0, count)];
    if (!fitsWithout(evicted)) continue;
    // Only those that are really in the way.
    for (const node of others.slice(0, count).reverse()) {
      if (fitsWithout(without(evicted, [node]))) evicted = without(evicted, [node]);
    }
    return evicted;
  }
  return beneath;
}
