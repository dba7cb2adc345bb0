// `order="related"`: which projects come together, and where they stand so that related ones are side by side.
import type { Project } from '../../../config/project.js';
import { crosses, gapTo, type Box, type Point, type Size } from '../../../model/geometry.js';
import type { Random } from '../../../model/random.js';
import type { Relations } from '../../../model/relations.js';
import type { Footprint } from './labels.js';

/** So many related projects come in a row. More would fill a small field with one subject. */
const GROUP = 3;
/** Tries for each project that may move. */
const TRIES = 500;
/** The costs of standing near an unrelated project, against near a related one, and near an edge or text. */
const REPULSION = { unrelated: 1, related: 0.3, edge: 2.4 };
/** What a related project in reach is worth. */
const ATTRACTION = 1.6;
/** Pixels at scale 1, beyond which related projects are not set apart, however much room there is. */
const WIDEST_PITCH = 330;

export interface Stand extends Point {
  project: Project;
  footprint: Footprint;
}

/** Small groups of related projects, each begun by the first that is left. */
export function inGroups(projects: readonly Project[], relations: Relations): Project[] {
  const [left, grouped] = [new Set(projects), [] as Project[]];
  for (const first of left) {
    let next: Project | undefined = first;
    for (let count = 0; next && count < GROUP; count++) {
      const last: Project = next;
      left.delete(last);
      grouped.push(last);
      next =
        relations.tagsOf(last).length > 0
          ? projects.find((each) => left.has(each) && relations.areRelated(last, each))
          : undefined;
    }
  }
  return grouped;
}

export const freeArea = ({ width, height }: Size, obstacles: Box[]): number =>
  obstacles.reduce((area, box) => area - box.width * box.height, width * height);

/** Moves the stands from `firstFree` on to where they are spread over the free space, each beside those it is related to. */
export function arrangeRelated(
  stands: Stand[],
  firstFree: number,
  { size, obstacles, scale }: { size: Size; obstacles: Box[]; scale: number },
  relations: Relations,
  random: Random,
): void {
  const pitch = Math.min(
    WIDEST_PITCH * scale,
    0.92 * Math.sqrt(Math.max(1, freeArea(size, obstacles)) / stands.length),
  );
  // In a plain list, each needs a neighbour to meet.
  const related = stands.map((a, i) =>
    stands.map((b, j) => (relations.isPlain ? Math.abs(i - j) === 1 : relations.areRelated(a.project, b.project))),
  );
  // One with many relations is drawn to each of them less, or a common tag would make a heap.
  const shares = related.map((row) => 1 / Math.sqrt(row.filter(Boolean).length));

  const costOf = (index: number): number => {
    const stand = stands[index];
    const { x, y, footprint } = stand;
    const [across, down] = [Math.max(footprint.radius, footprint.width / 2), footprint.radius + footprint.height / 2];
    const middle = { x, y: y + footprint.height / 2 };
    let gap = Math.min(x - across, size.width - x - across, middle.y - down, size.height - middle.y - down);
    for (const box of obstacles)
      gap = Math.min(gap, Math.max(gapTo({ x, y: box.y }, box) - across, gapTo({ x: box.x, y: middle.y }, box) - down));
    let cost = gap > 0 ? REPULSION.edge * Math.exp((-6 * gap) / pitch) : 20 - gap;
    for (let i = 0; i < stands.length; i++) {
      if (i === index) continue;
      const other = stands[i];
      const apart = Math.sqrt((x - other.x) ** 2 + (y - other.y) ** 2) / pitch + 0.01;
      const isRelated = related[index][i];
      cost += REPULSION[isRelated ? 'related' : 'unrelated'] / (apart * apart) ** 2;
      if (!isRelated || apart > 2 || obstacles.some((box) => crosses([stand, other], box, 0))) continue;
      cost -= ATTRACTION * Math.max(shares[index], shares[i]) * (2 - Math.max(0.85, apart));
    }
    return cost;
  };

  // Simulated annealing: a change for the worse is taken less and less often, and steps get smaller.
  const count = stands.length - firstFree;
  const anyFree = (): number => firstFree + Math.floor(random() * count);
  for (let turn = 0, turns = TRIES * count; turn < turns; turn++) {
    const heat = 1 - turn / turns;
    const [index, kind] = [anyFree(), random()];
    const moved = [...new Set([index, kind < 0.3 ? anyFree() : index])];
    const before = moved.map((i) => ({ x: stands[i].x, y: stands[i].y }));
    const total = (): number => moved.reduce((sum, i) => sum + costOf(i), 0);
    const [cost, step] = [total(), pitch * (0.1 + heat)];
    const after =
      kind > 0.8
        ? [{ x: random() * size.width, y: random() * size.height }]
        : moved.length > 1
          ? [before[1], before[0]]
          : [{ x: before[0].x + step * (random() - 0.5), y: before[0].y + step * (random() - 0.5) }];
    const put = (points: Point[]): void => moved.forEach((i, n) => Object.assign(stands[i], points[n]));
    put(after);
    if (total() > cost - 0.6 * heat * heat * Math.log(random())) put(before);
  }
}
