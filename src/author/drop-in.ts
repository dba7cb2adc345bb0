// The entry of dist/resonance-field-author.min.js, which registers the panel and exports nothing.
import './index.js';
