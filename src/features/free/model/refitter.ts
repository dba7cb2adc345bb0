import { positionOf, type Project } from '../../../config/project.js';
import { sameData } from '../../../config/values.js';
import { without, type Size } from '../../../model/geometry.js';
import type { Page } from './page.js';
import type { Simulation } from '../../../model/simulation.js';
import { evictionOrder, isClearAmong, nearestPlacement } from './free-space.js';
import { BARE_DOT, type Room, type Spot } from './room.js';

const mayMove = ({ origin }: Spot): boolean => origin === 'found' || origin === 'fitted' || origin === 'cramped';

/** Keeps nodes clear when the field or its content changes. One that has no room leaves, and comes back when there is. */
export class Refitter {
  #simulation: Simulation;
  #room: Room;
  #page: Page;
  /** Each with the time on the clock at which it left. */
  #displaced = new Map<Spot, number>();
  /** What has happened since the nodes were last kept clear. Content is waited for until it has come to rest. */
  #change?: 'resize' | 'content';

  constructor(simulation: Simulation, room: Room, page: Page) {
    this.#simulation = simulation;
    this.#room = room;
    this.#page = page;
  }

  /** Nodes keep their relative places. */
  resized(before: Size): void {
    const room = this.#room;
    const isFirst = !room.isMeasured;
    const [across, down] = [room.size.width / before.width, room.size.height / before.height];
    room.isMeasured = true;
    for (const spot of this.#simulation.ringedNodes.map(room.spotOf)) {
      if (isFirst && spot.origin === 'given') room.moveHome(spot, spot);
      else room.move(spot, { x: spot.x * across, y: spot.y * down });
    }
    this.#change = 'resize';
  }

  measured(): void {
    const before = this.#room.obstacles;
    if (this.#simulation.ringedNodes.length === 0) return (this.#change = undefined);
    const hasGrown = this.#room.measure();
    if (this.#change === 'resize') this.refit();
    else if (hasGrown) this.#resolveOverlaps();
    else if (!sameData(before, this.#room.obstacles)) this.#change = 'content';
  }

  /** Tells whether the content or a node has moved. */
  poll(): boolean {
    const room = this.#room;
    const state = (): string => JSON.stringify([room.obstacles, room.spots.map(({ x, y, label }) => [x, y, label])]);
    const [before, obstacles] = [state(), this.#page.obstacles()];
    if (!sameData(obstacles, room.obstacles)) [room.obstacles, this.#change] = [obstacles, 'content'];
    else if (this.#change) this.refit();
    return state() !== before;
  }

  refit(): void {
    const waiting = [...this.#displaced];
    this.#resolveOverlaps();
    for (const [spot, leftAt] of waiting.reverse()) this.#bringBack(spot, this.#simulation.clock - leftAt);
  }

  /** Keeps only those that are still listed. */
  listChanged(successors?: Map<Project, Project>): void {
    for (const spot of this.#displaced.keys()) {
      const successor = successors?.get(spot.node.project);
      if (successor) spot.node.project = successor;
      else this.#displaced.delete(spot);
    }
  }

  /** Nodes that found their own spot go back to it, else stay, else move to the nearest clear one, or are evicted. */
  #resolveOverlaps(): void {
    const room = this.#room;
    this.#change = undefined;
    if (!room.spots.some(mayMove)) return;
    room.measure();
    const settled = room.spots.filter((spot) => !mayMove(spot) || spot.node.held);
    for (const spot of evictionOrder(without(room.spots, settled)).reverse()) {
      const { project } = spot.node;
      const isPinned = spot.origin === 'fitted' && project.at && this.#simulation.tuning.drift === 0;
      const clear = [room.homeOf(spot, project), spot].find((each) => !isPinned && isClearAmong(each, settled, room));
      const placement = clear ?? room.findNear(isPinned ? positionOf(project, room.size) : spot, project, settled);
      if (!placement && settled.length > 0) {
        spot.node.isShown = false;
        room.evict([spot]);
        this.#displaced.set(spot, this.#simulation.clock);
        continue;
      }
      // One project's rings are better than none.
      const { x, y } = placement ?? nearestPlacement(spot, BARE_DOT, [], room) ?? spot;
      room.move(spot, placement ?? { x, y });
      if (!placement || spot.origin === 'cramped') spot.origin = placement ? 'found' : 'cramped';
      settled.push(spot);
    }
  }

  #bringBack(spot: Spot, away: number): void {
    const [simulation, room] = [this.#simulation, this.#room];
    const { project, age, lifespan, risen, isComplete } = spot.node;
    const { nodes, tuning } = simulation;
    const isOver = age + away >= lifespan || nodes.length >= tuning.maxNodes;
    const home = room.homeOf(spot, project);
    const placement = isClearAmong(home, room.spots, room) ? home : room.findNear(home, project, room.spots);
    if (placement || isOver) this.#displaced.delete(spot);
    if (!placement || isOver || nodes.some((node) => node.project === project && node.id > spot.node.id)) return;
    simulation.fading = without(simulation.fading, [spot.node]);
    const start = { age: age + away, headStart: isComplete ? 0 : risen - age, isComplete };
    Object.assign(room.add(project, 'auto', placement, spot.origin, start), { home: spot.home, rank: spot.rank });
  }
}
