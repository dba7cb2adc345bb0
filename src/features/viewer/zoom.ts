// A slide scrolls, so zooming only makes its picture larger. The style sheet works out the size.
import { centreOf, clamp, type Point } from '../../model/geometry.js';

const numberIn = ({ style }: HTMLElement, property: string): number => +style.getPropertyValue(property);

const sourcesOf = (image: Element): HTMLSourceElement[] => [...image.parentElement!.children] as HTMLSourceElement[];

/** With a `srcset`, the natural width is only what `sizes` says. */
function ownWidthOf(image: HTMLImageElement): number {
  const widths = sourcesOf(image).flatMap(({ srcset }) => srcset.match(/ \d+(?=w\s*(,|$))/g) ?? []);
  return Math.max(0, ...widths.map(Number)) || image.naturalWidth;
}

/** The factor that gives a picture its own size. */
function mostFor(image: HTMLImageElement): number {
  const { clientWidth, clientHeight } = image.closest('div')!;
  return ownWidthOf(image) / Math.min(clientWidth, clientHeight * numberIn(image, '--_ratio'));
}

/** For the event that makes a picture's or a film's size known. */
export function takeSize({ target }: Event): void {
  const media = target as HTMLImageElement & HTMLVideoElement;
  const ratio = media.naturalWidth / media.naturalHeight || media.videoWidth / media.videoHeight;
  if (!ratio || !media.isConnected) return;
  media.style.setProperty('--_ratio', `${ratio}`);
  if (media.naturalWidth && mostFor(media) > 1) media.style.cursor = 'var(--_cursor, zoom-in)';
}

export const zoomOf = (slide: HTMLElement): number => numberIn(slide, '--_zoom') || 1;

/** Between the size that fits and the picture's own. What is at `point` stays there. */
export function zoomBy(
  slide: HTMLElement,
  wanted: number,
  point: Point = centreOf(slide.getBoundingClientRect()),
): void {
  const image = slide.querySelector<HTMLImageElement>('img[style*=ratio]');
  if (!image) return;
  const [old, before] = [zoomOf(slide), centreOf(image.getBoundingClientRect())];
  const zoom = clamp(old * wanted, 1, mostFor(image));
  slide.style.cssText = zoom > 1 ? `--_zoom:${zoom};--_cursor:grab;overflow:auto` : '';
  const after = centreOf(image.getBoundingClientRect());
  const shift = (axis: 'x' | 'y'): number => after[axis] - point[axis] + ((point[axis] - before[axis]) * zoom) / old;
  slide.scrollBy(shift('x'), shift('y'));
  // The browser then takes the largest file.
  if (zoom > old) for (const source of sourcesOf(image)) source.sizes = `${ownWidthOf(image)}px`;
}
