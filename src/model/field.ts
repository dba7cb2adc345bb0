import type { Project } from '../config/project.js';
import type { Tuning } from '../config/tuning.js';
import { createDeck } from './deck.js';
import type { Emit, RemovalReason, Trigger } from './events.js';
import { clamp, type Box, type Point, type Size } from './geometry.js';
import { findMeetings, type Word } from './meetings.js';
import { FieldNode } from './node.js';
import { emptiestSpot } from './placement.js';
import { shuffled, type Random } from './random.js';
import { isPermanent } from './weight.js';

export interface Placement extends Partial<Point> {
  project?: Project;
  age?: number;
}

/** The state of a field: its nodes, deck and clock. */
export interface Field {
  size: Size;
  tuning: Tuning;
  projects: readonly Project[];
  still: boolean;
  /** Oldest first. */
  nodes: FieldNode[];
  /** Nodes that are gone but still fade. */
  fading: FieldNode[];
  words: Word[];
  /** The controls and content that automatic spots keep clear of. Whoever shows the field provides it. */
  obstacles(): Box[];
  /** Whether the field moves when it is not still. */
  isLively(): boolean;
  /** Whether the next frame differs from this one. */
  isMoving(): boolean;
  tune(tuning: Tuning, still: boolean): void;
  /** Takes a new list. `successors` maps each old project to the one it became; the others are taken away. */
  setProjects(projects: readonly Project[], successors: Map<Project, Project>): void;
  /** Nodes keep their relative places. */
  setSize(size: Size): void;
  moveNode(node: FieldNode, to: Point): void;
  place(trigger: Trigger, placement?: Placement): FieldNode | undefined;
  removeNode(node: FieldNode, reason: RemovalReason): void;
  reset(): void;
  /** Moves the clock on. Projects place themselves only if the field is `seen`. */
  advance(seconds: number, seen: boolean): void;
  /** Gives an autoplacing field that may not move something to show, once until the next reset. */
  compose(): void;
  /** Looks for fronts that touch. */
  meet(elapsed?: number): void;
}

/** The longest step of the clock, in seconds. */
export const MAX_STEP = 0.05;
const COMPOSITION_NODES = 6;

