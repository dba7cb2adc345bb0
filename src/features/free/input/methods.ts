import type { Project } from '../../../config/project.js';
import { readProject } from '../../../config/read-project.js';
import { isObject, quote, sameData, toText } from '../../../config/values.js';
import type { Warn } from '../../../config/warning.js';
import { readArgument } from '../../../element/api/arguments.js';
import type { NodeMethods, PlaceOptions } from '../../../element/core/hooks.js';
import type { Context } from '../context.js';
import type { Moving } from './moving.js';
import type { Field } from '../../../model/field.js';
import type { PlaceRequest } from '../model/placer.js';
import type { Point } from '../../../model/geometry.js';
import type { FieldNode, NodeSnapshot } from '../../../model/node.js';

function findProject(wanted: unknown, { projects, palette }: Field, warn: Warn): Project | undefined {
  if (isObject(wanted)) {
    const project = readProject(wanted, 0, warn) ?? undefined;
    return (
      projects.find((listed) => sameData(listed, project) || sameData(palette.colored(listed), project)) ?? project
    );
  }
  const key = toText(wanted);
  const project = projects.find(({ id }) => id === key) ?? projects.find(({ name }) => name === key);
  if (!project) warn('invalid-argument', `No project has the name or id ${quote(key)}, so nothing is placed.`);
  return project;
}

/** `undefined` if the options name a project that cannot be placed. */
function readPlaceOptions(options: PlaceOptions | undefined, field: Field, warn: Warn): PlaceRequest | undefined {
  const { x, y, age, project: wanted } = options ?? {};
  const namesProject = wanted !== undefined && wanted !== null;
  const project = namesProject ? findProject(wanted, field, warn) : undefined;
  if (namesProject && !project) return undefined;
  return {
    x: readArgument('x', x, -Infinity, warn),
    y: readArgument('y', y, -Infinity, warn),
    age: readArgument('age', age, 0, warn),
    project,
  };
}

function findNode(wanted: NodeSnapshot | number, nodes: FieldNode[]): FieldNode | undefined {
  const id = isObject(wanted) ? wanted.id : wanted;
  return nodes.find((node) => node.id === id);
}

/** A coordinate that is missing or of no use stays as it is. */
const readPoint = (to: Partial<Point> | undefined, from: Point, warn: Warn): Point => ({
  x: readArgument('x', to?.x, -Infinity, warn) ?? from.x,
  y: readArgument('y', to?.y, -Infinity, warn) ?? from.y,
});

export const nodeMethods = ({ field, model, stage, log }: Context, moving: Moving): NodeMethods => ({
  place(options) {
    const request = readPlaceOptions(options, field, log.tell);
    if (!request) return undefined;
    stage.followHost();
    return model.placer.place('api', request);
  },
  removeNode(wanted) {
    const node = findNode(wanted, field.simulation.nodes);
    if (node) field.simulation.remove(node, 'removed');
  },
  moveNode(wanted, to) {
    const node = findNode(wanted, field.simulation.nodes);
    stage.followHost();
    if (node) moving.moveTo(node, readPoint(to, node, log.tell));
    return node;
  },
});
