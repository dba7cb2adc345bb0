import type { Point, Size } from '../model/geometry.js';

export const find = (host: Element, selector: string): HTMLElement => host.shadowRoot!.querySelector(selector)!;

export const findAll = (host: Element, selector: string): HTMLElement[] => [
  ...host.shadowRoot!.querySelectorAll<HTMLElement>(selector),
];

export const sizeOf = (element: HTMLElement): Size => ({ width: element.offsetWidth, height: element.offsetHeight });

/** Maps viewport coordinates to the field's own, through any zoom, scale, rotation or skew of its ancestors. */
export function viewportToField(host: Element, { width, height }: Size): (client: Point) => Point {
  const [origin, right, bottom] = findAll(host, '.corner').map((corner) => corner.getBoundingClientRect());
  const axes = [
    (right.x - origin.x) / width,
    (right.y - origin.y) / width,
    (bottom.x - origin.x) / height,
    (bottom.y - origin.y) / height,
  ];
  const inverse = new DOMMatrix([...axes, origin.x, origin.y]).inverse();
  return ({ x, y }) => inverse.transformPoint({ x, y });
}
