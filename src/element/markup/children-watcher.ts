import { ConnectedController, type Host } from '../core/connected-controller.js';
import { FILTERED_OUT, holdsProject, isInProject, walk } from './walk.js';

const EVERYTHING = { childList: true, subtree: true, attributes: true, characterData: true };

/** While projects keep arriving, an update is followed by a rest so many times as long, or at most so many milliseconds. */
const REST = { factor: 10, longest: 800 };

const isAddition = ({ type, removedNodes }: MutationRecord): boolean =>
  type === 'childList' && removedNodes.length === 0;

export function concernsProjects({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
  const changed = type === 'attributes' ? [target] : [...addedNodes, ...removedNodes];
  return isInProject(target) || changed.some(holdsProject);
}

/** Tells when the projects among the field's children may have changed, also those that are forwarded through a slot. */
export class ChildrenWatcher extends ConnectedController {
  #changed: () => void;
  #matters: (record: MutationRecord) => boolean;
  #observer?: MutationObserver;
  #timer?: ReturnType<typeof setTimeout>;
  /** Whether the changes that wait concern the projects. */
  #isDue = false;
  #takesArrivals = false;
  #restsUntil = 0;

  constructor(host: Host, changed: () => void, matters: (record: MutationRecord) => boolean) {
    super(host);
    this.#matters = matters;
    this.#changed = changed;
  }

  get isWatching(): boolean {
    return this.#observer !== undefined;
  }

  get isWaiting(): boolean {
    return this.#timer !== undefined;
  }

  override hostConnected(): void {
    const observer = this.own(new MutationObserver((records) => this.#notice(records)));
    this.#observer = observer;
    this.listen(this.host, 'slotchange', () => this.#observeAll(observer));
    this.listen(this.host.ownerDocument, 'readystatechange', () => this.#changed());
    this.#observeAll(observer);
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#observer = undefined;
    this.#isDue = true;
    this.#tell();
  }

  /** Takes in the changes not yet told of. Projects that keep arriving wait for their turn, unless they are wanted now. */
  catchUp(isWanted: boolean): void {
    this.#notice(this.#observer?.takeRecords() ?? []);
    if (isWanted && this.isWaiting) this.#tell();
  }

  #notice(records: MutationRecord[]): void {
    // A script that animates a headline writes its style on every frame.
    const changes = records.filter(({ attributeName }) => attributeName !== 'style' && attributeName !== FILTERED_OUT);
    if (changes.length === 0) return;
    this.#isDue ||= changes.some(this.#matters);
    // A parser, a stream or a loop adds projects one by one, and each update goes through all of them.
    const isArrival = changes.every(isAddition);
    const rest = isArrival ? this.#restsUntil - performance.now() : 0;
    this.#takesArrivals ||= isArrival && this.#isDue;
    if (rest > 0) this.#timer ??= setTimeout(() => this.#tell(), rest);
    else this.#tell();
  }

  #tell(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#isDue) this.#changed();
    else this.host.requestUpdate();
    this.#isDue = false;
  }

  hostUpdate(): void {
    if (!this.#takesArrivals || this.isWaiting) return;
    this.#takesArrivals = false;
    const started = performance.now();
    this.#restsUntil = started + REST.longest;
    queueMicrotask(() => {
      const now = performance.now();
      this.#restsUntil = now + Math.min(REST.longest, REST.factor * (now - started));
    });
  }

  #observeAll(observer: MutationObserver): void {
    observer.disconnect();
    observer.observe(this.host, EVERYTHING);
    walk(this.host, (node, parent) => {
      const isForwarded = node.parentNode !== parent;
      if (isForwarded) observer.observe(node, EVERYTHING);
      return true;
    });
    this.#changed();
  }
}
