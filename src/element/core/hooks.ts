// What the core asks of the features that it is handed. None of this is public.
import type { Project, ProjectInput } from '../../config/project.js';
import type { Warning } from '../../config/warning.js';
import type { Point } from '../../model/geometry.js';
import type { Layout } from '../../model/layout.js';
import type { FieldNode, NodeSnapshot } from '../../model/node.js';
import type { Scene } from '../../render/frame.js';
import type { Surface } from '../../render/surface.js';
import type { ConnectedController } from './connected-controller.js';

export type Picture = HTMLImageElement | HTMLVideoElement;

export interface PlaceOptions {
  /** Pixels from the left edge. Without `x` and `y`, the emptiest spot. */
  x?: number;
  /** Pixels from the top edge. */
  y?: number;
  /** A name, an id or a project object. Without it, the deck's next. */
  project?: string | number | ProjectInput;
  /** As if placed this many seconds ago. */
  age?: number;
}

/** The methods of a field on which a program may place nodes. */
export interface NodeMethods {
  place(options?: PlaceOptions): FieldNode | undefined;
  removeNode(node: NodeSnapshot | number): void;
  moveNode(node: NodeSnapshot | number, to: Partial<Point>): FieldNode | undefined;
}

/** What a program may do with the viewer. */
export interface ViewerMethods {
  readonly viewed?: Project;
  /** Takes a project as the page may name it. */
  open(wanted: unknown): void;
  close(): void;
}

/** What a poster shows: the waves, and what is drawn over them in the field's own coordinates. */
export interface PosterSubject {
  scene: Scene;
  drawOver?(context: CanvasRenderingContext2D): Promise<void>;
}

/** One canvas, or several that act as one. */
export type Canvases = Pick<Surface, 'element' | 'isInWorker' | 'rendererFor' | 'draw' | 'rest' | 'stop'>;

interface CommonHooks {
  /** They begin and end with it. */
  readonly controllers?: ConnectedController[];
  /** Lets go of what the model no longer has. */
  beforeRender?(): void;
  afterRender?(): void;
}

/** A layout at work on one field. It lasts until the field takes another. */
export interface LayoutHooks extends CommonHooks {
  readonly model: Layout;
  readonly canvases?: Canvases;
  readonly methods?: NodeMethods;
  /** Whether its nodes follow from what the page shows. That is then watched closely, and rendered before a method runs. */
  readonly followsPage?: boolean;
  /** For the stage. */
  readonly classes?: Record<string, boolean>;
  /** What a font or a style may resize at any time. */
  readonly watched?: Element[];
  readonly warnings?: Warning[];
  /** The field has entered a document. */
  connect?(): void;
  /** Another layout takes over. */
  stop?(): void;
  /** What lies on the waves. */
  render?(): unknown;
  /** Takes on the colours that the theme has resolved. */
  applyTheme?(): void;
  /** A picture's colour has become known. */
  recolor?(): void;
  /** Lays out its controls, whenever a size has changed. */
  layOut?(): void;
  /** Measures what it has rendered, before its model is told. */
  measure?(): void;
  /** Makes the host large enough for its content. */
  fit?(): void;
  /** The field has come into sight, or gone out of it. */
  onSight?(): void;
  /** Puts its elements where the model has them. It reads no layout. */
  draw?(): void;
  /** The small one on the page. */
  pictureOf?(project: Project): Picture | undefined;
  /** The page's element that takes the focus for a project. */
  controlOf?(project: Project): Element | undefined;
  poster?(): PosterSubject;
}

/** Any other feature, at work on one field. */
export interface AddOn extends CommonHooks {
  readonly viewer?: ViewerMethods;
  /** Whether it hides the field, whose waves then rest. */
  readonly isCovering?: boolean;
  /** Whether the owner is editing the field, and may move its nodes. */
  readonly isEditing?: boolean;
  /** Whether the last press was for it, and so is to do nothing else. */
  readonly hasUsedPress?: boolean;
  /** Whether it would show a project that is opened. */
  opens?: (project: Project) => boolean;
  /** A click that opens a project is on its way through the page, along `path`. */
  onOpen?(project: Project, path: EventTarget[]): void;
  /** A visitor has chosen a tag. */
  filterBy?(tag: string): void;
  /** Fits its buttons into a width. */
  fitBar?(width: number): void;
  layOutTagRow?(): void;
  /** Templates, which the core or a layout renders in their places: over the page, */
  dialog?(): unknown;
  /** a button for each of the commonest tags, and a row of them all, */
  tagButtons?(most: number): unknown;
  tagRow?(): unknown;
  /** and for a layout that does not show all projects, a list of them, with the bar that opens it. */
  bar?(): unknown;
  list?(): unknown;
}

/** The features that are at work on a field. */
export interface Active {
  readonly layout: LayoutHooks;
  readonly addOns: readonly AddOn[];
}
