import { readFile, writeFile } from 'node:fs/promises';
import { transform } from 'esbuild';

/** Writes the gallery's CSS into the module that the element imports, and returns it as the style sheet for pages. */
export async function buildGalleryCss() {
  const source = await readFile('src/features/gallery/gallery.css', 'utf8');
  // The script's copy comes after the page's own rules, so it must have no weight at all.
  const weightless = source.replaceAll(':is(resonance-', ':where(resonance-');
  const { code } = await transform(weightless, { loader: 'css', minify: true });
  await writeFile(
    'src/features/gallery/generated/gallery-css.js',
    `export const GALLERY_CSS = ${JSON.stringify(code.trim())};\n`,
  );
  return (await transform(source, { loader: 'css', minifyWhitespace: true, supported: { nesting: false } })).code;
}
