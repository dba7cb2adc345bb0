import { MEDIUM_CELL } from './grid.js';

/** Cell sizes in pixels, from fine to coarse. */
const STEPS = [1, 1.5, 2, MEDIUM_CELL, 4, 6, 9];
const MEDIUM = STEPS.indexOf(MEDIUM_CELL);
// All in milliseconds. The gap between the two costs is what keeps the quality from flickering.
const TOO_COSTLY = 8;
const AFFORDABLE = 3.5;
/** Under 40 frames a second. */
const SLOW_INTERVAL = 25;
const WINDOW = 400;
/** One long task of the host page must not pass for slow drawing. */
const LONGEST_INTERVAL = 100;

/** Watches what frames cost and chooses the cell size for `quality="auto"`. */
export interface Governor {
  cellSize(): number;
  /**
   * Takes note of a frame: the script time it took, the time since the one before, and its `load` (waves × area).
   * On a GPU only the interval tells the cost. Returns whether frames have proved slow.
   */
  noteFrame(cost: number, interval: number, load: number, onGpu: boolean): boolean;
}

export function createGovernor(): Governor {
  let step = MEDIUM;
  // The finest step that may be tried, and the load under which the one beyond it failed.
  let finest = 0;
  let failedLoad = 0;
  let frames = 0;
  let totalCost = 0;
  let totalTime = 0;
  let slowWindows = 0;

  return {
    cellSize: () => STEPS[step],
    noteFrame(cost, interval, load, onGpu): boolean {
      frames++;
      totalCost += cost;
      totalTime += Math.min(interval, LONGEST_INTERVAL);
      if (totalTime < WINDOW) return false;

      const meanCost = totalCost / frames;
      slowWindows = totalTime / frames > SLOW_INTERVAL ? slowWindows + 1 : 0;
      frames = totalCost = totalTime = 0;
      const lagging = slowWindows > 1;
      if (load < 0.6 * failedLoad) finest = failedLoad = 0;

      // Slow frames that cost the script little may be a 30 Hz screen, which coarse cells would not help.
      if (meanCost > TOO_COSTLY || (lagging && (onGpu || step < MEDIUM))) {
        finest = step = Math.min(step + 1, STEPS.length - 1);
        failedLoad = load;
        slowWindows = 0;
      } else if (step > finest && meanCost * (STEPS[step] / STEPS[step - 1]) ** 2 < AFFORDABLE) {
        if (!slowWindows || (step > MEDIUM && !onGpu)) step--;
      }
      return lagging;
    },
  };
}
