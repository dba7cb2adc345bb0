import type { Project } from '../../../config/project.js';
import { crosses, distance, linesCross, sortedBy, type Box, type Line } from '../../../model/geometry.js';
import type { Meetings } from '../../../model/meetings.js';
import type { FieldNode } from '../../../model/node.js';
import { evictionOrder } from './free-space.js';
import type { Spot } from './room.js';

/** Pixels at scale 1, within which a newcomer is sure to meet a related project. */
const REACH = 420;

/** Of the older half of a map, the spot whose change to `newcomer` leaves fewest projects without a meeting. */
export function bestToReplace(
  spots: Spot[],
  newcomer: Project,
  { present, relations, scale }: Meetings,
  obstacles: Box[],
): Spot | undefined {
  const aloneAfter = (leaving: Spot): number => {
    const lasting = present.filter(({ nodes }) => !nodes.includes(leaving.node));
    const meetsNewcomer = ({ x, y, project }: FieldNode): boolean => {
      const line: Line = [leaving, { x, y }];
      return (
        relations.areRelated(project, newcomer) &&
        distance(...line) <= REACH * scale &&
        !obstacles.some((box) => crosses(line, box, 0)) &&
        !lasting.some(({ sources }) => linesCross(line, sources))
      );
    };
    const staying = spots.filter((spot) => spot !== leaving).map(({ node }) => node);
    const alone = staying.filter((node) => !lasting.some(({ nodes }) => nodes.includes(node)) && !meetsNewcomer(node));
    return alone.length + (staying.some(meetsNewcomer) ? 0 : 1);
  };
  const mayLeave = evictionOrder(spots.filter(({ node }) => !node.project.at));
  return sortedBy(mayLeave.slice(0, Math.ceil(mayLeave.length / 2)), aloneAfter)[0];
}
