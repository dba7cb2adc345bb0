import { boxAround, cheapest, clamp, overlap, type Box, type Point, type Size } from './geometry.js';

/** Below, above, right, left, then the corners. */
const DIRECTIONS = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [1, 0.6],
  [-1, 0.6],
  [1, -0.6],
  [-1, -0.6],
];
/** A side is a direction and a ring: 0 to 7 touch the anchor, 8 to 15 lie a line farther out, and so on. */
const SIDES = Array.from({ length: 4 * DIRECTIONS.length }, (_, side) => side);
const RING_GAP = 22;
const EDGE_MARGIN = 4;
const DOT_RADIUS = 10;
const LABEL_GAP = 14;
/** Enough that two labels cannot drift into each other between two arrangements. */
const CLEARANCE = 3;

const ringOf = (side: number): number => Math.floor(side / DIRECTIONS.length);

/** A box of `size` on one side of `anchor`, pushed back inside the field. */
function boxBeside(anchor: Box, { width, height }: Size, side: number, field: Size): Box {
  const [across, down] = DIRECTIONS[side % DIRECTIONS.length];
  const gap = RING_GAP * ringOf(side);
  const x = anchor.x + (anchor.width - width) / 2 + across * ((anchor.width + width) / 2 + (down ? 0 : gap));
  const y = anchor.y + (anchor.height - height) / 2 + down * ((anchor.height + height) / 2 + gap);
  return {
    x: clamp(x, EDGE_MARGIN, field.width - width - EDGE_MARGIN),
    y: clamp(y, EDGE_MARGIN, field.height - height - EDGE_MARGIN),
    width,
    height,
  };
}

export interface Label extends Size {
  dot: Point;
  side: number;
}

export const labelBox = (label: Label, field: Size, side = label.side): Box =>
  boxBeside(boxAround(label.dot, LABEL_GAP), label, side, field);

/**
 * Gives each label a side that is clear of the obstacles, the dots and the labels before it, where there is one.
 * Returns all the space that is then taken.
 */
export function arrangeLabels(labels: Label[], obstacles: Box[], field: Size): Box[] {
  const taken = [...obstacles, ...labels.map((label) => boxAround(label.dot, DOT_RADIUS))];
  for (const label of labels) {
    const cost = (side: number): number => 100 * overlap(labelBox(label, field, side), taken, CLEARANCE) + ringOf(side);
    const present = cost(label.side);
    if (present) {
      // A new side must be much better and have room to spare, or a drifting label would hop to and fro.
      const others = taken.filter((box) => box !== taken[obstacles.length + labels.indexOf(label)]);
      const cautious = (side: number): number => cost(side) + overlap(labelBox(label, field, side), others, 10) / 50;
      const best = cheapest(SIDES, cautious);
      if (cautious(best) < 0.6 * present || (present > 100 && cost(best) < 100)) label.side = best;
    }
    taken.push(labelBox(label, field));
  }
  return taken;
}

/** A box that touches `anchor` and covers as little of it as the field allows. */
export const cardBox = (anchor: Box, size: Size, field: Size): Box =>
  cheapest(
    SIDES.slice(0, 4).map((side) => boxBeside(anchor, size, side, field)),
    (box) => Math.round(overlap(box, [anchor], 0)),
  );

/** A box on or near `spot`. Side −1 is the spot itself. */
export const wordBox = (spot: Point, size: Size, side: number, field: Size): Box =>
  side < 0
    ? boxBeside({ ...boxAround(spot, 0), y: spot.y - size.height / 2 }, size, 0, field)
    : boxBeside(boxAround(spot, 0), size, side, field);

/** The nearest side at which a word covers nothing, trying `present` first. */
export const freeSide = (spot: Point, size: Size, taken: Box[], field: Size, present = -1): number | undefined =>
  [present, -1, ...SIDES.slice(0, 16)].find((side) => !overlap(wordBox(spot, size, side, field), taken, 2 * CLEARANCE));
