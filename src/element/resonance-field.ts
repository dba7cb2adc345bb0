import type { CSSResultGroup, PropertyDeclarations, TemplateResult } from 'lit';
import { toConfig, type Config, type ConfigInput } from '../config/config.js';
import type { ColoredProject, ProjectInput, ProjectsInput } from '../config/project.js';
import { readJson } from '../config/read-projects.js';
import { attributeName, TUNING_KEYS, type Tuning } from '../config/tuning.js';
import type { Warning } from '../config/warning.js';
import type { Point } from '../model/geometry.js';
import type { FieldNode, NodeSnapshot } from '../model/node.js';
import type { RendererName } from '../render/frame.js';
import { readArgument } from './api/arguments.js';
import { UNSUPPORTED } from './api/diagnosis.js';
import { applyConfig, keepTurnedOff, tuningReflection } from './api/tuning-properties.js';
import type { NodeMethods, PlaceOptions, ViewerMethods } from './core/hooks.js';
import { isSupported } from './core/platform.js';
import { PortableElement } from './core/portable-element.js';
import { allowUnsetting, reflectedProperties, tolerateWrites } from './core/reflection.js';
import { createCore, type FieldCore } from './field-core.js';
import type { PosterOptions } from './stage/poster.js';
import { fieldTemplate, plainTemplate } from './view/field.js';
import { styles } from './view/field.styles.js';

/**
 * A field on which projects appear as links and send out waves that interfere.
 *
 * @tag resonance-field
 *
 * @slot - Project tags, and any content that shows over the waves.
 * @slot chip - The words on the button that adds a project: "Click to add a project", or "Tap…" on a touch device.
 * @slot tagline - A line at the bottom centre. Empty by default.
 * @slot reset-label - "Reset field".
 * @slot pause-label - "Pause".
 * @slot play-label - "Play".
 * @slot move-button-label - "Move", the button of a `movable` field that moves a node by two taps.
 * @slot list-label - "All projects", the heading of the list.
 * @slot browse-label - "All work", the button that opens the panel, or in a gallery lifts the filter.
 * @slot close-label - "Close", spoken for that button of the panel and the viewer.
 * @slot previous-label - "Previous", spoken for that button of the viewer.
 * @slot next-label - "Next". With it, the viewer counts "3 / 12" in place of "3 of 12".
 * @slot filter-label - "Showing", spoken before the tag that a visitor has pressed.
 * @slot field-label - "Project field", the field's spoken name. An `aria-label` on the tag wins.
 * @slot placed-label - "Added", spoken before the name of a project that the visitor placed.
 * @slot move-label - "Arrow keys move it.", spoken for a node on a `movable` field.
 *
 * @fires {ResonanceEventMap['node-placed']} node-placed - `{ node, trigger }`: `pointer`, `keyboard`, `auto` (also for `at`) or `api`.
 * @fires {ResonanceEventMap['node-open']} node-open - `{ node, project, url }`, before a project opens; cancellable. From the list, `node` is `null`.
 * @fires {ResonanceEventMap['node-removed']} node-removed - `{ node, reason }`: `expired`, `replaced`, `removed` or `reset`.
 * @fires {ResonanceEventMap['node-moved']} node-moved - `{ node }`, at the end of a drag, a key move or `moveNode`.
 * @fires {ResonanceEventMap['node-enter']} node-enter - `{ node }`, when the pointer or the focus comes to a node that had neither.
 * @fires {ResonanceEventMap['node-leave']} node-leave - `{ node }`, when both have left it, or it is removed.
 * @fires {ResonanceEventMap['node-meet']} node-meet - `{ nodes, tags }`, when a pair first meets, with the tags that they share.
 * @fires {ResonanceEventMap['field-filter']} field-filter - `{ filter }`: the tag in effect, or `null`, after `filter` has changed.
 * @fires {ResonanceEventMap['field-view']} field-view - `{ project }`, when the viewer opens or shows another. `project` is `null` when it closes.
 * @fires {ResonanceEventMap['field-reset']} field-reset - The field was cleared.
 * @fires {ResonanceEventMap['field-play']} field-play - The field moves again.
 * @fires {ResonanceEventMap['field-pause']} field-pause - The field has stopped, by `paused` or for reduced motion.
 * @fires {ResonanceEventMap['field-warning']} field-warning - `{ code, message }`, once for each new warning, with one `console.warn`.
 *
 * @csspart canvas - The box that holds the waves' canvas.
 * @csspart content - The box around the children that show over the waves. It centres them.
 * @csspart chip - The button that places the next project.
 * @csspart pause - The button that pauses and resumes.
 * @csspart reset - The button that clears the field.
 * @csspart move - The button that moves a node by two taps.
 * @csspart tagline - The box around the tagline.
 * @csspart node - A project's link.
 * @csspart halo - The soft disc around a dot.
 * @csspart dot - The centre of a node.
 * @csspart picture - A node's image. `border-radius` changes its shape.
 * @csspart label - A node's name.
 * @csspart tags - The second line of a label, with `pictures`.
 * @csspart leader - The line from a dot to a label that could not stand beside it.
 * @csspart card - A project's image and description.
 * @csspart card-image - The image in a card.
 * @csspart card-text - The description in a card.
 * @csspart meeting - A shared tag, where two nodes' rings meet.
 * @csspart list - A free field's list of all projects, which `browse` opens as a panel.
 * @csspart entry - A project in the panel.
 * @csspart entry-image - A project's image in the panel.
 * @csspart bar - The row of the buttons that `browse` adds.
 * @csspart browse - The button "All work".
 * @csspart close - The button that closes the panel or the viewer.
 * @csspart viewer - The dialog in which a picture opens large.
 * @csspart viewer-image - The large picture.
 * @csspart viewer-video - A film in the viewer.
 * @csspart viewer-caption - The name, description, tags and count in the viewer.
 * @csspart related - A button in the viewer, for a project that shares a tag.
 * @csspart previous - The button for the picture before.
 * @csspart next - The button for the picture after.
 * @csspart discipline - A tag's button, which sets `filter`.
 *
 * @cssprop --resonance-background - Any CSS background. `#f5f2ed`; `#15161a` in a dark `color-scheme`; none with `theme="page"`.
 * @cssprop --resonance-ink - Text and controls. `#1a1a1a`; dark: `#ece8e1`.
 * @cssprop --resonance-accent - The chip's dot and the edge of a hovered button. `#c45a2d`; dark: `#e8875c`.
 * @cssprop --resonance-trough - The colour of wave troughs. `#1a1a1a`; dark: `#000`.
 * @cssprop --resonance-font - The font of labels and controls. Monospace; sans-serif with `pictures` or `browse`.
 * @cssprop --resonance-size - A factor for the pictures of a gallery. `1`.
 * @cssprop --resonance-gap - The length between a gallery's projects. 6.5% of its width.
 * @cssprop --resonance-radius - The corners of a gallery's pictures and cards. `6px`.
 * @cssprop --resonance-viewer-background - Any CSS background for the viewer. `#111`.
 */
