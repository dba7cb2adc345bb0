import { elementsOf } from '../../../element/core/refs.js';
import type { Core } from '../../../element/feature.js';
import { CONTROLS } from '../../../element/markup/content.js';
import { isProjectElement } from '../../../element/markup/walk.js';
import type { Project } from '../../../config/project.js';
import { intersection, type Box, type Size } from '../../../model/geometry.js';
import { hashText, seededRandom, type Random } from '../../../model/random.js';
import type { FrontWord } from '../model/fronts.js';
import type { Obstacle, Page } from '../model/page.js';
import type { FreeRefs } from '../refs.js';
import { ContentLayout } from './content-layout.js';
import { LabelSizes, sizeOf } from './label-sizes.js';

/** Answers the model's questions about the page: its controls, its content and its labels. */
export class FreeMeasurer implements Page {
  readonly content: ContentLayout;

  #core: Core;
  #own: FreeRefs;
  #labels: LabelSizes;
  #sizes = new Map<Element | undefined, Size>();

  constructor(core: Core, own: FreeRefs) {
    this.#core = core;
    this.#own = own;
    this.content = new ContentLayout(core, own);
    this.#labels = new LabelSizes(own, core.field);
  }

  get watched(): Element[] {
    const [{ refs, field }, own] = [this.#core, this.#own];
    const ofNodes = field.simulation.shownNodes.flatMap((node) => [own.ofNode(node).label, own.ofNode(node).card]);
    const barButton = refs.bar.value?.firstElementChild;
    return [...elementsOf([refs.mainButton, own.buttons, own.tagline, ...ofNodes]), ...(barButton ? [barButton] : [])];
  }

  measure(words: FrontWord[]): void {
    const cards = this.#core.field.simulation.shownNodes.map((node) => this.#own.ofNode(node).card);
    const boxes = elementsOf([...cards, ...words.map((word) => this.#own.ofWord(word))]);
    this.#labels.measureShown();
    this.#sizes = new Map(boxes.map((element) => [element, sizeOf(element)]));
  }

  isReady = (): boolean => this.#core.stage.measurer.isReady;

  hasOwnLimit = (): boolean => Boolean(this.#core.host.getAttribute('max-nodes'));

  hasPicture = (project: Project): boolean => this.#core.images.has(project);

  windowWidth = (): number => this.#core.host.ownerDocument.documentElement.clientWidth;

  randomFor = (seed: string | null): Random => (seed === null ? Math.random : seededRandom(hashText(seed)));

  labelSize = (project: Project): Size => this.#labels.of(project);

  wordSize = (word: FrontWord): Size | undefined => this.#sizes.get(this.#own.ofWord(word).value);

  cardSize = (card: Element): Size | undefined => this.#sizes.get(card);

  /** The controls, and then the content. */
  obstacles(): Obstacle[] {
    const [{ measurer }, { size }] = [this.#core.stage, this.#core.field.simulation];
    const holder = this.#own.content.value;
    // The model may have this layout before it is rendered.
    if (!holder) return [];
    const content = measurer.contentBoxes(`${CONTROLS},img,svg,video,canvas,iframe`, isProjectElement, holder);
    // There is no keeping clear of a picture that fills the field.
    const isBackdrop = (box: Box): boolean => box.width >= size.width && box.height >= size.height;
    const scrollport = { x: 0, y: holder.clientTop, width: size.width, height: holder.clientHeight };
    const { isOverflowing } = this.content;
    // Where the content scrolls, the tagline scrolls with it.
    if (isOverflowing) content.push(...measurer.boxesOf(elementsOf([this.#own.tagline])));
    const ofContent = content
      .filter((box) => !isBackdrop(box))
      .map((box) => ({ ...(isOverflowing ? intersection(box, scrollport) : box), isContent: true }));
    const [top, right, bottom, left] = measurer.insets.lengths;
    const edges = [
      { ...size, x: 0, y: 0, height: top },
      { ...size, x: 0, y: size.height - bottom, height: bottom },
      { ...size, x: 0, y: 0, width: left },
      { ...size, x: size.width - right, y: 0, width: right },
    ].filter(({ width, height }) => width * height > 0);
    return [...edges, ...this.content.controls(), ...ofContent.filter(({ height }) => height > 0)];
  }
}
