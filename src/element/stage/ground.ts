import { resolveColor } from '../../config/css-color.js';
import { mix } from '../../model/contrast.js';
import type { Rgb } from '../../model/wave.js';

const COLOR = /(rgba?|color|(ok)?l(ab|ch))\(.*?\)/;

function shownParent(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
}

/** The colour that shows behind `element`'s content: its background, over those of its ancestors. */
export function groundOf(element: Element | undefined, probe: HTMLElement): Rgb {
  if (!element) return resolveColor(probe, 'Canvas').slice(0, 3);
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  // A gradient counts as its first colour.
  const [red, green, blue, alpha] = resolveColor(probe, COLOR.exec(backgroundImage)?.[0] ?? backgroundColor);
  if (alpha === 1) return [red, green, blue];
  return mix(groundOf(shownParent(element), probe), [red, green, blue], alpha);
}