export class ResonanceField extends PortableElement implements Tuning {
  /** @internal */
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override properties: PropertyDeclarations = {
    projects: { noAccessor: true },
    ...reflectedProperties(this.prototype, TUNING_KEYS, tuningReflection),
  };

  /** A finished look in one word. Any other attribute wins over it. @attr */
  declare preset: Tuning['preset'];
  /** Who places the projects: the field, our style sheet, or the page's own CSS. @attr */
  declare layout: Tuning['layout'];
  /** How the waves are painted. With `rings`, they cross only between related projects. @attr */
  declare look: Tuning['look'];
  /** For projects without a colour: `auto`, `pictures`, `none`, or CSS colours between commas. @attr */
  declare palette: string | null;
  /** With `page`, the background, text colour and font are the page's. @attr */
  declare theme: Tuning['theme'];
  /** Shows the water at an angle. Only on a free field. @attr */
  declare tilt: number;
  /** How fast the rings travel: 70 px a second at 1. At 0 they stand. @attr */
  declare speed: number;
  /** The distance between rings, before a project's weight scales it. @attr */
  declare wavelength: number;
  /** How far nodes wander. Only on a free field. @attr */
  declare drift: number;
  /** How much of each frame's waves is kept in the next. @attr */
  declare smoothing: number;
  /**
   * Scales every lifespan. Only on a free field.
   * @attr fade-base
   */
  declare fadeBase: number;
  /** How strongly the waves are painted. @attr */
  declare intensity: number;
  /** How colours mix where waves overlap. `vivid` keeps them apart. @attr */
  declare blend: Tuning['blend'];
  /** The shape of the rings. @attr */
  declare waveform: Tuning['waveform'];
  /** Scales the waves with the field, and lets a pin step aside from a taken spot. Only on a free field. @attr */
  declare fit: boolean;
  /**
   * How long the first rings have already spread when the field opens or resets. Only on a free field.
   * @attr head-start
   */
  declare headStart: number;
  /** Shows each project as its image, with its tags under its name. Only on a free field. @attr */
  declare pictures: boolean;
  /** Adds a button for each tag, and on a free field a panel with all the work. @attr */
  declare browse: boolean;
  /** A picture or film opens large, unless its project links to a page. @attr */
  declare viewer: boolean;
  /**
   * Gives each picture in the viewer an address, such as `#tide-tables`.
   * @attr deep-links
   */
  declare deepLinks: boolean;
  /** The water answers the pointer and the focus. @attr */
  declare reactive: boolean;
  /** A tag. Only the projects that have it are shown. @attr */
  declare filter: string | null;
  /** The order in which projects come; `related` also puts them side by side. Only on a free field. @attr */
  declare order: Tuning['order'];
  /** Any text: the same shuffle and the same automatic spots on every load. Only on a free field. @attr */
  declare seed: string | null;
  /** The time between projects that come by themselves. 0 is off; the bare attribute is 4. Only on a free field. @attr */
  declare autoplace: number;
  /**
   * The most nodes on the field. If it is set, `autoplace` fills up to it, except on a map. Only on a free field.
   * @attr max-nodes
   */
  declare maxNodes: number;
  /** Where links open, as on `<a>`. @attr */
  declare target: string | null;
  /** Holds the field still. @attr */
  declare paused: boolean;
  /** Lets visitors drag nodes and move them with the arrow keys. Only on a free field. @attr */
  declare movable: boolean;
  /** How finely the waves are drawn: as suits the device, or in cells of 6, 3 or at most 1 px. @attr */
  declare quality: Tuning['quality'];
  /** What draws the waves. One that cannot start falls back to the next. @attr */
  declare renderer: Tuning['renderer'];
  /** Whether the editing panel opens; with `auto`, when the address has `?edit`. @attr */
  declare author: Tuning['author'];

