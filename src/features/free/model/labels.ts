// Where a node's label, its card and a meeting's word stand.
import {
  boundsOf,
  boxAround,
  clamp,
  cornersOf,
  grown,
  overlap,
  sortedBy,
  type Box,
  type Point,
  type Size,
} from '../../../model/geometry.js';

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
const NEAR_SIDES = SIDES.slice(0, DIRECTIONS.length);
const RING_GAP = 16;
const EDGE_MARGIN = 4;
/** How far from its centre a dot can be hit. */
export const TARGET_RADIUS = 18;
export const HALO_RADIUS = 11;
const LABEL_GAP = 14;
/** Between a picture and its label, or the field's edge. */
const PICTURE_GAP = 6;
/** A label this much farther out than usual is joined to its dot by a line. */
const LEADER_FROM = 8;
/** Enough that two labels cannot drift into each other between two arrangements. */
const CLEARANCE = 3;
const SPARE_ROOM = 10;
/** Covering one square pixel is worse than standing in the farthest ring. */
const COVER_COST = 20;
/** Having no room to spare is a little worse than standing one ring farther out. */
const TIGHT_COST = 1.5;

/** Nearer than this to the page's text, a word reads as part of it. */
const WORD_GAP = 20;

/** The space that a node takes: the size of its label, and the radius of its picture or of its dot's target. */
export interface Footprint extends Size {
  radius: number;
  /** The share of its full size that a picture has. It is under 1 where space is short. */
  shrink: number;
}

export interface Label extends Footprint {
  side: number;
}

/** A dot or picture, and its label. */
export interface Placement extends Point {
  label: Label;
}

/** The field, and the controls and content on it. */
export interface Space {
  size: Size;
  obstacles: Box[];
}

export const ringOf = (side: number): number => Math.floor(side / DIRECTIONS.length);

/** A box of `size` on one side of `anchor`, pushed back inside the field. */
function boxBeside(anchor: Box, { width, height }: Size, side: number, field: Size): Box {
  const [across, down] = DIRECTIONS[side % DIRECTIONS.length];
  const gap = RING_GAP * ringOf(side);
  const x = anchor.x + (anchor.width - width) / 2 + across * ((anchor.width + width) / 2 + (down === 0 ? gap : 0));
  const y = anchor.y + (anchor.height - height) / 2 + down * ((anchor.height + height) / 2 + gap);
  return {
    x: clamp(x, EDGE_MARGIN, field.width - width - EDGE_MARGIN),
    y: clamp(y, EDGE_MARGIN, field.height - height - EDGE_MARGIN),
    width,
    height,
  };
}

export const isPicture = ({ radius }: Footprint): boolean => radius > TARGET_RADIUS;

export const targetBox = (placement: Placement): Box => boxAround(placement, placement.label.radius);

/** From a node's centre to the near edge of a label beside it. */
const labelGap = (label: Footprint): number => (isPicture(label) ? label.radius + PICTURE_GAP : LABEL_GAP);

export const labelBox = (placement: Placement, field: Size, side = placement.label.side): Box =>
  boxBeside(boxAround(placement, labelGap(placement.label)), placement.label, side, field);

export const boxesOf = (placements: Placement[], field: Size): Box[] =>
  placements.flatMap((placement) => [targetBox(placement), labelBox(placement, field)]);

/** The area that a label would cover of `taken`, and of its own dot, onto which the field's edge may push it. */
function coveredBy(placement: Placement, side: number, taken: Box[], field: Size, margin = CLEARANCE): number {
  const box = labelBox(placement, field, side);
  const own = boxAround(placement, isPicture(placement.label) ? placement.label.radius : HALO_RADIUS);
  return overlap(box, taken, margin) + overlap(box, [own], 0);
}

function isTargetClear(placement: Placement, taken: Box[], { width, height }: Size): boolean {
  const { x, y, label } = placement;
  const isInside = Math.min(x, y, width - x, height - y) >= Math.max(label.radius, labelGap(label));
  return isInside && overlap(targetBox(placement), taken, CLEARANCE) === 0;
}

/** Whether a dot and its whole label lie inside the field, and on nothing that is taken. */
export const isClear = (placement: Placement, taken: Box[], field: Size): boolean =>
  isTargetClear(placement, taken, field) && coveredBy(placement, placement.label.side, taken, field) === 0;

