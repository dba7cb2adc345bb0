import type { ResonanceField } from 'resonance-field';
import { line, pointsOf, type Curve } from './plot.js';

export interface Figure {
  field: ResonanceField;
  /** Draws curves over x from 0 to 1. Each key is the class of its line. */
  plot(curves: Record<string, Curve>, marker?: number): void;
  caption(text: string): void;
  /** Calls `update` with the sliders' values, now and whenever one moves or the figure is resized. */
  onInput(update: (values: Record<string, number>) => void): void;
}

export function figure(id: string): Figure {
  const root = document.getElementById(id)!;
  const sliders = [...root.querySelectorAll('input')];

  return {
    field: root.querySelector('resonance-field')!,
    plot(curves, marker): void {
      root
        .querySelector('svg')!
        .replaceChildren(
          line('axis', '0,0 100,0'),
          ...Object.entries(curves).map(([name, curve]) => line(name, pointsOf(curve))),
          ...(marker === undefined ? [] : [line('second', `${100 * marker},0 ${100 * marker},-1.1`)]),
        );
    },
    caption(text): void {
      root.querySelector('figcaption')!.textContent = text;
    },
    onInput(update): void {
      const read = (): void => {
        for (const slider of sliders)
          slider.nextElementSibling!.textContent = `${slider.value} ${slider.dataset.unit ?? ''}`;
        update(Object.fromEntries(sliders.map((slider) => [slider.name, slider.valueAsNumber])));
      };
      root.addEventListener('input', read);
      addEventListener('resize', read);
      read();
    },
  };
}
