import { minify } from 'terser';
import ts from 'typescript';
import { minifySync } from 'vite';

const LONG_TEXT = 1000;

async function terse(code, mangle) {
  const compress = { passes: 3, pure_getters: true, unsafe: true, unsafe_arrows: true };
  // ASCII, because many hosts serve scripts without naming a character set.
  const format = { ascii_only: true, comments: false };
  return (await minify(code, { ecma: 2020, compress, mangle, format })).code;
}

/** Gzip codes a file block by block, so the shader, the kernel and the styles cost less apart from the script. */
function withLongTextsLast(code) {
  const texts = [];
  const visit = (node) => {
    if (ts.isStringLiteralLike(node) && node.text.length > LONG_TEXT && !ts.isTaggedTemplateExpression(node.parent))
      texts.push(node.getText());
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, true));
  const body = texts.reduce((rest, text, i) => rest.replace(text, () => ` $text[${i}]`), code);
  // Lit's browser build needs a document as soon as it loads, and a server may import this file too.
  return `globalThis.document&&((...$text)=>{${body}})(${texts});`;
}

/**
 * A Vite plugin that makes a script as small as it will go once gzipped. Oxc and Terser each find what the other
 * misses. Property names that match `shortenable` are shortened too.
 */
export const compact = (shortenable) => ({
  name: 'compact',
  async generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      const shortened = await terse(chunk.code, {
        properties: shortenable ? { builtins: true, regex: shortenable } : false,
      });
      chunk.code = withLongTextsLast(await terse(minifySync(chunk.fileName, shortened).code, false));
    }
  },
});
