/** A height for each x from 0 to 1. */
export type Curve = (x: number) => number;

const SAMPLES = 400;

export const pointsOf = (curve: Curve): string =>
  Array.from({ length: SAMPLES + 1 }, (_, i) => `${(100 * i) / SAMPLES},${-curve(i / SAMPLES)}`).join(' ');

export function line(className: string, points: string): SVGElement {
  const polyline = document.createElementNS('http://www.w3.org/2000/svg', 'polyline');
  polyline.setAttribute('class', className);
  polyline.setAttribute('points', points);
  return polyline;
}
