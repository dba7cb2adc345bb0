// With `page`, the field's own box may not hold its grid: it has none with `display: contents`, and floats hang out of it.
import type { Core } from '../../element/feature.js';
import { isElement, shownChildren } from '../../element/markup/walk.js';
import { boundsOf, cornersOf, grown, intersection, type Box } from '../../model/geometry.js';

/** Pixels of water around a grid, as far as its parent has them. */
const MARGIN = 48;

function boxesOf(node: Node): Box[] {
  if (!isElement(node)) return [];
  const { display, position, overflow } = getComputedStyle(node);
  if (display === 'contents') return shownChildren(node).flatMap(boxesOf);
  const { x, y, width, height } = node.getBoundingClientRect();
  const overhang = overflow === 'visible' ? node.scrollHeight - node.clientHeight : 0;
  return width > 0 && position !== 'fixed' ? [{ x, y, width, height: height + overhang }] : [];
}

const around = (boxes: Box[]): Box => boundsOf(boxes.flatMap(cornersOf));

/** Lays the stage over the grid in those cases. It then stands for the field wherever that is measured. */
export function fitStage({ host, input, refs }: Core): void {
  const stage = refs.stage.value;
  if (!stage?.getClientRects().length) return;
  const { display, overflow } = getComputedStyle(host);
  const isPage = input.tuning.layout === 'page';
  const isBoxless = isPage && display === 'contents';
  const [own] = host.getClientRects();
  const boxes = isPage ? boxesOf(refs.flow) : [];
  const grid = boxes.length > 0 ? around(boxes) : { x: 0, y: 0, width: 0, height: 0 };
  const bottom = grid.y + grid.height;
  const overhangs = own && boxes.length > 0 && overflow === 'visible' && bottom > own.bottom + MARGIN;
  refs.box = isBoxless || overhangs ? stage : undefined;
  stage.toggleAttribute('data-boxless', isBoxless);
  if (!refs.box) return void Object.assign(stage.style, { inset: '', width: '', height: '' });

  const room = intersection(grown(grid, MARGIN), (host.parentElement ?? host).getBoundingClientRect());
  const wanted = own
    ? { x: own.x, y: own.y, width: own.width, height: bottom - own.y }
    : around(room.width > 0 && room.height > 0 ? [grid, room] : [grid]);
  const present = stage.getBoundingClientRect();
  // An ancestor may be scaled.
  const scale = present.width / stage.offsetWidth || 1;
  const pixels = (length: number, from = ''): string =>
    `${Math.floor((parseFloat(from) || 0) + length / scale + 0.1)}px`;
  const { top, left } = stage.style;
  Object.assign(stage.style, {
    inset: `${pixels(wanted.y - present.y, top)} auto auto ${pixels(wanted.x - present.x, left)}`,
    width: pixels(wanted.width),
    height: pixels(wanted.height),
  });
}
