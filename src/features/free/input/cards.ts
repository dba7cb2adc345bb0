import type { Project } from '../../../config/project.js';
import { ConnectedController } from '../../../element/core/connected-controller.js';
import { HoverFocus } from '../../../element/interaction/hover-focus.js';
import type { FieldNode } from '../../../model/node.js';
import type { Context } from '../context.js';

/** Opens a node's card for the pointer, the focus or a first tap. */
export class Cards extends ConnectedController {
  readonly hoverFocus: HoverFocus;
  /** The node whose card is open. */
  node?: FieldNode;
  /** Whether the last press was a finger's, and whether it closed a card, which is then all that it does. */
  lastPress = { isTouch: false, closedCard: false };

  #context: Context;
  /** The card that the focus opened, which comes back when the pointer has passed. */
  #ofFocus?: FieldNode;
  /** After Escape, the card stays shut until the pointer has left its node. */
  #dismissed?: FieldNode;
  #firstTapped?: FieldNode;

  /** `moved` gives the node that a visitor is moving. */
  constructor(context: Context, moved: () => FieldNode | undefined) {
    const { host, field, events, stage, own } = context;
    super(host);
    this.#context = context;
    this.hoverFocus = new HoverFocus(host, {
      ...{ field, events, stage },
      nodeAt: (target) =>
        field.simulation.nodes.find((node) => own.ofNode(node).holder.value?.contains(target as Node | null)),
      alsoHeld: () => [this.node, moved()],
      onPress: (node, isTouch) => this.#onPress(node, isTouch),
      onLeave: () => {
        this.#dismissed = undefined;
        this.show(this.#ofFocus);
      },
      onFocus: (node, target) => this.#onFocus(node, target as Element),
    });
  }

  override hostConnected(): void {
    // On the document, because a card that the pointer opened has no focus.
    this.listen<KeyboardEvent>(this.host.ownerDocument, 'keydown', (event) => this.#onKeyDown(event));
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.node = this.#ofFocus = undefined;
  }

  beforeRender(): void {
    if (this.node && (this.node.leaving || !this.#hasCard(this.node.project))) this.node = undefined;
    this.hoverFocus.queueEvents();
  }

  /** A node that is its picture does not repeat it in its card. */
  hasImage(project: Project): boolean {
    const { field, images } = this.#context;
    return !field.tuning.pictures && images.has(project);
  }

  /** Only a node listens for moves: on the whole field, each would wake a zone.js app. */
  onPointerMove(event: PointerEvent, node: FieldNode): void {
    this.hoverFocus.onHover(event, event.target);
    // A node that appears under a resting pointer gets no card: it would hide the rings that the click made.
    if (event.pointerType !== 'touch' && event.buttons === 0 && node !== this.#dismissed) this.show(node);
  }

  /** A finger cannot hover, so its first tap on a node with a card shows the card. */
  isFirstTapOn(node: FieldNode): boolean {
    return node === this.#firstTapped && this.#hasCard(node.project);
  }

  show(node: FieldNode | undefined): void {
    const withCard = node && this.#hasCard(node.project) ? node : undefined;
    if (withCard !== this.node) this.host.requestUpdate();
    this.node = withCard;
    this.hoverFocus.hold();
  }

  hide(): void {
    this.#ofFocus = undefined;
    this.show(undefined);
  }

  #hasCard(project: Project): boolean {
    return project.description !== null || this.hasImage(project);
  }

  #onPress(node: FieldNode | undefined, isTouch: boolean): void {
    this.lastPress = { isTouch, closedCard: isTouch && !node && this.node !== undefined };
    this.#firstTapped = isTouch && node !== this.node ? node : undefined;
    if (!node) this.hide();
  }

  #onFocus(node: FieldNode | undefined, target: Element): void {
    const { hovered } = this.hoverFocus;
    const isByMouse = node !== undefined && node === hovered && !target.matches(':focus-visible');
    this.#ofFocus = isByMouse ? undefined : node;
    if (node || !hovered) this.show(node);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.node) return;
    // Otherwise the same key would close a dialog around the field.
    event.preventDefault();
    this.#dismissed = this.hoverFocus.hovered;
    this.hide();
  }
}
