import type { ColoredProject } from '../config/project.js';
import type { Warning } from '../config/warning.js';
import type { NodeSnapshot } from './node.js';

export type Trigger = 'pointer' | 'keyboard' | 'auto' | 'api';
export type RemovalReason = 'expired' | 'replaced' | 'removed' | 'reset';

/** The `detail` of each event. */
export interface EventDetails {
  'node-placed': { node: NodeSnapshot; trigger: Trigger };
  'node-open': { node: NodeSnapshot | null; project: ColoredProject; url: string | null };
  'node-removed': { node: NodeSnapshot; reason: RemovalReason };
  'node-moved': { node: NodeSnapshot };
  'node-enter': { node: NodeSnapshot };
  'node-leave': { node: NodeSnapshot };
  'node-meet': { nodes: [NodeSnapshot, NodeSnapshot]; tags: string[] };
  'field-filter': { filter: string | null };
  'field-view': { project: ColoredProject | null };
  'field-reset': null;
  'field-play': null;
  'field-pause': null;
  'field-warning': Warning;
}

export type Emit = <Type extends keyof EventDetails>(type: Type, detail: EventDetails[Type]) => void;
