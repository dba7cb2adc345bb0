import type { EventDetails } from '../../model/events.js';

export type ResonanceEventMap = { [Type in keyof EventDetails]: CustomEvent<EventDetails[Type]> };

// The events bubble, so a listener on any ancestor is typed too.
declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's own map
  interface GlobalEventHandlersEventMap extends ResonanceEventMap {}
}
