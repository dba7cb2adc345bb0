import { cheapest, distance, gapTo, type Box, type Point, type Size } from './geometry.js';
import type { Random } from './random.js';

const CANDIDATES = 150;
/** A spot this many times nearer to an edge or obstacle than to a node counts as equally crowded. */
const EDGE_TOLERANCE = 2.5;

/** Mitchell's best candidate: of many random spots, the one with most room. A run of them is blue noise. */
export function emptiestSpot({ width, height }: Size, nodes: Point[], obstacles: Box[], random: Random): Point {
  const candidates = Array.from({ length: CANDIDATES }, () => ({ x: random() * width, y: random() * height }));
  return cheapest(candidates, (spot) => {
    const gaps = [spot.x, spot.y, width - spot.x, height - spot.y, ...obstacles.map((box) => gapTo(spot, box))];
    return -Math.min(EDGE_TOLERANCE * Math.min(...gaps), ...nodes.map((node) => distance(node, spot)));
  });
}
