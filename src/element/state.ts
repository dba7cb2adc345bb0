import { hashText } from '../config/palette.js';
import { collectInto, type Warn, type Warning } from '../config/warning.js';
import type { Emit, EventDetails } from '../model/events.js';
import { createField, type Field } from '../model/field.js';
import type { FieldNode } from '../model/node.js';
import { seededRandom } from '../model/random.js';
import { matchProjects } from '../model/succession.js';
import { createInput, type Input } from './input.js';
import type { ResonanceField } from './resonance-field.js';

/** Carries the page's input into the model, and the model's events out to the page. The controllers share it. */
export interface State {
  element: ResonanceField;
  field: Field;
  pageInput: Input;
  /** For each node that is rendered, oldest first, the element that holds its link and its card. */
  holders: Map<FieldNode, HTMLElement>;
  /** The visitor asks for reduced motion, and nobody has called `play()` since. */
  calm?: boolean;
  /** The node whose card is open. */
  carded?: FieldNode;
  /** Events wait for `sendEvents`, so that a listener never meets the model in the middle of a change. */
  queueEvent: Emit;
  sendEvents(): void;
  /** Sends an event at once, and tells whether it went uncancelled. */
  dispatch(type: keyof EventDetails, detail: unknown): boolean;
  /** Tells of a passing problem. */
  warnOnce: Warn;
  /** Adds a problem to `warnings` for good. */
  warnForGood: Warn;
  warnings(): Warning[];
  /** Brings the model up to date with the input. */
  syncModel(): void;
  /** Ends an update. While a page is parsed its tags may be incomplete, so what depends on all of them waits. */
  settle(): void;
}

export function createState(element: ResonanceField): State {
  const queue: [keyof EventDetails, unknown][] = [];
  const lasting: Warning[] = [];
  let reported = new Set<string>();

  const queueEvent: Emit = (type, detail) => queue.push([type, detail]);
  const pageInput = createInput(element);
  const field = createField(
    queueEvent,
    () => element.requestUpdate(),
    (seed) => (seed === null ? Math.random : seededRandom(hashText(seed))),
  );

  const state: State = {
    element,
    field,
    pageInput,
    queueEvent,
    holders: new Map(),
    warnForGood: collectInto(lasting),
    warnings: () => [...pageInput.warnings(), ...lasting],

    dispatch: (type, detail) =>
      element.dispatchEvent(
        new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: type === 'node-open' }),
      ),

    sendEvents(): void {
      for (let event; (event = queue.shift());) state.dispatch(...event);
    },

    warnOnce(code, message): void {
      console.warn(`<resonance-field> ${message}`, element);
      queueEvent('field-warning', { code, message });
    },

    syncModel(): void {
      const [tuning, projects] = pageInput.readInput();
      const still = tuning.paused || !!state.calm;
      if (still !== field.still && element.hasUpdated) queueEvent(still ? 'field-pause' : 'field-play');
      if (still !== field.still || tuning !== field.tuning) field.tune(tuning, still);
      if (projects !== field.projects) {
        field.setProjects(
          projects,
          matchProjects(field.projects, projects, (project) => pageInput.tagOf.get(project)),
        );
      }
    },

    settle(): void {
      if (element.ownerDocument.readyState !== 'loading') {
        const present = new Map(state.warnings().map(({ code, message }) => [message, code]));
        for (const [message, code] of present) if (!reported.has(message)) state.warnOnce(code, message);
        reported = new Set(present.keys());
        if (state.calm && element.clientHeight) field.compose();
      }
      state.sendEvents();
    },
  };
  return state;
}