/** `changed` is called when nodes or words come or go. Call `tune` before anything else. */
export function createField(emit: Emit, changed: () => void, randomFor: (seed: string | null) => Random): Field {
  let tuning: Tuning;
  let clock = 0;
  let serial = 0;
  let sinceAutoplace: number | undefined;
  let isComposed = false;
  // Until the field is measured: the nodes whose place was given in pixels, which must not be scaled.
  let unscaled: WeakSet<FieldNode> | undefined = new WeakSet();
  let deckRandom: Random;
  let spotRandom: Random;
  const deck = createDeck<Project>((cards) => (tuning.order === 'listed' ? cards : shuffled(cards, deckRandom)));

  const autoplaces = (): boolean => tuning.autoplace * field.projects.length > 0;

  const restartDeck = (): void => {
    // Two streams, so that the order of projects does not depend on how they were placed.
    deckRandom = randomFor(tuning.seed);
    spotRandom = randomFor(tuning.seed);
    deck.setCards(field.projects);
  };

  const deal = (trigger: Trigger): Project | undefined => {
    const onField = new Set(field.nodes.map((node) => node.project));
    const dealt = deck.deal((project) => !isPermanent(project.weight) || !onField.has(project));
    if (dealt || trigger === 'auto') return dealt;
    // Every project is permanent and on the field, so the oldest gives up its place.
    const oldest = field.nodes.find((node) => field.projects.includes(node.project));
    if (oldest) removeNode(oldest, 'replaced');
    return oldest?.project;
  };

  const makeRoom = (count: number): void => {
    while (field.nodes.length + count > tuning.maxNodes) {
      removeNode(field.nodes.find((node) => node.lifespan < Infinity) ?? field.nodes[0], 'replaced');
    }
  };

  /** Puts the projects that have an `at` in their places. */
  const pin = (projects: readonly Project[]): void => {
    for (const project of projects.filter(({ at }) => at).slice(0, tuning.maxNodes)) {
      const [across, down] = project.at!.split(' ').map(parseFloat);
      const spot = { x: (across * field.size.width) / 100, y: (down * field.size.height) / 100 };
      const node = field.nodes.findLast((other) => other.project === project);
      deck.markDealt(project);
      if (node) moveNode(node, spot);
      else place('auto', { ...spot, project });
    }
  };

  const step = (seconds: number, mayAutoplace: boolean): void => {
    for (const node of [...field.fading, ...field.nodes]) {
      node.moveOn(seconds, clock, tuning);
      moveNode(node, node);
      if (!node.isOver) continue;
      if (!node.leaving) removeNode(node, 'expired');
      field.fading = field.fading.filter((other) => other !== node);
      changed();
    }
    clock += seconds;
    meet(seconds);
    if (!mayAutoplace || !autoplaces()) return;
    // An empty field starts at once; one that opens with nodes waits its turn.
    sinceAutoplace = seconds + (sinceAutoplace ?? (field.nodes.length ? 0 : tuning.autoplace));
    if (sinceAutoplace >= tuning.autoplace) place('auto');
    sinceAutoplace %= tuning.autoplace;
  };

  const meet: Field['meet'] = (elapsed = 0) => {
    const before = field.words;
    field.words = findMeetings(field.nodes, before, elapsed, field.still, emit);
    if (field.words !== before) changed();
  };

  const moveNode: Field['moveNode'] = (node, { x, y }) => {
    node.x = clamp(x, 0, unscaled ? Infinity : field.size.width);
    node.y = clamp(y, 0, unscaled ? Infinity : field.size.height);
  };

  const place: Field['place'] = (trigger, { x, y, age, project = deal(trigger) } = {}) => {
    if (!project) return;
    makeRoom(1);
    const node = new FieldNode(++serial, project, tuning, field.still, age);
    const spot =
      x === undefined || y === undefined ? emptiestSpot(field.size, field.nodes, field.obstacles(), spotRandom) : node;
    moveNode(node, { x: x ?? spot.x, y: y ?? spot.y });
    if (spot === node && trigger === 'api') unscaled?.add(node);
    node.unmet = field.nodes;
    field.nodes = [...field.nodes, node];
    emit('node-placed', { node: node.snapshot(), trigger });
    changed();
    meet();
    return node;
  };

  const removeNode: Field['removeNode'] = (node, reason) => {
    node.leaving = true;
    node.unmet = [];
    field.nodes = field.nodes.filter((other) => other !== node);
    field.words = field.words.filter((word) => !word.between.includes(node));
    if (!field.still && node.strength) field.fading = [...field.fading, node].slice(-tuning.maxNodes);
    emit('node-removed', { node: node.snapshot(), reason });
    changed();
  };

  const field: Field = {
    // Stands in until the field has been measured.
    size: { width: 900, height: 600 },
    tuning: tuning!,
    projects: [],
    still: false,
    nodes: [],
    fading: [],
    words: [],
    obstacles: () => [],
    meet,
    moveNode,
    place,
    removeNode,

    isLively: () =>
      autoplaces() || field.nodes.some((node) => tuning.speed || tuning.drift || node.lifespan < Infinity),

    isMoving: () =>
      !field.still &&
      (field.isLively() ||
        field.fading.length + field.words.length > 0 ||
        field.nodes.some((node) => node.strength < 1)),

    tune(newTuning, still): void {
      const redeal = newTuning.seed !== tuning?.seed || newTuning.order !== tuning.order;
      field.tuning = tuning = newTuning;
      field.still = still;
      field.fading = still ? [] : field.fading.slice(-tuning.maxNodes);
      if (redeal) restartDeck();
      for (const node of field.nodes) node.tune(tuning);
      makeRoom(0);
    },

    setProjects(projects, successors): void {
      const before = field.projects;
      const alreadyPinned = new Set(before.map((old) => old.at === successors.get(old)?.at && successors.get(old)));
      field.projects = projects;
      deck.setCards(projects, successors);
      for (const node of field.nodes) {
        node.project = successors.get(node.project) ?? node.project;
        node.tune(tuning);
        if (before.includes(node.project) && !projects.includes(node.project)) removeNode(node, 'removed');
      }
      pin(projects.filter((project) => !alreadyPinned.has(project)));
    },

    setSize(size): void {
      const across = size.width / field.size.width;
      const down = size.height / field.size.height;
      const inPixels = unscaled;
      field.size = size;
      unscaled = undefined;
      for (const node of [...field.fading, ...field.nodes]) {
        moveNode(node, inPixels?.has(node) ? node : { x: node.x * across, y: node.y * down });
      }
    },

    reset(): void {
      for (const node of field.nodes) removeNode(node, 'reset');
      field.fading = [];
      clock = sinceAutoplace = 0;
      isComposed = false;
      restartDeck();
      emit('field-reset');
      changed();
      pin(field.projects);
    },

    advance(seconds, seen): void {
      for (let done = 0; done < seconds;) {
        // Steps lengthen towards the middle of a long leap, so that their number grows only with its logarithm.
        const length = Math.min(seconds - done, Math.max(MAX_STEP, Math.min(done, seconds - done) / 100));
        step(length, seen && !field.still);
        done += length;
      }
    },

    compose(): void {
      if (isComposed || !autoplaces()) return;
      isComposed = true;
      const wanted = Math.min(COMPOSITION_NODES, field.projects.length, tuning.maxNodes);
      for (let count = field.nodes.length; count < wanted; count++) place('auto');
    },
  };
  return field;
}
