import { CLICK_SLACK, isRepeated } from '../../element/interaction/clicks.js';
import { distance, type Point } from '../../model/geometry.js';
import { zoomBy, zoomOf } from './zoom.js';

export interface Slides {
  readonly slide: HTMLElement;
  /** Towards the right, in whichever direction the page is written. */
  goRight(steps: number): void;
  close(): void;
}

/** Pixels from which a drag is a swipe. */
const SWIPE = 70;
/** Pixels that an arrow key pans. */
const KEY_STEP = 80;
/** Milliseconds between the taps of a double tap. */
const DOUBLE_TAP = 400;
const ZOOM_KEYS: Record<string, number> = { '+': 1.6, '=': 1.6, '-': 1 / 1.6, 0: 1e-9 };

const pointOf = ({ clientX: x, clientY: y }: Touch | MouseEvent): Point => ({ x, y });

/** The visitor's keys, mouse and fingers in the viewer. A finger's panning, paging and pinching are the browser's own. */
export class ViewerInput {
  #slides: Slides;
  #start?: Point;
  #last!: Point;
  #isTouch = false;
  #tappedAt = -Infinity;

  constructor(slides: Slides) {
    this.#slides = slides;
  }

  onKeyDown = (event: KeyboardEvent): void => {
    // The page's own shortcuts, and the list's Escape, lie behind it.
    event.stopPropagation();
    const [{ key }, { slide }, target] = [event, this.#slides, event.target as Element];
    const page = 0.8 * slide.clientHeight;
    const across = { ArrowLeft: -1, ArrowRight: 1 }[key];
    const down = {
      ArrowUp: -KEY_STEP,
      ArrowDown: KEY_STEP,
      PageUp: -page,
      PageDown: page,
      ' ': page,
      Home: -1e6,
      End: 1e6,
    }[key];
    const factor = !event.ctrlKey && ZOOM_KEYS[key];
    const isTargets = target.matches('video') ? !key.startsWith('Page') : key === ' ' && target.matches('button');
    if (!(across || down || factor) || isTargets || event.altKey || event.metaKey) return;
    // Also where nothing here can scroll, since the page would.
    event.preventDefault();
    if (factor) zoomBy(slide, factor);
    else if (down)
      (zoomOf(slide) > 1 ? slide : slide.closest('dialog')!.querySelector('[aria-live]')!).scrollBy(0, down);
    else if (slide.scrollWidth > slide.clientWidth) slide.scrollBy(across! * KEY_STEP, 0);
    else this.#slides.goRight(across!);
  };

  onWheel = (event: WheelEvent): void => {
    const { deltaX, deltaY, deltaMode, ctrlKey } = event;
    const caption = (event.target as Element).closest('[aria-live]');
    // Any other turn of the wheel would scroll the page in Firefox.
    if (Math.abs(deltaX) > Math.abs(deltaY) || (caption && caption.scrollHeight > caption.clientHeight)) return;
    event.preventDefault();
    // A pinch on a touchpad comes with Ctrl, and in small steps, as lines do.
    zoomBy(this.#slides.slide, Math.exp(-deltaY / (ctrlKey || deltaMode ? 60 : 300)), pointOf(event));
  };

  onPointerDown = (event: PointerEvent): void => {
    this.#isTouch = event.pointerType !== 'mouse';
    this.#last = pointOf(event);
    // A film has its own sliders, a second finger makes a pinch, and after a pinch a finger pans.
    const isOurs =
      event.isPrimary && !(this.#isTouch ? visualViewport!.scale > 1.01 : (event.target as Element).matches('video'));
    this.#start = isOurs ? this.#last : undefined;
  };

  /** By `touchmove`, since a finger's pointer events end when the browser begins to scroll. */
  onMove = (event: TouchEvent & MouseEvent): void => {
    if (!this.#start || !(event.touches ?? event.buttons)) return;
    const [{ slide }, last, point] = [this.#slides, this.#last, pointOf(event.touches?.[0] ?? event)];
    this.#last = point;
    if (!this.#isTouch) slide.scrollBy(last.x - point.x, last.y - point.y);
    slide.style.translate = `0 ${Math.max(0, this.#swipe.y)}px`;
  };

  onRelease = (): void => {
    const { x, y } = this.#swipe;
    this.#slides.slide.style.translate = '';
    if (y > SWIPE) this.#slides.close();
    else if (!this.#isTouch && Math.abs(x) > SWIPE) this.#slides.goRight(-Math.sign(x));
  };

  onClick = (event: MouseEvent): void => {
    const [{ slide }, point, { localName }] = [this.#slides, pointOf(event), event.target as Element];
    // The second click of a double click would undo the first.
    if (!this.#isTouch && (isRepeated(event) || distance(this.#start ?? point, point) > CLICK_SLACK)) return;
    if (localName === 'div') return this.#slides.close();
    const isFirstTap = this.#isTouch && event.timeStamp - this.#tappedAt > DOUBLE_TAP;
    this.#tappedAt = isFirstTap ? event.timeStamp : -Infinity;
    if (!isFirstTap) zoomBy(slide, zoomOf(slide) > 1 ? 0 : Infinity, point);
  };

  /** How far the drag has gone along its main axis, unless it pans a zoomed picture. */
  get #swipe(): Point {
    const [start, last] = [this.#start, this.#last];
    const [x, y] = start && zoomOf(this.#slides.slide) === 1 ? [last.x - start.x, last.y - start.y] : [0, 0];
    return Math.abs(x) > Math.abs(y) ? { x, y: 0 } : { x: 0, y };
  }
}
