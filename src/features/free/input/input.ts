import { isByPointer, isRepeated } from '../../../element/interaction/clicks.js';
import type { Links } from '../../../element/interaction/links.js';
import type { FieldNode } from '../../../model/node.js';
import type { Context } from '../context.js';
import { Cards } from './cards.js';
import { Moving } from './moving.js';
import { Placing } from './placing.js';

/** A press may place a node, open it, move it or show its card, and this decides which. */
export class Input {
  readonly cards: Cards;
  readonly placing: Placing;
  readonly moving: Moving;

  #links: Links;

  constructor(context: Context) {
    this.#links = context.links;
    this.cards = new Cards(context, () => this.moving.activeNode);
    this.placing = new Placing(context, (point, event) => {
      if (context.active.addOns.some(({ hasUsedPress }) => hasUsedPress)) return;
      if (this.moving.isChoosing) this.moving.moveChosenTo(point);
      else if (this.cards.lastPress.closedCard) return;
      else if (context.model.composer.isMap && !context.model.placer.hasMore) context.wake.rippleAt(event, true);
      else this.placing.placeAt(point);
    });
    this.moving = new Moving({
      ...context,
      onTake: () => this.cards.hoverFocus.hold(),
      onMove: () => {
        // A card would hide the pattern that the visitor is forming.
        this.cards.hide();
        context.stage.redraw();
      },
    });
  }

  /** A tap would take the focus from the node, and so close the card before its click. */
  onCardMouseDown(event: MouseEvent): void {
    if (this.cards.lastPress.isTouch) event.preventDefault();
  }

  /** A mouse may be selecting the card's text, but a finger means the project. */
  onCardClick(event: MouseEvent, node: FieldNode): void {
    if (this.cards.lastPress.isTouch) this.#links.onClick(event, node.project, node);
  }

  onNodePointerMove(event: PointerEvent, node: FieldNode): void {
    this.cards.onPointerMove(event, node);
    this.moving.onPointerMove(event, node);
  }

  onNodeKeyDown(event: KeyboardEvent, node: FieldNode): void {
    this.moving.onKeyDown(event, node);
    this.#links.onKeyDown(event);
  }

  onNodeClick(event: MouseEvent, node: FieldNode): void {
    const endsDrag = isByPointer(event) && this.moving.wasDragged;
    const endsPlacing = isRepeated(event) && this.placing.justPlaced;
    if (endsDrag || endsPlacing) {
      event.preventDefault();
    } else if (this.moving.isChoosing) {
      event.preventDefault();
      this.cards.hide();
      this.moving.choose(node);
    } else if (isByPointer(event) && this.cards.isFirstTapOn(node)) {
      event.preventDefault();
      this.cards.show(node);
    } else {
      this.#links.onClick(event, node.project, node);
    }
  }
}