/** The first of the spots at which a node is clear. A picture takes one with its label under it, if there is any. */
export function firstClearPlacement(
  spots: Point[],
  footprint: Footprint,
  taken: Box[],
  field: Size,
): Placement | undefined {
  const label = { ...footprint, side: 0 };
  for (const sides of isPicture(footprint) ? [[0], NEAR_SIDES] : [NEAR_SIDES]) {
    for (const { x, y } of spots) {
      const placement = { x, y, label };
      if (!isTargetClear(placement, taken, field)) continue;
      const side = sides.find((candidate) => coveredBy(placement, candidate, taken, field) === 0);
      if (side !== undefined) return { x, y, label: { ...label, side } };
    }
  }
  return undefined;
}

/**
 * Gives each label a side that is clear of the obstacles, the dots and the labels before it, where there is one.
 * Returns the area that they cover even so.
 */
export function arrangeLabels(placements: Placement[], { obstacles, size }: Space): number {
  const targets = placements.map(targetBox);
  const labels = placements.map((placement) => labelBox(placement, size));
  let covered = 0;
  for (const [i, placement] of placements.entries()) {
    const taken = [...obstacles, ...targets.filter((_target, other) => other !== i), ...labels.slice(0, i)];
    const everything = [...taken, ...labels.slice(i + 1)];
    const cost = (side: number): number => COVER_COST * coveredBy(placement, side, taken, size) + ringOf(side);
    // A new side must be much better, with room to spare if possible, or a drifting label would hop to and fro.
    let lowest = 0.6 * cost(placement.label.side);
    for (let side = 0; side < SIDES.length && ringOf(side) < lowest; side++) {
      const isTight = overlap(labelBox(placement, size, side), everything, SPARE_ROOM) > 0;
      const candidate = cost(side) + (isTight ? TIGHT_COST : 0);
      if (candidate < lowest) {
        lowest = candidate;
        placement.label.side = side;
      }
    }
    labels[i] = labelBox(placement, size);
    covered += coveredBy(placement, placement.label.side, taken, size, 0);
  }
  return covered;
}

/** The point of a label to which a line leads from its dot, unless the two stand side by side. */
export function leaderEnd(dot: Placement, label: Box): Point | undefined {
  // Past the label's round corners.
  const inset = Math.min(12, label.width / 2);
  const x = clamp(dot.x, label.x, label.x + label.width);
  const y = clamp(dot.y, label.y, label.y + label.height);
  if (Math.hypot(x - dot.x, y - dot.y) <= labelGap(dot.label) + LEADER_FROM) return undefined;
  return { x: y === dot.y ? x : clamp(x, label.x + inset, label.x + label.width - inset), y };
}

/** A box that touches `anchor` and covers as little of it as the field allows, and then as little of the content. */
export const cardBox = (anchor: Box, size: Size, field: Size, content: Box[]): Box =>
  sortedBy(
    SIDES.slice(0, 4).map((side) => boxBeside(anchor, size, side, field)),
    (box) => Math.round(overlap(box, [anchor], 0)) + overlap(box, content, 0) / (size.width * size.height + 1),
  )[0];

/** A box on or near `spot`. Side −1 is the spot itself. */
export const wordBox = (spot: Point, size: Size, side: number, field: Size): Box =>
  side < 0
    ? boxBeside({ ...boxAround(spot, 0), y: spot.y - size.height / 2 }, size, 0, field)
    : boxBeside(boxAround(spot, 0), size, side, field);

/** The nearest side within so many rings at which a word covers nothing, trying `present` first. */
export const freeSide = (
  spot: Point,
  size: Size,
  taken: Box[],
  field: Size,
  rings: number,
  present = -1,
): number | undefined =>
  [present, -1, ...SIDES.slice(0, rings * DIRECTIONS.length)].find(
    (side) => overlap(wordBox(spot, size, side, field), taken, 2 * CLEARANCE) === 0,
  );

/** The blocks that the lines of the page's content form, with the room around them that a word keeps. */
export function blocksOf(content: Box[]): Box[] {
  let blocks: Box[] = [];
  for (const box of content.map((line) => grown(line, WORD_GAP))) {
    const touched = blocks.filter((block) => overlap(box, [block], 0) > 0);
    blocks = [...blocks.filter((block) => !touched.includes(block)), boundsOf([box, ...touched].flatMap(cornersOf))];
  }
  return blocks;
}
