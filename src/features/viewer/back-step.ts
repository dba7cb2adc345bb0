// While the viewer is open, the history has one step more, so that Back closes it. The page's router is not to notice.
/* eslint-disable browsers/browser-floor -- the Navigation API is used only where `navigation` exists */
import { sameData } from '../../config/values.js';
import { fragmentOf } from './listing.js';

type View = Window & typeof globalThis;

/** What the step's state has beside a copy of the page's. After a reload or Forward, it tells what to open. */
type Mark = [address: string, pageHref: string, fieldIndex: number];

interface Entry {
  state: Record<string, unknown> | null;
  href: string;
}

export interface OpenViewer {
  view: View;
  address: string;
  fieldIndex: number;
  isInAddress: boolean;
  close(): void;
  /** The page may have scrolled between the closing and the step back. */
  noteScroll(): void;
  /** Puts the scroll position and the focus back, after a router or an anchor has had its turn. */
  restore(): void;
}

const MARK = 'resonance-viewer';
/** Chromium tells screen readers nothing while it goes back, so the closing is given this many milliseconds to reach them. */
const BACK_DELAY = 100;

/** Turbo writes a new state on each load, so the tab's storage has the mark too. Without `mark`, this only reads. */
function storedMark({ navigation }: View, mark?: Mark): Mark | undefined {
  try {
    const name = `${MARK}:${navigation.currentEntry!.key}`;
    if (mark) sessionStorage[name] = JSON.stringify(mark);
    return JSON.parse(sessionStorage[name]);
  } catch {
    return undefined;
  }
}

export const markIn = (view: View): Mark | undefined => view.history.state?.[MARK] ?? storedMark(view);

const entryOf = ({ history, location }: View): Entry => ({ state: history.state, href: location.href });

/** It stays when an entry is replaced, and changes when one is added. */
const placeIn = ({ navigation, history }: View): unknown => navigation?.currentEntry?.key ?? history.length;

/** Around what routers have patched. */
function write(method: 'pushState' | 'replaceState', view: View, { state, href }: Entry): void {
  try {
    History.prototype[method].call(view.history, state, '', href);
  } catch {
    // Safari refuses more than ten a second, and a frame without an address refuses any address.
  }
}

/**
 * Turbo and Astro load the page anew at a `popstate` that has their state, and leave alone one that has none. Chromium calls
 * their listeners before ours, so for this one event the state reads as `null`. What they write to the entry then is undone.
 */
function hidePopState(view: View): void {
  const { prototype } = view.PopStateEvent;
  const [getter, entry, place] = [Object.getOwnPropertyDescriptor(prototype, 'state')!, entryOf(view), placeIn(view)];
  Object.defineProperty(prototype, 'state', { get: () => null });
  setTimeout(() => {
    Object.defineProperty(prototype, 'state', getter);
    const isRewritten = placeIn(view) === place && view.location.href === entry.href && !sameData(entryOf(view), entry);
    if (isRewritten) write('replaceState', view, entry);
  });
}

/** There is one for all fields, as there is one history. */
class BackStep {
  isWanted = false;

  #viewer!: OpenViewer;
  /** The step as we last wrote it, while it is the present entry. */
  #entry?: Entry;
  #place: unknown;
  #pageHref = '';
  /** What the page has put in place of the step. It meant that for its own entry, which gets it afterwards. */
  #replacement?: Entry;
  #isGoingBack = false;
  #isArriving = false;

  /** Adds the step, or has it tell of another picture. */
  add(viewer: OpenViewer): void {
    // One step can close only one viewer.
    if (this.isWanted && this.#viewer.close !== viewer.close) this.#viewer.close();
    const { view, address, isInAddress } = (this.#viewer = viewer);
    this.isWanted = true;
    if (this.#isGoingBack || this.#isArriving) return;
    if (this.#isPresent) this.#noteReplacement();
    else this.#begin();
    const { state, href } = entryOf(view);
    const mark: Mark = [address, this.#pageHref, viewer.fieldIndex];
    storedMark(view, mark);
    write('replaceState', view, {
      state: { ...state, [MARK]: mark },
      href: isInAddress ? `${href.split('#')[0]}#${encodeURIComponent(address)}` : href,
    });
    this.#entry = entryOf(view);
  }

  remove(): void {
    this.isWanted = false;
    setTimeout(() => {
      // If a router has moved on, going back would undo that.
      if (this.isWanted || this.#isGoingBack || !this.#isPresent) return;
      this.#isGoingBack = true;
      this.#noteReplacement();
      this.#viewer.noteScroll();
      this.#viewer.view.history.back();
    }, BACK_DELAY);
  }

  get #isPresent(): boolean {
    return !!this.#entry && placeIn(this.#viewer.view) === this.#place;
  }

  #begin(): void {
    const { view, address, isInAddress } = this.#viewer;
    const [mark, entry] = [markIn(view), entryOf(view)];
    // A visitor who has come by the picture's address gets the page behind it too.
    if (!mark && isInAddress && fragmentOf(view) === address)
      write('replaceState', view, { ...entry, href: entry.href.split('#')[0] });
    this.#pageHref = mark?.[1] ?? view.location.href;
    if (!mark) write('pushState', view, entry);
    this.#place = placeIn(view);
    this.#replacement = undefined;
    view.addEventListener('popstate', this.#onPopState, true);
    view.navigation?.addEventListener('navigate', this.#onNavigate);
    view.navigation?.addEventListener('currententrychange', this.#onEntryChange);
  }

  #noteReplacement(): void {
    const { view, isInAddress } = this.#viewer;
    const entry = entryOf(view);
    if (sameData(entry, this.#entry)) return;
    const state = entry.state?.[MARK] ? { ...entry.state } : entry.state;
    delete state?.[MARK];
    this.#replacement = { state, href: isInAddress ? entry.href.split('#')[0] : entry.href };
  }

  /** Left to itself, Chromium would go to the address's anchor again. */
  #onNavigate = (event: NavigateEvent): void => {
    if (event.navigationType !== 'traverse' || !this.#isPresent || event.destination.url !== this.#pageHref) return;
    this.#noteReplacement();
    // Only then, since a screen reader takes an intercepted step for a page that loads.
    if (event.canIntercept && this.#pageHref.includes('#'))
      event.intercept?.({ scroll: 'manual', focusReset: 'manual' });
  };

  /** This comes before any router is told. */
  #onEntryChange = ({ navigationType }: NavigationCurrentEntryChangeEvent): void => {
    if (navigationType === 'traverse') this.#leave();
  };

  #onPopState = (event: Event): void => {
    this.#leave();
    if (this.#isArriving) event.stopImmediatePropagation();
  };

  #leave(): void {
    const { view, close, restore } = this.#viewer;
    if (!this.#entry || markIn(view)) return;
    const [isAtPage, wasAsked] = [view.location.href === this.#pageHref, this.#isGoingBack];
    [this.#entry, this.#isGoingBack, this.#isArriving] = [undefined, false, isAtPage];
    if (!wasAsked) close();
    if (!isAtPage) return;
    if (this.#replacement) write('replaceState', view, this.#replacement);
    hidePopState(view);
    setTimeout(() => {
      this.#isArriving = false;
      if (this.isWanted) this.add(this.#viewer);
    });
    view.requestAnimationFrame(restore);
  }
}

export const backStep = new BackStep();
