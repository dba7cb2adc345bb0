import type { Project } from '../config/project.js';
import { sameTag } from '../config/tags.js';
import { overlap, pointAlong, type Box, type Line, type Point } from './geometry.js';
import type { Clearing } from './layout.js';
import { chooseWays, type Body, type Surroundings } from './meeting-rule.js';
import type { FieldNode } from './node.js';
import { Relations } from './relations.js';
import { GROWTH_SECONDS, TEXT_MARGIN, type LensState } from './rings.js';
import { gainAfter } from './wave-state.js';
import type { Rgb } from './wave.js';

/** A shared tag, in the water between two projects. */
export interface Word extends Box {
  text: string;
  between: Project[];
  /** Its meeting is still growing. */
  isNew: boolean;
}

export interface WordRules {
  /** What a word keeps clear of, besides the bodies and the owner's words. */
  controls: Box[];
  /** No word stands twice within it. */
  windowHeight: number;
  /** Pixels down the page within which no two words stand at all. */
  apart?: number;
  /** The tag that is being filtered by, which gets no word. */
  filter: string | null;
}

interface Meeting extends Omit<LensState, 'tints'> {
  nodes: FieldNode[];
  /** From each node to its source, which so follows a node that drifts. */
  offsets: Point[];
  word?: Word;
}

const FADE_SECONDS = 0.5;
/** Of a word, in pixels: the most that a letter takes, its line, and the room around it. */
const WORD = { letter: 9, height: 20, clearance: 10 };
/** Where along its meeting a word is tried. */
const WORD_PLACES = [0.5, 0.6, 0.4, 0.7, 0.3];

const widthOf = (text: string): number => WORD.letter * text.replace(/[\u2e80-\uffff]/g, '..').length;

/** A word's box is wider than its letters, and the rings come close to those. */
export const aroundWord = ({ x, y, width, height }: Box): Clearing => ({
  x: x + 2,
  y: y + 3,
  width: width - 4,
  height: height - 6,
  radius: 7,
  margin: TEXT_MARGIN,
});

const sourcesOf = ({ nodes, offsets }: Meeting): Line =>
  nodes.map(({ x, y }, i) => ({ x: x + offsets[i].x, y: y + offsets[i].y })) as Line;

/** A meeting fades with a node that expires. */
const remainingOf = (nodes: FieldNode[]): number => Math.min(...nodes.map((node) => node.labelOpacityAfter(0)));

/** The meetings of a field over time, and their words. A layout says where the projects stand. */
export class Meetings {
  relations = new Relations([]);
  present: Meeting[] = [];
  words: Word[] = [];
  /** Those that have rings of their own. */
  bodies: Body[] = [];
  scale = 1;

  #met: (nodes: FieldNode[]) => void;
  #fading: Meeting[] = [];
  #haveMet = new WeakMap<FieldNode, FieldNode[]>();

  /** `met` is called once for each pair. */
  constructor(met: (nodes: FieldNode[]) => void) {
    this.#met = met;
  }

  get isChanging(): boolean {
    return (
      this.#fading.length > 0 || this.present.some((each) => each.age < GROWTH_SECONDS || each.gain !== each.targetGain)
    );
  }

  get lines(): Line[] {
    return this.present.map(sourcesOf);
  }

