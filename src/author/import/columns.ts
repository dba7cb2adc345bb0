import type { Role } from './imported.js';

/** The names that each role goes by, the surest first. A repository's `url` is its API's, so other addresses come before. */
const NAMES: Record<Role, string> = {
  name: 'name title label project projectname projecttitle headline work position titel titre titulo titolo nom nombre nome naam piece projekt projet proyecto',
  url: 'homepage website htmlurl weburl permalink externalurl link href url projecturl canonicalurl address lien enlace webseite',
  slug: 'slug handle',
  description:
    'description summary excerpt subtitle blurb about abstract caption shortdescription contenttext contenthtml content body beschreibung descripcion descrizione',
  image:
    'image mainimage imageurl thumbnail cover coverimage featuredimage jetpackfeaturedmediaurl bannerimage picture photo img bild imagen',
  tags: 'tags taglist topics keywords categories category discipline disciplines tag services kategorie categorie categoria',
  weight: 'weight importance priority gewicht poids peso',
  color: 'color colour farbe couleur',
  shape: 'shape',
  at: 'at',
  target: 'target',
  lang: 'lang',
  id: '',
};

/** For a longer heading such as "Cover image URL", the word that decides. */
const WORDS: [Role, RegExp][] = [
  ['image', /\b(image|thumbnail|photo|picture)\b(?!.*\balt\b)/],
  ['url', /\b(url|link|website)\b/],
  ['description', /\b(description|summary)\b/],
  ['color', /\bcolou?r\b/],
  ['weight', /\b(weight|importance)\b/],
  ['tags', /\b(tags|categor(y|ies)|disciplines?)\b/],
  ['name', /\b(name|title)\b/],
];
const BY_WORD = 100;

/** Columns that say a row is not for the public, and the values that say so. */
const UNPUBLISHED: [RegExp, RegExp][] = [
  [/^(is)?(draft|archived|private|hidden)$/, /^(true|yes|y|x|1|wahr|vrai|verdadero)$/i],
  [/^(is)?(published|visible|public)$/, /^(false|no|n|0|falsch|faux|falso)$/i],
  [/^(post)?status$|^visibility$/, /^(draft|private|pending|trash|archived|hidden)$/i],
];

/** What exports carry along and nobody would miss. */
const BOOKKEEPING = /^(.*id|(created|updated|published|modified)(on|at)?|date.*|year)$/;

const wordsOf = (heading: string): string =>
  heading
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

const keyOf = (heading: string): string => wordsOf(heading).replaceAll(' ', '');

/** What a heading means, and how sure that is: the lower the rank, the surer. An API has too many keys to go by single words. */
export function meaningOf(heading: string, byWords: boolean): { role: Role; rank: number } | undefined {
  if (!keyOf(heading)) return undefined;
  for (const [role, names] of Object.entries(NAMES) as [Role, string][]) {
    const rank = names.split(' ').indexOf(keyOf(heading));
    if (rank >= 0) return { role, rank };
  }
  const role = byWords ? WORDS.find(([, word]) => word.test(wordsOf(heading)))?.[0] : undefined;
  return role && { role, rank: BY_WORD };
}

export const isGuess = ({ rank }: { rank: number }): boolean => rank >= BY_WORD;

export const saysUnpublished = (heading: string, value: string): boolean =>
  UNPUBLISHED.some(([column, word]) => column.test(keyOf(heading)) && word.test(value));

export const isBookkeeping = (heading: string): boolean =>
  BOOKKEEPING.test(keyOf(heading)) || UNPUBLISHED.some(([column]) => column.test(keyOf(heading)));

export const ADDRESS = /^(https?:\/\/|www\.|mailto:|\/)\S*$/i;

/** For a column with no heading that is understood. */
export function roleByValues(values: string[]): Role | undefined {
  const all = (pattern: RegExp): boolean => values.every((value) => pattern.test(value));
  if (all(/^\S+\.(jpe?g|png|gif|webp|avif|svg)(\?\S*)?$/i)) return 'image';
  if (all(ADDRESS)) return 'url';
  if (all(/^#[\da-f]{3,8}$/i)) return 'color';
  return undefined;
}
