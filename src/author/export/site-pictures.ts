// The pictures that a site has besides the work.
import { ownScheme } from '../../element/stage/scheme.js';
import { isDark } from '../../model/contrast.js';
import { Palette, type PictureColor } from '../../model/palette.js';
import { colorOfPixels } from '../../model/picture-color.js';
import { inkOf, type EditableField } from '../editable-field.js';
import { rgbaOf } from '../editing/hero.js';
import { canvasOf, creditOf, drawFile, encodeCanvas, withCredit } from '../editing/picture-file.js';
import { toProject, type Row } from '../editing/rows.js';
import { describeKey, isStored, variantOf } from '../editing/stored-picture.js';

const ICON_SIDE = 192;
export const PREVIEW_SIZE = { width: 1200, height: 630 };
const SAMPLE_SIZE = { width: 24, height: 24 };

/** A field that shows its page's background has none of its own. */
function backgroundOf(field: EditableField): string {
  const { backgroundColor } = getComputedStyle(field);
  if (rgbaOf(backgroundColor)[3] === 1) return backgroundColor;
  return isDark(rgbaOf(inkOf(field))) ? '#f5f2ed' : '#15161a';
}

function filled(field: EditableField, size: { width: number; height: number }): CanvasRenderingContext2D {
  const context = canvasOf(size);
  context.fillStyle = backgroundOf(field);
  context.fillRect(0, 0, size.width, size.height);
  return context;
}

/** The title's first letter in a ring, in the hero's colours. */
export function iconOf(field: EditableField, title: string): Promise<Blob> {
  const [context, middle] = [filled(field, { width: ICON_SIDE, height: ICON_SIDE }), ICON_SIDE / 2];
  const font = `600 ${0.52 * ICON_SIDE}px ${getComputedStyle(field).fontFamily}`;
  Object.assign(context, {
    font,
    fillStyle: inkOf(field),
    strokeStyle: inkOf(field),
    lineWidth: 7,
    textAlign: 'center',
  });
  const letter = /[\p{L}\d]/u.exec(title)?.[0].toUpperCase() ?? '';
  const { actualBoundingBoxAscent: above, actualBoundingBoxDescent: below } = context.measureText(letter);
  context.fillText(letter, middle, middle + (above - below) / 2);
  context.arc(middle, middle, 0.82 * middle, 0, 2 * Math.PI);
  context.stroke();
  return encodeCanvas(context, 'image/png');
}

/** For links on social sites, which do not all read WebP: the first picture, else the field as it is now. */
export async function previewOf(field: EditableField, rows: Row[]): Promise<Blob> {
  const key = rows.map(({ image }) => image).find(isStored);
  const own = key
    ? describeKey(key)
    : { width: field.clientWidth, height: Math.min(field.clientHeight, field.clientWidth) };
  const file = key ? variantOf(key)!.blob : await field.toBlob({ width: PREVIEW_SIZE.width });
  // An upright picture would lose most of itself to a crop.
  const fit = own.width > own.height ? Math.max : Math.min;
  const scale = fit(PREVIEW_SIZE.width / own.width, PREVIEW_SIZE.height / own.height);
  const [width, height] = [own.width, own.height].map((side) => Math.ceil(side * scale));
  const context = filled(field, PREVIEW_SIZE);
  context.drawImage(
    (await drawFile(file, { width, height })).canvas,
    (PREVIEW_SIZE.width - width) / 2,
    (PREVIEW_SIZE.height - height) / 2,
  );
  return withCredit(await encodeCanvas(context, 'image/jpeg'), key ? await creditOf(file) : '');
}

const coverPreviews = new Map<string, { background: string; file: Blob }>();

/** They are kept, since the site is made anew to be measured after each edit. */
export async function previewOfCover(field: EditableField, image: string): Promise<Blob> {
  const background = backgroundOf(field);
  if (coverPreviews.get(image)?.background !== background)
    coverPreviews.set(image, { background, file: await previewOf(field, [{ image }]) });
  return coverPreviews.get(image)!.file;
}

/** A page that is opened from disk may not read its pictures' pixels, so their colours are written out. */
export async function withPictureColors(field: EditableField, rows: Row[]): Promise<Row[]> {
  if (field.palette !== 'pictures') return rows;
  const scheme = ownScheme(rgbaOf(backgroundOf(field)).slice(0, 3), rgbaOf(inkOf(field)).slice(0, 3));
  const colored: Row[] = [];
  for (const row of rows) {
    const project = toProject(row);
    if (!project || project.color || !isStored(row.image)) {
      colored.push(row);
      continue;
    }
    const { data } = (await drawFile(variantOf(row.image, 0)!.blob, SAMPLE_SIZE)).getImageData(
      0,
      0,
      SAMPLE_SIZE.width,
      SAMPLE_SIZE.height,
    );
    const ofPictures = new Map<string | null, PictureColor>([[project.image, colorOfPixels(data)]]);
    colored.push({ ...row, color: new Palette([project], 'pictures', ofPictures).colorOf(project, scheme) });
  }
  return colored;
}
