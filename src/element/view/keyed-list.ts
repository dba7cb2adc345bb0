import { nothing } from 'lit';
import { getCommittedValue } from 'lit/directive-helpers.js';
import { Directive, directive, type ChildPart } from 'lit/directive.js';
import { repeat } from 'lit/directives/repeat.js';

/** Lit 3.3 leaves a comment behind for each item that `repeat` removes, and a field may run for days. This sweeps them up. */
class Swept extends Directive {
  #items: ChildPart[] = [];

  render(list: unknown): unknown {
    return list;
  }

  override update(part: ChildPart, [list]: [unknown]): unknown {
    for (const { startNode, endNode } of this.#items) {
      if (!startNode?.parentNode) endNode?.parentNode?.removeChild(endNode);
    }
    const items = getCommittedValue(part);
    this.#items = Array.isArray(items) ? [...(items as ChildPart[])] : [];
    return list;
  }
}

const swept = directive(Swept);

/**
 * `repeat` for a list whose items keep their order. When one render drops items before the last and adds others
 * after it, `repeat` moves the last one, which takes its focus and its pointer away. A last item that is new each
 * time prevents that.
 */
export function keyedList<Item extends object>(items: readonly Item[], template: (item: Item) => unknown): unknown {
  const end = {} as Item;
  const render = (item: Item): unknown => (item === end ? nothing : template(item));
  return swept(repeat([...items, end], (item) => item, render));
}
