import { LitElement, type CSSResult } from 'lit';
import { isSupported } from './platform.js';

const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** A constructed sheet belongs to one document, so each gets its own. */
function sheetIn(document: Document, css: string): CSSStyleSheet {
  const known = sheets.get(document) ?? new Map<string, CSSStyleSheet>();
  sheets.set(document, known);
  if (!known.has(css)) known.set(css, new document.defaultView!.CSSStyleSheet()).get(css)!.replaceSync(css);
  return known.get(css)!;
}

/** Gives a document or a shadow tree some CSS, in a way that a strict content policy allows. */
export function adoptCss(root: Document | ShadowRoot, css: string, document: Document): void {
  const sheet = sheetIn(document, css);
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
}

const textOf = (styles: CSSResult | CSSStyleSheet): string =>
  'cssText' in styles ? styles.cssText : [...styles.cssRules].map((rule) => rule.cssText).join('');

/** A `LitElement` whose styles can change, and hold in an iframe, where Lit's shared sheets are refused, and on the way back. */
export class PortableElement extends LitElement {
  #adopted: CSSStyleSheet[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    this.adoptOwnStyles();
  }

  /**
   * In the order of the cascade.
   * @internal
   */
  protected ownCss(): string[] {
    return this.#class.elementStyles.map(textOf);
  }

  /**
   * Sheets that the page has added stay, and come last.
   * @internal
   */
  adoptOwnStyles(): void {
    const { shadowRoot: root, ownerDocument } = this;
    if (!root || !ownerDocument.defaultView || !isSupported()) return;
    const [before, own] = [this.#adopted, this.ownCss().map((css) => sheetIn(ownerDocument, css))];
    if (own.length === before.length && own.every((sheet, i) => sheet === root.adoptedStyleSheets[i])) return;
    root.adoptedStyleSheets = [...own, ...root.adoptedStyleSheets.filter((sheet) => !before.includes(sheet))];
    this.#adopted = own;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return this.shadowRoot ?? this.attachShadow(this.#class.shadowRootOptions);
  }

  get #class(): typeof LitElement {
    return this.constructor as typeof LitElement;
  }
}
