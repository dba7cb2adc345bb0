import { mix } from '../model/contrast.js';
import { clamp } from '../model/geometry.js';
import type { Rgb } from '../model/wave.js';

export const toCss = (color: Rgb): string => `rgb(${color.join()})`;

/** Red, green, blue (0 to 255) and alpha (0 to 1) of any CSS colour, as it resolves on `probe`. */
export function resolveColor(probe: HTMLElement, color: string): number[] {
  // Mixing makes the browser convert from whatever colour space the page used.
  probe.style.color = `color-mix(in srgb,${color},${color})`;
  const computed = getComputedStyle(probe).color;
  const [red = 0, green = 0, blue = 0, alpha = 1] = computed.match(/-?[\d.]+(e-?\d+)?/g)?.map(Number) ?? [];
  const scale = computed.startsWith('rgb') ? 1 : 255;
  return [...[red, green, blue].map((value) => Math.round(clamp(scale * value, 0, 255))), alpha];
}

/** The colour that shows behind `element`'s content: its background, over those of its ancestors. */
export function groundOf(element: Element | null | undefined, probe: HTMLElement): Rgb {
  if (!element) return resolveColor(probe, 'Canvas');
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  // A gradient counts as its first colour.
  const color = resolveColor(probe, /(rgba?|color|(ok)?l(ab|ch))\(.*?\)/.exec(backgroundImage)?.[0] ?? backgroundColor);
  if (color[3] === 1) return color;
  const parent = element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
  return mix(groundOf(parent, probe), color, color[3]);
}
