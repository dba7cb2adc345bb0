// The few finished looks that the panel offers first.
import { defaultsUnder } from '../../config/presets.js';
import type { PresetName, Tuning } from '../../config/tuning.js';
import { studioOf } from '../editable-field.js';
import type { Editor } from './editor.js';
import { readHero, type Hero } from './hero.js';
import { choosing, hasLookOf, PRESET_TITLES } from './presets.js';

/** A preset, with what a gallery adds to it. */
export interface Finish {
  title: string;
  preset: PresetName;
  look?: Tuning['look'];
  hero?: Pick<Hero, 'background' | 'ink' | 'font' | 'radius' | 'viewerBackground'>;
}

const [SERIF, PLAIN] = ['Georgia, serif', 'system-ui, sans-serif'];
export const LIGHT_VIEWER = '#f7f5f1';

const inRings = (
  title: string,
  background: string,
  font: string,
  radius: string,
  viewerBackground: string,
): Finish => ({
  title,
  preset: 'gallery',
  look: 'rings',
  hero: { background, ink: '', font, radius, viewerBackground },
});

const OF_A_SITE = [
  inRings('Night', '#0e1420', SERIF, '', ''),
  inRings('Paper', '#f5f2ed', SERIF, '', LIGHT_VIEWER),
  inRings('White wall', '#ffffff', PLAIN, '0px', LIGHT_VIEWER),
];

/** An owner's page has its colours and its font already. */
const ON_A_PAGE: Finish[] = [
  { title: 'Rings', preset: 'gallery', look: 'rings' },
  { title: 'Ink lines', preset: 'gallery', look: 'lines' },
  { title: 'Halftone dots', preset: 'gallery', look: 'dots' },
];

export const finishOf = (preset: PresetName): Finish => ({ title: PRESET_TITLES[preset], preset });

const OF_A_FREE_FIELD = (['map', 'showcase', 'pond'] as const).map(finishOf);

export const finishesFor = ({ field }: Editor): Finish[] =>
  field.layout === 'free' ? OF_A_FREE_FIELD : studioOf(field) ? OF_A_SITE : ON_A_PAGE;

export const tuningOfFinish = ({ preset, look }: Finish): Tuning => ({
  ...defaultsUnder(preset),
  ...(look && { look }),
});

export const isFinishInUse = ({ field }: Editor, finish: Finish): boolean =>
  field.preset === finish.preset &&
  hasLookOf(tuningOfFinish(finish), field) &&
  (!finish.hero || finish.hero.background === readHero(field).background);

/** A font that the owner has chosen stays, and so does the layout. */
export function chooseFinish(editor: Editor, { title, preset, look, hero }: Finish): void {
  const { field } = editor;
  const { font, fontFile } = readHero(field);
  const hasOwnFont = !!fontFile || ![SERIF, PLAIN, ''].includes(font);
  editor.edit(`choose ${title}`, {
    ...choosing(preset),
    ...(look && { look }),
    ...(field.layout === 'page' && { layout: 'page' }),
    ...(hero && { ...hero, ...(hasOwnFont && { font }) }),
  });
}
