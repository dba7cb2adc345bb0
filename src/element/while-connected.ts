import type { LitElement } from 'lit';

/** What a watcher starts through these ends when its host leaves the document. */
export interface Connection {
  /** The window that the host is in now, which may be an iframe's. */
  ownWindow: Window & typeof globalThis;
  listen<Type extends Event>(target: EventTarget, type: string, listener: (event: Type) => void): void;
  own<Observer extends { disconnect(): void }>(observer: Observer): Observer;
}

/** A controller that runs `start` each time the host enters a document, and `stop` each time it leaves. */
export function whileConnected(host: LitElement, start: (connection: Connection) => void, stop?: () => void): void {
  const endings: (() => void)[] = [];
  host.addController({
    hostConnected: () =>
      start({
        ownWindow: host.ownerDocument.defaultView ?? window,
        listen(target, type, listener): void {
          target.addEventListener(type, listener as EventListener);
          endings.push(() => target.removeEventListener(type, listener as EventListener));
        },
        own(observer) {
          endings.push(() => observer.disconnect());
          return observer;
        },
      }),
    hostDisconnected(): void {
      for (const end of endings.splice(0)) end();
      stop?.();
    },
  });
}
