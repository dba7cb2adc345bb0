import { minify } from 'terser';
import { minifySync } from 'vite';

/**
 * A Vite plugin that makes a script as small as it will go once gzipped. Oxc and Terser each find what the other
 * misses. With `reserved`, every other property name that is not a built-in one is shortened too.
 */
export const compact = (reserved) => ({
  name: 'compact',
  async generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      const terse = async (code, mangle) => {
        const compress = { passes: 3, pure_getters: true, unsafe: true, unsafe_arrows: true };
        // ASCII, because many hosts serve scripts without naming a character set.
        return (await minify(code, { ecma: 2020, compress, mangle, format: { ascii_only: true, comments: false } })).code;
      };
      const shortened = await terse(chunk.code, { properties: reserved ? { reserved } : false });
      chunk.code = await terse(minifySync(chunk.fileName, shortened).code, false);
    }
  },
});
