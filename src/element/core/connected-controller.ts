import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { isSupported } from './platform.js';

/** All that a controller knows of the element. */
export type Host = ReactiveControllerHost & HTMLElement;

/** A controller whose listeners and observers end when its host leaves the document. Without a browser to watch, it never starts. */
export abstract class ConnectedController implements ReactiveController {
  protected readonly host: Host;
  #endings: (() => void)[] = [];

  constructor(host: Host) {
    this.host = host;
  }

  /** Not in the constructor, since a connected host calls `hostConnected` at once, before a subclass has its fields. */
  begin(): this {
    if (isSupported()) this.host.addController(this);
    return this;
  }

  hostConnected(): void {}

  hostDisconnected(): void {
    for (const end of this.#endings.splice(0)) end();
  }

  /** For good. */
  end(): void {
    this.hostDisconnected();
    this.host.removeController(this);
  }

  /** The window that the host is in now, which may be an iframe's. */
  protected get window(): Window & typeof globalThis {
    return this.host.ownerDocument.defaultView ?? window;
  }

  protected listen<Type extends Event>(
    target: EventTarget,
    type: string,
    listener: (event: Type) => void,
    options?: AddEventListenerOptions,
  ): void {
    target.addEventListener(type, listener as EventListener, options);
    this.#endings.push(() => target.removeEventListener(type, listener as EventListener, options));
  }

  protected own<Observer extends { disconnect(): void }>(observer: Observer): Observer {
    this.#endings.push(() => observer.disconnect());
    return observer;
  }
}
