import type { Tuning } from '../../config/tuning.js';
import { readProject } from '../../config/read-project.js';
import { ignore } from '../../config/warning.js';
import { boxAround } from '../../model/geometry.js';
import { Simulation } from '../../model/simulation.js';
import { wavesOf } from '../../model/waves-of.js';
import { CPU_KIT } from '../../render/cpu/kit.js';
import { Painter } from '../../render/painter.js';
import { withRings } from '../../render/rings/kit.js';

/** A corner of a field rather than a whole one, whose rings would be too fine to tell the looks apart. */
const SIZE = { width: 210, height: 140 };
const SOURCES = [
  { x: 58, y: 60, tint: [47, 127, 176] },
  { x: 158, y: 88, tint: [207, 90, 40] },
].map((source) => ({ ...source, project: readProject({ name: 'Sample', weight: 10 }, 0, ignore)! }));

/** Paints two waves in a preset's look, with the field's own renderer. */
export function presetPicture(look: Tuning, isDark: boolean, background?: string): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.setAttribute('aria-hidden', 'true');
  canvas.style.background = background ?? (isDark ? '#15161a' : '#f5f2ed');
  // At this size, lines as fine as the rings' would hardly show.
  const tuning = { ...look, fit: false, ...(look.look === 'rings' && { intensity: 1.6 }) };
  const simulation = new Simulation({ emit: ignore, changed: ignore, removed: ignore, snapshot: () => null! });
  Object.assign(simulation, { size: SIZE, tuning });
  const bodies = SOURCES.map(({ x, y, project }) => {
    const node = simulation.add(project, 'auto', { x, y, isComplete: true });
    const outline = { ...boxAround(node, 0), radius: 0 };
    return { node, outline, extent: outline, text: [] };
  });
  simulation.meetings.choose(bodies, { words: [], scale: 0.6 }, true);
  const waves = wavesOf(simulation, (project) => SOURCES.find((source) => source.project === project)!.tint);
  const trough = isDark ? [0, 0, 0] : [26, 26, 26];
  new Painter(canvas, withRings(CPU_KIT), { renderer: 'js' }).draw({
    ...waves,
    size: SIZE,
    pixelRatio: 1,
    tuning,
    trough,
    isDark,
    clearings: [],
  });
  return canvas;
}
