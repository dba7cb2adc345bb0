import { ResonanceField } from './resonance-field.js';
import { ResonanceProject } from './resonance-project.js';

export function defineElements(): void {
  // Projects first, so that properties set on them early are attributes by the time a field reads them.
  for (const [tag, definition] of [
    ['resonance-project', ResonanceProject],
    ['resonance-field', ResonanceField],
  ] as const) {
    if (globalThis.document && !customElements.get(tag)) customElements.define(tag, definition);
  }
}
