import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { runnerImport } from 'vite';
import { bundleScript } from './bundle-script.mjs';
import { IN_FIELD, IN_IMPORTER, noticesOf } from './notices.mjs';
import { potFile } from './pot.mjs';

const ROOT = join(import.meta.dirname, '../..');
const PLUGIN = join(ROOT, 'src/wordpress/plugin');

const load = async (path) => (await runnerImport(join(ROOT, 'src', path), { configFile: false })).module;

/** WordPress finds translatable strings by their calls, and the shared tables' words are in none. */
async function tableStrings() {
  const [{ CONTROLS }, { PRESET_TITLES }] = await Promise.all([
    load('author/editing/controls.ts'),
    load('author/editing/presets.ts'),
  ]);
  const words = Object.values(CONTROLS).flatMap(({ label, hint, options = {} }) => [
    label,
    hint,
    ...Object.values(options),
  ]);
  return [...new Set([...words, ...Object.values(PRESET_TITLES)])].map(
    (text) => `wp.i18n.__(${JSON.stringify(text)}, 'resonance-field');`,
  );
}

/** Not minified: WordPress reads the strings from it, and only editors load it. */
const editorScript = (entry) =>
  bundleScript(join(ROOT, 'src/wordpress/editor', entry), {
    minify: false,
    rolldownOptions: { external: ['react'], output: { globals: { react: 'React' } } },
    oxc: { jsx: { runtime: 'classic', development: false } },
  });

/** By their paths inside `folder`. */
const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
      .map((path) => [relative(folder, path).replaceAll(sep, '/'), readFileSync(path)]),
  );

async function tuningRules() {
  const [{ TUNING, attributeName }, { CONFIG_KEYS }] = await Promise.all([
    load('config/tuning.ts'),
    load('config/config.ts'),
  ]);
  return JSON.stringify(Object.fromEntries(CONFIG_KEYS.map((key) => [attributeName(key), TUNING[key]])), null, 2);
}

/** The plugin as the zip file that WordPress installs. The drop-in files must have been built. */
export async function zipWordPressPlugin() {
  const [plugin, strings] = [filesIn(PLUGIN), await tableStrings()];
  const sources = Object.entries(filesIn(join(ROOT, 'src')));
  const translatable = sources
    .filter(([path]) => /^wordpress\/.*\.(php|tsx)$/.test(path))
    .map(([, bytes]) => `${bytes}`);
  const files = {
    ...plugin,
    LICENSE: readFileSync(join(ROOT, 'LICENSE')),
    'resonance-field.min.js': readFileSync(join(ROOT, 'dist/resonance-field.min.js')),
    'resonance-field-gallery.min.js': readFileSync(join(ROOT, 'dist/resonance-field-gallery.min.js')),
    'editor.js': strToU8([await editorScript('index.tsx'), ...strings].join('\n')),
    'importer.js': strToU8(await bundleScript(join(ROOT, 'src/wordpress/editor/importer.ts'))),
    'resonance-field.css': readFileSync(join(ROOT, 'dist/resonance-field.css')),
    'LICENSES.txt': strToU8(noticesOf([...IN_FIELD, ...IN_IMPORTER])),
    'post-panel.js': strToU8(await editorScript('post-panel.tsx')),
    'tuning.json': strToU8(await tuningRules()),
    'presets.json': strToU8(JSON.stringify((await load('config/presets.ts')).PRESETS, null, 2)),
    'languages/resonance-field.pot': strToU8(
      potFile([...translatable, ...strings], `${plugin['resonance-field.php']}`, JSON.parse(plugin['block.json'])),
    ),
    // The plugin directory asks for the source of whatever is minified.
    source: Object.fromEntries(
      sources.filter(
        ([path]) =>
          /^((config|model|render|element|features|drop-in|author\/(editing|import))\/|[\w-]+\.ts$)/.test(path) &&
          !path.includes('generated'),
      ),
    ),
  };
  return zipSync({ 'resonance-field': files });
}
