import { toCss } from '../../config/css-color.js';
import type { Size } from '../../model/geometry.js';
import { HALO_RADIUS, labelBox, leaderEnd } from '../../model/layout.js';
import type { Rgb } from '../../model/wave.js';
import { kernelModule } from '../../render/cpu/kernel-module.js';
import { createSimdSummer } from '../../render/cpu/simd-sum.js';
import type { Scene } from '../../render/frame.js';
import { drawStill } from '../../render/still-picture.js';
import type { NodeView } from './overlay.js';

export interface PosterOptions {
  /** An image type that the browser can write. The default is `image/png`. */
  type?: string;
  /** In pixels. The default is the field's width on this screen. The height follows from the field's shape. */
  width?: number;
}

export interface PosterSubject {
  scene: Scene;
  ground: Rgb;
  nodes: NodeView[];
}

/** Browsers refuse, or silently leave blank, canvases that are much larger. */
const MAX_SIDE = 8192;
const MAX_LINES = 3;
const LABEL_PADDING = 7;
const FULL_TURN = 2 * Math.PI;

const createCanvas = (): HTMLCanvasElement => document.createElement('canvas');

/** Breaks a label into lines as the page does: between words, else anywhere. */
function linesOf(text: string, fits: (line: string) => boolean): string[] {
  const lines = [''];
  for (const word of text.split(/(?<= )/)) {
    for (const piece of fits(word.trim()) ? [word] : [...word]) {
      if (fits((lines.at(-1) + piece).trim())) lines[lines.length - 1] += piece;
      else lines.push(piece);
    }
  }
  return lines.slice(0, MAX_LINES).map((line) => line.trim());
}

function drawNode(context: CanvasRenderingContext2D, view: NodeView, ground: Rgb, size: Size): void {
  const fill = (color: Rgb, alpha: number, trace: () => void): void => {
    context.fillStyle = toCss(color);
    context.globalAlpha = alpha;
    context.beginPath();
    trace();
    context.fill();
  };
  const { node: dot } = view;
  const { x, y, width, height } = labelBox(dot, size);
  const end = leaderEnd(dot, { x, y, width, height }) ?? dot;
  context.strokeStyle = toCss(dot.tint);
  context.stroke(new Path2D(`M${dot.x} ${dot.y}L${end.x} ${end.y}`));
  fill(dot.tint, 0.2, () => context.arc(dot.x, dot.y, HALO_RADIUS, 0, FULL_TURN));
  fill(dot.tint, 1, () => context.arc(dot.x, dot.y, 4.5, 0, FULL_TURN));
  fill(ground, 0.88, () => context.roundRect(x, y, width, height, 12));

  const { color, fontStyle, fontWeight, fontSize, fontFamily, direction } = getComputedStyle(view.label);
  context.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
  context.direction = direction as CanvasDirection;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.fillStyle = color;
  context.globalAlpha = 1;
  // A hidden field has no measured labels; theirs are then single lines.
  const room = width > 0 ? width - 2 * LABEL_PADDING : Infinity;
  const lines = linesOf(dot.project.name, (line) => context.measureText(line).width < room);
  const lineHeight = 1.25 * parseFloat(fontSize);
  const firstMiddle = y + height / 2 - ((lines.length - 1) / 2) * lineHeight;
  lines.forEach((line, i) => context.fillText(line, x + width / 2, firstMiddle + i * lineHeight));
}

function posterSize(field: Size, wanted: number | undefined): Size {
  const widest = Math.floor(MAX_SIDE * Math.min(1, field.width / field.height));
  const width = Math.round(wanted ?? Math.min(widest, field.width * devicePixelRatio));
  if (!(width >= 1 && width <= widest)) {
    throw new RangeError(`toBlob: the width must be from 1 to ${widest} pixels, not ${wanted}.`);
  }
  return { width, height: Math.max(1, Math.round((field.height * width) / field.width)) };
}

/** The field as an image file, drawn anew at the poster's own resolution. */
export async function drawPoster({ scene, ground, nodes }: PosterSubject, options?: PosterOptions): Promise<Blob> {
  const { width, height } = posterSize(scene.size, options?.width);
  const scale = width / scene.size.width;
  const kernel = scene.tuning.renderer === 'js' ? null : kernelModule();
  const waves = createCanvas();
  const sharpest: Scene = { ...scene, pixelRatio: scale, tuning: { ...scene.tuning, quality: 'high' } };
  drawStill(waves, sharpest, kernel ? createSimdSummer(kernel) : undefined);

  const canvas = Object.assign(createCanvas(), { width, height });
  const context = canvas.getContext('2d')!;
  context.fillStyle = toCss(ground);
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(waves, 0, 0, width, height);
  context.scale(scale, scale);
  for (const view of nodes) drawNode(context, view, ground, scene.size);

  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, options?.type));
  if (!blob) throw new RangeError('toBlob: the width is too large here.');
  return blob;
}
