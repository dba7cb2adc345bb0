import { nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

/**
 * `repeat` for a list whose items keep their order. When one render drops items before the last and adds others
 * after it, `repeat` moves the last one, which takes its focus and its pointer away. A last item that is new each
 * time prevents that.
 */
export function keyedList<Item extends object>(items: readonly Item[], template: (item: Item) => unknown): unknown {
  const end = {} as Item;
  return repeat(
    [...items, end],
    (item) => item,
    (item) => (item === end ? nothing : template(item)),
  );
}
