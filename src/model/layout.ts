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
/** A side is a direction and a ring: 0 to 7 touch the anchor, 8 to 15 lie a step farther out, and so on. */
const SIDES = Array.from({ length: 8 * DIRECTIONS.length }, (_, side) => side);
const RING_GAP = 16;
const EDGE_MARGIN = 4;
const DOT_RADIUS = 10;
const LABEL_GAP = 14;
/** Enough that two labels cannot drift into each other between two arrangements. */
const CLEARANCE = 3;
const SPARE_ROOM = 10;
/** Covering one square pixel is worse than standing in the farthest ring. */
const COVER_COST = 20;
/** Having no room to spare is a little worse than standing one ring farther out. */
const TIGHT_COST = 1.5;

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
  const present = labels.map((label) => labelBox(label, field));
  labels.forEach((label, i) => {
    const covered = (side: number, boxes: Box[], margin: number): number =>
      overlap(labelBox(label, field, side), boxes, margin);
    const cost = (side: number): number => COVER_COST * covered(side, taken, CLEARANCE) + ringOf(side);
    const others = [...taken.filter((_, index) => index !== obstacles.length + i), ...present.slice(i + 1)];
    // A new side must be much better, with room to spare if possible, or a drifting label would hop to and fro.
    let lowest = 0.6 * cost(label.side);
    for (let side = 0; side < SIDES.length && ringOf(side) < lowest; side++) {
      const candidate = cost(side) + (covered(side, others, SPARE_ROOM) > 0 ? TIGHT_COST : 0);
      if (candidate < lowest) {
        lowest = candidate;
        label.side = side;
      }
    }
    taken.push(labelBox(label, field));
  });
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
  [present, -1, ...SIDES.slice(0, 24)].find(
    (side) => overlap(wordBox(spot, size, side, field), taken, 2 * CLEARANCE) === 0,
  );
