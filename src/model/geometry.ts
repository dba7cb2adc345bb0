export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Point, Size {}

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** The smallest box that holds all the points. */
export function boundsOf(points: Point[]): Box {
  const xs = points.map((point) => point.x);
  const ys = points.map((point) => point.y);
  const x = Math.min(...xs);
  const y = Math.min(...ys);
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export const cornersOf = ({ x, y, width, height }: Box): Point[] => [
  { x, y },
  { x: x + width, y: y + height },
];

export const centreOf = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 2 });

export const grown = ({ x, y, width, height }: Box, margin: number): Box => ({
  x: x - margin,
  y: y - margin,
  width: width + 2 * margin,
  height: height + 2 * margin,
});

export const boxAround = ({ x, y }: Point, radius: number): Box => grown({ x, y, width: 0, height: 0 }, radius);

/** How far a point lies outside a box, along the farther axis; negative inside it. */
export const gapTo = (point: Point, box: Box): number =>
  Math.max(box.x - point.x, point.x - box.x - box.width, box.y - point.y, point.y - box.y - box.height);

/** The area that `box`, grown by `margin`, shares with the others. */
export function overlap(box: Box, others: Box[], margin: number): number {
  let area = 0;
  for (const other of others) {
    const width = Math.min(box.x + box.width + margin, other.x + other.width) - Math.max(box.x - margin, other.x);
    if (width <= 0) continue;
    const height = Math.min(box.y + box.height + margin, other.y + other.height) - Math.max(box.y - margin, other.y);
    if (height > 0) area += width * height;
  }
  return area;
}

/** What two boxes share. If that is nothing, its width or height is negative. */
export function intersection(a: Box, b: Box): Box {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}

/** The items, the cheapest first. Each cost is worked out once. */
export const sortedBy = <Item>(items: Item[], costOf: (item: Item) => number): Item[] =>
  items
    .map((item) => ({ item, cost: costOf(item) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ item }) => item);

export const without = <Item>(items: readonly Item[], others: readonly Item[]): Item[] =>
  items.filter((item) => !others.includes(item));

export type Line = [Point, Point];

export const pointAlong = ([from, to]: Line, share: number): Point => ({
  x: from.x + share * (to.x - from.x),
  y: from.y + share * (to.y - from.y),
});

/** Whether the ends of each line lie on different sides of the other. Lines that only touch do not cross. */
export function linesCross(a: Line, b: Line): boolean {
  const sideOf = ({ x, y }: Point, [from, to]: Line): number =>
    (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
  return sideOf(a[0], b) * sideOf(a[1], b) < 0 && sideOf(b[0], a) * sideOf(b[1], a) < 0;
}

/** Whether a line passes through a box that is grown by `margin`. */
export function crosses([from, to]: Line, box: Box, margin: number): boolean {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const [halfWidth, halfHeight] = [box.width / 2 + margin, box.height / 2 + margin];
  const x = from.x + across / 2 - box.x - box.width / 2;
  const y = from.y + down / 2 - box.y - box.height / 2;
  // They are apart if they are so along one of the box's sides, or across the line.
  return (
    Math.abs(x) < halfWidth + Math.abs(across) / 2 &&
    Math.abs(y) < halfHeight + Math.abs(down) / 2 &&
    Math.abs(x * down - y * across) < halfWidth * Math.abs(down) + halfHeight * Math.abs(across)
  );
}
