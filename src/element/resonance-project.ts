import { css, html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { parseLooseJson } from '../config/loose-json.js';
import { PROJECT_KEYS, WEIGHT, type RingShape } from '../config/project.js';
import { kindOf, showsMarkup } from '../config/read-tuning.js';
import { isObject, readNumber, toText } from '../config/values.js';
import { ignore } from '../config/warning.js';
import { isSupported } from './core/platform.js';
import { PortableElement } from './core/portable-element.js';
import { allowUnsetting, reflectedProperties } from './core/reflection.js';
import { featureFor } from './feature.js';
import { StrayProject } from './markup/ownership.js';
import { IS_PROJECT, SHOW_AS, type ShownAs } from './markup/walk.js';

/** Every element has the other two already. */
const OWN_KEYS = PROJECT_KEYS.filter((key) => key !== 'id' && key !== 'lang');

function read(key: string, attribute: string | null): unknown {
  if (key === 'data') return (attribute && parseLooseJson(attribute)) || null;
  return key === 'weight' ? readNumber(toText(attribute), WEIGHT, ignore) : attribute;
}

const write = (key: string, value: unknown): string | null =>
  key === 'data' && isObject(value) ? JSON.stringify(value) : toText(value) || null;

/**
 * One project of a `<resonance-field>`. A link inside it gives the name and address. On a free field it is plain data,
 * and its link shows only until the script has loaded. With `layout="gallery"` or `"page"` it is shown itself.
 *
 * @tag resonance-project
 * @attr {string} lang - The language of the name and description. Without it, that of the tag's link or of a wrapper.
 * @attr {string} id - The page's own key, handed back as text in events.
 */
export class ResonanceProject extends PortableElement {
  /** @internal */
  static override styles: CSSResultGroup = css`
    /* Important, so that a page's rules for the links without script no longer apply once the field shows them. */
    :host {
      display: contents !important;
    }

    slot {
      display: block;
    }

    [hidden],
    :host([hidden]) slot {
      display: none;
    }
  `;

  /** @internal */
  static override properties: PropertyDeclarations = reflectedProperties(this.prototype, OWN_KEYS, {
    read,
    write,
  });

  /** The label. Without it, the text of the tag's link, else the tag's own text. @attr */
  declare name: string | null;
  /** Where it leads. Without it, the `href` of the tag's link, else the label is no link. @attr */
  declare url: string | null;
  /** Any CSS colour, `var()` too. Without it, the field's `palette` decides. @attr */
  declare color: string | null;
  /** Its importance, from 1 to 10. Without it, 5. @attr */
  declare weight: number;
  /** The shape of its rings: `circle`, `square`, `line` or `spiral`. Only on a free field. @attr */
  declare shape: RingShape | null;
  /** Where it stands at the start and after a reset, such as `30% 40%`. Only on a free field. @attr */
  declare at: string | null;
  /** The link's target. Without it, that of the tag's link, else the field's. @attr */
  declare target: string | null;
  /** Keywords, separated by commas. The property also takes an array. @attr */
  declare tags: string | readonly string[] | null;
  /** Text for its card, the panel and the viewer. @attr */
  declare description: string | null;
  /** The address of its picture. Without it, the image inside the tag. @attr */
  declare image: string | null;
  /** Your own object, or its JSON. It comes back as `project.data`, with the tag's `data-*`. @attr */
  declare data: object | null;

  /** @internal */
  readonly [IS_PROJECT] = true;

  #stray = new StrayProject(this).begin();
  #shownAs: ShownAs = false;

  static {
    allowUnsetting(this.prototype);
  }

  override connectedCallback(): void {
    // At once, since the field's own update may come after the next paint.
    const field = this.closest('resonance-field');
    const kind = field && kindOf(field);
    this.#shownAs = !!kind && (showsMarkup(kind.layout) || !featureFor(kind)) && (this.#shownAs || true);
    super.connectedCallback();
    this.requestUpdate();
    this.performUpdate();
  }

  /** @internal */
  [SHOW_AS](shownAs: ShownAs): void {
    if (!this.isConnected || shownAs === this.#shownAs) return;
    this.#shownAs = shownAs;
    this.adoptOwnStyles();
    this.requestUpdate();
    this.performUpdate();
  }

  /** @internal */
  protected override ownCss(): string[] {
    if (typeof this.#shownAs === 'object') return [this.#shownAs.css];
    return this.#shownAs ? [] : super.ownCss();
  }

  protected override render(): TemplateResult {
    if (typeof this.#shownAs === 'object') return this.#shownAs.template;
    return html`<slot ?hidden=${isSupported() && !this.#shownAs && !this.#stray.isStray}></slot>`;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (OWN_KEYS.some((key) => key === name)) this.requestUpdate(name, read(name, old));
    else super.attributeChangedCallback(name, old, value);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'resonance-project': ResonanceProject;
  }
}
