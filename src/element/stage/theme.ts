import { resolveColor, toCss } from '../../config/css-color.js';
import type { Project } from '../../config/project.js';
import { sameData } from '../../config/values.js';
import { isPlain, mix, readable } from '../../model/contrast.js';
import type { Field } from '../../model/field.js';
import type { Rgb } from '../../model/wave.js';
import { ConnectedController, type Host } from '../core/connected-controller.js';
import type { Active } from '../core/hooks.js';
import type { Refs } from '../core/refs.js';
import { backgroundOf, textColorOn, layersBehind, ownScheme, pageScheme } from './scheme.js';

export interface ThemeOptions {
  field: Field;
  refs: Refs;
  active: Active;
  /** Called when a colour that the field depends on may have changed. */
  onChange(): void;
  onScheme(): void;
  onRootChange(): void;
}

/** The browser's text size, or the page's if that is larger. Some pages make `rem` tiny or huge, to lay out with it. */
function textSizeOn(probe: HTMLElement): number {
  const { width, height } = getComputedStyle(probe);
  const [ofPage, ofBrowser] = [parseFloat(width), parseFloat(height)];
  return ofPage > ofBrowser && ofPage <= 2 * ofBrowser ? ofPage : ofBrowser;
}

/** Turns the page's CSS colours into numbers for the renderers, and styles the text so that it can be read. */
export class Theme extends ConnectedController {
  trough: Rgb = [0, 0, 0];
  scheme = ownScheme([255, 255, 255]);
  /** Whether all colours must be resolved again. */
  isStale = true;

  #options: ThemeOptions;
  #hasScheme = false;
  #layers: string[] = [];
  #pageTextColor = '';
  #accent: Rgb = [0, 0, 0];
  #resolved = new Map<string, Rgb>();
  #tints = new WeakMap<Project, Rgb>();

  constructor(host: Host, options: ThemeOptions) {
    super(host);
    this.#options = options;
  }

  override hostConnected(): void {
    // A field that is moved starts in its new colours, with no transition to tell of them.
    this.isStale = true;
    const changed = (): void => this.#changed();
    // Each colour that matters has a 1 ms transition on a probe.
    this.listen(this.host.shadowRoot!, 'transitionrun', ({ target }) => {
      if ((target as Element).matches('.probe')) changed();
    });
    // A transparent field has no colour of its own that would change with the page's background.
    const observer = this.own(new MutationObserver(() => (changed(), this.#options.onRootChange())));
    const { documentElement, body } = this.host.ownerDocument;
    for (const root of [documentElement, body ?? documentElement]) {
      observer.observe(root, { attributeFilter: ['class', 'data-theme'] });
    }
  }

  /** Whether anything but the field's own opaque colour, of which a probe tells, makes its background. */
  get dependsOnPage(): boolean {
    return this.#layers.length > 1 || this.#pageTextColor !== '';
  }

  /** A project's colour as the page resolves it. */
  tintOf = (project?: Project): Rgb => this.#tints.get(project!) ?? this.#accent;

  /** Tells whether the backgrounds behind the field, or the text colour that it inherits, have changed. */
  checkBackground(): boolean {
    if (sameData(layersBehind(this.host), this.#layers) && this.#readPageTextColor() === this.#pageTextColor)
      return false;
    this.#changed();
    return true;
  }

  #readPageTextColor(): string {
    return this.#options.field.simulation.tuning.theme === 'page' ? getComputedStyle(this.host).color : '';
  }

  /** Whether the field has been given a plain background of its own, but no text colour. */
  #hasOnlyOwnBackground(probe: HTMLElement): boolean {
    const style = getComputedStyle(this.host);
    const isSolid = !style.backgroundImage.includes('url(') && resolveColor(probe, this.#layers[0])[3] === 1;
    return isSolid && !style.getPropertyValue('--resonance-ink');
  }

  #changed(): void {
    this.isStale = true;
    this.#options.onChange();
  }

  /** Outside the document nothing has a style. What the field was last seen in stays, and its inline style serves for the rest. */
  resolveOutsideDocument(): void {
    const probe = document.documentElement.appendChild(document.createElement('i'));
    probe.style.cssText = this.host.style.cssText;
    const resolve = (color: string): Rgb => resolveColor(probe, color).slice(0, 3);
    if (this.#layers.length === 0) {
      probe.style.background ||= 'var(--resonance-background, #f5f2ed)';
      this.scheme = ownScheme(backgroundOf(layersBehind(probe), probe));
      this.trough = resolve('var(--resonance-trough, #1a1a1a)');
    }
    this.resolveTints(probe);
    probe.remove();
  }

  apply(): void {
    const { refs, active } = this.#options;
    const probe = refs.resolver.value!;
    const resolve = (color: string): Rgb => resolveColor(probe, color).slice(0, 3);

    this.#layers = layersBehind(this.host);
    this.#pageTextColor = this.#readPageTextColor();
    const found = backgroundOf(this.#layers, probe);
    const given = resolve(this.#pageTextColor || 'var(--_ink)');
    const textColor = this.#pageTextColor && this.#hasOnlyOwnBackground(probe) ? textColorOn(found, given) : given;
    const scheme = this.#pageTextColor ? pageScheme(found, textColor) : ownScheme(found, textColor);
    const { backing } = scheme;
    if (this.isStale || !sameData(scheme, this.scheme)) this.#resolved.clear();
    if (this.#hasScheme && scheme.isDark !== this.scheme.isDark) this.#options.onScheme();
    this.isStale = false;
    this.#hasScheme = true;
    this.scheme = scheme;
    this.trough = resolve('var(--_trough)');
    this.#accent = resolve('var(--_accent)');
    const textSize = textSizeOn(refs.textUnit.value!);
    this.resolveTints();

    // Written after all is read, so that the browser restyles the nodes only once.
    const stage = refs.stage.value!.style;
    stage.color = textColor === given ? '' : toCss(textColor);
    stage.setProperty('--_em', `${textSize}px`);
    stage.setProperty('--_backing-rgb', backing.join());
    stage.setProperty('--_text-rgb', readable(textColor, backing).join());
    stage.setProperty('--_soft-text', toCss(readable(mix(textColor, backing, isPlain(scheme) ? 0.3 : 0), backing)));
    active.layout.applyTheme?.();
  }

  /** For the nodes that have rings. One that fades keeps its colour, which a new palette may no longer know. */
  resolveTints(probe = this.#options.refs.resolver.value!): void {
    const { palette, simulation } = this.#options.field;
    for (const { project } of simulation.ringedNodes.filter((node) => !node.leaving)) {
      const color = palette.colorOf(project, this.scheme);
      if (!this.#resolved.has(color)) this.#resolved.set(color, resolveColor(probe, color).slice(0, 3));
      this.#tints.set(project, this.#resolved.get(color)!);
    }
  }
}
