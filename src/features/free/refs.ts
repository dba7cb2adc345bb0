import { createRef, type Ref } from 'lit/directives/ref.js';
import { elementRef } from '../../element/core/refs.js';
import type { FieldNode } from '../../model/node.js';
import type { FrontWord } from './model/fronts.js';

export interface NodeRefs {
  /** Around the link and its card. */
  holder: Ref<HTMLElement>;
  link: Ref<HTMLElement>;
  label: Ref<HTMLElement>;
  leader: Ref<HTMLElement>;
  card: Ref<HTMLElement>;
  picture: Ref<HTMLImageElement>;
}

/** Where the templates leave the elements that are measured, moved and focused. */
export class FreeRefs {
  readonly content = elementRef();
  /** Makes a field of automatic height higher than its default. */
  readonly spacer = document.createElement('div');
  readonly nodes = elementRef();
  readonly tagline = elementRef();
  readonly buttons = elementRef();

  #nodes = new WeakMap<FieldNode, NodeRefs>();
  #words = new WeakMap<FrontWord, Ref<HTMLElement>>();

  ofNode(node: FieldNode): NodeRefs {
    if (!this.#nodes.has(node))
      this.#nodes.set(node, {
        holder: elementRef(),
        link: elementRef(),
        label: elementRef(),
        leader: elementRef(),
        card: elementRef(),
        picture: createRef(),
      });
    return this.#nodes.get(node)!;
  }

  ofWord(word: FrontWord): Ref<HTMLElement> {
    if (!this.#words.has(word)) this.#words.set(word, elementRef());
    return this.#words.get(word)!;
  }
}
