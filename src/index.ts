import { ResonanceField, ResonanceProject } from './element/index.js';

export * from './element/index.js';

// Projects first, so that properties set on them early are attributes by the time a field reads them.
for (const [tag, definition] of [
  ['resonance-project', ResonanceProject],
  ['resonance-field', ResonanceField],
] as const) {
  if (globalThis.document && !customElements.get(tag)) customElements.define(tag, definition);
}
