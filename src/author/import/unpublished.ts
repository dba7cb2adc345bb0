// Rows that their source marks as not for the public.
import { keyOf } from './headings.js';
import type { TextRecord } from './imported.js';

const YES = /^(true|yes|y|x|1|on|checked|[✓✔✅☑]\ufe0f?|wahr|ja|vrai|oui|verdadero|s[ií]|sim|да)$/i;
const NO = /^(false|no|n|0|off|none|hide|hidden|unchecked|[✗✘❌☐]|falsch|nein|nee|faux|non|falso|n[aã]o|нет)$/i;

/** "Show in projects" is about the whole row, where "Show demo" and "Show on home page" are not. */
const PLACE =
  '(in|on|from|im|auf|dans|sur|en|no|nel)(the|my|der|le|el)?(projects?(list|page)?|portfolio|portafolio|(web)?site|webseite|web|sitio|gallery|galerie|grid|list|listing|works?|index)';
const flag = (words: string): RegExp =>
  new RegExp(`^(is|should|project|${PLACE})?(${words.trim().replace(/\s+/g, '|')})(project|publicly|${PLACE})?$`);

const SHOWS =
  flag(`show shown display displayed visible visibility publish published public listed include included enabled?
  (in|on)(portfolio|projects|site|website) (an)?zeigen sichtbar veroffentlicht offentlich afficher publiee? mostrar
  publicado visivel mostra visibile pubblicato tonen zichtbaar показывать опубликовано 公開 表示 显示`);
const HIDES = flag(`draft archived private hidden hide unlisted unpublished excluded? disabled? deleted trashed entwurf
  versteckt ausblenden verborgen privat brouillon masquer? prive borrador ocult(o|ar) privado rascunho bozza
  nascosto черновик скрыт[оь]? 非公開 下書き 隐藏`);
const STATUS = /^(post|publish|publication)?(status|state)$|^(visibility|statut|estado|stato)$/;
const UNPUBLISHED =
  /^(draft|private|pending|trash|archived|hidden|unlisted|unpublished|entwurf|brouillon|borrador|rascunho|bozza)$/i;
/** A project that is not active may be hidden, or merely finished. */
const ACTIVE = /^(is)?(active|aktiv|actif|activo|attivo|ativo)$/;

export const isAboutPublishing = (heading: string): boolean =>
  [SHOWS, HIDES, STATUS].some((pattern) => pattern.test(keyOf(heading)));

/** A test for the records that have these headings. */
export function unpublishedBy(headings: string[]): (record: TextRecord) => boolean {
  const signs = [
    [SHOWS, NO],
    [HIDES, YES],
    [STATUS, UNPUBLISHED],
  ].flatMap(([heading, value]) =>
    headings.filter((each) => heading.test(keyOf(each))).map((name) => ({ name, value })),
  );
  return (record) => signs.some(({ name, value }) => value.test(record[name] ?? ''));
}

/** A column by which some records may be hidden: it says "not active", or is a table's box that they have not ticked. */
export function unsureFlagOf(
  headings: string[],
  records: TextRecord[],
  isTable: boolean,
): { heading: string; isOff(record: TextRecord): boolean } | undefined {
  const flags = headings.flatMap((heading) => {
    const isOff = (value: RegExp) => (record: TextRecord) => value.test(record[heading] ?? '');
    if (ACTIVE.test(keyOf(heading))) return { heading, isOff: isOff(NO) };
    const isBox =
      isTable && SHOWS.test(keyOf(heading)) && records.every((each) => !each[heading] || YES.test(each[heading]));
    return isBox ? { heading, isOff: isOff(/^$/) } : [];
  });
  return flags.find(({ isOff }) => records.some(isOff) && !records.every(isOff));
}
