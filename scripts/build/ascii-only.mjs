const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * A Vite plugin that keeps a script readable on a page with any character set. The minifier's own option passes over
 * tagged templates, where Lit reads the escapes just as well.
 */
export const asciiOnly = () => ({
  name: 'ascii-only',
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) chunk.code = chunk.code.replace(/[\u0080-\uffff]/g, escape);
  },
});
