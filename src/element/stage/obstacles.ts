import { boundsOf, cornersOf, type Box, type Size } from '../../model/geometry.js';
import { elementsOf, type Parts } from '../core/parts.js';
import { contentRectangles, CONTROLS } from '../markup/content.js';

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
      ...contentRectangles(this.#host, `${CONTROLS},img,svg`),
    ];
    // There is no keeping clear of a picture that fills the field.
    const isBackdrop = (box: Box): boolean => box.width >= size.width && box.height >= size.height;
    return rectangles
      .map((rectangle) => boundsOf(cornersOf(rectangle).map(toField)))
      .filter((box) => box.width > 0 && !isBackdrop(box));
  }
}
