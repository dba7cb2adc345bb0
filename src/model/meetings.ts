import { fall, rise } from './envelope.js';
import type { Emit } from './events.js';
import { clamp, distance, type Point } from './geometry.js';
import type { FieldNode } from './node.js';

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

export const wordOpacity = ({ age }: Word): number => rise(age) * fall(age, WORD_SECONDS);

const sameTag = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** Tells of the fronts that newly touch, and returns the words on show after `seconds`: the same array if none came or went. */
export function findMeetings(nodes: FieldNode[], before: Word[], seconds: number, still: boolean, emit: Emit): Word[] {
  const words = before.filter((word) => (word.age += seconds) < WORD_SECONDS);
  for (const b of nodes) {
    b.unmet = b.unmet.filter((a) => {
      if (a.leaving || a.front + b.front < distance(a, b)) return !a.leaving;
      const tags = a.project.tags.filter((tag) => b.project.tags.some((other) => sameTag(tag, other)));
      const text = tags.find((tag) => !words.some((word) => sameTag(word.text, tag)));
      emit('node-meet', { nodes: [a.snapshot(), b.snapshot()], tags });
      if (text && a.project !== b.project && words.length < MAX_WORDS) {
        // A node placed inside another's rings meets it at its own dot, where the word would crowd the label.
        const along = clamp(a.front / (a.front + b.front) || 0, 0.25, 0.75);
        // On a still field the word would never fade in.
        words.push({ text, between: [a, b], along, age: still ? 1 : 0 });
      }
      return false;
    });
  }
  return words.length === before.length && words.at(-1) === before.at(-1) ? before : words;
}
