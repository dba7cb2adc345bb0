import type { ResonanceField } from './resonance-field.js';

/** What the author panel offers the element. */
export interface Author {
  attach(field: ResonanceField): void;
  detach(field: ResonanceField): void;
}

/** Bundlers split the panel off here. The drop-in build uses `load-author.drop-in.ts` instead. */
export const loadAuthor = async (): Promise<Author> => (await import('../author/index.js')).default;
