import type { Field } from '../../model/field.js';
import { boundsOf, boxAround, cornersOf, type Box, type Point, type Size } from '../../model/geometry.js';
import { arrangeLabels, cardBox, freeSide, labelBox, wordBox, type Label } from '../../model/layout.js';
import { wordOpacity, wordSpot, type Word } from '../../model/meetings.js';
import type { FieldNode } from '../../model/node.js';
import type { Parts } from '../core/parts.js';

const HIT_RADIUS = 18;
/** Seconds between arrangements while nodes drift. */
const ARRANGE_INTERVAL = 0.1;

export interface NodeView extends Label {
  dot: FieldNode;
  link: HTMLElement;
  label: HTMLElement;
  card?: { element: HTMLElement; size: Size };
  /** What was last written, so that a steady frame touches no style. */
  shownAt?: Point & { side: number };
  shownOpacity?: number;
}

interface WordView extends Size {
  word: Word;
  element: HTMLElement;
  side?: number;
}

const sizeOf = (element: HTMLElement): Size => ({ width: element.offsetWidth, height: element.offsetHeight });

const hasMoved = ({ dot, shownAt }: NodeView): boolean => dot.x !== shownAt?.x || dot.y !== shownAt.y;

function moveTo({ style }: HTMLElement, { x, y }: Point): void {
  // Rounded, so that a label that keeps its place by its dot is not restyled.
  style.translate = `${x.toFixed(2)}px ${y.toFixed(2)}px`;
}

type ShownField = Pick<Field, 'shownNodes' | 'words' | 'size' | 'still'>;

/** Puts the links, labels, words and card in their places. Following the model reads no layout. */
export class Overlay {
  #field: ShownField;
  #parts: Parts;
  #nodes: NodeView[] = [];
  #words: WordView[] = [];
  #obstacles: Box[] = [];
  #sinceArranged = 0;
  #needsArranging = false;

  constructor(field: ShownField, parts: Parts) {
    this.#field = field;
    this.#parts = parts;
  }

  get obstacles(): Box[] {
    return this.#obstacles;
  }

  get nodeViews(): NodeView[] {
    return this.#nodes.filter(({ dot }) => !dot.leaving);
  }

  /** Reads the sizes of what has been rendered, and arranges it anew. */
  measure(obstacles: Box[]): void {
    this.#nodes = this.#field.shownNodes.flatMap((node) => this.#measureNode(node) ?? []);
    this.#words = this.#field.words.flatMap((word) => this.#measureWord(word) ?? []);
    this.#obstacles = obstacles;
    this.#needsArranging = true;
    this.follow(0);
  }

  /** Follows the model. `elapsed` is the seconds since the frame before, or 0 to be exact. */
  follow(elapsed: number): void {
    if (this.#nodes.some(hasMoved)) this.#needsArranging = true;
    this.#sinceArranged += elapsed;
    const mayArrange = elapsed === 0 || this.#sinceArranged >= ARRANGE_INTERVAL;
    if (this.#needsArranging && mayArrange) this.#arrange();

    for (const view of this.#nodes) {
      if (hasMoved(view) || view.side !== view.shownAt?.side) this.#position(view);
      this.#fade(view);
    }
    for (const view of this.#words) this.#showWord(view);
  }

  /** Gives each node its place in percent, which holds at the size that paper gives the field. */
  prepareForPrint(): void {
    const { width, height } = this.#field.size;
    for (const { dot, link } of this.#nodes) {
      link.style.setProperty('--_printed-at', `${(100 * dot.y) / height}% auto auto ${(100 * dot.x) / width}%`);
    }
  }

  #measureNode(node: FieldNode): NodeView | undefined {
    const { link, label, card } = this.#parts.ofNode(node);
    if (!link.value || !label.value) return undefined;
    return {
      ...sizeOf(label.value),
      dot: node,
      link: link.value,
      label: label.value,
      card: card.value && { element: card.value, size: sizeOf(card.value) },
      side: this.#nodes.find((view) => view.dot === node)?.side ?? 0,
    };
  }

  #measureWord(word: Word): WordView | undefined {
    const element = this.#parts.ofWord(word).value;
    if (!element) return undefined;
    return { ...sizeOf(element), word, element, side: this.#words.find((view) => view.word === word)?.side };
  }

  #arrange(): void {
    const { size } = this.#field;
    const taken = arrangeLabels(this.nodeViews, this.#obstacles, size);
    for (const view of this.#words) {
      const spot = wordSpot(view.word);
      view.side = freeSide(spot, view, taken, size, view.side);
      if (view.side !== undefined) taken.push(wordBox(spot, view, view.side, size));
    }
    this.#needsArranging = false;
    this.#sinceArranged = 0;
  }

  #position(view: NodeView): void {
    const { dot, card, side } = view;
    const box = labelBox(view, this.#field.size);
    moveTo(view.link, dot);
    moveTo(view.label, { x: box.x - dot.x + HIT_RADIUS, y: box.y - dot.y + HIT_RADIUS });
    if (card) {
      const anchor = boundsOf([box, boxAround(dot, HIT_RADIUS)].flatMap(cornersOf));
      moveTo(card.element, cardBox(anchor, card.size, this.#field.size));
    }
    view.shownAt = { x: dot.x, y: dot.y, side };
  }

  /** A label stays readable until its node is nearly gone, and whenever it is held or the field stands. */
  #fade(view: NodeView): void {
    const { held, leaving, life } = view.dot;
    const staysWhole = this.#field.still || (held && !leaving);
    const opacity = staysWhole ? 1 : Math.min(1, 6 * life);
    if (opacity !== view.shownOpacity) view.link.style.opacity = `${opacity}`;
    view.shownOpacity = opacity;
  }

  #showWord(view: WordView): void {
    const { word, element, side } = view;
    element.style.opacity = `${wordOpacity(word)}`;
    element.style.visibility = side === undefined ? 'hidden' : '';
    moveTo(element, wordBox(wordSpot(word), view, side ?? -1, this.#field.size));
  }
}
