// Keeps the colours that sRGB has no room for.
import { bigEndian, bytesOf, type Bytes } from './bytes.js';

/** Pixels, of the sample in which a picture's colours are compared. */
const SAMPLE_SIDE = 256;
/** Of 255. Rounding alone moves a colour by less. */
const LEAST_LOSS = 4;

/** Adobe RGB (1998) in XYZ, adapted to the D50 white of ICC profiles. */
const D50 = [0.9642, 1, 0.82491];
const PRIMARIES = { r: [0.60974, 0.31111, 0.01947], g: [0.20528, 0.62567, 0.06087], b: [0.14919, 0.06322, 0.74457] };
/** In 256ths. */
const GAMMA = 563;
const HEADER_LENGTH = 128;

const zeros = (length: number): number[] => Array<number>(length).fill(0);
const word = (value: number): number[] => bigEndian(value, 4);
const fixed = (values: number[]): number[] => values.flatMap((value) => word(Math.round(value * 0x10000)));

/** An ICC profile of version 2, with which a browser does the conversion itself. */
export function adobeRgbProfile(): Bytes {
  const name = 'Compatible with Adobe RGB (1998)\0';
  const tags: [string, Bytes][] = [
    ['desc', bytesOf('desc', zeros(4), word(name.length), name, zeros(79))],
    ['cprt', bytesOf('text', zeros(4), 'CC0\0')],
    ['wtpt', bytesOf('XYZ ', zeros(4), fixed(D50))],
    ...Object.entries(PRIMARIES).flatMap(([channel, xyz]): [string, Bytes][] => [
      [`${channel}XYZ`, bytesOf('XYZ ', zeros(4), fixed(xyz))],
      [`${channel}TRC`, bytesOf('curv', zeros(4), word(1), bigEndian(GAMMA, 2), zeros(2))],
    ]),
  ];
  let end = HEADER_LENGTH + 4 + 12 * tags.length;
  const table = tags.map(([tag, { length }]) => bytesOf(tag, word((end += length) - length), word(length)));
  const date = [2026, 1, 1, 0, 0, 0].flatMap((part) => bigEndian(part, 2));
  const header = bytesOf(word(end), zeros(4), [2, 0x10, 0, 0], 'mntrRGB XYZ ', date, 'acsp', zeros(28), fixed(D50));
  const padding = zeros(HEADER_LENGTH - header.length);
  return bytesOf(header, padding, word(tags.length), ...table, ...tags.map(([, data]) => data));
}

function sampleIn(colorSpace: PredefinedColorSpace, source: CanvasImageSource): ImageData {
  const context = new OffscreenCanvas(SAMPLE_SIDE, SAMPLE_SIDE).getContext('2d', {
    colorSpace,
    willReadFrequently: true,
  })!;
  // Smoothing would mix a small vivid thing into what is around it, and a clear pixel's colour is coarse.
  context.imageSmoothingEnabled = false;
  context.fillRect(0, 0, SAMPLE_SIDE, SAMPLE_SIDE);
  context.drawImage(source, 0, 0, SAMPLE_SIDE, SAMPLE_SIDE);
  return context.getImageData(0, 0, SAMPLE_SIDE, SAMPLE_SIDE, { colorSpace: 'display-p3' });
}

/** Display P3 if the picture would lose colours in sRGB, whatever its format and profile. A browser without it draws both samples alike. */
export function colorSpaceFor(source: CanvasImageSource): PredefinedColorSpace {
  const [{ data: wide }, { data: narrow }] = [sampleIn('display-p3', source), sampleIn('srgb', source)];
  for (let i = 0; i < wide.length; i++) if (Math.abs(wide[i] - narrow[i]) >= LEAST_LOSS) return 'display-p3';
  return 'srgb';
}