  #core: FieldCore = createCore(this);

  static {
    // Nodes are placed after a render has been measured, which takes a second one.
    this.disableWarning?.('change-in-update');
    allowUnsetting(this.prototype);
    tolerateWrites(this.prototype, ['nodes', 'playing', 'activeRenderer', 'warnings', 'viewed'], (field, key) => {
      field.#core.log.tell('invalid-argument', `${key} is read-only, so setting it does nothing. Take it off the tag.`);
      field.requestUpdate();
    });
  }

  /**
   * The projects as JSON, in place of the child tags. The property also takes an array.
   * @attr
   */
  get projects(): ProjectsInput {
    return this.#core.input.json as ProjectsInput;
  }

  set projects(projects: ProjectsInput) {
    const old = this.#core.input.json;
    this.#core.input.json = projects;
    this.requestUpdate('projects', old);
  }

  /** Snapshots `{ id, project, x, y, age, lifespan }` of the nodes, in the order in which they came. */
  get nodes(): NodeSnapshot[] {
    return this.#act(({ field }) => field.simulation.nodes.map(field.snapshot));
  }

  /** Whether the field moves: it is not paused, and the visitor has not asked for reduced motion. */
  get playing(): boolean {
    return !this.paused && !this.#core.visitor.reducesMotion;
  }

  /** What draws the waves at present. */
  get activeRenderer(): RendererName {
    if (!isSupported() || !this.isConnected) return 'js';
    return this.#core.stage.water.rendererFor(this.#core.input.tuning);
  }

  /** What is wrong with the present input, as `{ code, message }`. */
  get warnings(): Warning[] {
    return this.#act(({ log }) => log.present.map((warning) => ({ ...warning })));
  }

  /** The project that the viewer shows, or `null`. */
  get viewed(): ColoredProject | null {
    return this.#act(({ field }) => (this.#viewer?.viewed ? field.palette.colored(this.#viewer.viewed) : null));
  }

