import type { Author } from '../../author/editable-field.js';

/** Bundlers split the panel off here. The drop-in build uses `load-author.drop-in.ts` instead. */
export const loadAuthor = async (): Promise<Author> => (await import('../../author/index.js')).default;
