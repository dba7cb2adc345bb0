import type { Project } from '../../config/project.js';
import { sameTag, sharedTags } from '../../config/tags.js';
import type { Tuning } from '../../config/tuning.js';
import { boundsOf, centreOf, clamp, cornersOf, grown, intersection, overlap, type Box } from '../../model/geometry.js';
import type { Layout, Obstacle, ProjectList } from '../../model/layout.js';
import type { FieldNode, Outline } from '../../model/node.js';
import type { WaveTuning } from '../../model/projection.js';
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
/** Of a word, in pixels: the most that a letter takes, and its line. */
const WORD = { letter: 8.5, height: 20, clearance: 12 };
/** A project is tried with so many of those that follow it. */
const NEIGHBOURS = 4;

export interface PictureBox extends Box {
  /** It takes its room, but is invisible or transparent. */
  isHidden?: boolean;
}

/** What can be seen of an item. */
export interface ItemShape {
  /** None while its picture is clipped away or transparent. */
  outline?: Outline;
  text: Box[];
}

/** All that the layout may ask of the page. */
export interface Page {
  /** Where each project's picture is, if it is displayed. */
  pictureBoxes(projects: readonly Project[]): (PictureBox | undefined)[];
  shapes(projects: Project[]): ItemShape[];
  /** The owner's words, and the tags' buttons. */
  obstacles(): Obstacle[];
  /** The window, in the field's coordinates. */
  viewport(): Box;
}

/** A tag that two neighbours share, in the water between them. */
export interface SharedTag extends Box {
  text: string;
  lang: string | null;
}

const SIDES = ['x', 'y', 'width', 'height'] as const;

const boxesOf = ({ outline, text }: ItemShape): Box[] => (outline ? [outline, ...text] : text);

const sameBoxes = (a: (PictureBox | undefined)[], b: typeof a): boolean =>
  a.length === b.length &&
  a.every(
    (box, i) =>
      box?.isHidden === b[i]?.isHidden && SIDES.every((key) => Math.abs(box![key] - (b[i]?.[key] ?? NaN)) < TOLERANCE),
  );

/** Larger text needs more calm around it. */
const aroundText = (line: Box): Obstacle => ({ ...grown(line, 2), margin: clamp(line.height ** 2 / 30, 14, 90) });

/** The layout of `gallery` and `page`: CSS places the projects, and each that is displayed has a node at its picture. */
export class GalleryLayout implements Layout {
  /** The size of the waves, which follows the window. */
  scale = 1;
  obstacles: Obstacle[] = [];
  sharedTags: SharedTag[] = [];
  /** The window. */
  viewport: Box = { x: 0, y: 0, width: 0, height: 0 };

  #simulation: Simulation;
  #list: ProjectList;
  #page: Page;
  #boxes = new Map<FieldNode, PictureBox>();
  #shapes = new Map<FieldNode, ItemShape>();
  #undisplayed: Project[] = [];
  #content: Obstacle[] = [];
  /** The time on the clock at which each node came. */
  #births = new WeakMap<FieldNode, number>();

  constructor(simulation: Simulation, list: ProjectList, page: Page) {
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
    this.sharedTags = [];
    this.scrolled();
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

  /** Wakes the nodes around the window. Only those that are new there are measured. */
  scrolled(viewport = this.#page.viewport()): void {
    const simulation = this.#simulation;
    const span = WINDOWS * viewport.height;
    const top = clamp(viewport.y + (viewport.height - span) / 2, 0, simulation.size.height - span);
    this.viewport = viewport;
    const reach = FARTHEST_REACH * simulation.projection.scale + viewport.height / 2;
    const isNear = ({ y, height }: Box): boolean => y < top + span + reach && y + height > top - reach;
    const nodes = simulation.nodes.filter((node) => this.#boxes.has(node) && isNear(this.#boxes.get(node)!));
    const fresh = nodes.filter((node) => !this.#shapes.has(node));
    for (const [i, shape] of this.#page.shapes(fresh.map(({ project }) => project)).entries()) {
      this.#shapes.set(Object.assign(this.#caughtUp(fresh[i]), { outline: shape.outline }), shape);
    }
    this.#shapes = new Map(nodes.map((node) => [node, this.#shapes.get(node)!]));
    simulation.awake = nodes.filter(({ outline }) => outline);

    const shapes = [...this.#shapes.values()];
    this.sharedTags = this.sharedTags.filter(isNear);
    this.#addSharedTags(simulation.awake, [...shapes.flatMap(boxesOf), ...this.#content]);
    const text = [...shapes.flatMap((shape) => shape.text), ...this.#content, ...this.sharedTags].map(aroundText);
    const pictures = simulation.awake.map(({ outline }) => ({
      ...grown(outline!, -UNDERLAP),
      radius: Math.max(0, outline!.radius - UNDERLAP),
      margin: 3 * UNDERLAP,
    }));
    this.obstacles = [...text, ...pictures, ...this.#edges()].map((box) => ({ ...box, isContent: true }));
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
  #edges(): Obstacle[] {
    const { width, height } = this.#simulation.size;
    const sides = this.viewport.width > width + 1 ? [0, width] : [];
    return [
      ...[0, height].map((y) => ({ x: 0, y, width, height: 0 })),
      ...sides.map((x) => ({ x, y: 0, width: 0, height })),
    ].map((edge) => ({ ...edge, margin: EDGE_FADE }));
  }

  /** At most one in each half of a window's height, and no word twice in one window. */
  #addSharedTags(nodes: FieldNode[], taken: Box[]): void {
    const { height } = this.viewport;
    for (const [i, a] of nodes.entries()) {
      for (const b of nodes.slice(i + 1, i + 1 + NEIGHBOURS)) {
        // Where two boxes do not overlap, what they share is the gap between them.
        const shared = intersection(a.outline!, b.outline!);
        const gap = boundsOf(cornersOf(shared));
        const { x, y } = centreOf(gap);
        const inSight = this.sharedTags.filter((other) => Math.abs(other.y - y) < height);
        const areNeighbours =
          shared.width * shared.height < 0 && !nodes.some((node) => overlap(gap, [node.outline!], -1) > 0);
        if (!areNeighbours || inSight.some((other) => Math.abs(other.y - y) < height / 2)) continue;
        const text = sharedTags(a.project, b.project).find((tag) => !inSight.some((other) => sameTag(other.text, tag)));
        const width = WORD.letter * (text?.length ?? 0);
        const box = { x: x - width / 2, y: y - WORD.height / 2, width, height: WORD.height };
        // A word near a caption would read as part of it.
        const isClear =
          overlap(box, taken, WORD.clearance) + overlap({ ...box, y: box.y - WORD.height }, taken, 0) === 0;
        if (text && isClear) this.sharedTags.push({ ...box, text, lang: a.project.lang });
      }
    }
  }
}
