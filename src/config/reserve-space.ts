/**
 * CSS that gives a field its size before the script has loaded, so that the page does not shift. Any rule of the page
 * wins over it. It has no character that a CMS or a server would escape.
 */
export const RESERVE_SPACE =
  ':where(resonance-field:not(:defined,[hidden])){display:block;overflow:auto;contain:size;contain-intrinsic-height:480px}';
