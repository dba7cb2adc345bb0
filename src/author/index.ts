import type { Author } from '../element/load-author.js';
import { AuthorPanel } from './panel.js';

// The drop-in file finds the panel by this tag. It is no part of the public contract.
if (globalThis.document && !customElements.get('resonance-author'))
  customElements.define('resonance-author', AuthorPanel);

export default AuthorPanel satisfies Author;
