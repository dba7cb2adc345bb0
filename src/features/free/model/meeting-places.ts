// What the rule for meetings needs of a free field.
import { boxAround, crosses, type Box } from '../../../model/geometry.js';
import type { Clearing } from '../../../model/layout.js';
import type { Body } from '../../../model/meeting-rule.js';
import { aroundWord } from '../../../model/meetings.js';
import { TEXT_MARGIN } from '../../../model/rings.js';
import type { Simulation } from '../../../model/simulation.js';
import { isClearAmong } from './free-space.js';
import { blocksOf, isPicture, labelBox } from './labels.js';
import type { Room, Spot } from './room.js';

/** Above, right and left. */
const OTHER_SIDES = [1, 2, 3];

function bodyOf(spot: Spot, room: Room): Body {
  const radius = isPicture(spot.label) ? spot.label.radius : 0;
  const outline = { ...boxAround(spot, radius), radius };
  return {
    node: spot.node,
    outline,
    extent: outline,
    text: spot.origin === 'cramped' ? [] : [labelBox(spot, room.size)],
  };
}

/** A label that lies in a meeting goes to another side, if one is clear. */
function makeWay(spot: Spot, room: Room, { meetings }: Simulation): void {
  const isInWay = (side: number): boolean =>
    meetings.lines.some((line) => crosses(line, labelBox(spot, room.size, side), 2));
  if (!isInWay(spot.label.side)) return;
  const others = room.spots.filter((other) => other !== spot);
  const isClear = (side: number): boolean =>
    !isInWay(side) && isClearAmong({ ...spot, label: { ...spot.label, side } }, others, room);
  spot.label.side = [0, ...OTHER_SIDES].find(isClear) ?? spot.label.side;
}

export function placeMeetings(simulation: Simulation, room: Room, scale: number, filter: string | null): void {
  const { meetings, still } = simulation;
  const [bodies, words] = [
    (): Body[] => room.spots.map((spot) => bodyOf(spot, room)),
    room.obstacles.filter(({ isContent }) => isContent),
  ];
  meetings.choose(bodies(), { words, scale, labelsMove: true }, still);
  for (const spot of room.spots) makeWay(spot, room, simulation);
  meetings.bodies = bodies();
  meetings.placeWords(blocksOf(words), { controls: room.obstacles, windowHeight: Infinity, filter });
  // Those that leave are in no one's way, but their rings have yet to fade.
  meetings.bodies.push(...simulation.fading.map((node) => bodyOf(room.spotOf(node), room)));
}

/** Rings fade before all text, and before the field's edges, which would else cut them off as a box does. */
export function clearingsOf({ meetings, size }: Simulation, room: Room): Clearing[] {
  const labels = room.shownSpots.flatMap((spot) => bodyOf(spot, room).text);
  const edges: Box[] = [0, size.height].map((y) => ({ ...size, x: 0, y, height: 0 }));
  return [
    ...room.obstacles.map((box) => ({ ...box, margin: TEXT_MARGIN })),
    ...[...labels, ...meetings.words].map(aroundWord),
    ...edges.map((box) => ({ ...box, margin: 2 * TEXT_MARGIN })),
  ];
}
