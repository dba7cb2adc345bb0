import type { Box } from '../../model/geometry.js';
import { isProjectTag, isText, matches, walk } from './walk.js';

/** What a visitor can operate. A click on it belongs to the page. */
export const CONTROLS =
  'a[href],button,input,select,textarea,label,summary,[controls],[onclick],[contenteditable],[tabindex]:not([tabindex="-1"]),[role=button],[role=link]';

/** The viewport rectangles of the text and controls among a field's children, and of what else matches `solid`. */
export function contentRectangles(field: Element, solid = CONTROLS): Box[] {
  const rectangles: Box[] = [];
  const range = field.ownerDocument.createRange();
  walk(field, (node) => {
    // A headline's own box spans the field; only its lines of text are in the way.
    if (isText(node) && node.data.trim()) {
      range.selectNodeContents(node);
      rectangles.push(...range.getClientRects());
      return false;
    }
    if (matches(node, solid)) {
      rectangles.push(...(node as Element).getClientRects());
      return false;
    }
    return !isProjectTag(node);
  });
  return rectangles;
}
