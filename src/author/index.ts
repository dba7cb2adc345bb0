import type { Author } from './editable-field.js';
import { AuthorPanel } from './view/panel.js';

// The drop-in file finds the panel by this tag. It is no part of the public contract.
if (globalThis.document && !customElements.get('resonance-author'))
  customElements.define('resonance-author', AuthorPanel);

export default AuthorPanel satisfies Author;
