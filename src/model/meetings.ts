import { fall, rise } from './envelope.js';
import type { Emit } from './events.js';
import { clamp, distance, type Point } from './geometry.js';
import type { FieldNode } from './node.js';
import type { Projection } from './projection.js';

const MAX_WORDS = 3;
const WORD_SECONDS = 6;

/** A tag that two projects share, shown where their fronts met. */
export interface Word {
  text: string;
  between: [FieldNode, FieldNode];
  /** How far along the way from the first node to the second. */
  along: number;
  age: number;
}

export const wordSpot = ({ between: [a, b], along }: Word): Point => ({
  x: a.x + (b.x - a.x) * along,
  y: a.y + (b.y - a.y) * along,
});

export const wordOpacity = ({ age }: Word, later = 0): number => rise(age + later) * fall(age + later, WORD_SECONDS);

const sameTag = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** Tells of fronts that touch, once for each pair, and keeps the words that show there. */
export class Meetings {
  words: Word[] = [];

  #emit: Emit;
  #changed: () => void;
  /** For each node, the older ones whose fronts it has yet to touch. */
  #unmet = new Map<FieldNode, FieldNode[]>();

  /** `changed` is called when words come or go. */
  constructor(emit: Emit, changed: () => void) {
    this.#emit = emit;
    this.#changed = changed;
  }

  add(node: FieldNode): void {
    this.#unmet.set(node, [...this.#unmet.keys()]);
  }

  remove(node: FieldNode): void {
    this.#unmet.delete(node);
    this.#keepWords((word) => !word.between.includes(node));
  }

  ageWords(seconds: number): void {
    for (const word of this.words) word.age += seconds;
    this.#keepWords((word) => word.age < WORD_SECONDS);
  }

  /** Looks for fronts that newly touch. */
  find(projection: Projection, still: boolean): void {
    for (const [node, older] of this.#unmet) {
      const apart: FieldNode[] = [];
      for (const other of older) {
        if (other.leaving) continue;
        if (other.front + node.front < distance(projection.toWater(other), projection.toWater(node))) apart.push(other);
        else this.#meet(other, node, still);
      }
      this.#unmet.set(node, apart);
    }
  }

  #keepWords(stays: (word: Word) => boolean): void {
    if (this.words.every(stays)) return;
    this.words = this.words.filter(stays);
    this.#changed();
  }

  #meet(a: FieldNode, b: FieldNode, still: boolean): void {
    const tags = a.project.tags.filter((tag) => b.project.tags.some((other) => sameTag(tag, other)));
    this.#emit('node-meet', { nodes: [a.snapshot(), b.snapshot()], tags });

    const text = tags.find((tag) => !this.words.some((word) => sameTag(word.text, tag)));
    if (!text || a.project === b.project || this.words.length >= MAX_WORDS) return;
    const fronts = a.front + b.front;
    // A node placed inside another's rings meets it at its own dot, where the word would crowd the label.
    const along = clamp(fronts > 0 ? a.front / fronts : 0, 0.25, 0.75);
    // On a still field the word would never fade in.
    this.words = [...this.words, { text, between: [a, b], along, age: still ? 1 : 0 }];
    this.#changed();
  }
}
