import { boundsOf, boxAround, cornersOf, type Box, type Point, type Size } from '../model/geometry.js';
import { arrangeLabels, cardBox, freeSide, labelBox, wordBox, type Label } from '../model/layout.js';
import { wordOpacity, wordSpot, type Word } from '../model/meetings.js';
import type { FieldNode } from '../model/node.js';
import { contentRectangles, CONTROLS } from './content.js';
import { find, findAll, sizeOf, viewportToField } from './shadow.js';
import type { State } from './state.js';

const HIT_RADIUS = 18;
/** Seconds between arrangements while nodes drift. */
const ARRANGE_INTERVAL = 0.1;

interface NodeView extends Label {
  dot: FieldNode;
  link: HTMLElement;
  text: HTMLElement;
  /** What was last written, so that a steady frame touches no style. */
  shown?: { x: number; y: number; side: number; life: number };
}

interface WordView extends Size {
  word: Word;
  text: HTMLElement;
  side?: number;
}

function moveTo({ style }: HTMLElement, { x, y }: Point): void {
  // Rounded, so that a label that keeps its place by its dot is not restyled.
  style.translate = `${x.toFixed(2)}px ${y.toFixed(2)}px`;
}

/** Puts the links, labels, words and card in their places. Following the model reads no layout. */
export interface Overlay {
  nodeViews(): NodeView[];
  /** Reads the sizes of what has been rendered, and arranges it anew. */
  measureParts(): void;
  /** Follows the model. `elapsed` is the seconds since the frame before, or 0 to be exact. */
  follow(elapsed: number): void;
}

export function createOverlay({ element, field, holders }: State): Overlay {
  let views: NodeView[] = [];
  let words: WordView[] = [];
  let obstacles: Box[] = [];
  let card: HTMLElement | undefined;
  let cardSize: Size;
  let sinceArranged = 0;
  let hasMoved = false;

  /** The boxes of some of the field's own parts, and of the content over it. */
  const boxesOf = (selector: string): Box[] => {
    const toField = viewportToField(element, field.size);
    const parts = findAll(element, selector).map((part) => part.getBoundingClientRect());
    return (
      [...parts, ...contentRectangles(element, `${CONTROLS},img,svg`)]
        .map((rectangle) => boundsOf(cornersOf(rectangle).map(toField)))
        // A picture that fills the field is a backdrop: there is no keeping clear of it.
        .filter((box) => box.width && (box.width < field.size.width || box.height < field.size.height))
    );
  };

  const nodeViews = (): NodeView[] => views.filter(({ dot }) => !dot.leaving);

  const arrange = (): void => {
    const taken = arrangeLabels(nodeViews(), obstacles, field.size);
    for (const view of words) {
      const spot = wordSpot(view.word);
      view.side = freeSide(spot, view, taken, field.size, view.side);
      if (view.side !== undefined) taken.push(wordBox(spot, view, view.side, field.size));
    }
    hasMoved = false;
    sinceArranged = 0;
  };

  const follow: Overlay['follow'] = (elapsed) => {
    hasMoved ||= views.some(({ dot, shown }) => dot.x !== shown?.x || dot.y !== shown.y);
    sinceArranged += elapsed || ARRANGE_INTERVAL;
    if (hasMoved && sinceArranged >= ARRANGE_INTERVAL) arrange();

    for (const view of views) {
      const { dot, link, side, shown } = view;
      const { x, y } = dot;
      // A label stays readable until its node is nearly gone, and whenever it is held or the field stands.
      const life = field.still || (dot.held && !dot.leaving) ? 1 : Math.min(1, 6 * dot.life);
      if (x !== shown?.x || y !== shown.y || side !== shown.side) {
        const box = labelBox(view, field.size);
        moveTo(link, dot);
        moveTo(view.text, { x: box.x - x + HIT_RADIUS, y: box.y - y + HIT_RADIUS });
        if (card?.parentNode === link.parentNode) {
          moveTo(card, cardBox(boundsOf([box, boxAround(dot, HIT_RADIUS)].flatMap(cornersOf)), cardSize, field.size));
        }
      } else if (life === shown.life) continue;
      link.style.opacity = `${life}`;
      view.shown = { x, y, side, life };
    }

    for (const view of words) {
      const { word, text, side } = view;
      text.style.opacity = `${wordOpacity(word)}`;
      text.style.visibility = side === undefined ? 'hidden' : '';
      moveTo(text, wordBox(wordSpot(word), view, side ?? -1, field.size));
    }
  };

  field.obstacles = (): Box[] => (element.hasUpdated ? boxesOf('[part=chip],.footer') : []);

  return {
    nodeViews,
    follow,
    measureParts(): void {
      views = [...holders].map(([dot, holder]) => {
        const link = holder.firstElementChild as HTMLElement;
        const text = link.lastElementChild as HTMLElement;
        return { dot, link, text, ...sizeOf(text), side: views.find((view) => view.dot === dot)?.side ?? 0 };
      });
      words = findAll(element, '[part=meeting]')
        .slice(0, field.words.length)
        .map((text, i) => {
          const word = field.words[i];
          return { word, text, ...sizeOf(text), side: words.find((view) => view.word === word)?.side };
        });
      card = find(element, '[part=card]');
      cardSize = card && sizeOf(card);
      obstacles = holders.size ? boxesOf('button,[part=tagline]') : [];
      hasMoved = true;
      follow(0);
    },
  };
}
