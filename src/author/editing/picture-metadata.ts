// What a photograph says of itself. Editors keep XMP up to date, so it comes before IPTC, and that before EXIF.
import { isFiller, isNobody } from './filler.js';

/** A text that the file lacks, or that a camera has filled in, is empty. */
export interface PictureMetadata {
  title: string;
  caption: string;
  alt: string;
  keywords: string[];
  creators: string[];
  copyright: string;
  /** Whether the camera says so, and no profile does. Browsers would show it as sRGB, which is duller. */
  isBareAdobeRgb: boolean;
}

/** A tag as ExifReader gives it. In XMP, the value of a list is more tags. */
interface Tag {
  value?: unknown;
  description?: unknown;
  attributes?: { lang?: string };
}

type Group = Record<string, Tag | Tag[] | undefined>;
type Groups = Partial<Record<'xmp' | 'iptc' | 'exif' | 'png' | 'icc', Group>>;

/** Bytes. A small PNG could otherwise unpack to far more text than anyone has written. */
const MOST_UNPACKED = 4_000_000;
/** Values of EXIF's ColorSpace. The standard has none for Adobe RGB, but some cameras write 2. */
const [SRGB, ADOBE_RGB] = [1, 2];
/** Notes that programs keep among the keywords, a position among them. */
const MACHINE_KEYWORD = /^\w+:\w+=|^darktable\||^geotagged$/i;

const tidy = (text: string): string =>
  text
    .normalize()
    .replace(/\r\n?/g, '\n')
    .replace(/(?![\n\t])[\p{Cc}\p{Cs}\ufeff\ufffe\uffff]/gu, '')
    .trim();

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

/** The items of a list, or a text in each of its languages with the default first. */
function textsOf(tag: Tag | Tag[] | undefined): string[] {
  if (Array.isArray(tag)) {
    const isDefault = (item: Tag): number => Number(item.attributes?.lang === 'x-default');
    return tag.toSorted((a, b) => isDefault(b) - isDefault(a)).flatMap(textsOf);
  }
  const items: unknown[] = Array.isArray(tag?.value) ? tag.value : [];
  if (items.some((item) => item && typeof item === 'object')) return textsOf(items.filter(Boolean) as Tag[]);
  const texts = items.every((item) => typeof item === 'number') && items.length > 0 ? [tag!.description] : [tag?.value];
  return texts
    .flat()
    .filter((text) => typeof text === 'string')
    .map(tidy)
    .filter(Boolean);
}

const firstList = (...lists: string[][]): string[] => lists.find((list) => list.length > 0) ?? [];

const splitAt = (separator: RegExp, texts: string[]): string[] =>
  texts.flatMap((text) => text.split(separator)).flatMap((text) => oneLine(text).trim() || []);

function keywordsIn({ xmp = {}, iptc = {}, exif = {} }: Groups): string[] {
  const given = firstList(...[xmp.subject, iptc.Keywords, exif.XPKeywords, xmp.hierarchicalSubject].map(textsOf));
  // Some programs put the whole list into one item. In one of several, a comma is part of a name, and no tag can hold it.
  return splitAt(given.length === 1 ? /[;,，、،]/ : /;/, given)
    .filter((keyword) => !MACHINE_KEYWORD.test(keyword))
    .flatMap((path) => oneLine(path.replace(/.*\|/, '').replace(/[,，、،]/g, ' ')).trim() || []);
}

function isBareAdobeRgb({ exif = {}, icc }: Groups): boolean {
  const space = (exif.ColorSpace as Tag | undefined)?.value;
  // Where the index is lost, the green primary still tells: its x is 0.21, and that of sRGB 0.3.
  const green = ((exif.PrimaryChromaticities as Tag | undefined)?.value as number[][] | undefined)?.[2];
  const hasItsGreen = !!green && Math.abs(green[0] / green[1] - 0.21) < 0.005;
  const isNamed = space === ADOBE_RGB || textsOf(exif.InteroperabilityIndex)[0] === 'R03';
  return !icc && space !== SRGB && (isNamed || hasItsGreen);
}

function metadataIn(groups: Groups): PictureMetadata {
  const { xmp = {}, iptc = {}, exif = {}, png = {} } = groups;
  const camera = [exif.Make, exif.Model].flatMap(textsOf);
  const written = (...tags: Group[string][]): string =>
    tags.flatMap(textsOf).find((text) => !isFiller(text, camera)) ?? '';
  const named = (tag: Group[string]): string[] => textsOf(tag).filter((text) => !isNobody(text));
  return {
    title: oneLine(written(xmp.title, iptc['Object Name'], exif.XPTitle, png.Title, xmp.Headline, iptc.Headline)),
    caption: written(
      xmp.description,
      iptc['Caption/Abstract'],
      exif.ImageDescription,
      png.Description,
      exif.XPSubject,
      exif.XPComment,
    ),
    alt: oneLine(written(xmp.AltTextAccessibility, xmp.ExtDescrAccessibility)),
    keywords: keywordsIn(groups),
    creators: firstList(
      ...[xmp.creator, iptc['By-line']].map(named),
      ...[exif.Artist, exif.XPAuthor, png.Author].map((tag) => splitAt(/;/, named(tag))),
    ).map(oneLine),
    copyright: [xmp.rights, iptc['Copyright Notice'], exif.Copyright, png.Copyright].flatMap(named)[0] ?? '',
    isBareAdobeRgb: isBareAdobeRgb(groups),
  };
}

export const loadMetadataReader = (): Promise<Pick<typeof import('exifreader'), 'load'>> =>
  import('exifreader').catch(() => {
    throw new Error('The reader for pictures could not be loaded. Check the network, and reload the page.');
  });

async function read(file: Blob): Promise<PictureMetadata> {
  const { load } = await loadMetadataReader();
  try {
    const groups = await load(await file.arrayBuffer(), {
      expanded: true,
      async: true,
      includeTags: { xmp: true, iptc: true, exif: true, png: true, icc: true },
      decompress: { maxDecompressedSize: MOST_UNPACKED },
    });
    return metadataIn(groups as Groups);
  } catch {
    // It has none, or none that can be read. Its pixels may be whole all the same.
    return metadataIn({});
  }
}

const known = new WeakMap<Blob, Promise<PictureMetadata>>();

/** It throws only if the reader cannot be loaded, since the picture would then lose its credit in silence. */
export function readMetadata(file: Blob): Promise<PictureMetadata> {
  if (!known.has(file)) known.set(file, read(file));
  return known.get(file)!;
}
