import { ROLES, type Role } from './imported.js';

/** The names that each role goes by, the surest first. A repository's `url` is its API's, so other addresses come before. */
const NAMES: Record<Role, string> = {
  name: 'name title label project projectname projecttitle headline work position titel titre titulo titolo nom nombre nome naam piece projekt projet proyecto projeto progetto projektname projects works название проект назва имя nazwa tytul nazev namn navn nimi baslık proje τιτλος ονομα 名前 名称 作品 作品名 タイトル 标题 標題 项目 專案 이름 제목 العنوان الاسم שם',
  url: 'livesite livedemo live homepage website websiteurl htmlurl weburl permalink externalurl externallink link href url projecturl projectlink canonicalurl address lien enlace webseite site web demo external repo repository github ghlink source sourcecode ссылка посилання リンク 链接 連結 링크 رابط קישור',
  slug: 'slug handle',
  description:
    'description summary excerpt subtitle blurb about abstract caption shortdescription contenttext contenthtml content body beschreibung descripcion descrizione descricao beschrijving opis описание опис 説明 描述 简介 설명 الوصف desc details text',
  image:
    'image mainimage imageurl thumbnail cover coverimage featuredimage jetpackfeaturedmediaurl bannerimage picture photo img bild imagen imagem immagine foto images attachments attachment teaser screenshot projectimage projectimg imagepath imgurl imgsrc imgpath imagesrc imagelink thumb thumbnailurl coverurl heroimage previewimage featureimage изображение фото 画像 图片 이미지',
  tags: 'tags taglist topics keywords categories category discipline disciplines tag services kategorie categorie categoria kategoria etiquetas категория теги タグ 标签 태그',
  weight: 'weight importance priority gewicht poids peso',
  color: 'color colour farbe couleur',
  shape: 'shape',
  at: 'at',
  target: 'target',
  lang: 'lang',
  id: '',
};

const MEANINGS = new Map(
  ROLES.flatMap((role) => NAMES[role].split(' ').map((name, rank) => [name, { role, rank }] as const)),
);

/** Keys of data that say what kind of address they hold. The live one comes before the code. */
const LINK_KEYS: [RegExp, number][] = [
  [/^(live|hosted|deploy|production)\w*(url|link|href)$/, 0],
  [/^(demo|preview|site|web|app|visit|page|casestudy)\w*(url|link|href)$/, NAMES.url.split(' ').indexOf('demo')],
  [/^(repo(sitory)?|git(hub|lab)?|source|code)(repo|code)?(url|link|href)$/, NAMES.url.split(' ').indexOf('repo')],
];

/** For a longer heading such as "Cover image URL", the word that decides. */
const WORDS: [Role, RegExp][] = [
  ['image', /\b(image|thumbnail|photo|picture)\b(?!.*\balt\b)/],
  ['url', /\b(url|link|website)\b/],
  ['description', /\b(description|summary)\b/],
  ['color', /\bcolou?r\b/],
  ['weight', /\b(weight|importance)\b/],
  ['tags', /\b(tags|categor(y|ies)|disciplines?)\b|^(type|medium|sector)$/],
  ['name', /^(?!.*\b(client|author|file|first|last|user)\b).*\b(name|title)\b/],
];
const BY_WORD = 100;

/** Keys that may hold a picture, if what is under them looks like one. */
const ABOUT_PICTURES =
  /(image|img|photo|picture|pic|cover|thumb(nail)?|screenshot|poster|banner|bild(er)?|foto|imagen(e)?|immagini)s?(url|uri|src|path|file|set|sizes?)?s?$|^(src|uri|media|medias|assets?|gallery|galerie|files?|hero|previews?|sizes|formats|renditions|visuals?|slides|portada)$/;
/** Pictures of somebody or something else than the project. */
const OTHER_PICTURES = /avatar|icon|logo|author|owner|user|profile|client|badge|flag/;
/** Headings over names that are not a project's. */
const OTHER_NAMES =
  /\b(client|customer|company|author|artist|designer|photographer|owner|contact|agency|kunde|auftraggeber|firma|cliente|empresa)\b|^(клиент|заказчик)$/;

/** What exports carry along and nobody would miss. */
const BOOKKEEPING = /^(|no|nr|.*id|(created|updated|published|modified)(on|at)?|date.*|year)$/;

/** Headings that give no role, but show that their row is a header. */
const OTHER_HEADINGS =
  /^(id|no|nr|year|date|status|draft|published|client|type|medium|sector|role|location|place|city|notes?|size|price|author|team|stack|tech|language|kunde|jahr|datum|ort|typ|annee|ano|anno|cliente|tipo|fecha|год|клиент|дата|年)$/;

const PLAIN_WORDS = /^\p{L}[\p{L}\p{M}\d _./-]*( ?[:*?])?$/u;

export const wordsOf = (heading: string): string =>
  heading
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

export const keyOf = (heading: string): string => wordsOf(heading).replaceAll(' ', '');

/** What a heading means, and how sure that is: the lower the rank, the surer. An API has too many keys to go by single words. */
export function meaningOf(heading: string, byWords: boolean): { role: Role; rank: number } | undefined {
  const key = keyOf(heading);
  if (!key) return undefined;
  if (MEANINGS.has(key)) return MEANINGS.get(key);
  const link = LINK_KEYS.find(([pattern]) => pattern.test(key));
  if (link) return { role: 'url', rank: link[1] };
  const role = byWords ? WORDS.find(([, word]) => word.test(wordsOf(heading)))?.[0] : undefined;
  return role && { role, rank: BY_WORD };
}

/** Whether the whole text is a usual heading. A project's name may well hold one such word among others. */
export const isUsualHeading = (text: string): boolean =>
  text === '#' ||
  (PLAIN_WORDS.test(text) && (meaningOf(text, false) !== undefined || OTHER_HEADINGS.test(keyOf(text))));

export const isAboutPictures = (heading: string): boolean =>
  ABOUT_PICTURES.test(keyOf(heading)) && !isOtherPicture(heading);

export const isOtherPicture = (heading: string): boolean => OTHER_PICTURES.test(keyOf(heading));

export const isAboutOthers = (heading: string): boolean => OTHER_NAMES.test(wordsOf(heading));

export const isBookkeeping = (heading: string): boolean => BOOKKEEPING.test(keyOf(heading));
