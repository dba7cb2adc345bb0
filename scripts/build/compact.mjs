import { minify } from 'terser';
import { minifySync } from 'vite';

/**
 * A Vite plugin that makes a script as small as it will go once gzipped. Oxc and Terser each find what the other
 * misses. Property names that match `shortenable` are shortened too.
 */
export const compact = (shortenable) => ({
  name: 'compact',
  async generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      const terse = async (code, mangle) => {
        const compress = { passes: 3, pure_getters: true, unsafe: true, unsafe_arrows: true };
        // ASCII, because many hosts serve scripts without naming a character set.
        return (await minify(code, { ecma: 2020, compress, mangle, format: { ascii_only: true, comments: false } }))
          .code;
      };
      // Lit's browser build needs a document as soon as it loads, and a server may import this file too.
      const guarded = `if (globalThis.document) { ${chunk.code} }`;
      const shortened = await terse(guarded, {
        properties: shortenable ? { builtins: true, regex: shortenable } : false,
      });
      chunk.code = await terse(minifySync(chunk.fileName, shortened).code, false);
    }
  },
});
