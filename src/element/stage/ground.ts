import { resolveColor } from '../../config/css-color.js';
import { mix } from '../../model/contrast.js';
import type { Rgb } from '../../model/wave.js';

const ADDRESSES = /url\(".*?"\)/g;
const FIRST_COLORS = /gradient\(.*?((?:rgba?|color|(?:ok)?l(?:ab|ch))\(.*?\))/g;

function shownParent(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
}

/** The colours behind an element's content, the nearest first. A gradient counts as its first colour, a picture as none. */
export function layersBehind(element: Element | undefined): string[] {
  if (!element) return [];
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  const gradients = [...backgroundImage.replace(ADDRESSES, '').matchAll(FIRST_COLORS)].map(([, color]) => color);
  const isOpaque = backgroundColor.startsWith('rgb(');
  return [...gradients, backgroundColor, ...(isOpaque ? [] : layersBehind(shownParent(element)))];
}

/** The colour that the layers give together. */
export function groundOf([nearest = 'Canvas', ...rest]: string[], probe: HTMLElement): Rgb {
  const [red, green, blue, alpha] = resolveColor(probe, nearest);
  if (alpha === 1 || nearest === 'Canvas') return [red, green, blue];
  return mix(groundOf(rest, probe), [red, green, blue], alpha);
}
