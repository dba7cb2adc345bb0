import { toCss } from '../../../config/css-color.js';
import { translation } from '../../../element/view/text.js';
import { readable } from '../../../model/contrast.js';
import { boundsOf, cornersOf, overlap, type Size } from '../../../model/geometry.js';
import type { Context } from '../context.js';
import { cardBox, labelBox, leaderEnd, targetBox } from '../model/labels.js';
import { wordOpacity } from '../model/fronts.js';
import type { Spot } from '../model/room.js';
import { labelFontSize } from './label.js';

/** Gives the links, labels, words and card the places and colours that the model has for them. It reads no layout. */
export class Overlay {
  #context: Context;
  #cardSize: (card: Element) => Size | undefined;
  /** What was last written, so that a steady frame touches no style. */
  #written = new WeakMap<HTMLElement, Record<string, string>>();
  /** What each node's element has been coloured for. */
  #colored = new WeakMap<Element, string>();

  constructor(context: Context, cardSize: (card: Element) => Size | undefined) {
    this.#context = context;
    this.#cardSize = cardSize;
  }

  draw(): void {
    const { model, own } = this.#context;
    for (const spot of model.room.shownSpots) this.#drawNode(spot);
    for (const word of model.fronts.words) {
      const box = model.room.wordBoxes.get(word);
      const styles = { opacity: `${wordOpacity(word)}`, visibility: box ? '' : 'hidden' };
      this.#style(own.ofWord(word).value, { ...styles, ...(box && { translate: translation(box) }) });
    }
  }

  /** Comes before any style is read, so that a new node's probe starts in its colour and reports no change. */
  colorProbes(): void {
    const { field, own } = this.#context;
    for (const node of field.simulation.shownNodes) {
      this.#style(own.ofNode(node).holder.value, { '--_color': field.palette.colorOf(node.project) });
    }
  }

  colorNodes(): void {
    const { field, own, stage } = this.#context;
    const { backing } = stage.theme.scheme;
    for (const node of field.simulation.shownNodes) {
      const [holder, tint] = [own.ofNode(node).holder.value, stage.theme.tintOf(node.project)];
      const key = `${tint} ${backing} ${node.project.weight}`;
      if (!holder || this.#colored.get(holder) === key) continue;
      const color = toCss(readable(tint, backing));
      this.#style(holder, { '--_tint': toCss(tint), color, 'font-size': labelFontSize(node.project) });
      this.#colored.set(holder, key);
    }
  }

  /** Gives each node its place in percent, which holds at the size that paper gives the field. */
  prepareForPrint(): void {
    const { size, shownNodes } = this.#context.field.simulation;
    for (const node of shownNodes) {
      const inset = `${(100 * node.y) / size.height}% auto auto ${(100 * node.x) / size.width}%`;
      this.#style(this.#context.own.ofNode(node).link.value, { '--_printed-at': inset });
    }
  }

  #drawNode(spot: Spot): void {
    const { size, still } = this.#context.field.simulation;
    const { obstacles } = this.#context.model.room;
    const { link, label, leader, card } = this.#context.own.ofNode(spot.node);
    const { radius } = spot.label;
    const box = labelBox(spot, size);
    const end = leaderEnd(spot, box) ?? spot;
    const [across, down] = [end.x - spot.x, end.y - spot.y];
    const opacity = `${still ? 1 : spot.node.labelOpacityAfter(0)}`;
    this.#style(link.value, { translate: translation(spot), '--_radius': `${radius}px`, opacity });
    this.#style(label.value, { translate: translation({ x: box.x - spot.x + radius, y: box.y - spot.y + radius }) });
    this.#style(leader.value, {
      transform: `rotate(${Math.atan2(down, across).toFixed(3)}rad) scaleX(${Math.hypot(across, down).toFixed(1)})`,
    });
    const isCramped = spot.origin === 'cramped';
    link.value?.classList.toggle('cramped', isCramped);
    link.value?.classList.toggle('covering', isCramped && overlap(targetBox(spot), obstacles, 0) > 0);
    const cardSize = card.value && this.#cardSize(card.value);
    if (!cardSize) return;
    const anchor = boundsOf([box, targetBox(spot)].flatMap(cornersOf));
    this.#style(card.value, { translate: translation(cardBox(anchor, cardSize, size, obstacles)) });
  }

  #style(element: HTMLElement | undefined, styles: Record<string, string>): void {
    if (!element) return;
    const written = this.#written.get(element) ?? {};
    for (const name in styles) if (styles[name] !== written[name]) element.style.setProperty(name, styles[name]);
    this.#written.set(element, Object.assign(written, styles));
  }
}
