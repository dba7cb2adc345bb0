import { toCss } from '../../../config/css-color.js';
import { drawableImage, drawPicture, type Drawable } from '../../../element/stage/poster-picture.js';
import type { Box, Size } from '../../../model/geometry.js';
import type { Rgb } from '../../../model/wave.js';
import { HALO_RADIUS, labelBox, leaderEnd, TARGET_RADIUS, targetBox, type Placement } from '../model/labels.js';

/** Outside the document, a node has no elements. */
interface PosterNode {
  spot: Placement;
  tint: Rgb;
  label?: HTMLElement;
  picture?: HTMLImageElement;
}

const MAX_LINES = 3;
const FULL_TURN = 2 * Math.PI;

/** Breaks a label into lines as the page does: between words, else anywhere. */
function linesOf(text: string, fits: (line: string) => boolean): string[] {
  const lines = [''];
  for (const word of text.match(/[^ ]* |[^ ]+/g) ?? []) {
    for (const piece of fits(word.trim()) ? [word] : [...word]) {
      if (fits((lines.at(-1) + piece).trim())) lines[lines.length - 1] += piece;
      else lines.push(piece);
    }
  }
  return lines.map((line) => line.trim());
}

/** Writes the name, and under it the tags if the label has them. */
function drawLabel(context: CanvasRenderingContext2D, label: HTMLElement, { x, y, width, height }: Box): void {
  // A hidden field has no measured labels; theirs are then single lines.
  const widest = width > 0 ? width + 2 - 2 * parseFloat(getComputedStyle(label).paddingLeft) : Infinity;
  const lines = [...label.children].flatMap((text, index) => {
    if (getComputedStyle(text).display === 'none') return [];
    const { color, fontStyle, fontWeight, fontSize, fontFamily, direction } = getComputedStyle(text);
    const style = { font: `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`, fillStyle: color, direction };
    context.font = style.font;
    return linesOf(text.textContent, (line) => context.measureText(line).width < widest)
      .slice(0, index === 0 ? MAX_LINES : 1)
      .map((line) => ({ line, style, height: 1.25 * parseFloat(fontSize) }));
  });
  let top = y + (height - lines.reduce((sum, line) => sum + line.height, 0)) / 2;
  for (const { line, style, height: lineHeight } of lines) {
    Object.assign(context, style, { textAlign: 'center', textBaseline: 'middle' });
    context.fillText(line, x + width / 2, top + lineHeight / 2);
    top += lineHeight;
  }
}

function drawNode(
  context: CanvasRenderingContext2D,
  { spot, tint, label, picture }: PosterNode,
  image: Drawable | undefined,
  background: Rgb,
  size: Size,
): void {
  const fill = (color: Rgb, alpha: number, trace: () => void): void => {
    context.fillStyle = toCss(color);
    context.globalAlpha = alpha;
    context.beginPath();
    trace();
    context.fill();
    context.globalAlpha = 1;
  };
  const placement = { x: spot.x, y: spot.y, label: image ? spot.label : { ...spot.label, radius: TARGET_RADIUS } };
  const box = labelBox(placement, size);
  const end = leaderEnd(placement, box) ?? spot;
  context.strokeStyle = toCss(tint);
  context.lineWidth = 1;
  context.stroke(new Path2D(`M${spot.x} ${spot.y}L${end.x} ${end.y}`));
  fill(tint, 0.2, () => context.arc(spot.x, spot.y, HALO_RADIUS, 0, FULL_TURN));
  fill(tint, 1, () => context.arc(spot.x, spot.y, 4.5, 0, FULL_TURN));
  context.lineWidth = 4;
  if (image) drawPicture(context, image, picture!, targetBox(placement));
  if (!label) return;
  fill(background, 0.88, () => context.roundRect(box.x, box.y, box.width, box.height, 12));
  drawLabel(context, label, box);
}

export async function drawNodes(
  context: CanvasRenderingContext2D,
  nodes: PosterNode[],
  background: Rgb,
  size: Size,
): Promise<void> {
  const images = await Promise.all(nodes.map(({ picture }) => picture && drawableImage(picture)));
  nodes.forEach((node, i) => drawNode(context, node, images[i], background, size));
}