  /** Shows a project's picture or film in the viewer, given the project, its `id` or its name. */
  openViewer(project: ProjectInput | string | number): void {
    this.#act(({ log }) => {
      if (this.#viewer) this.#viewer.open(project);
      else log.tell('invalid-argument', 'This script leaves out the viewer. Load resonance-field.min.js.');
    });
  }

  /** Closes the viewer. */
  closeViewer(): void {
    this.#act(() => this.#viewer?.close());
  }

  /**
   * Places a node and returns it, or `null` with nothing to place.
   *
   * It takes `{ x, y, project, age }`, all optional.
   */
  place(options?: PlaceOptions): NodeSnapshot | null {
    return this.#changeNode('place', (methods) => methods.place(options));
  }

  /** Takes a node off the field, given its snapshot or its id. */
  removeNode(node: NodeSnapshot | number): void {
    this.#changeNode('removeNode', (methods) => void methods.removeNode(node));
  }

  /**
   * Moves a node, given its snapshot or its id, to `{ x, y }`.
   *
   * It returns the new snapshot, or `null` if the node is gone.
   */
  moveNode(node: NodeSnapshot | number, to: Partial<Point>): NodeSnapshot | null {
    return this.#changeNode('moveNode', (methods) => methods.moveNode(node, to));
  }

  /** Clears the nodes and the clock, reshuffles, and puts back the projects that have an `at`. */
  reset(): void {
    this.#act(({ field, events, stage }) => {
      field.simulation.clear('reset');
      events.add('field-reset', null);
      field.layout.restart?.();
      field.layout.settle?.();
      stage.redraw();
    });
  }

  /** Resumes, also under reduced motion. */
  play(): void {
    this.#core.visitor.reducesMotion = false;
    this.paused = false;
    this.#act(() => this.requestUpdate());
  }

  /** Holds the field still. */
  pause(): void {
    this.paused = true;
    this.#act(() => this.requestUpdate());
  }

  /** Moves the clock on by any number of seconds, playing or not. */
  advance(seconds: number): void {
    this.#act(({ field, stage, log }) => {
      stage.followHost();
      field.advance(readArgument('seconds', seconds, 0, log.tell) ?? 0, stage.isSeen);
      stage.redraw(true);
    });
  }

  /**
   * The values and the projects in effect, as plain JSON.
   *
   * It has each project's colour, also where a palette gave it, and lacks `author`. It has `maxNodes` also where that is
   * not set. A copy that sets it fills up to it, so leave it out.
   */
  getConfig(): Config {
    return this.#act(({ field: { tuning, projects, palette } }) =>
      toConfig(
        tuning,
        projects.map((each) => palette.colored(each)),
      ),
    );
  }

  /**
   * Sets the values that are given, and leaves the others.
   *
   * It takes an object or JSON text. `null` restores a default.
   */
  setConfig(config: ConfigInput | string): void {
    const data = typeof config === 'string' ? readJson(config, this.#core.log.tell) : config;
    applyConfig(this, this.#core.input, data ?? {});
    this.#core.events.flush();
  }

  /**
   * An image of the field, with its background colour, pictures and labels.
   *
   * It takes `{ type, width }`, and rejects a side over 8,192 px.
   */
  async toBlob(options?: PosterOptions): Promise<Blob> {
    this.#act(() => this.requestUpdate());
    if (!isSupported()) throw new Error(UNSUPPORTED.message);
    if (this.isConnected) this.performUpdate();
    else this.#core.log.tell('no-room', 'toBlob gives no labels or pictures while the field is outside the document.');
    this.#core.events.flush();
    return this.#core.stage.poster(this.#core.active.feature?.kit, options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#core.updater.connect();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const key = TUNING_KEYS.find((known) => attributeName(known) === name);
    if (!key) return super.attributeChangedCallback(name, old, value);
    this.#core.input.tuningChanged();
    this.requestUpdate(key, tuningReflection.read(key, old, this));
    if (key === 'preset') keepTurnedOff(this);
  }

  /** @internal */
  protected override ownCss(): string[] {
    // Before those of a subclass.
    return super.ownCss().flatMap((css) => (css === styles.cssText ? [css, ...this.#core.active.css] : css));
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    const { updater } = this.#core;
    return updater.isStarting ? updater.start(() => this.performUpdate()) : super.scheduleUpdate();
  }

  protected override getUpdateComplete(): Promise<boolean> {
    // Whoever waits for an update wants the projects that have just arrived in it.
    this.#core.input.catchUp();
    return super.getUpdateComplete();
  }

  protected override render(): TemplateResult {
    return isSupported() ? fieldTemplate(this.#core) : plainTemplate();
  }

  get #viewer(): ViewerMethods | undefined {
    return this.#core.active.addOns.find(({ viewer }) => viewer)?.viewer;
  }

  /** Runs a method on an up-to-date model, and then sends the events that it caused. */
  #act<Result>(action: (core: FieldCore) => Result): Result {
    this.#core.updater.catchUp(() => this.performUpdate());
    const result = action(this.#core);
    this.#core.events.flush();
    return result;
  }

  #changeNode(method: keyof NodeMethods, change: (methods: NodeMethods) => FieldNode | undefined): NodeSnapshot | null {
    return this.#act(({ active: { layout }, field, stage, log }) => {
      if (!layout.methods)
        log.tell(
          'invalid-argument',
          `${method} does nothing with layout="${field.tuning.layout}", which places no nodes.`,
        );
      const node = layout.methods && change(layout.methods);
      stage.redraw();
      return node ? field.snapshot(node) : null;
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'resonance-field': ResonanceField;
  }
}
