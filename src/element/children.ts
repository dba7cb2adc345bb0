import type { LitElement } from 'lit';
import { walk } from './project-tags.js';
import { whileConnected } from './while-connected.js';

const EVERYTHING = { childList: true, subtree: true, attributes: true, characterData: true };

/**
 * Calls `changed` when the field's children change, also those that are forwarded through a slot.
 * Returns a function that takes in the changes not yet told of, so that a method sees the present tags.
 */
export function watchChildren(host: LitElement, changed: () => void): () => void {
  let observer: MutationObserver | undefined;

  // A script that animates a headline writes its style on every frame.
  const notice = (records?: MutationRecord[]): unknown =>
    records?.some((record) => record.attributeName !== 'style') && changed();

  const observeAll = (): void => {
    observer!.disconnect();
    observer!.observe(host, EVERYTHING);
    walk(host, (node, parent) => {
      if (node.parentNode !== parent) observer!.observe(node, EVERYTHING);
      return true;
    });
    changed();
  };

  whileConnected(
    host,
    ({ listen, own }) => {
      observer = own(new MutationObserver(notice));
      listen(host, 'slotchange', observeAll);
      listen(host.ownerDocument, 'readystatechange', changed);
      observeAll();
    },
    changed,
  );
  return () => notice(observer?.takeRecords());
}
