import type { Warning } from '../../config/warning.js';
import { ConnectedController, type Host } from '../core/connected-controller.js';
import { isProjectTag, walk } from './walk.js';

export const STRAY_WARNING: Warning = {
  code: 'stray-project',
  message:
    'A project tag is outside any field, so it shows as a plain link. Move it into the field. If an editor closed the field early, put a <div> around the field.',
};

const fields = new Set<Host>();
const claimed = new WeakSet<Node>();
/** Each stray tag, and the field that tells of it. */
const strays = new Map<Node, Host>();

export const isClaimed = (tag: Element): boolean => claimed.has(tag);

export function release(tag: Node): void {
  strays.get(tag)?.requestUpdate();
  strays.delete(tag);
  claimed.delete(tag);
}

/** Has the field before a stray tag warn of it, as that is the one it fell out of. Tells whether there is one. */
export function blameFieldBefore(tag: Element): boolean {
  const isBefore = (field: Host): boolean =>
    (field.compareDocumentPosition(tag) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
  const field = [...fields].findLast(isBefore);
  if (!field) return false;
  strays.set(tag, field);
  field.requestUpdate();
  return true;
}

/** Lets project tags know that a field shows them. Only the field can tell, as a tag may come through a closed slot. */
export class TagOwnership extends ConnectedController {
  get warnings(): Warning[] {
    return [...strays.values()].includes(this.host) ? [STRAY_WARNING] : [];
  }

  override hostConnected(): void {
    fields.add(this.host);
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    fields.delete(this.host);
  }

  claimTags(): void {
    if (!fields.has(this.host)) return;
    walk(this.host, (node) => {
      if (isProjectTag(node) && !claimed.has(node)) {
        release(node);
        claimed.add(node);
        (node as Partial<Host>).requestUpdate?.();
      }
      return true;
    });
  }
}
