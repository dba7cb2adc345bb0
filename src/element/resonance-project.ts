import { PROJECT_KEYS, WEIGHT } from '../config/project.js';
import { readNumber, toText } from '../config/values.js';
import { adoptStyles } from './adopt-styles.js';
import { css, LitElement } from './base.js';
import { adoptEarlyProperties, reflect } from './reflection.js';

// Important, so that a page's rules for the links without script give way once the field shows them.
const styles = css`
  :host {
    display: none !important;
  }
`;

/**
 * One project of a `<resonance-field>`. It is plain data and shows nothing itself. A link inside it gives the name
 * and address, and shows until the script has loaded.
 *
 * @tag resonance-project
 * @attr {string} id - The page's own key, handed back in events.
 */
export class ResonanceProject extends LitElement {
  /** The label. Without it, the text of the tag's link, else the tag's own text. @attr */
  declare name: string | null;
  /** Where it leads. Without it, the `href` of the tag's link, else the label is no link. @attr */
  declare url: string | null;
  /** Any CSS colour, `var()` too. Without it, a palette colour that follows from the first tag, else the name. @attr */
  declare color: string | null;
  /** From 1 to 10; 10 never fades. Without it, 5. @attr */
  declare weight: number;
  /** A place such as `30% 40%`: the project is on the field from the start, and again after a reset. @attr */
  declare at: string | null;
  /** The link's target. Without it, that of the tag's link, else the field's. @attr */
  declare target: string | null;
  /** Disciplines, separated by commas. The property also takes an array. @attr */
  declare tags: string | readonly string[] | null;
  /** Text for the card that shows on hover or focus. @attr */
  declare description: string | null;
  /** The address of a picture for the card. @attr */
  declare image: string | null;

  static {
    for (const key of PROJECT_KEYS.filter((name) => name !== 'id')) {
      reflect(
        this.prototype,
        key,
        key,
        (tag) =>
          key === 'weight' ? readNumber(toText(tag.getAttribute(key)), WEIGHT, () => {}) : tag.getAttribute(key),
        (value) => toText(value) || null,
      );
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this, styles);
    adoptEarlyProperties(this, PROJECT_KEYS);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'resonance-project': ResonanceProject;
  }
}
