import { ConnectedController, type Host } from '../core/connected-controller.js';
import { outsideZone } from '../core/platform.js';

// In milliseconds.
const WHILE_RESTLESS = 80;
const WHILE_QUIET = 1000;
/** A transition may start slowly or after a short delay, so one look without a change proves nothing. */
const QUIET_LOOKS = 4;

const SIGNS_INSIDE = ['transitionrun', 'transitionend', 'animationstart', 'animationend', 'load', 'scroll'];

export interface LookoutOptions {
  /** Whether anything could change that matters. */
  isNeeded(): boolean;
  /** Follows what has changed, and tells whether anything had. */
  look(): boolean;
}

/**
 * No event tells that a headline has moved or that an ancestor has a new background. So this looks: once a second, and
 * often after a sign of change, until all is quiet again.
 */
export class Lookout extends ConnectedController {
  #options: LookoutOptions;
  #timer?: ReturnType<typeof setTimeout>;
  #quietLooks = 0;

  constructor(host: Host, options: LookoutOptions) {
    super(host);
    this.#options = options;
  }

  override hostConnected(): void {
    const hurry = (): void => this.hurry();
    const { ownerDocument } = this.host;
    outsideZone(() => {
      for (const type of SIGNS_INSIDE) this.listen(this.host, type, hurry, { capture: true });
      this.listen(this.host.shadowRoot!, 'scroll', hurry, { capture: true });
      this.listen(ownerDocument.fonts, 'loadingdone', hurry);
      for (const type of ['transitionrun', 'transitionend']) {
        this.listen(ownerDocument, type, ({ target }) => (target as Node).contains(this.host) && hurry());
      }
      this.own(new MutationObserver(hurry)).observe(this.host, { subtree: true, attributeFilter: ['style'] });
    });
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#stop();
  }

  /** Starts or stops looking, as the field now needs it. */
  schedule(): void {
    if (!this.#options.isNeeded()) return this.#stop();
    const delay = this.#quietLooks < QUIET_LOOKS ? WHILE_RESTLESS : WHILE_QUIET;
    outsideZone(() => (this.#timer ??= setTimeout(() => this.#look(), delay)));
  }

  hurry(): void {
    if (this.#quietLooks >= QUIET_LOOKS) this.#stop();
    this.#quietLooks = 0;
    this.schedule();
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #look(): void {
    this.#timer = undefined;
    this.#quietLooks = this.#options.look() ? 0 : this.#quietLooks + 1;
    this.schedule();
  }
}
