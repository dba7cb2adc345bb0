import { distance, overlap, sortedBy, type Point, type Size } from './geometry.js';
import { arrangeLabels, boxesOf, firstClearSeat, isClear, ringOf, targetBox, type Seat, type Space } from './layout.js';
import { emptiestFirst, gridSpots } from './placement.js';

/** A longer leader line is worse than an older node giving way. */
const FARTHEST_RING = 3;

export interface Seated extends Seat {
  isPermanent: boolean;
  /** Under the pointer or in focus, and so never made to give way. */
  held: boolean;
}

/** Where a new node goes, and who gives way to it. */
export interface Plan<Node> {
  seat: Seat;
  leavers: Node[];
}

const without = <Item>(items: Item[], others: Item[]): Item[] => items.filter((item) => !others.includes(item));

export const isClearAmong = (seat: Seat, others: Seat[], { size, obstacles }: Space): boolean =>
  isClear(seat, [...obstacles, ...boxesOf(others, size)], size);

const clearSeatAmong = (spots: Point[], label: Size, others: Seat[], { size, obstacles }: Space): Seat | undefined =>
  firstClearSeat(spots, label, [...obstacles, ...boxesOf(others, size)], size);

/** The nodes in the order in which they give way: the passing ones, oldest first, and only after all those the permanent. */
export function readiestToLeave<Node extends Seated>(nodes: Node[]): Node[] {
  const passing = nodes.filter((node) => !node.isPermanent);
  const permanent = passing.some((node) => node.held) ? [] : without(nodes, passing);
  return [...passing, ...permanent].filter((node) => !node.held);
}

/** The clear seat with most room, of `spots` if one of them is clear, else of the whole field. */
export function emptiestSeat(spots: Point[], label: Size, others: Seat[], space: Space): Seat | undefined {
  const among = (some: Point[]): Seat | undefined =>
    clearSeatAmong(emptiestFirst(some, others, space), label, others, space);
  return among(spots) ?? among(gridSpots(space.size));
}

export function nearestSeat(wanted: Point, label: Size, others: Seat[], space: Space): Seat | undefined {
  const byDistance = (): Point[] => sortedBy(gridSpots(space.size), (spot) => distance(spot, wanted));
  return clearSeatAmong([wanted], label, others, space) ?? clearSeatAmong(byDistance(), label, others, space);
}

/** A clear seat for a node that places itself. Where there is none, older nodes give way. */
export function planSeat<Node extends Seated>(
  spots: Point[],
  label: Size,
  nodes: Node[],
  space: Space,
): Plan<Node> | undefined {
  const ready = readiestToLeave(nodes);
  for (let count = 0; count <= ready.length; count++) {
    const asked = ready.slice(0, count);
    const seat = emptiestSeat(spots, label, without(nodes, asked), space);
    if (seat) return { seat, leavers: asked.filter((node) => !isClearAmong(seat, [node], space)) };
  }
  return undefined;
}

/** Who gives way to a node whose spot a visitor has chosen. Labels step aside first. */
export function leaversFor<Node extends Seated>(seat: Seat, nodes: Node[], space: Space): Node[] {
  const trouble = (seats: Seat[]): number => {
    const copies = seats.map(({ x, y, label }) => ({ x, y, label: { ...label } }));
    const covered = arrangeLabels(copies, space);
    return covered + copies.filter(({ label }) => ringOf(label.side) > FARTHEST_RING).length;
  };
  const alone = trouble([seat]);
  const fitsWithout = (leavers: Node[]): boolean => {
    const staying = without(nodes, leavers);
    return trouble([...staying, seat]) <= trouble(staying) + alone;
  };

  const ready = readiestToLeave(nodes);
  const beneath = ready.filter((node) => !node.isPermanent && overlap(targetBox(node), [targetBox(seat)], 0) > 0);
  const others = without(ready, beneath);
  for (let count = 0; count <= others.length; count++) {
    let leavers = [...beneath, ...others.slice(0, count)];
    if (!fitsWithout(leavers)) continue;
    // Only those that are really in the way.
    for (const node of others.slice(0, count).reverse()) {
      if (fitsWithout(without(leavers, [node]))) leavers = without(leavers, [node]);
    }
    return leavers;
  }
  return beneath;
}
