import type { PosterSubject } from '../../element/core/hooks.js';
import type { Core } from '../../element/feature.js';
import { drawableImage, drawPicture } from '../../element/stage/poster-picture.js';
import type { GalleryLayout } from './gallery-layout.js';
import type { Items } from './items.js';
import { sliceOf } from './strips.js';

/** Of the field's top, and no higher than the window or than it is wide. */
export function posterOf({ field: { simulation }, stage }: Core, model: GalleryLayout, items: Items): PosterSubject {
  const { isReady } = stage.measurer;
  const height = Math.min(simulation.size.height, Math.max(simulation.size.width, model.viewport.height));
  if (isReady) model.scrolled({ ...model.viewport, y: 0, height });
  if (isReady) stage.theme.resolveTints();
  const scene = sliceOf(stage.scene(), 0, height);
  const pictures = simulation.ringedNodes.flatMap(({ project, outline }) => {
    const picture = outline!.y < height && items.pictureOf(project);
    return picture ? [{ outline: outline!, picture }] : [];
  });
  if (isReady) model.scrolled();

  async function drawOver(context: CanvasRenderingContext2D): Promise<void> {
    const images = await Promise.all(pictures.map(({ picture }) => drawableImage(picture)));
    context.strokeStyle = 'transparent';
    pictures.forEach(({ outline, picture }, i) => images[i] && drawPicture(context, images[i], picture, outline));
  }
  return { scene, drawOver };
}
