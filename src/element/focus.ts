import type { LitElement } from 'lit';
import { find } from './shadow.js';

/** When the link or button in focus goes away, gives the focus to the chip, so that it is never lost to the page. */
export function keepFocus(host: LitElement): void {
  let focused: Element | null | undefined;
  host.addController({
    hostUpdate: () => (focused = host.shadowRoot!.activeElement),
    hostUpdated(): void {
      if (!focused || (focused.isConnected && !focused.closest('[inert],[hidden]'))) return;
      let heir = find(host, '[part=chip]');
      if (heir.hidden) {
        // The stage takes focus only for this, so that a click on the field does not.
        heir = find(host, '.stage');
        heir.tabIndex = -1;
        heir.onblur = (): void => heir.removeAttribute('tabindex');
      }
      heir.focus({ preventScroll: true });
    },
  });
}
