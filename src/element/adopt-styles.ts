import type { CSSResult } from 'lit';

/**
 * Styles a shadow root. A constructed sheet belongs to one document, so Lit's shared one would be lost, or
 * refused, when an element moves into an iframe.
 */
export function adoptStyles(element: Element, styles: CSSResult): void {
  const root = element.shadowRoot!;
  const view = element.ownerDocument.defaultView;
  if (!view || root.adoptedStyleSheets.length) return;
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(styles.cssText);
  root.adoptedStyleSheets = [sheet];
}
