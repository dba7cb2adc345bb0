import { boundsOf, cornersOf, type Box, type Size } from '../../model/geometry.js';
import { elementsOf, type Parts } from '../core/parts.js';
import { contentRectangles, CONTROLS } from '../markup/content.js';

/** To a quarter pixel, so that scrolling the page, which shifts the last digits, is not taken for a move. */
function rounded({ x, y, width, height }: Box): Box {
  const round = (length: number): number => Math.round(4 * length) / 4;
  return { x: round(x), y: round(y), width: round(width), height: round(height) };
}

/** Measures the controls and the content over the field, in the field's own coordinates. */
export class Obstacles {
  #host: Element;
  #parts: Parts;

  constructor(host: Element, parts: Parts) {
    this.#host = host;
    this.#parts = parts;
  }

  /** A new node keeps off the whole footer, whose buttons come and go. */
  forSpots(size: Size): Box[] {
    const { chip, footer } = this.#parts;
    return this.#measure(elementsOf([chip, footer]), size);
  }

  forLabels(size: Size): Box[] {
    const { chip, pause, reset, tagline } = this.#parts;
    return this.#measure(elementsOf([chip, pause, reset, tagline]), size);
  }

  #measure(controls: Element[], size: Size): Box[] {
    if (controls.length === 0) return [];
    const toField = this.#parts.viewportToField(size);
    const rectangles = [
      ...controls.map((control) => control.getBoundingClientRect()),
      ...contentRectangles(this.#host, `${CONTROLS},img,svg,video,canvas,iframe`),
    ];
    // There is no keeping clear of a picture that fills the field.
    const isBackdrop = (box: Box): boolean => box.width >= size.width && box.height >= size.height;
    return rectangles
      .map((rectangle) => boundsOf(cornersOf(rectangle).map(toField)))
      .filter((box) => box.width > 0 && !isBackdrop(box))
      .map(rounded);
  }
}
