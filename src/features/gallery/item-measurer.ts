import type { Project } from '../../config/project.js';
import type { Picture } from '../../element/core/hooks.js';
import type { Core } from '../../element/feature.js';
import { contentRectangles } from '../../element/markup/content.js';
import type { ToField } from '../../element/stage/measurer.js';
import { centreOf, intersection, type Box } from '../../model/geometry.js';
import type { Outline } from '../../model/node.js';
import type { ItemShape, Page, PictureBox } from './gallery-layout.js';
import type { Items } from './items.js';

/** Pixels by which a wrapper that rounds a picture's corners may differ from it. */
const FRAME = 4;
/** A letter's width in a line of tags, as a share of the caption's line height. */
const TAG_LETTER = 0.42;

function radiusOf({ borderTopLeftRadius: corner }: CSSStyleDeclaration, { width, height }: Box): number {
  const side = Math.min(width, height);
  return Math.min(side / 2, (parseFloat(corner) || 0) * (corner.endsWith('%') ? side / 100 : 1));
}

/** The part of its box that a picture fills. */
function paintedPart(element: Element, box: Box, { objectFit }: CSSStyleDeclaration): Box {
  const { naturalWidth, naturalHeight, videoWidth, videoHeight } = element as HTMLImageElement & HTMLVideoElement;
  const ratio = (naturalWidth ?? videoWidth) / (naturalHeight ?? videoHeight);
  if (objectFit !== 'contain' || !(ratio > 0)) return box;
  const width = Math.min(box.width, box.height * ratio);
  const { x, y } = centreOf(box);
  return { x: x - width / 2, y: y - width / ratio / 2, width, height: width / ratio };
}

/** A project without a picture is its own box. Where that has none, its content is. */
function boxElementOf(project: Project, items: Items): Picture | Element | undefined {
  const element = items.pictureOf(project) ?? items.elementOf(project);
  return [element, element?.firstElementChild].find((each) => each?.getClientRects().length) ?? undefined;
}

const isHidden = (element: Element): boolean =>
  element.checkVisibility?.({ visibilityProperty: true, opacityProperty: true }) === false;

/** What the elements around a picture leave of it. */
function outlineOf(element: Element, field: Element, toField: ToField): Outline | undefined {
  let style = getComputedStyle(element);
  let box = paintedPart(element, toField(element.getBoundingClientRect()), style);
  let radius = radiusOf(style, box);
  if (isHidden(element)) return undefined;
  for (let each: Element | null = element; each && each !== field; each = each.parentElement) {
    style = getComputedStyle(each);
    if (style.overflow === 'visible' || /^(inline|contents)$/.test(style.display)) continue;
    const clip = toField(each.getBoundingClientRect());
    box = intersection(box, clip);
    if (clip.width - box.width < FRAME) radius = Math.max(radius, radiusOf(style, box));
  }
  const side = Math.min(box.width, box.height);
  return side >= 1 ? { ...box, radius: Math.min(radius, side / 2) } : undefined;
}

/** The outermost box of an item that has a ground or a border of its own, around its picture. */
function cardOf(element: Element, item: Element, toField: ToField): Outline | undefined {
  let card: Outline | undefined;
  for (let each = element.parentElement; each && item.contains(each); each = each.parentElement) {
    const style = getComputedStyle(each);
    if (style.backgroundColor === 'rgba(0, 0, 0, 0)' && style.borderBottomWidth === '0px') continue;
    const box = toField(each.getBoundingClientRect());
    if (box.width > 0) card = { ...box, radius: radiusOf(style, box) };
  }
  return card;
}

function pictureBoxOf(project: Project, items: Items, toField: ToField): PictureBox | undefined {
  const element = boxElementOf(project, items);
  return element && { ...toField(element.getBoundingClientRect()), isHidden: isHidden(element) };
}

/** `showsTags` if the gallery's CSS writes the tags under the caption, where no script can measure them. */
function itemShapeOf(project: Project, items: Items, field: Element, toField: ToField, showsTags: boolean): ItemShape {
  const element = boxElementOf(project, items);
  if (!element) return { text: [] };
  const text = contentRectangles(field, 'button,input', () => false, [items.itemOf(project)!]).map(toField);
  const last = text.at(-1);
  const width = last && showsTags ? TAG_LETTER * last.height * project.tags.join(', ').length : 0;
  if (last && width > 0) {
    const x = getComputedStyle(element).direction === 'rtl' ? last.x + last.width - width : last.x;
    text.push({ x, y: last.y + 1.15 * last.height, width, height: last.height });
  }
  return { outline: outlineOf(element, field, toField), card: cardOf(element, items.itemOf(project)!, toField), text };
}

/** Answers the model's questions about the page. */
export const measurerOf = ({ host, field, refs, stage: { measurer } }: Core, items: Items): Page => ({
  pictureBoxes(projects) {
    const toField = measurer.toField();
    return projects.map((project) => pictureBoxOf(project, items, toField));
  },
  shapes(projects) {
    const [toField, showsTags] = [measurer.toField(), field.tuning.layout === 'gallery'];
    return projects.map((project) => itemShapeOf(project, items, host, toField, showsTags));
  },
  viewport() {
    const { documentElement, defaultView } = host.ownerDocument;
    return measurer.toField()({ x: 0, y: 0, width: documentElement.clientWidth, height: defaultView!.innerHeight });
  },
  obstacles() {
    const tags = [...(refs.bar.value?.children ?? [])].filter((tag) => !tag.closest('.dock'));
    return [...measurer.boxesOf(tags), ...measurer.contentBoxes('button,input,img,svg,video', items.isItem)];
  },
});
