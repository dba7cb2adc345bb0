// The one rule for who meets, in every layout. Lengths are pixels at scale 1.
import { centreOf, crosses, distance, linesCross, pointAlong, sortedBy, type Box, type Line } from './geometry.js';
import type { FieldNode, Outline } from './node.js';
import type { Relations } from './relations.js';

/** A project as it stands on the field. */
export interface Body {
  node: FieldNode;
  /** Of its picture. A dot's has no size. */
  outline: Outline;
  /** Its caption or label. */
  text: Box[];
  /** All that it covers, with its text and any card under them. */
  extent: Box;
}

export interface Surroundings {
  /** The owner's words. */
  words: Box[];
  scale: number;
  /** Whether a body's own text makes way for its meetings, rather than standing in their way. */
  labelsMove?: boolean;
}

export interface Way {
  bodies: [Body, Body];
  /** From one source to the other. */
  line: Line;
}

const LONGEST = 450;
/** How far inside a picture's edge a source lies. */
const DEPTH = 30;
/** In real pixels. In less water there is room only for scraps of rings. */
export const LEAST_WATER = 32;
/** How near a line may pass to another project, and to text. */
const MARGIN = { project: 24, text: 6 };
/** Below this scale, the window is a phone's. */
const PHONE = 0.7;
/** Where a line is tried across what two pictures have facing each other, to get past a caption. */
const SHARES = [0.5, 0.75, 0.25, 1, 0];
/** A pair that meets counts as so much nearer, and needs so much less room, so that it does not come and go. */
const LOYALTY = 0.8;

/** Along one axis, where a line leaves each of two stretches: in their overlap, else at or near their facing ends. */
function endsAlong(centres: number[], halves: number[], share: number): number[] {
  const [a, b] = centres;
  const [low, high] = [Math.max(a - halves[0], b - halves[1]), Math.min(a + halves[0], b + halves[1])];
  const pull = Math.abs(2 * share - 1);
  if (low <= high) return Array<number>(2).fill(low + share * (high - low));
  return [a + Math.sign(b - a) * halves[0] * (1 - pull / 2), b + Math.sign(a - b) * halves[1] * (1 - pull / 2)];
}

/** The line between two sources. `share` slides it sideways. */
function lineBetween(outlines: Outline[], depth: number, share: number): Line {
  const centres = outlines.map(centreOf);
  const halvesOf = (side: 'width' | 'height'): number[] =>
    outlines.map((outline) => Math.max(0, outline[side] / 2 - Math.max(depth, outline.radius)));
  const isStacked = Math.abs(centres[0].y - centres[1].y) > (outlines[0].height + outlines[1].height) / 2;
  const xs = endsAlong(
    centres.map(({ x }) => x),
    halvesOf('width'),
    isStacked ? share : 0.5,
  );
  const ys = endsAlong(
    centres.map(({ y }) => y),
    halvesOf('height'),
    isStacked ? 0.5 : share,
  );
  const line = xs.map((x, i) => ({ x, y: ys[i] })) as Line;
  // A round picture's source moves out from its middle.
  const [first, second] = outlines.map(({ radius }) => Math.max(0, radius - depth) / (distance(...line) || 1));
  return [pointAlong(line, first), pointAlong(line, 1 - second)];
}

/** How far apart two boxes are, along the axis on which they are farther. */
export const gapBetween = (a: Box, b: Box): number =>
  Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height);

/** The pairs that meet: related ones with clear water between them, the shortest first. */
export function chooseWays(
  bodies: Body[],
  relations: Relations,
  { words, scale, labelsMove }: Surroundings,
  isMeeting: (a: FieldNode, b: FieldNode) => boolean,
): Way[] {
  const pairs = bodies.flatMap((a, i) =>
    bodies.slice(i + 1).flatMap((b) => {
      const ease = isMeeting(a.node, b.node) ? LOYALTY : 1;
      const isNear = ease * gapBetween(a.outline, b.outline) <= LONGEST * scale;
      const mayMeet = isNear && (relations.isPlain || relations.areRelated(a.node.project, b.node.project));
      if (!mayMeet || gapBetween(a.extent, b.extent) < ease * LEAST_WATER) return [];
      const lineAt = (share: number): Line => lineBetween([a.outline, b.outline], DEPTH * scale, share);
      return [{ a, b, ease, lineAt, length: ease * distance(...lineAt(0.5)) }];
    }),
  );

  const textAround = (some: Body[]): Box[] => [...words, ...some.flatMap((body) => body.text)];
  const allText = textAround(bodies);
  const ways: Way[] = [];
  const countOf = (body: Body): number => ways.filter((way) => way.bodies.includes(body)).length;
  for (const { a, b, ease, lineAt } of sortedBy(pairs, ({ length }) => length)) {
    const counts = [a, b].map(countOf);
    // In a plain list, each has only its nearest neighbour.
    if (Math.max(...counts) >= (scale < PHONE ? 2 : 3) || (relations.isPlain && Math.min(...counts) > 0)) continue;
    const others = bodies.filter((body) => body !== a && body !== b);
    const text = labelsMove ? textAround(others) : allText;
    const longest = (LONGEST + DEPTH * [a, b].filter(({ outline }) => outline.width).length) * scale;
    const line = SHARES.map(lineAt).find(
      (each) =>
        Math.sqrt(ease) * distance(...each) <= longest &&
        !others.some(({ outline }) => crosses(each, outline, ease ** 3 * MARGIN.project * scale)) &&
        !text.some((box) => crosses(each, box, ease ** 3 * MARGIN.text)) &&
        !ways.some((way) => linesCross(each, way.line)),
    );
    if (line) ways.push({ bodies: [a, b], line });
  }
  return ways;
}
