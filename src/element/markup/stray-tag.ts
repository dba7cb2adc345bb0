import { ConnectedController } from '../core/connected-controller.js';
import { EventQueue } from '../core/event-queue.js';
import { tellOf } from '../core/warning-log.js';
import { blameFieldBefore, isClaimed, release, STRAY_WARNING } from './tag-ownership.js';

/** Finds out whether a project tag is outside any field, and warns of it. */
export class StrayTag extends ConnectedController {
  #hasWaited = false;

  get isStray(): boolean {
    return this.#hasWaited && !isClaimed(this.host);
  }

  override hostConnected(): void {
    this.#hasWaited = false;
    if (this.host.closest('resonance-field')) return this.host.requestUpdate();
    // By the next frame, a component that forwards the tag to a field has rendered.
    const request = requestAnimationFrame(() => {
      this.#hasWaited = true;
      this.host.requestUpdate();
      if (this.isStray) this.#warn();
    });
    this.own({ disconnect: () => cancelAnimationFrame(request) });
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    release(this.host);
  }

  #warn(): void {
    // A component around the tag that has yet to load may still forward it.
    if (this.host.closest(':not(:defined),[hidden]') || blameFieldBefore(this.host)) return;
    const events = new EventQueue(this.host);
    tellOf(STRAY_WARNING, this.host, events.add);
    events.flush();
  }
}
