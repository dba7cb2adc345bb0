import { labelBox } from '../model/layout.js';
import { createSurface } from '../render/surface.js';
import { toCss } from './colors.js';
import type { Display } from './display.js';
import type { State } from './state.js';

export interface PosterOptions {
  /** An image type that the browser can write. The default is `image/png`. */
  type?: string;
  /** In pixels. The default is the field's width on this screen. The height follows from the field's shape. */
  width?: number;
}

/** Browsers refuse, or silently leave blank, canvases that are much larger. */
const MAX_SIDE = 8192;

/** Breaks a label into lines as the page does: between words, else anywhere. */
function linesOf(text: string, fits: (line: string) => boolean): string[] {
  const lines = [''];
  for (const word of text.split(/(?<= )/)) {
    for (const piece of fits(word.trim()) ? [word] : [...word]) {
      if (fits((lines.at(-1) + piece).trim())) lines[lines.length - 1] += piece;
      else lines.push(piece);
    }
  }
  return lines.map((line) => line.trim());
}

function drawNodes(context: CanvasRenderingContext2D, { field }: State, { labels, palette }: Display): void {
  const fill = (color: string, alpha: number, trace: () => void): void => {
    context.fillStyle = color;
    context.globalAlpha = alpha;
    context.beginPath();
    trace();
    context.fill();
  };
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  for (const view of labels.nodeViews()) {
    const { dot } = view;
    const { x, y, width, height } = labelBox(view, field.size);
    const { color, fontStyle, fontWeight, fontSize, fontFamily, direction } = getComputedStyle(view.text);
    const lineHeight = 1.25 * parseFloat(fontSize);
    fill(toCss(dot.tint), 0.2, () => context.arc(dot.x, dot.y, 11, 0, 7));
    fill(toCss(dot.tint), 1, () => context.arc(dot.x, dot.y, 4.5, 0, 7));
    fill(toCss(palette.ground), 0.88, () => context.roundRect(x, y, width, height, 12));
    context.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    context.direction = direction as CanvasDirection;
    // A hidden field has no measured labels; theirs are then single lines.
    const lines = linesOf(dot.project.name, (line) => !width || context.measureText(line).width < width - 14).slice(
      0,
      3,
    );
    fill(color, 1, () =>
      lines.forEach((line, i) =>
        context.fillText(line, x + width / 2, y + height / 2 + (i - (lines.length - 1) / 2) * lineHeight),
      ),
    );
  }
}

/** The field as an image file, drawn anew at the poster's own resolution. */
export function drawPoster(state: State, display: Display, options?: PosterOptions): Promise<Blob> {
  const { size, tuning } = state.field;
  const widest = Math.floor(MAX_SIDE * Math.min(1, size.width / size.height));
  const width = Math.round(options?.width ?? Math.min(widest, size.width * devicePixelRatio));
  if (!(width >= 1 && width <= widest)) {
    throw new RangeError(`toBlob: the width must be from 1 to ${widest} pixels, not ${options?.width}.`);
  }
  const scale = width / size.width;
  const canvas = Object.assign(document.createElement('canvas'), {
    width,
    height: Math.round(size.height * scale) || 1,
  });
  const context = canvas.getContext('2d')!;
  // On the CPU whatever the field uses: the picture is the same, and it takes no WebGL context.
  const surface = createSurface();
  surface.draw(
    display.scene(),
    { ...tuning, renderer: tuning.renderer === 'js' ? 'js' : 'simd' },
    0,
    false,
    Math.min(1, 1 / scale),
  );
  context.fillStyle = toCss(display.palette.ground);
  context.fillRect(0, 0, width, canvas.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(surface.currentCanvas(), 0, 0, width, canvas.height);
  context.scale(scale, scale);
  drawNodes(context, state, display);
  return new Promise((resolve, reject) =>
    canvas.toBlob(
      (blob) => (blob ? resolve(blob) : reject(new RangeError('toBlob: the width is too large here.'))),
      options?.type,
    ),
  );
}
