import type { Project } from '../config/project.js';
import type { FieldNode } from '../model/node.js';
import type { State } from './state.js';
import { whileConnected } from './while-connected.js';

/** Follows the pointer and the focus: which nodes are held, and whose card is open. */
export interface Attention {
  /** Addresses of card pictures that did not load. */
  brokenImages: Set<string | null>;
  /** For a node's `pointermove`. Listening for it on the whole field would wake a zone.js app at every move. */
  onPointerOrFocus(event: PointerEvent): void;
  hasCard(project: Project): boolean;
  showCard(node?: FieldNode): void;
  /** A finger cannot hover, so its first tap on a node with a card shows the card. Tells whether this click is such a tap. */
  tapShowsCard(node: FieldNode): boolean;
}

export function createAttention(state: State): Attention {
  const { element, field, holders } = state;
  const brokenImages = new Set<string | null>();
  let hovered: FieldNode | undefined;
  let focused: FieldNode | undefined;
  // After Escape, the card stays shut until the pointer has left its node.
  let dismissed: FieldNode | undefined;
  let firstTapped: FieldNode | undefined | false;

  const hasCard: Attention['hasCard'] = ({ description, image }) =>
    !!(description || (image && !brokenImages.has(image)));

  const showCard: Attention['showCard'] = (node) => {
    const carded = node && hasCard(node.project) ? node : undefined;
    if (carded !== state.carded) element.requestUpdate();
    state.carded = carded;
  };

  const hold = (): void => {
    for (const node of field.nodes) node.held = node === hovered || node === focused;
  };

  const onPointerOrFocus: Attention['onPointerOrFocus'] = (event) => {
    const { type, pointerType } = event;
    const target = (type.endsWith('out') ? event.relatedTarget : event.target) as Node | null;
    const node = [...holders].find(([, holder]) => holder.contains(target))?.[0];
    if (type.startsWith('focus')) {
      focused = node;
      if (node || !hovered) showCard(node);
    } else if (type === 'pointerdown') {
      firstTapped = pointerType === 'touch' && node !== state.carded && node;
      if (!node) showCard();
    } else if (pointerType !== 'touch') {
      // A node that appears under a resting pointer gets no card: it would hide the rings that the click made.
      if (node && type === 'pointermove' && !event.buttons && node !== dismissed) showCard(node);
      else if (!node && hovered) showCard((dismissed = undefined));
      hovered = node;
    }
    hold();
  };

  whileConnected(
    element,
    ({ listen }) => {
      for (const type of ['pointerdown', 'pointerover', 'pointerout', 'focusin', 'focusout']) {
        listen(element.shadowRoot!, type, onPointerOrFocus);
      }
      // On the document, because a card that the pointer opened has no focus.
      listen<KeyboardEvent>(element.ownerDocument, 'keydown', (event) => {
        if (event.key !== 'Escape' || !state.carded) return;
        // Otherwise the same key would close a dialog around the field.
        event.preventDefault();
        dismissed = hovered;
        showCard();
      });
    },
    () => {
      hovered = focused = state.carded = undefined;
      hold();
    },
  );

  return {
    brokenImages,
    onPointerOrFocus,
    hasCard,
    showCard,
    tapShowsCard: (node) => node === firstTapped && hasCard(node.project),
  };
}