  /** Applies the rule anew. With `isAtOnce`, no meeting grows or fades. */
  choose(bodies: Body[], surroundings: Surroundings, isAtOnce: boolean): void {
    const before = this.present;
    const between = (a: FieldNode, b: FieldNode): Meeting | undefined =>
      before.find(({ nodes }) => nodes.includes(a) && nodes.includes(b));
    this.bodies = bodies;
    this.scale = surroundings.scale;
    this.present = chooseWays(bodies, this.relations, surroundings, (a, b) => !!between(a, b)).map(
      ({ bodies: pair, line }) => {
        const nodes = pair.map(({ node }) => node);
        const offsets = nodes.map(({ x, y }, i) => ({ x: line[i].x - x, y: line[i].y - y }));
        const areDots = pair.map(({ outline }) => outline.width === 0);
        const meeting = between(nodes[0], nodes[1]) ?? this.#begin(nodes, isAtOnce);
        return Object.assign(meeting, { nodes, offsets, areDots, isOpen: !nodes[0].isOutlined, sources: line });
      },
    );
    const ended = isAtOnce ? [] : before.filter((meeting) => !this.present.includes(meeting));
    this.#fading.push(
      ...ended.map((each) => ({ ...each, remaining: remainingOf(each.nodes), loss: 1 / FADE_SECONDS })),
    );
  }

  /** Words that stand keep their tags, so that none changes as the page scrolls. */
  placeWords(words: Box[], { controls, windowHeight, apart = 0, filter }: WordRules): void {
    const taken = [...controls, ...words, ...this.bodies.flatMap(({ outline, text }) => [outline, ...text])];
    const placed: Word[] = [];
    for (const meeting of [true, false].flatMap((has) => this.present.filter(({ word }) => !!word === has))) {
      const between = meeting.nodes.map(({ project }) => project);
      const tags = this.relations.between(between[0], between[1]).filter((tag) => !filter || !sameTag(tag, filter));
      const isFree = (word: Word): boolean =>
        overlap(word, [...taken, ...placed], WORD.clearance) === 0 &&
        placed.every(
          ({ text, y }) => Math.abs(y - word.y) > (sameTag(text, word.text) ? windowHeight + WORD.height : apart - 1),
        );
      const [line, old] = [sourcesOf(meeting), meeting.word];
      const isNew = meeting.age < GROWTH_SECONDS;
      const word = [...tags.filter((tag) => tag === old?.text), ...tags]
        .flatMap((text) =>
          WORD_PLACES.map((share) => {
            const [{ x, y }, width] = [pointAlong(line, share), widthOf(text)];
            return { text, between, isNew, x: x - width / 2, y: y - WORD.height / 2, width, height: WORD.height };
          }),
        )
        .find(isFree);
      // The same object, so that its element stays.
      meeting.word = word && word.text === old?.text ? Object.assign(old, word) : word;
      if (meeting.word) placed.push(meeting.word);
    }
    this.words = this.present.flatMap(({ word }) => word ?? []);
  }

  clear(): void {
    this.present = [];
    this.#fading = [];
    this.bodies = [];
    this.words = [];
  }

  /** For a field that stands still. */
  complete(): void {
    this.#fading = [];
    for (const meeting of this.present) Object.assign(meeting, { age: GROWTH_SECONDS, gain: meeting.targetGain });
  }

  moveOn(seconds: number): void {
    for (const meeting of [...this.present, ...this.#fading]) {
      meeting.age = Math.min(GROWTH_SECONDS, meeting.age + seconds);
      meeting.remaining -= meeting.loss * seconds;
      meeting.gain = gainAfter(meeting, seconds);
    }
    for (const meeting of this.present) meeting.sources = sourcesOf(meeting);
    this.#fading = this.#fading.filter(({ remaining }) => remaining > 0);
  }

  lensStates(tintOf: (project: Project) => Rgb): LensState[] {
    return [...this.#fading, ...this.present].map(
      ({ nodes, sources, areDots, isOpen, age, remaining, loss, gain, targetGain }) => ({
        ...{ sources, areDots, isOpen, age, loss, gain, targetGain },
        remaining: loss ? remaining : remainingOf(nodes),
        tints: nodes.map(({ project }) => tintOf(project)),
      }),
    );
  }

  #begin(nodes: FieldNode[], isAtOnce: boolean): Meeting {
    const [older, newer] = [...nodes].sort((a, b) => a.id - b.id);
    const known = this.#haveMet.get(newer) ?? [];
    if (!known.some((node) => node === older)) {
      this.#haveMet.set(newer, [...known.filter(({ leaving }) => !leaving), older]);
      this.#met([older, newer]);
    }
    return { age: isAtOnce ? GROWTH_SECONDS : 0, remaining: 1, loss: 0, gain: 1, targetGain: 1 } as Meeting;
  }
}
