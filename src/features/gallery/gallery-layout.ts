import type { Project } from '../../config/project.js';
import type { Tuning } from '../../config/tuning.js';
import { boundsOf, centreOf, clamp, cornersOf, grown, without, type Box, type Size } from '../../model/geometry.js';
import type { Clearing, Layout, ProjectList } from '../../model/layout.js';
import { gapBetween, LEAST_WATER, type Body } from '../../model/meeting-rule.js';
import { aroundWord } from '../../model/meetings.js';
import type { FieldNode, Outline } from '../../model/node.js';
import type { WaveTuning } from '../../model/projection.js';
import { TEXT_MARGIN } from '../../model/rings.js';
import type { Simulation } from '../../model/simulation.js';
import { FARTHEST_REACH } from '../../model/weight.js';

/** How many windows' heights of water are kept ready, around the window. */
const WINDOWS = 3;
/** Pixels by which a box must move to count, since scrolling shifts the last digits. */
const TOLERANCE = 0.6;
/** The waves fade from this many pixels inside a picture to twice as many outside. A sudden end would be drawn as a line. */
const UNDERLAP = 4;
/** Pixels over which the waves fade before an edge of the field that lies inside the window. */
const EDGE_FADE = 40;

export interface PictureBox extends Box {
  /** It takes its room, but is invisible or transparent. */
  isHidden?: boolean;
}

/** What can be seen of an item. */
export interface ItemShape {
  /** None while its picture is clipped away or transparent. */
  outline?: Outline;
  /** A box around the picture that has a ground of its own, and so hides the water. */
  card?: Outline;
  text: Box[];
}

/** All that the layout may ask of the page. */
export interface Page {
  /** Where each project's picture is, if it is displayed. */
  pictureBoxes(projects: readonly Project[]): (PictureBox | undefined)[];
  shapes(projects: Project[]): ItemShape[];
  /** The owner's words, and the tags' buttons. */
  obstacles(): Box[];
  /** The window, in the field's coordinates. */
  viewport(): Box;
}

const SIDES = ['x', 'y', 'width', 'height'] as const;

const sameBoxes = (a: (PictureBox | undefined)[], b: typeof a): boolean =>
  a.length === b.length &&
  a.every(
    (box, i) =>
      box?.isHidden === b[i]?.isHidden && SIDES.every((key) => Math.abs(box![key] - (b[i]?.[key] ?? NaN)) < TOLERANCE),
  );

/** Larger text needs more calm around it. */
const aroundLine = ({ x, y, width, height }: Box): Clearing => ({
  ...grown({ x, y, width, height }, 2),
  margin: clamp(height ** 2 / 30, 14, 90),
});

/** Whether there is water on two opposite sides of it. In a tight grid, its rings would be scraps that look like underlines. */
function hasRoom({ extent }: Body, bodies: Body[], { width, height }: Size): boolean {
  const isClear = (box: Box): boolean =>
    Math.min(box.x, box.y, width - box.x - box.width, height - box.y - box.height) > -1 &&
    bodies.every((other) => other.extent === extent || gapBetween(box, other.extent) > -1);
  const widened = grown(extent, LEAST_WATER);
  return (
    isClear({ ...extent, y: widened.y, height: widened.height }) ||
    isClear({ ...extent, x: widened.x, width: widened.width })
  );
}

/** The layout of `gallery` and `page`: CSS places the projects, and each that is displayed has a node at its picture. */
export class GalleryLayout implements Layout {
  /** The size of the waves, which follows the window. */
  scale = 1;
  clearings: Clearing[] = [];
  /** The window. */
  viewport: Box = { x: 0, y: 0, width: 0, height: 0 };

  #simulation: Simulation;
  #list: ProjectList;
  #page: Page;
  #changed: () => void;
  #boxes = new Map<FieldNode, PictureBox>();
  #shapes = new Map<FieldNode, ItemShape>();
  #undisplayed: Project[] = [];
  #content: Box[] = [];
  /** The time on the clock at which each node came. */
  #births = new WeakMap<FieldNode, number>();

  /** `changed` is called when there begins or ceases to be anything to draw. */
  constructor(simulation: Simulation, list: ProjectList, page: Page, changed: () => void) {
    this.#changed = changed;
    this.#simulation = simulation;
    this.#list = list;
    this.#page = page;
  }

  inEffect(tuning: Tuning): WaveTuning {
    const theme = tuning.layout === 'page' ? 'page' : tuning.theme;
    return { ...tuning, theme, tilt: 0, drift: 0, scale: this.scale };
  }

