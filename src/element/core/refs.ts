import { createRef, type Ref } from 'lit/directives/ref.js';
import type { Point, Size } from '../../model/geometry.js';

export const elementRef = (): Ref<HTMLElement> => createRef();

/** The elements of those refs that have one. All are empty while the field is out of the document. */
export const elementsOf = (refs: Ref<HTMLElement>[]): HTMLElement[] => refs.flatMap((ref) => ref.value ?? []);

/** Where the templates leave the elements that all features may measure. */
export class Refs {
  readonly stage = elementRef();
  /** What is measured in place of a host whose own box does not hold its content. */
  box?: HTMLElement;
  readonly waves = elementRef();
  /** Last in the shadow tree, for what takes room in the host's own box. A layout renders into it, even before the first update. */
  readonly flow = Object.assign(document.createElement('div'), { className: 'flow' });
  readonly topLeft = elementRef();
  readonly topRight = elementRef();
  readonly bottomLeft = elementRef();
  /** CSS colours are turned into numbers on this. */
  readonly resolver = elementRef();
  /** As wide as the page's text size, and as high as the browser's. */
  readonly textUnit = elementRef();
  /** The row of buttons that `browse` adds. */
  readonly bar = elementRef();
  /** The button that takes the focus when what had it goes away. */
  readonly mainButton = elementRef();

  /** Maps viewport coordinates to the field's own, through any zoom, scale, rotation or skew of its ancestors. */
  viewportToField({ width, height }: Size): (client: Point) => Point {
    const corners = elementsOf([this.topLeft, this.topRight, this.bottomLeft]);
    const [origin, right, bottom] = corners.map((corner) => corner.getBoundingClientRect());
    const across = [(right.x - origin.x) / width, (right.y - origin.y) / width];
    const down = [(bottom.x - origin.x) / height, (bottom.y - origin.y) / height];
    const inverse = new DOMMatrix([...across, ...down, origin.x, origin.y]).inverse();
    return ({ x, y }) => inverse.transformPoint({ x, y });
  }
}
