import { sameData } from '../config/values.js';
import { readable } from '../model/contrast.js';
import type { Rgb } from '../model/wave.js';
import { labelSize } from '../model/weight.js';
import { groundOf, resolveColor, toCss } from './colors.js';
import { find } from './shadow.js';
import type { State } from './state.js';
import { whileConnected } from './while-connected.js';

export interface Theme {
  trough: Rgb;
  ground: Rgb;
}

/** Calls `changed` when a colour that the field depends on may have changed. */
export function watchTheme({ element }: State, changed: () => void): void {
  whileConnected(element, ({ listen, own }) => {
    // Each such colour has a 1 ms transition on a probe.
    listen(element.shadowRoot!, 'transitionrun', ({ target }) => (target as Element).matches('.probe') && changed());
    // A transparent field has no colour of its own that would change with the page's background.
    const observer = own(new MutationObserver(changed));
    const { documentElement, body } = element.ownerDocument;
    for (const root of [documentElement, body ?? documentElement])
      observer.observe(root, { attributeFilter: ['class', 'data-theme'] });
  });
}

/**
 * Turns the page's CSS colours into numbers for the renderers, and styles the text so that it can be read.
 * Given the theme that still holds, it passes over the nodes that have their colours.
 */
export function applyTheme({ element, holders }: State, known?: Theme): Theme {
  const probe = find(element, '.resolver');
  const resolve = (color: string): Rgb => resolveColor(probe, color).slice(0, 3);
  // Before any style is read, so that a new node's probe starts in its colour and reports no change.
  for (const [{ project }, { style }] of holders) style.setProperty('--_color', project.color);

  const ground = groundOf(element, probe).slice(0, 3);
  const trough = resolve('var(--_trough)');
  const ink = resolve('var(--_ink)');
  const due = [...holders].filter(([node]) => node.styledAs !== node.project || !sameData(ground, known?.ground));
  for (const [node] of due) node.tint = resolve((node.styledAs = node.project).color);

  // Written after all is read, so that the browser restyles the nodes only once.
  const stage = find(element, '.stage').style;
  stage.setProperty('--_ground', toCss(ground));
  stage.setProperty('--_text', toCss(readable(ink, ground)));
  for (const [{ project, tint }, { style }] of due) {
    style.setProperty('--_tint', toCss(tint));
    style.color = toCss(readable(tint, ground));
    style.fontSize = `${labelSize(project.weight)}px`;
  }
  return { trough, ground };
}
