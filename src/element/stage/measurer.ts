import type { Field } from '../../model/field.js';
import { boundsOf, cornersOf, type Box } from '../../model/geometry.js';
import type { Host } from '../core/connected-controller.js';
import type { Refs } from '../core/refs.js';
import { contentRectangles } from '../markup/content.js';
import { FixedContent } from './fixed-content.js';
import { Insets } from './insets.js';

/** Maps a rectangle of the viewport into the field. */
export type ToField = (rectangle: Box) => Box;

/** A field that shrinks below this is on its way to being hidden, or is so only for a screenshot's moment. */
const LEAST_SIDE = 24;

/** To a quarter pixel, so that scrolling the page, which shifts the last digits, is not taken for a move. */
function rounded({ x, y, width, height }: Box): Box {
  const round = (length: number): number => Math.round(4 * length) / 4;
  return { x: round(x), y: round(y), width: round(width), height: round(height) };
}

/** Measures the field and what lies on it, in the field's own coordinates. */
export class Measurer {
  readonly insets: Insets;
  /** Whether the shadow tree shows the model as it is. */
  isRendered = false;
  hasArea = false;

  #host: Host;
  #field: Field;
  #refs: Refs;
  #fixed = new FixedContent();

  constructor(host: Host, field: Field, refs: Refs) {
    this.#host = host;
    this.#field = field;
    this.#refs = refs;
    this.insets = new Insets(host);
  }

  /** Whether the field is laid out with all its content. While a page is parsed, more may come. */
  get isReady(): boolean {
    const { isConnected, ownerDocument } = this.#host;
    return this.isRendered && isConnected && this.hasArea && ownerDocument.readyState !== 'loading';
  }

  get box(): HTMLElement {
    return this.#refs.box ?? this.#host;
  }

  get hasModelSize(): boolean {
    const { width, height } = this.#field.simulation.size;
    return this.box.clientWidth === width && this.box.clientHeight === height;
  }

  /** Gives the model the host's size, and tells whether it changed. A hidden field keeps the last one it had. */
  measureHost(): boolean {
    const { clientWidth: width, clientHeight: height } = this.box;
    const { size } = this.#field.simulation;
    const hadArea = this.hasArea;
    this.hasArea = width > 0 && height > 0;
    const isSliver = width < Math.min(LEAST_SIDE, size.width) || height < Math.min(LEAST_SIDE, size.height);
    if (!this.hasArea || (hadArea && (isSliver || (width === size.width && height === size.height)))) return false;
    this.#field.resize({ width, height });
    return true;
  }

  /** The page's own text and controls, and what else matches `solid`. While fixed content is open, `holder` rises with the host. */
  contentBoxes(solid: string, isProject: (node: Node) => boolean, holder?: Element): Box[] {
    const rectangles = contentRectangles(this.#host, solid, (node) => isProject(node) || this.#fixed.note(node));
    this.#fixed.lift([this.#host, holder]);
    return this.#inField(rectangles);
  }

  /** Of those that are displayed. */
  boxesOf(elements: Element[]): Box[] {
    return this.#inField(elements.map((element) => element.getBoundingClientRect()));
  }

  toField(): ToField {
    const toField = this.#refs.viewportToField(this.#field.simulation.size);
    return (box) => rounded(boundsOf(cornersOf(box).map(toField)));
  }

  #inField(rectangles: Box[]): Box[] {
    return rectangles.map(this.toField()).filter((box) => box.width > 0);
  }
}
