import type { Project } from '../config/project.js';
import type { FieldNode } from './node.js';
import { reachOf, spacingOf, spacingScaleAt, type RingsState } from './rings.js';
import type { Simulation } from './simulation.js';
import type { WaveState } from './wave-state.js';
import type { Rgb } from './wave.js';
import { FULL_SPEED } from './weight.js';

/** All that moves on a field, as plain data for whoever draws it. */
export function wavesOf(
  simulation: Simulation,
  tintOf: (project?: Project) => Rgb,
): { waveStates: WaveState[]; rings?: RingsState } {
  const { ringedNodes, tuning, projection, wake, meetings } = simulation;
  const ripples = wake.statesOn(projection, tintOf);
  if (!simulation.hasRings)
    return { waveStates: [...ringedNodes.map((node) => node.stateOn(projection, tintOf(node.project))), ...ripples] };

  const { scale, bodies } = meetings;
  const [spacing, travel, speed] = [spacingOf(tuning), simulation.travel, FULL_SPEED * tuning.speed].map(
    (length) => length * spacingScaleAt(scale),
  );
  const stateOf = (node: FieldNode): WaveState[] => {
    const body = bodies.find((each) => each.node === node);
    if (!body) return [];
    const outline = body.outline.width
      ? { ...body.outline, x: node.x - body.outline.width / 2, y: node.y - body.outline.height / 2 }
      : undefined;
    const state = node.stateOn(projection, tintOf(node.project), node.isOutlined ? body.outline : outline);
    const onWater = (length: number): number => length / projection.scale;
    const reach = onWater(scale * reachOf(node.project.weight, !!outline));
    return [
      { ...state, reach, isGrown: true, wavelength: onWater(spacing), travel: onWater(travel), speed: onWater(speed) },
    ];
  };
  const rings = { scale, spacing, travel, speed, lenses: meetings.lensStates(tintOf) };
  return { waveStates: [...ringedNodes.flatMap(stateOf), ...ripples], rings };
}