  measured(): void {
    const [simulation, { filtered }] = [this.#simulation, this.#list];
    const present = new Map(simulation.nodes.map((node) => [node.project, node]));
    const boxes = this.#page.pictureBoxes(filtered);
    this.#undisplayed = filtered.filter((_, i) => !boxes[i]);
    this.#boxes = new Map();
    for (const [i, project] of filtered.entries()) {
      const box = boxes[i];
      if (!box) continue;
      const node = present.get(project) ?? this.#add(project, box);
      this.#boxes.set(this.#caughtUp(Object.assign(node, centreOf(box))), box);
    }
    for (const node of present.values()) if (!this.#boxes.has(node)) simulation.remove(node, 'removed');
    simulation.nodes = [...this.#boxes.keys()];
    this.#content = this.#page.obstacles();
    this.#shapes = new Map();
    this.scrolled(undefined, false);
  }

  boxOf = (node?: FieldNode): Box | undefined => this.#boxes.get(node!);

  poll(): boolean {
    const { y, height } = this.viewport;
    const inSight = [...this.#shapes.keys()].filter((node) => Math.abs(node.y - y - height / 2) < height);
    const known = [...inSight.map((node) => this.#boxes.get(node)), ...this.#content];
    const found = this.#page.pictureBoxes([...inSight.map(({ project }) => project), ...this.#undisplayed]);
    const hasChanged =
      found.splice(inSight.length).some(Boolean) || !sameBoxes(known, [...found, ...this.#page.obstacles()]);
    if (hasChanged) this.measured();
    return hasChanged;
  }

  /** Wakes the nodes around the window, a window's height at a time. Only those that are new there are measured. */
  scrolled(viewport = this.#page.viewport(), isAtOnce = true): void {
    const simulation = this.#simulation;
    const [span, step] = [(WINDOWS + 1) * viewport.height, viewport.height || 1];
    const top = clamp(step * Math.floor(viewport.y / step - (WINDOWS - 1) / 2), 0, simulation.size.height - span);
    const isResized = viewport.height !== this.viewport.height || viewport.width !== this.viewport.width;
    this.viewport = viewport;
    const reach = FARTHEST_REACH * simulation.projection.scale + viewport.height / 2;
    const isNear = ({ y, height }: Box): boolean => y < top + span + reach && y + height > top - reach;
    const nodes = simulation.nodes.filter((node) => this.#boxes.has(node) && isNear(this.#boxes.get(node)!));
    const fresh = nodes.filter((node) => !this.#shapes.has(node));
    if (isAtOnce && !isResized && fresh.length === 0 && nodes.length === this.#shapes.size) return;
    for (const [i, shape] of this.#page.shapes(fresh.map(({ project }) => project)).entries()) {
      this.#shapes.set(Object.assign(this.#caughtUp(fresh[i]), { outline: shape.outline }), shape);
    }
    this.#shapes = new Map(nodes.map((node) => [node, this.#shapes.get(node)!]));
    simulation.awake = nodes.filter(({ outline }) => outline);

    const wasBare = simulation.isBare;
    this.#meet(isAtOnce || simulation.still);
    if (simulation.isBare !== wasBare) this.#changed();
  }

  #meet(isAtOnce: boolean): void {
    const { meetings, hasRings, awake } = this.#simulation;
    const all = awake!.map((node): Body => {
      const { outline, card, text } = this.#shapes.get(node)!;
      return {
        node,
        outline: card ?? outline!,
        text,
        extent: boundsOf([card ?? outline!, ...text].flatMap(cornersOf)),
      };
    });
    const [words, windowHeight] = [this.#content, this.viewport.height];
    const roomy = all.filter((body) => hasRoom(body, all, this.#simulation.size));
    // One without rings is still in the way.
    const obstacles = [...words, ...without(all, roomy).map(({ extent }) => extent)];
    meetings.choose(roomy, { words: obstacles, scale: this.scale }, isAtOnce);
    meetings.placeWords(obstacles, {
      controls: [],
      windowHeight,
      apart: hasRings ? 0 : windowHeight / 2,
      filter: this.#list.filter,
    });

    const text = [...[...this.#shapes.values()].flatMap((shape) => shape.text), ...words];
    const pictures = all.map(({ node, outline }) => {
      const under = hasRings ? outline : node.outline!;
      return {
        ...grown(under, -UNDERLAP),
        radius: Math.max(0, under.radius - UNDERLAP),
        margin: (hasRings ? 1 : 3) * UNDERLAP,
      };
    });
    const aroundText = hasRings
      ? [...text.map((line) => ({ ...line, margin: TEXT_MARGIN })), ...meetings.words.map(aroundWord)]
      : [...text, ...meetings.words].map(aroundLine);
    this.clearings = [...aroundText, ...pictures, ...this.#edges()];
  }

  #add(project: Project, box: Box): FieldNode {
    const node = this.#simulation.add(project, 'auto', { ...centreOf(box), isComplete: true, isOutlined: true });
    this.#births.set(node, this.#simulation.clock);
    return node;
  }

  /** For a node that time has passed over. */
  #caughtUp(node: FieldNode): FieldNode {
    node.tune(this.#simulation.tuning);
    node.moveOn(this.#simulation.clock - this.#births.get(node)! - node.age);
    return node;
  }

  /** Rings that are cut off in the middle of a page would show the field as a box. */
  #edges(): Clearing[] {
    const { width, height } = this.#simulation.size;
    const sides = this.viewport.width > width + 1 ? [0, width] : [];
    return [
      ...[0, height].map((y) => ({ x: 0, y, width, height: 0 })),
      ...sides.map((x) => ({ x, y: 0, width: 0, height })),
    ].map((edge) => ({ ...edge, margin: EDGE_FADE }));
  }
}
