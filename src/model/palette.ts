import { toCss } from '../config/css-color.js';
import { hasPalette, splitColors } from '../config/palette.js';
import type { ColoredProject, Project } from '../config/project.js';
import { countTags, NEARLY_ALL } from '../config/tags.js';
import { isPlain, mix, type Scheme } from './contrast.js';
import { hashText } from './random.js';

/** Mid tones, so that each shows on a light and on a dark background. Exported HTML relies on their order. */
const MUTED = ['#c45a2d', '#3a7ca5', '#5a8a3a', '#8b5e8b', '#c2912a', '#2a948a', '#c04a6b', '#6468c4'];
/** In OKLCH, each far from the one before. Later rounds fall between the hues of the earlier ones. */
const AUTO_HUES = [0, 22, 11, 33].flatMap((shift) =>
  [255, 42, 165, 350, 88, 302, 208, 132].map((hue) => (hue + shift) % 360),
);

/** The colour that follows from a project's first tag or its name, where there is no palette. */
export const mutedColor = ({ name, tags }: Project): string =>
  MUTED[hashText((tags[0] ?? name).toLowerCase()) % MUTED.length];

/** A picture's hue and chroma in OKLCH, unless it is grey or may not be read. */
export type PictureColor = [hue: number, chroma: number] | 'grey' | 'unreadable';

/** On a colour, a hue opposite to it would blend to grey, so all are drawn part of the way towards it. */
const onColor = (hue: number, { isDark, background }: Scheme): string =>
  `color-mix(in oklch,oklch(${isDark ? '1 0.11' : '0.25 0.18'} ${hue}),${toCss(background)} 30%)`;

/** As light and as strong as shows well on the background. */
const autoColor = (hue: number, scheme?: Scheme): string =>
  scheme && !isPlain(scheme) ? onColor(hue, scheme) : `oklch(${scheme?.isDark ? '0.76 0.17' : '0.63 0.18'} ${hue})`;

function pictureColor(color: Exclude<PictureColor, 'unreadable'>, scheme?: Scheme): string {
  if (color === 'grey') return scheme ? toCss(mix(scheme.text, scheme.background, 0.35)) : 'currentColor';
  const [hue, chroma] = color;
  return scheme && !isPlain(scheme) ? onColor(hue, scheme) : `oklch(${scheme?.isDark ? 0.7 : 0.6} ${chroma} ${hue})`;
}

export const isAutoColor = (color: string | null): boolean => AUTO_HUES.some((hue) => autoColor(hue) === color);

/** Decides the colour of each project of a list: its own, else one for each tag, else one for each project. */
export class Palette {
  #colors?: string[];
  #ofPictures?: Map<string | null, PictureColor>;
  #positions = new Map<Project, number>();
  #colored = new WeakMap<Project, ColoredProject>();

  constructor(projects: readonly Project[], palette: string | null, ofPictures?: Map<string | null, PictureColor>) {
    if (!hasPalette({ palette })) return;
    if (palette === 'pictures') this.#ofPictures = ofPictures;
    else if (palette !== 'auto') this.#colors = splitColors(palette!);
    const common = countTags(projects)
      .filter(({ count }) => count >= NEARLY_ALL * projects.length)
      .map(({ tag }) => tag.toLowerCase());
    const groups = new Map<string | Project, number>();
    for (const project of projects.filter(({ color }) => !color)) {
      const group = project.tags.map((tag) => tag.toLowerCase()).find((tag) => !common.includes(tag)) ?? project;
      if (!groups.has(group)) groups.set(group, groups.size);
      this.#positions.set(project, groups.get(group)!);
    }
  }

  /** A CSS colour. Without a scheme, it is the one for a light background. */
  colorOf(project: Project, scheme?: Scheme): string {
    const position = this.#positions.get(project);
    if (position === undefined) return project.color ?? mutedColor(project);
    // Until its picture is read, a project is drawn grey, rather than in a loud colour that then changes.
    const ofPicture = project.image && this.#ofPictures && (this.#ofPictures.get(project.image) ?? (scheme && 'grey'));
    if (ofPicture && ofPicture !== 'unreadable') return pictureColor(ofPicture, scheme);
    return this.#colors?.[position % this.#colors.length] ?? autoColor(AUTO_HUES[position % AUTO_HUES.length], scheme);
  }

  /** The same object for as long as the colour is the same. */
  colored(project: Project): ColoredProject {
    const color = this.colorOf(project);
    if (this.#colored.get(project)?.color !== color) this.#colored.set(project, Object.freeze({ ...project, color }));
    return this.#colored.get(project)!;
  }
}
