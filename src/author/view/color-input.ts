import { resolveColor } from '../../config/css-color.js';

const HEX = /^#[\da-f]{6}$/i;

/** A colour input takes only hex. `probe` is any element on which the page's variables hold. */
export function hexOf(probe: HTMLElement, color: string): string {
  if (HEX.test(color)) return color.toLowerCase();
  const bytes = resolveColor(probe, color).slice(0, 3);
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
